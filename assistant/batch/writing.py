"""Writes rows as CSV or XLSX, one at a time. Text is never written as a formula."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from html import escape
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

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
_SHEET, _AFTER_ROWS = "xl/worksheets/sheet1.xml", b"</sheetData>"
# Optional, and not known until the last row is written.
_DIMENSION = re.compile(rb"<dimension [^>]*>")
_QUOTED_STYLE = 1
_LONGEST_TEXT = 32_767  # Excel's limit for a cell.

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
    else:
        write_xlsx(stream, title, headers, rows)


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


def write_xlsx(
    stream: IO[bytes],
    title: str,
    headers: Widths,
    rows: Iterable[Sequence[Value]],
    extend: Callable[[Any], None] | None = None,
) -> None:
    """`extend` adds to the openpyxl sheet whatever is not a row.

    openpyxl makes the workbook, but the rows are streamed into it here: writing them through
    openpyxl or XlsxWriter takes longer than sizing every drive.
    """
    from openpyxl.utils import get_column_letter

    letters = [get_column_letter(number + 1) for number in range(len(headers))]
    head = _blank_workbook(title, headers, 1, extend)[_SHEET].partition(_AFTER_ROWS)[0]
    with ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=1) as workbook:
        with workbook.open(_SHEET, "w") as sheet:
            sheet.write(_DIMENSION.sub(b"", head))
            count = 1
            for count, row in enumerate(rows, 2):
                cells = [
                    f'<c r="{letter}{count}"{_xlsx_cell(value)}</c>'
                    for letter, value in zip(letters, row, strict=True)
                    if value is not None and value != ""
                ]
                sheet.write(f'<row r="{count}">{"".join(cells)}</row>'.encode())
            parts = _blank_workbook(title, headers, count, extend)
            sheet.write(_AFTER_ROWS + parts.pop(_SHEET).partition(_AFTER_ROWS)[2])
        for name, part in parts.items():
            workbook.writestr(name, part)


def _blank_workbook(
    title: str, headers: Widths, last_row: int, extend: Callable[[Any], None] | None
) -> dict[str, bytes]:
    """Its parts by name. The filter reaches to `last_row`."""
    from openpyxl import Workbook
    from openpyxl.cell import Cell
    from openpyxl.styles import Font, PatternFill

    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title, sheet.freeze_panes = title, "B2"
    quoted = Cell(sheet, 1, 1)
    quoted.quotePrefix = True
    if quoted.style_id != _QUOTED_STYLE:
        raise RuntimeError("openpyxl numbers its styles otherwise")
    for number, (header, width) in enumerate(headers.items(), 1):
        cell = sheet.cell(1, number, header)
        cell.font = Font(name="Calibri", size=11, bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", fgColor=_HEADER_COLOUR)
        sheet.column_dimensions[cell.column_letter].width = width
        sheet.auto_filter.ref = f"A1:{cell.column_letter}{last_row}"
    if extend:
        extend(sheet)
    workbook.save(saved := io.BytesIO())
    with ZipFile(saved) as parts:
        return {name: parts.read(name) for name in parts.namelist()}


# The rows of one drive, and the drives of one list, repeat most of their cells.
@lru_cache(maxsize=256)
def _xlsx_cell(value: str | float) -> str:
    if not isinstance(value, str):
        return f"><v>{value}</v>"
    text = _UNWRITABLE.sub(" ", value[:_LONGEST_TEXT])
    # So that it stays text when somebody edits the cell.
    style = f' s="{_QUOTED_STYLE}"' if _FORMULA_START.match(text) or text.startswith("#") else ""
    return f'{style} t="inlineStr"><is><t xml:space="preserve">{escape(text, quote=False)}</t></is>'
