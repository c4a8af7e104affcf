"""The coupling shown, and what its reader must know before ordering it."""

from collections.abc import Iterator, Sequence

from assistant.documents import theme
from assistant.documents.blocks.cells import Entry, row
from assistant.documents.blocks.prose import paragraph
from assistant.documents.facts import ASSUMED
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Box, Strip
from assistant.documents.sheet import Sheet
from assistant.wording.note_texts import ADVICE
from assistant.wording.report import ResultReport

_INSET = 12
_ESTIMATE_NOTES = ("drive_unseen", "frame_shaft", "rests_on_estimates")


def warnings(sheet: Sheet) -> Iterator[Strip]:
    """Heads every form whose coupling is not plainly fit, whatever its layout."""
    _, result, selection = sheet.translator, sheet.result, sheet.document.selection
    yield from _need_banner(sheet)
    if result is None:
        if (
            selection
            and not _is_spare(sheet)
            and not sheet.layout.catalog
            and not selection["recommended"]
        ):
            title = _("No coupling is recommended")
            yield _banner(sheet, theme.AMBER, title, [selection["reason"]])
        return
    failed = [f"{c['label']}: {c['text']}." for c in result["checks"] if not c["passed"]]
    if sheet.staff_choice and failed:
        title = _("Warning: the size chosen by our staff fails a check")
        yield _banner(sheet, theme.RED, title, failed)
        return
    unmet = [note["text"] for note in result["notes"] if note["code"].startswith("unmet_")]
    texts = [result["reason"]] if result["status"] != "ok" else []
    texts += unmet + _why_provisional(result, sheet)
    if result["status"] == "ok" and unmet:
        title = _("{line}: not what was asked for", line=result["name"])
        yield _banner(sheet, theme.AMBER, title, texts)
    elif texts:
        title = f"{result['name']}: {result['status_text']}"
        yield _banner(sheet, theme.status_colour(result), title, texts)


def _is_spare(sheet: Sheet) -> bool:
    return sheet.document.item is not None and sheet.document.item["need"] == "spare"


def _need_banner(sheet: Sheet) -> Iterator[Strip]:
    """A spare, or a code that we do not know, must be seen before anything else is read."""
    item = sheet.document.item
    if item and item["notes"]:
        shown = sheet.result["designation"] if sheet.result else None
        title = shown if shown and _is_spare(sheet) else item["title"]
        yield _banner(sheet, sheet.accent, title, [note["text"] for note in item["notes"]])


def _why_provisional(result: ResultReport, sheet: Sheet) -> list[str]:
    _ = sheet.translator
    texts = [note["text"] for note in result["notes"] if note["code"] in _ESTIMATE_NOTES]
    if result["unchecked"]:
        checks = "; ".join(each["label"] for each in result["unchecked"])
        texts.append(_("Not checked, for lack of data: {checks}.", checks=checks))
    return texts


def _banner(sheet: Sheet, colour: str, title: str, texts: Sequence[str]) -> Strip:
    sheet.said.update(texts)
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
        wanted = sheet.facts.text("coupling.designation")
        yield from row(sheet, [Entry(_("Order designation"), wanted, "coupling_designation")])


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
    figures = {
        _("Service factor"): facts.text("coupling.service_factor"),
        _("Required torque"): facts.text("coupling.required_torque"),
        _("Rated torque"): facts.text("coupling.rated_torque"),
        _("Actual factor"): facts.text("coupling.actual_factor"),
    }
    known = {label: figure for label, figure in figures.items() if figure}
    for index, (label, figure) in enumerate(known.items()):
        x = max(index * sheet.width / len(figures), _INSET)
        words.text(x, y + 13, label, theme.LABEL)
        words.text(x, y + 27, figure, theme.FIGURE)
    if known:
        words.rule(_INSET, y, room, theme.HAIRLINE)
    strip = Strip(y + (38 if known else 6))
    strip.rectangle(Box(0, 2, sheet.width, strip.height - 3), theme.WASH)
    strip.place(words, 0, 0)
    return strip


def notes(sheet: Sheet, block: Block) -> Iterator[Strip]:
    """A maker needs no advice on choosing its own product, so its form leaves that out."""
    _, choice = sheet.translator, sheet.staff_choice
    if choice:
        chosen = _("Our staff chose this coupling.")
        yield from paragraph(sheet, f"{chosen} {choice.reason}".strip(), bullet="•")
    left_out = sheet.layout.omitted_notes | (ADVICE if sheet.layout.catalog else set())
    for note in sheet.result["notes"] if sheet.result else ():
        if note["code"] in left_out or any(note["text"] in each for each in sheet.said):
            continue
        if note["kind"] == "assumption":
            sheet.marks.add(ASSUMED)
            yield from paragraph(sheet, note["text"], bullet=ASSUMED)
        else:
            is_serious = note["kind"] != "info" or note.get("caution")
            yield from paragraph(sheet, note["text"], bullet="!" if is_serious else "•")


def replacement(sheet: Sheet, block: Block) -> Iterator[Strip]:
    selection = sheet.document.selection
    if selection and not _is_spare(sheet) and (report := selection["replacement"]):
        yield from paragraph(sheet, report["text"])
        for note in report["notes"]:
            yield from paragraph(sheet, note["text"], bullet="•")


def open_points(sheet: Sheet, block: Block) -> Iterator[Strip]:
    for point in sheet.document.open_points:
        yield from paragraph(sheet, point, bullet="•")
