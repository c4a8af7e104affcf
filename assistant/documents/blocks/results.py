"""The engineering behind the choice: working, checks, other lines, bores and installation."""

from collections.abc import Iterator, Sequence

from assistant.documents import theme
from assistant.documents.blocks.cells import Entry, grid
from assistant.documents.blocks.prose import held_together, paragraph
from assistant.documents.blocks.tables import Text, table, table_row
from assistant.documents.facts import show_factor, show_torque
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Box, Strip
from assistant.documents.sheet import Sheet
from assistant.wording.report import CheckReport, Detail, ResultReport

_CHECK_COLUMNS = (0.26, 0.35, 0.15, 0.09, 0.15)
_COMPARISON_COLUMNS = (0.26, 0.28, 0.16, 0.15, 0.15)
_REJECTED_COLUMNS = (0.26, 0.59, 0.15)
_EQUIVALENT_COLUMNS = (0.24, 0.18, 0.58)
_SHAFT_COLUMNS = (0.26, 0.37, 0.37)


def working(sheet: Sheet, block: Block) -> Iterator[Strip]:
    for number, step in enumerate(sheet.result["working"] if sheet.result else (), 1):
        yield from held_together(paragraph(sheet, step, bullet=f"{number}."))
    if sheet.result and sheet.result["working"]:
        yield Strip()


def checks(sheet: Sheet, block: Block) -> Iterator[Strip]:
    _, result = sheet.translator, sheet.result
    if result is None:
        return
    rows = [_check_row(sheet, check) for check in result["checks"]]
    for skipped in result["unchecked"]:
        why = (_("Not checked, for lack of an answer."), theme.BODY.coloured(theme.AMBER))
        rows.append(table_row(sheet, _CHECK_COLUMNS, [skipped["label"], why, "", "", ""]))
    titles = (_("Check"), _("Value and limit"), _("Limit in use"), _("Margin"), _("Outcome"))
    yield from table(sheet, _CHECK_COLUMNS, titles, rows)


def _check_row(sheet: Sheet, check: CheckReport) -> Strip:
    _ = sheet.translator
    colour = theme.GREEN if check["passed"] else theme.RED
    outcome = (_("Passes") if check["passed"] else _("Fails"), theme.STRONG.coloured(colour))
    margin = f"{_.number(100 * (1 - check['usage']), 1)}%"
    strip = table_row(sheet, _CHECK_COLUMNS, [check["label"], check["text"], "", margin, outcome])
    bar = Box(sum(_CHECK_COLUMNS[:2]) * sheet.width, 5.4, _CHECK_COLUMNS[2] * sheet.width - 10, 4.5)
    strip.rectangle(bar, theme.tint(theme.HAIRLINE, 0.6))
    used = bar._replace(width=bar.width * min(max(check["usage"], 0), 1))
    strip.rectangle(used, sheet.accent if check["passed"] else theme.RED)
    return strip


def comparison(sheet: Sheet, block: Block) -> Iterator[Strip]:
    _, selection = sheet.translator, sheet.document.selection
    is_spare = sheet.document.answers.get("need") == "spare"
    results = selection["results"] if selection and not is_spare else ()
    rows = [_compared(sheet, result) for result in results]
    titles = (_("Line"), _("Designation"), _("Rated torque"), _("Actual factor"), _("Outcome"))
    return table(sheet, _COMPARISON_COLUMNS, titles, rows)


def equivalents(sheet: Sheet, block: Block) -> Iterator[Strip]:
    """For a replacement with no drive to go by."""
    _, item = sheet.translator, sheet.document.item
    if not (item and item["need"] == "replace" and item["parts"]) or sheet.document.selection:
        return
    rows = [
        table_row(
            sheet,
            _EQUIVALENT_COLUMNS,
            [each["name"], each["designation"], (" ".join(each["differences"]), theme.SMALL)],
        )
        for each in item["parts"][0]["equivalents"]
    ]
    titles = (_("Line"), _("Designation"), _("What differs"))
    yield from table(sheet, _EQUIVALENT_COLUMNS, titles, rows)


def _compared(sheet: Sheet, result: ResultReport) -> Strip:
    _ = sheet.translator
    style = theme.STRONG if result == sheet.result else theme.BODY
    status = (result["status_text"], style.coloured(theme.status_colour(result)))
    if result["size"] is None:
        why = (result["reason"], theme.SMALL)
        return table_row(sheet, _REJECTED_COLUMNS, [(result["name"], style), why, status])
    texts = (
        result["name"],
        result["designation"],
        show_torque(result["rated_torque_nm"], _),
        show_factor(result["resulting_service_factor"], _),
    )
    return table_row(sheet, _COMPARISON_COLUMNS, [*((t or "–", style) for t in texts), status])


def shafts(sheet: Sheet, block: Block) -> Iterator[Strip]:
    _ = sheet.translator
    reports = sheet.result["shafts"] if sheet.result else []
    sides = {report["side"]: dict(report) for report in reports}
    labels = {
        "diameter": _("Shaft diameter"),
        "hub": _("Hub"),
        "key": _("Key"),
        "fit": _("Fit"),
        "bore_tolerance": _("Bore tolerance"),
        "engagement": _("Shaft engagement"),
        "overhang": _("Hub overhang"),
        "bush": _("Taper bush"),
        "puller_holes": _("Puller holes, on request"),
    }
    rows = []
    for key, label in labels.items():
        texts = [str(sides.get(side, {}).get(key, "")) for side in ("driver", "driven")]
        if any(texts):
            cells: list[Text] = [(label, theme.QUIET), *(text or "–" for text in texts)]
            rows.append(table_row(sheet, _SHAFT_COLUMNS, cells))
    return table(sheet, _SHAFT_COLUMNS, ("", _("Driving side"), _("Driven side")), rows)


def properties(sheet: Sheet, block: Block) -> Iterator[Strip]:
    return _details(sheet, sheet.result["properties"] if sheet.result else (), columns=4)


def installation(sheet: Sheet, block: Block) -> Iterator[Strip]:
    return _details(sheet, sheet.result["installation"] if sheet.result else (), columns=3)


def spare_parts(sheet: Sheet, block: Block) -> Iterator[Strip]:
    return _details(sheet, sheet.result["spare_parts"] if sheet.result else (), columns=3)


def _details(sheet: Sheet, details: Sequence[Detail], columns: int) -> Iterator[Strip]:
    return grid(sheet, [Entry(detail["label"], detail["text"]) for detail in details], columns)
