"""The engineering behind the choice: working, checks, other lines, bores and installation."""

from collections.abc import Iterator, Sequence

from assistant.documents import theme
from assistant.documents.blocks.prose import paragraph
from assistant.documents.blocks.tables import Text, table, table_row
from assistant.documents.facts import show_factor, show_torque
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Box, Strip
from assistant.documents.sheet import Sheet
from assistant.i18n import Translator
from assistant.wording.report import CheckReport, Detail, ResultReport

_CHECK_COLUMNS = (0.25, 0.43, 0.12, 0.1, 0.1)
_COMPARISON_COLUMNS = (0.31, 0.19, 0.14, 0.13, 0.23)
_SHAFT_COLUMNS = (0.25, 0.375, 0.375)
_DETAIL_COLUMNS = (0.34, 0.66)


def working(sheet: Sheet, block: Block) -> Iterator[Strip]:
    for number, step in enumerate(sheet.result["working"] if sheet.result else (), 1):
        yield from paragraph(sheet, step, bullet=f"{number}.")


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
    bar = Box(sum(_CHECK_COLUMNS[:2]) * sheet.width, 6, _CHECK_COLUMNS[2] * sheet.width - 10, 4.5)
    strip.rectangle(bar, theme.tint(theme.HAIRLINE, 0.6))
    used = bar._replace(width=bar.width * min(max(check["usage"], 0), 1))
    strip.rectangle(used, sheet.accent if check["passed"] else theme.RED)
    return strip


def comparison(sheet: Sheet, block: Block) -> Iterator[Strip]:
    _, selection = sheet.translator, sheet.document.selection
    rows = [
        table_row(sheet, _COMPARISON_COLUMNS, _compared(result, result == sheet.result, _))
        for result in (selection["results"] if selection else ())
    ]
    titles = (_("Line"), _("Designation"), _("Rated torque"), _("Actual factor"), _("Outcome"))
    return table(sheet, _COMPARISON_COLUMNS, titles, rows)


def _compared(result: ResultReport, shown: bool, _: Translator) -> list[Text]:
    style = theme.STRONG if shown else theme.BODY
    texts = (
        result["name"],
        result["designation"],
        show_torque(result["rated_torque_nm"], _),
        show_factor(result["resulting_service_factor"], _),
    )
    status = (result["status_text"], style.coloured(theme.STATUS_COLOURS[result["status"]]))
    return [*((text or "–", style) for text in texts), status]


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
    }
    rows = []
    for key, label in labels.items():
        texts = [str(sides.get(side, {}).get(key, "")) for side in ("driver", "driven")]
        if any(texts):
            cells: list[Text] = [(label, theme.QUIET), *(text or "–" for text in texts)]
            rows.append(table_row(sheet, _SHAFT_COLUMNS, cells))
    return table(sheet, _SHAFT_COLUMNS, ("", _("Driver side"), _("Driven side")), rows)


def properties(sheet: Sheet, block: Block) -> Iterator[Strip]:
    return _details(sheet, sheet.result["properties"] if sheet.result else ())


def installation(sheet: Sheet, block: Block) -> Iterator[Strip]:
    return _details(sheet, sheet.result["installation"] if sheet.result else ())


def spare_parts(sheet: Sheet, block: Block) -> Iterator[Strip]:
    return _details(sheet, sheet.result["spare_parts"] if sheet.result else ())


def _details(sheet: Sheet, details: Sequence[Detail]) -> Iterator[Strip]:
    rows = [
        table_row(sheet, _DETAIL_COLUMNS, [(detail["label"], theme.QUIET), detail["text"]])
        for detail in details
    ]
    return table(sheet, _DETAIL_COLUMNS, (), rows)
