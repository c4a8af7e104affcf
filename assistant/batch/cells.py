"""Rows of cells, whichever kind of file they came from."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.batch.limits import MOST_COLUMNS, too_many_columns
from assistant.i18n import Phrase

_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060\ufeff\ufffe\uffff\ud800-\udfff]")
_CONTROLS = re.compile("[\x00-\x09\x0b\x0c\x0e-\x1f\x7f-\xa0\u2007\u2009\u202f]|_x000[9AD]_")
_TEXT_GUARD = re.compile(r'^="([^"]*)"$|^\'(?=[=+@-]|[0-9.,]+$)')


class Number(NamedTuple):
    """A workbook's numeric cell, with any text that its format prints beside it."""

    value: float
    suffix: str = ""

    def __str__(self) -> str:
        return f"{self.value:.15g}"


class Unusable(NamedTuple):
    """A workbook's cell that holds no measurement, and why."""

    shown: str
    reason: Phrase
    serves_as_text: bool = False

    def __str__(self) -> str:
        return self.shown


Cell = str | Number | Unusable


class Row(NamedTuple):
    number: int
    cells: list[Cell]
    """Without the empty ones at the end."""
    width: int
    """With them."""

    def at(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


class Table(NamedTuple):
    name: str
    rows: Iterator[Row]
    delimiter: str = ""


def clean(text: str) -> str:
    """Without what cannot be seen, or the marks that make a spreadsheet keep a cell as text."""
    text = _CONTROLS.sub(" ", _INVISIBLE.sub("", text)).strip()
    return unicodedata.normalize("NFC", _TEXT_GUARD.sub(r"\1", text))


def filled_rows(rows: Iterable[list[Cell]]) -> Iterator[Row]:
    """Numbers every row, and passes on those that hold something."""
    for number, cells in enumerate(rows, 1):
        width = len(cells)
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > MOST_COLUMNS:
            raise too_many_columns()
        if cells:
            yield Row(number, cells, width)
