"""Cuts a table into blocks: a header, and the rows beneath it up to the next header."""

import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice

from assistant.batch.cells import Cell, Row
from assistant.batch.layout import LOADS, Layout, LayoutFinder, Words
from assistant.batch.limits import too_many_rows
from assistant.batch.rows import Record
from assistant.batch.values import is_blank
from assistant.text import fold

SAMPLE_ROWS = 60
_TAG = re.compile(r"\w\S*(?: \S*[0-9]\S*| \S)?")


@dataclass
class Block:
    layout: Layout
    records: list[Record] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)
    """The rows that are titles, remarks or totals."""
    untitled: set[int] = field(default_factory=set)
    """The columns that hold something but have no header."""


def read_blocks(
    finder: LayoutFinder, rows: Iterator[Row], delimiter: str, room: int
) -> list[Block]:
    """`rows` starts at the header; `room` is how many more the list may have."""
    blocks = []
    ahead = list(islice(rows, SAMPLE_ROWS))
    while ahead:
        block = Block(finder.layout(ahead))
        blocks.append(block)
        cutter = _Cutter(block, ahead, delimiter, finder.words)
        pending, ahead = iter(ahead[block.layout.depth :]), []
        for row in chain(pending, rows):
            room -= 1
            if room < 0:
                raise too_many_rows()
            if cutter.lacks_load(row) and finder.score(row) >= (True, 2):
                # Its columns or units may differ from those above.
                ahead = [row, *pending]
                ahead += islice(rows, SAMPLE_ROWS - len(ahead))
                break
            cutter.take(row)
    return blocks


class _Cutter:
    def __init__(self, block: Block, sample: Sequence[Row], delimiter: str, words: Words) -> None:
        self._totals, self._no_gearbox = words("total"), words("reply_no") | words("direct") | {"0"}
        self._block, self._delimiter = block, delimiter
        self._layout = layout = block.layout
        self._loads = [column.position for column in layout.columns if column.field in LOADS]
        self._hints = layout.gearbox_hints
        widths = Counter(row.width for row in sample[1:] or sample)
        self._usual_width = max(layout.header.width, min(widths, key=lambda w: (-widths[w], w)))

    def lacks_load(self, row: Row) -> bool:
        return not any(str(row.at(position))[:1].isdigit() for position in self._loads)

    def take(self, row: Row) -> None:
        filled = {at: text for at, cell in enumerate(row.cells) if not is_blank(text := str(cell))}
        if not filled:
            return
        if self._is_no_drive(row, filled):
            self._block.skipped.append(row.number)
            return
        overflows = self._overflows(row)
        if not overflows:
            self._block.untitled |= filled.keys() - self._layout.titled
        columns = self._layout.columns
        units = {
            column.position: filled[column.unit_position]
            for column in columns
            if column.unit_position is not None and column.unit_position in filled
        }
        geared = any(fold(filled.get(at, "0")) not in self._no_gearbox for at in self._hints)
        cells = tuple(_shared(row.at(column.position)) for column in columns)
        self._block.records.append(Record(row.number, cells, units or None, geared, overflows))

    def _is_no_drive(self, row: Row, filled: dict[int, str]) -> bool:
        position, first = next(iter(filled.items()))
        if fold(first).rstrip(":") in self._totals:
            return True
        if len(filled) > 1 or position > min(self._layout.titled) or not self.lacks_load(row):
            return False
        # A tag by itself is a drive whose data is missing.
        return not _TAG.fullmatch(first)

    def _overflows(self, row: Row) -> bool:
        """An unquoted `7,5` in a file with commas moves every later value one column along."""
        if self._delimiter == "," and row.width > self._usual_width:
            return True
        return bool(self._delimiter) and len(row.cells) > self._layout.header.width


def _shared(cell: Cell) -> Cell:
    return sys.intern(cell) if isinstance(cell, str) else cell
