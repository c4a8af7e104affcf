"""Reads XLS, the format of Excel up to 2003."""

import io
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from assistant.batch.cells import Cell, Number, Table, Unusable, clean, filled_rows
from assistant.batch.limits import MOST_SHEETS, has_a_password, not_a_spreadsheet, too_many_sheets
from assistant.batch.number_formats import as_shown
from assistant.batch.workbooks import BECAME_A_DATE, FORMULA_ERROR, Merges, explaining, fill_merged

# Whatever Office encrypts, it wraps in this same old container.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def old_workbook_tables(data: bytes) -> Iterator[Table]:
    """The visible sheets."""
    with explaining():
        book = _open(data)
        if book.nsheets > MOST_SHEETS:
            raise too_many_sheets()
        for index in range(book.nsheets):
            sheet = book.sheet_by_index(index)
            if sheet.visibility == 0:
                merges: Merges = defaultdict(list)
                for first, last, column, _ in sheet.merged_cells:
                    merges[first + 1].append((column, last))
                yield Table(clean(sheet.name), filled_rows(fill_merged(_rows(book, sheet), merges)))
            book.unload_sheet(index)


def _open(data: bytes) -> Any:
    import xlrd

    if _ENCRYPTED in data:
        raise has_a_password()
    try:
        return xlrd.open_workbook(
            file_contents=data,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            # The files that some ERPs write break a rule of the container, and Excel opens them.
            ignore_workbook_corruption=True,
        )
    except xlrd.biffh.XLRDError as error:
        if "encrypted" in str(error):
            raise has_a_password() from None
        if "Can't find workbook" in str(error):
            raise not_a_spreadsheet() from None
        raise


def _rows(book: Any, sheet: Any) -> Iterator[list[Cell]]:
    with explaining():
        for number in range(sheet.nrows):
            yield [_cell(book, cell) for cell in sheet.row(number)]


def _cell(book: Any, cell: Any) -> Cell:
    import xlrd

    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return Number(*as_shown(cell.value, (shown and shown.format_str) or ""))
        case xlrd.XL_CELL_DATE:
            moment = str(xlrd.xldate_as_datetime(cell.value, book.datemode))
            return Unusable(moment.removesuffix(" 00:00:00"), BECAME_A_DATE, serves_as_text=True)
        case xlrd.XL_CELL_BOOLEAN:
            return "true" if cell.value else "false"
        case xlrd.XL_CELL_ERROR:
            return Unusable(xlrd.error_text_from_code.get(cell.value, "#"), FORMULA_ERROR)
    return clean(cell.value)
