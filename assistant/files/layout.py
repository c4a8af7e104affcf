"""Lays positioned words out as a pasted table would be: a line for each row, tabs between cells.

So the reader finds columns in one place, whether they came from a page, a photo or the clipboard.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from assistant.reading import Headings

# In heights of the text.
_CELL_GAP, _SAME_ROW, _PARAGRAPH_GAP, _WRAPPED_GAP = 0.7, 0.45, 1.6, 0.45
_FEWEST_COLUMNS = 3
_FIGURE = re.compile(r"[0-9][0-9.,]* ?%?")
_LOADS = {"0", "25", "50", "75", "100", "115", "125", "150"}


class Word(NamedTuple):
    """Or a run of words. `y` runs down the page."""

    text: str
    left: float
    right: float
    y: float
    """Its middle."""
    height: float

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2


Row = list[Word]


def rows_of(words: Sequence[Word]) -> list[Row]:
    """From the top, each from the left."""
    rows: list[Row] = []
    for word in sorted(words, key=lambda each: each.y):
        if rows and word.y - _middle(rows[-1]) <= _SAME_ROW * max(word.height, rows[-1][0].height):
            rows[-1].append(word)
        else:
            rows.append([word])
    return [sorted(row, key=lambda each: each.left) for row in rows]


def laid_out(words: Sequence[Word], headings: Headings) -> str:
    rows = _without_part_loads([_cells(row) for row in rows_of(words)])
    return "\n".join(_lines(list(rows), headings))


def _middle(row: Row) -> float:
    return sum(word.y for word in row) / len(row)


def _gap(above: Row, below: Row) -> float:
    """In heights of the text."""
    height = min(max(word.height for word in row) for row in (above, below)) or 1
    return (_middle(below) - _middle(above)) / height - 1


def _cells(row: Row) -> Row:
    cells = [row[0]]
    for word in row[1:]:
        last = cells[-1]
        if word.text == ":":
            # Colons are often set in a column of their own.
            cells[-1] = last._replace(text=f"{last.text}:")
        elif word.left - last.right < _CELL_GAP * min(word.height, last.height):
            cells[-1] = last._replace(text=f"{last.text} {word.text}", right=word.right)
        else:
            cells.append(word)
    return cells


def _without_part_loads(rows: list[Row]) -> Iterator[Row]:
    """A motor's datasheet has a table for 50, 75 and 100 % load. None of it is the rating."""
    within = False
    for row in rows:
        figures = [cell.text.rstrip("% ") for cell in row if _FIGURE.fullmatch(cell.text)]
        within = {"50", "75", "100"} <= set(figures) <= _LOADS or (within and len(figures) > 2)
        if not within:
            yield row


def _pairs(row: Row, headings: Headings) -> list[str]:
    """A datasheet sets two labels side by side, each with its value."""
    texts = [cell.text for cell in row]
    if len(row) != 4 or any(headings.read(text) and not text[0].isdigit() for text in texts[1::2]):
        return []
    if any(text[0].isdigit() or _FIGURE.search(text[-2:]) for text in texts[::2]):
        return []
    return [f"{texts[at].rstrip(':')}: {texts[at + 1]}" for at in (0, 2)]


def _lines(rows: list[Row], headings: Headings) -> Iterator[str]:
    place = 0
    while place < len(rows):
        if place and _gap(rows[place - 1], rows[place]) > _PARAGRAPH_GAP:
            yield ""
        pairs = _pairs(rows[place], headings)
        grid, end = ([[each] for each in pairs], place + 1) if pairs else _table_at(rows, place)
        yield from ("\t".join(cells) for cells in grid)
        place = end


def _table_at(rows: list[Row], start: int) -> tuple[list[list[str]], int]:
    """Under a header, a cell keeps its column even where those before it are empty or wrapped."""
    header = rows[start]
    grid, end = [[cell.text for cell in header]], start + 1
    if len(header) < _FEWEST_COLUMNS or not all(map(_is_title, header)):
        return grid, end
    for above, row in pairwise(rows[start:]):
        cells = _in_columns(header, row)
        if cells is None or _gap(above, row) > 2 * _PARAGRAPH_GAP:
            break
        if _gap(above, row) < _WRAPPED_GAP and _continues(row, cells, grid):
            grid[-1] = [" ".join(filter(None, each)) for each in zip(grid[-1], cells, strict=True)]
        elif len(row) > 1:
            grid.append(cells)
        else:
            break
        end += 1
    return grid, end


def _is_title(cell: Word) -> bool:
    return ":" not in cell.text[:-1] and (not cell.text[0].isdigit() or "%" in cell.text)


def _continues(row: Row, cells: list[str], grid: list[list[str]]) -> bool:
    """Whether it is the second line of wrapped cells, and no row of its own."""
    if len(grid) == 1:
        return all(map(_is_title, row)) and (len(row) < len(cells) or "(" in row[-1].text)
    return not cells[0] and 2 * len(row) <= len(cells)


def _in_columns(header: Row, row: Row) -> list[str] | None:
    cells = [""] * len(header)
    for cell in row:
        overlaps = [min(cell.right, title.right) - max(cell.left, title.left) for title in header]
        column = overlaps.index(max(overlaps))
        if cells[column] or sum(overlap > 0 for overlap in overlaps) > 1:
            return [each.text for each in row] if len(row) == len(header) else None
        cells[column] = cell.text
    return cells
