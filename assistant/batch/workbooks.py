"""Reads XLSX, a row at a time."""

import datetime
import io
import re
import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import repeat
from typing import Any
from zipfile import ZipFile

from assistant.batch.cells import Cell, Number, Table, Unusable, clean, filled_rows
from assistant.batch.limits import (
    LARGEST_UNPACKED,
    MEGABYTE,
    MOST_SHEETS,
    ROWS_IN_A_SHEET,
    ListError,
    too_many_rows,
    too_many_sheets,
)
from assistant.batch.number_formats import as_shown
from assistant.batch.strict_workbooks import as_transitional, is_strict
from assistant.i18n import Phrase

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]+):[A-Z]{1,3}([0-9]+)"')
_OVERLAP = 64
BECAME_A_DATE = Phrase(
    "The spreadsheet turned this into a date, as it does with 1/2. Format the column as text "
    "and type the value again."
)
FORMULA_ERROR = Phrase("The cell holds a formula error. Type the value instead.")
_NOT_CALCULATED = Phrase(
    "The formula has no saved result. Open the file in Excel and save it, or type the value."
)

# By first row: the column, and the last row that it spans.
Merges = dict[int, list[tuple[int, int]]]


def workbook_tables(data: bytes) -> Iterator[Table]:
    """The visible sheets."""
    with explaining():
        archive = open_archive(data)
        if not any(re.fullmatch(r"xl/workbook\w*\.xml", name) for name in archive.namelist()):
            raise ListError(
                Phrase("This is an XLSB, ZIP or similar file. Save the list as XLSX or CSV.")
            )
        if is_strict(archive):
            data = as_transitional(archive)
            archive = ZipFile(io.BytesIO(data))
        values = _load(data, data_only=True)
        sheets = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
        if len(sheets) > MOST_SHEETS:
            raise too_many_sheets()
        formulas = None
        for sheet in sheets:
            has_formulas, merges = _survey(archive, sheet._worksheet_path)
            if has_formulas:
                formulas = formulas or _load(data, data_only=False)
            rows = _rows(sheet, formulas[sheet.title] if formulas and has_formulas else None)
            yield Table(clean(sheet.title), filled_rows(fill_merged(rows, merges)))


@contextmanager
def explaining() -> Iterator[None]:
    try:
        yield
    except ListError:
        raise
    except Exception as error:
        # A damaged workbook fails in the ZIP, XML or model layer, each with errors of its own.
        phrase = Phrase("The workbook is damaged. Open it in Excel and save it again as XLSX.")
        raise ListError(phrase) from error


def open_archive(data: bytes) -> ZipFile:
    with explaining():
        archive = ZipFile(io.BytesIO(data))
    # `zipfile` never unpacks more than the size that a member declares.
    if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
        raise ListError(
            Phrase(
                "Unpacked, the workbook is larger than {limit} MB. Copy the list to a new file.",
                limit=LARGEST_UNPACKED // MEGABYTE,
            )
        )
    return archive


def _load(data: bytes, *, data_only: bool) -> Any:
    # Imported late, here and for writing: a server that gets no workbook is spared its memory.
    from openpyxl import load_workbook

    # It warns of the styles and extensions that it drops, and a list needs none of them.
    warnings.filterwarnings("ignore", module="openpyxl")
    return load_workbook(io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False)


def _survey(archive: ZipFile, part: str) -> tuple[bool, Merges]:
    """Whether there are formulas, and the merged cells: streaming with openpyxl tells neither."""
    from openpyxl.utils import column_index_from_string

    has_formulas, tail = False, b""
    merges: Merges = defaultdict(list)
    with archive.open(part) as source:
        while chunk := source.read(MEGABYTE):
            has_formulas = has_formulas or bool(_FORMULA.search(tail + chunk))
            for letters, first, last in _MERGED.findall(tail + chunk):
                column = column_index_from_string(letters.decode()) - 1
                merges[int(first)].append((column, int(last)))
            tail = chunk[-_OVERLAP:]
    return has_formulas, merges


def _rows(sheet: Any, formulas: Any) -> Iterator[list[Cell]]:
    with explaining():
        # Some programs declare a wrong extent, which would cut the list short.
        sheet.reset_dimensions()
        if formulas is not None:
            formulas.reset_dimensions()
        sources = repeat(()) if formulas is None else formulas.iter_rows()
        for count, (cells, source) in enumerate(zip(sheet.iter_rows(), sources, strict=False)):
            if count > ROWS_IN_A_SHEET:
                raise too_many_rows()
            row = ["" if cell.value is None else _cell(cell) for cell in cells]
            for index, cell in enumerate(source):
                if cell.data_type == "f" and row[index] == "" and cells[index].data_type == "n":
                    row[index] = Unusable(clean(str(cell.value)), _NOT_CALCULATED)
            yield row


def _cell(cell: Any) -> Cell:
    value = cell.value
    if cell.data_type == "e":
        return Unusable(clean(str(value)), FORMULA_ERROR)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float):
        return Number(*as_shown(float(value), cell.number_format))
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Unusable(str(value).removesuffix(" 00:00:00"), BECAME_A_DATE, serves_as_text=True)
    return clean(str(value))


def fill_merged(rows: Iterator[list[Cell]], merges: Merges) -> Iterator[list[Cell]]:
    """A cell merged down a column holds for each row beside it."""
    spanning: dict[int, tuple[Cell, int]] = {}
    for number, row in enumerate(rows, 1):
        if spanning and any(row):
            spanning = {column: span for column, span in spanning.items() if span[1] >= number}
            for column, (cell, _last) in spanning.items():
                row += [""] * (column + 1 - len(row))
                row[column] = cell
        for column, last in merges.get(number, ()):
            if last > number and column < len(row):
                spanning[column] = (row[column], last)
        yield row
