"""Reads CSV and its kin."""

import csv
import re
from collections.abc import Iterator

from assistant.batch.cells import Cell, Table, clean, filled_rows
from assistant.batch.decoding import decode
from assistant.batch.limits import MOST_ROWS, ROWS_IN_A_SHEET, ListError, too_many_rows
from assistant.i18n import Phrase

_DELIMITERS = ";\t,|"
_DECLARATION = re.compile(r'"?sep=([^\r\n"])"?[;,\t ]*(?:\r\n?|\n)', re.IGNORECASE)
_LINE = re.compile(r"[^\r\n]+(?:\r*\n|\r)?|\r*\n|\r")
_FEWEST_DELIMITERS_IN_A_ROW = 3


def delimited_readings(data: bytes) -> list[Table]:
    """The file as each delimiter would cut it. Only its header can tell which is right."""
    text = decode(data)
    if max(text.count("\n"), text.count("\r")) > ROWS_IN_A_SHEET + MOST_ROWS:
        raise too_many_rows()
    # Excel hides this line, so it does not count as a row.
    declared = _DECLARATION.match(text)
    start, delimiters = (
        (declared.end(), declared[1] + _DELIMITERS) if declared else (0, _DELIMITERS)
    )
    return [Table("", filled_rows(_records(text, start, each)), each) for each in delimiters]


def _records(text: str, start: int, delimiter: str) -> Iterator[list[Cell]]:
    record: list[str] = []

    def lines() -> Iterator[str]:
        for line in _LINE.finditer(text, start):
            record.append(line[0])
            yield line[0]

    number = 1
    try:
        for cells in csv.reader(lines(), delimiter=delimiter, skipinitialspace=True):
            if len(record) > 1:
                _refuse_swallowed_rows(record, delimiter)
            yield [cell and clean(cell) for cell in cells]
            record.clear()
            number += 1
    except csv.Error:
        raise ListError(
            Phrase(
                "Row {row} has a quotation mark that is never closed, or a cell that is too long.",
                row=str(number),
            )
        ) from None


def _refuse_swallowed_rows(lines: list[str], delimiter: str) -> None:
    """A stray quote swallows the rows after it, up to the end of the file or the next inch mark."""
    list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True))
    counts = {line.count(delimiter) for line in lines}
    if len(counts) == 1 and min(counts) >= _FEWEST_DELIMITERS_IN_A_ROW:
        raise csv.Error("each line of this cell is a whole row")
