"""The coupling shown, and what its reader must know before ordering it."""

from collections.abc import Iterator, Sequence

from assistant.documents import theme
from assistant.documents.blocks.cells import Entry, row
from assistant.documents.blocks.prose import paragraph
from assistant.documents.facts import ASSUMED
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Box, Strip
from assistant.documents.sheet import Sheet
from assistant.wording.report import ResultReport

_INSET = 12


def warnings(sheet: Sheet) -> Iterator[Strip]:
    """Heads every form whose coupling is not plainly fit, whatever its layout."""
    _, result, selection = sheet.translator, sheet.result, sheet.document.selection
    if result is None:
        if selection and not sheet.layout.catalog and not selection["recommended"]:
            title = _("No coupling is recommended")
            yield _banner(sheet, theme.AMBER, title, [selection["reason"]])
        return
    failed = [f"{c['label']}: {c['text']}" for c in result["checks"] if not c["passed"]]
    if sheet.staff_choice and failed:
        title = _("Warning: the size chosen by our staff fails a check")
        yield _banner(sheet, theme.RED, title, failed)
    elif result["status"] != "ok":
        title = f"{result['name']}: {result['status_text']}"
        yield _banner(sheet, theme.status_colour(result), title, [result["reason"]])


def _banner(sheet: Sheet, colour: str, title: str, texts: Sequence[str]) -> Strip:
    words, room = Strip(), sheet.width - 2 * _INSET
    y = words.lines(_INSET, 9, theme.HEADING.wrap(title, room), theme.HEADING.coloured(colour))
    y = words.lines(_INSET, y, theme.BODY.wrap("\n".join(texts), room), theme.BODY)
    strip = Strip(y + 8)
    strip.rectangle(Box(0, 4, sheet.width, y + 1), theme.tint(colour, 0.09))
    strip.rectangle(Box(0, 4, 3, y + 1), colour)
    strip.place(words, 0, 0)
    return strip


def coupling(sheet: Sheet, block: Block) -> Iterator[Strip]:
    _, result = sheet.translator, sheet.result
    if result and result["designation"]:
        yield _panel(sheet, result, result["designation"])
    else:
        yield from row(sheet, [Entry(_("Order designation"), name="coupling_designation")])


def _panel(sheet: Sheet, result: ResultReport, designation: str) -> Strip:
    _, facts = sheet.translator, sheet.facts
    words, room = Strip(), sheet.width - 2 * _INSET
    status = theme.STRONG.coloured(theme.status_colour(result))
    words.text(_INSET, 18, _("Order designation"), theme.LABEL)
    words.text(sheet.width - _INSET, 18, result["status_text"], status, align=1)
    y = words.lines(_INSET, 19, theme.DISPLAY.wrap(designation, room), theme.DISPLAY)
    y = words.lines(_INSET, y, theme.HEADING.wrap(result["name"], room), theme.HEADING)
    about = "\n".join(filter(None, (result["description"], result["reason"])))
    y = words.lines(_INSET, y, theme.QUIET.wrap(about, room), theme.QUIET) + 6
    words.rule(_INSET, y, room, theme.HAIRLINE)
    figures = {
        _("Service factor"): facts.text("coupling.service_factor"),
        _("Required torque"): facts.text("coupling.required_torque"),
        _("Rated torque"): facts.text("coupling.rated_torque"),
        _("Actual factor"): facts.text("coupling.actual_factor"),
    }
    for index, (label, figure) in enumerate(figures.items()):
        x = max(index * sheet.width / len(figures), _INSET)
        words.text(x, y + 13, label, theme.LABEL)
        words.text(x, y + 27, figure or "–", theme.FIGURE)
    strip = Strip(y + 38)
    strip.rectangle(Box(0, 2, sheet.width, y + 35), theme.WASH)
    strip.place(words, 0, 0)
    return strip


def notes(sheet: Sheet, block: Block) -> Iterator[Strip]:
    """A maker needs no advice on its own product, so its form leaves out mere information."""
    _, choice = sheet.translator, sheet.staff_choice
    if sheet.result and not block.title:
        yield Strip(4)
    if choice:
        chosen = _("Our staff chose this coupling.")
        yield from paragraph(sheet, f"{chosen} {choice.reason}".strip(), bullet="•")
    for note in sheet.result["notes"] if sheet.result else ():
        if note["kind"] == "assumption":
            sheet.marks.add(ASSUMED)
            yield from paragraph(sheet, note["text"], bullet=ASSUMED)
        elif note["kind"] != "info":
            yield from paragraph(sheet, note["text"], bullet="!")
        elif not sheet.layout.catalog:
            yield from paragraph(sheet, note["text"], bullet="•")


def replacement(sheet: Sheet, block: Block) -> Iterator[Strip]:
    selection = sheet.document.selection
    if selection and (report := selection["replacement"]):
        yield from paragraph(sheet, report["text"])
        for note in report["notes"]:
            yield from paragraph(sheet, note["text"], bullet="•")
