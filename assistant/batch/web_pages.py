"""Reads the HTML, and Excel 2003's XML, that ERPs save under the name .xls."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from html.parser import HTMLParser

from assistant.batch.cells import Cell, Number, Table, clean, filled_rows
from assistant.batch.limits import (
    MOST_COLUMNS,
    MOST_ROWS,
    ListError,
    too_many_columns,
    too_many_rows,
)
from assistant.batch.workbooks import Merges, fill_merged
from assistant.i18n import Phrase

MARKUP = re.compile(
    r"\s*<(?:\?xml|!doctype|!--|html|head|body|table|meta|style|div|workbook)", re.IGNORECASE
)
_ROWS, _CELLS = ("tr", "row"), ("td", "th", "cell")
_HIDDEN = ("script", "style", "comment")
# Titles, blank lines and totals come on top of a list's own rows.
_MOST_ROWS = 4 * MOST_ROWS


@dataclass
class _Grid:
    rows: list[list[Cell]] = field(default_factory=list)
    merges: Merges = field(default_factory=lambda: defaultdict(list))
    taken_until: dict[int, int] = field(default_factory=dict)
    """By column: the last row that a cell from above reaches."""
    text: list[str] | None = None
    """Of the cell that is open."""
    number: str | None = None
    width: int = 1

    def open_cell(self, attributes: dict[str, str]) -> None:
        self.close_cell()
        if not self.rows:
            self.rows.append([])
        row, number = self.rows[-1], len(self.rows)
        column = max(len(row), _count(attributes, "index") - 1)
        while self.taken_until.get(column, 0) >= number and "index" not in attributes:
            column += 1
        if column > MOST_COLUMNS:
            raise too_many_columns()
        row += [""] * (column - len(row))
        self.width = min(_span(attributes, "colspan", "mergeacross"), MOST_COLUMNS)
        last = number + _span(attributes, "rowspan", "mergedown") - 1
        if last > number:
            self.merges[number].append((column, last))
            self.taken_until.update(dict.fromkeys(range(column, column + self.width), last))
        self.text, self.number = [], attributes.get("num", attributes.get("sdval"))

    def close_cell(self) -> None:
        if self.text is None:
            return
        text = clean(" ".join("".join(self.text).split()))
        cell: Cell = text
        # A cell that shows a unit is read as it is shown.
        if self.number is not None and not re.search(r'[^\W\d]|"', text):
            with suppress(ValueError):
                cell = Number(float(self.number or text))
        self.rows[-1] += [cell, *[""] * (self.width - 1)]
        self.text = None


def _count(attributes: dict[str, str], name: str) -> int:
    text = attributes.get(name, "")
    return int(text) if text.isdecimal() and len(text) < 8 else 0


def _span(attributes: dict[str, str], in_html: str, in_xml: str) -> int:
    return max(_count(attributes, in_html), _count(attributes, in_xml) + 1)


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[tuple[str, list[_Grid]]] = [("", [])]
        self._open: list[_Grid] = []
        self._hidden, self._rows = False, 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.rpartition(":")[2]
        attributes = {name.rpartition(":")[2]: value or "" for name, value in attrs}
        self._hidden = self._hidden or tag in _HIDDEN
        if tag == "worksheet":
            self.sheets.append((attributes.get("name", ""), []))
        elif tag == "table":
            self._open.append(_Grid())
            self.sheets[-1][1].append(self._open[-1])
        elif self._open and not self._hidden:
            self._within(self._open[-1], tag, attributes)

    def _within(self, grid: _Grid, tag: str, attributes: dict[str, str]) -> None:
        if tag in _ROWS:
            grid.close_cell()
            more = max(1, _count(attributes, "index") - len(grid.rows))
            self._rows += more
            if self._rows > _MOST_ROWS:
                raise too_many_rows()
            grid.rows += [[] for _ in range(more)]
        elif tag in _CELLS:
            grid.open_cell(attributes)
        elif tag == "data" and attributes.get("type") == "Number":
            grid.number = ""
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        self._hidden = self._hidden and tag not in _HIDDEN
        if self._open and tag in (*_CELLS, *_ROWS, "table"):
            self._open[-1].close_cell()
            if tag == "table":
                self._open.pop()

    def handle_data(self, data: str) -> None:
        if self._open and not self._hidden and self._open[-1].text is not None:
            self._open[-1].text.append(data)

    def close(self) -> None:
        super().close()
        for grid in self._open:
            grid.close_cell()


def web_page_tables(text: str) -> Iterator[Table]:
    """A page's tables make one sheet, one under another, as they do when Excel opens it."""
    parser = _Parser()
    parser.feed(text)
    parser.close()
    if not any(grid.rows for _, grids in parser.sheets for grid in grids):
        raise ListError(
            Phrase("This file is a web page or XML with no table. Save the list as XLSX or CSV.")
        )
    for name, grids in parser.sheets:
        # One that only frames another has no text of its own.
        filled = (grid for grid in grids if any(map(any, grid.rows)))
        rows = (row for grid in filled for row in fill_merged(iter(grid.rows), grid.merges))
        yield Table(clean(name), filled_rows(rows))
