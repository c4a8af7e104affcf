"""Writes rows as CSV or XLSX, one at a time. Text is never written as a formula."""

import codecs
import csv
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import IO, Any

from assistant.i18n import Translator

FORMATS = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_FORMULA_START = re.compile(r"\s*[=+@＝＋－＠-]")
# Opened with the other language's separator, a cell would start after any of these.
_FORMULA_INSIDE = re.compile(r"(?<=[;,])(?=[\s\"]*(?:[=@]|[+-]\s*[^\s0-9]))")
_HEADER_COLOUR = "1F3A5F"

Value = str | float | None
Widths = Mapping[str, int]
"""Each column's header, and its width in characters."""


def write_table(
    stream: IO[bytes],
    kind: str,
    title: str,
    headers: Widths,
    rows: Iterable[Sequence[Value]],
    _: Translator,
) -> None:
    """`kind` is one of `FORMATS`; `title` names a workbook's sheet."""
    if kind == "csv":
        write_csv(stream, headers, rows, _)
        return
    with new_workbook(stream) as workbook:
        add_sheet(workbook, title, headers, rows)


def write_csv(
    stream: IO[bytes], headers: Widths, rows: Iterable[Sequence[Value]], _: Translator
) -> None:
    delimiter, mark = (",", ".") if _.language == "en" else (";", ",")
    # Without the byte-order mark, Excel reads UTF-8 as the local code page.
    writer = csv.writer(codecs.getwriter("utf-8-sig")(stream), delimiter=delimiter)
    writer.writerow(headers)
    writer.writerows([_csv_cell(value, mark) for value in row] for row in rows)


def _csv_cell(value: Value, mark: str) -> str:
    if isinstance(value, str):
        text = _FORMULA_INSIDE.sub("'", _UNWRITABLE.sub(" ", value))
        return f"'{text}" if _FORMULA_START.match(text) else text
    return "" if value is None else f"{value:.12g}".replace(".", mark)


@contextmanager
def new_workbook(stream: IO[bytes]) -> Iterator[Any]:
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    try:
        yield workbook
    except BaseException:
        # Each sheet streams to a temporary file, which only saving would remove.
        for sheet in workbook.worksheets:
            sheet.close()
            sheet._writer.cleanup()  # type: ignore[attr-defined]
        raise
    workbook.save(stream)


def add_sheet(workbook: Any, title: str, headers: Widths, rows: Iterable[Sequence[Value]]) -> Any:
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    sheet = workbook.create_sheet(title)
    sheet.freeze_panes = "B2"
    cells = [_text_cell(sheet, header) for header in headers]
    for number, (cell, width) in enumerate(zip(cells, headers.values(), strict=True), 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
        cell.font = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", fgColor=_HEADER_COLOUR)
    sheet.append(cells)
    count = 1
    for row in rows:
        sheet.append([_xlsx_cell(sheet, value) for value in row])
        count += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(headers))}{count}"
    return sheet


def _xlsx_cell(sheet: Any, value: Value) -> Any:
    if not isinstance(value, str):
        return value
    text = _UNWRITABLE.sub(" ", value)
    if not (_FORMULA_START.match(text) or text.startswith("#")):
        return text or None
    cell = _text_cell(sheet, text)
    # So that it stays text when somebody edits the cell.
    cell.quotePrefix = True
    return cell


def _text_cell(sheet: Any, text: str) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"
    return cell
