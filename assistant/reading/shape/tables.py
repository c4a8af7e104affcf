"""Recognises a table among a message's lines, and turns any grid of cells into blocks."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile, zip_longest

from assistant.reading.shape.blocks import Block, Opening
from assistant.reading.shape.glance import Glance
from assistant.reading.shape.spaced import spaced_header, spaced_row

Grid = list[list[str]]

_DIVIDER = re.compile(r"[-:|+= \t]+")
_WIDE_SPACE = re.compile(r" {2,}|(?<=\)) (?=[0-9])")
_IDENTIFYING = frozenset(
    {"equipment_tag", "driven", "driven?", "installed_model", "installed_model?", "quantity"}
)
_OWNERS = ("driver", "driven", "MACHINE", "gearbox", "input", "output", "max", "min", "nominal")
_VERSIONS = ("former", "installed", "present")
_MOST_COLUMNS, _MOST_STACKED, _LONGEST_TITLE = 40, 400, 5


def _by(delimiter: str) -> Callable[[str], list[str]]:
    def split(line: str) -> list[str]:
        if delimiter == "|":
            line = line.strip().removeprefix("|").removesuffix("|")
        cells = next(csv.reader([line]), []) if delimiter == "," else line.split(delimiter)
        return [cell.strip(" *") for cell in cells]

    return split


_SPLITTERS: dict[str, Callable[[str], list[str]]] = {
    **{mark: _by(mark) for mark in "\t|;"},
    "  ": _WIDE_SPACE.split,
    ",": _by(","),
    " / ": _by(" / "),
}


def table_at(lines: Sequence[str], start: int, glance: Glance) -> tuple[list[Block], int]:
    """The blocks of the table that begins at this line, and where it ends; none if none does."""
    first = lines[start]
    if start + 1 == len(lines) or not lines[start + 1] or not first:
        return [], start
    if (stacked := _stacked(lines, start, glance))[0]:
        return stacked
    for mark, split in _SPLITTERS.items():
        if mark not in first or not 1 < len(header := split(first)) <= _MOST_COLUMNS:
            continue
        if mark in (",", " / ", ";") and not _is_header(header, glance):
            continue
        if len(split(lines[start + 1])) == len(header) + 1 and all(
            glance.has(cell, *_OWNERS, *_VERSIONS) for cell in header
        ):
            # The corner above a column of labels is empty.
            header = ["", *header]
        grid, end = _rows(lines, start, header, split, glance, loose=mark in "\t|;")
        if len(grid) > 1 and (blocks := list(grid_blocks(grid, glance))):
            return blocks, end
    if header := spaced_header(first, glance):
        grid, end = _rows(lines, start, header, lambda row: spaced_row(row, header, glance), glance)
        if len(grid) > 1:
            return list(_row_blocks(grid[0], grid[1:], glance)), end
    return [], start


def _stacked(lines: Sequence[str], start: int, glance: Glance) -> tuple[list[Block], int]:
    """A table that was copied with each cell on a line of its own."""

    def is_title(line: str) -> bool:
        return (
            len(line.split()) <= _LONGEST_TITLE and not glance.has_figure(line) and ":" not in line
        )

    cells = list(takewhile(bool, lines[start : start + _MOST_STACKED]))
    titles = list(takewhile(is_title, cells[:_MOST_COLUMNS]))
    labelled = [place for place, title in enumerate(titles) if glance.headings.read(title)]
    if len(labelled) < 3 or labelled[0] > 1:
        return [], start
    for width in range(labelled[-1] + 1, len(titles) + 1):
        grid = [cells[at : at + width] for at in range(0, len(cells) - width + 1, width)]
        if len(grid) > 1 and len(cells) % width == 0:
            return list(_row_blocks(grid[0], grid[1:], glance)), start + len(cells)
    return [], start


def _rows(
    lines: Sequence[str],
    start: int,
    header: list[str],
    split: Callable[[str], list[str]],
    glance: Glance,
    *,
    loose: bool = False,
) -> tuple[Grid, int]:
    """Where cells have a mark between them, a row may lack its last ones."""
    grid, end = [header], start + 1
    is_header = _is_header(header, glance)
    for line in takewhile(bool, map(lines.__getitem__, range(end, len(lines)))):
        if not _DIVIDER.fullmatch(line):
            cells = split(line)
            while len(cells) > len(header) and not cells[-1]:
                cells.pop()
            short = loose and len(header) / 2 < len(cells) < len(header)
            if len(cells) != len(header) and not short:
                break
            if (
                len(grid) > 1
                and is_header
                and header[0]
                and _is_header(cells, glance)
                and len(header) > 2
            ):
                break
            if not is_header and (len(header) < 3 or not glance.is_label(cells[0])):
                break
            grid.append(cells)
        end += 1
    return grid, end


def grid_blocks(grid: Grid, glance: Glance) -> Iterator[Block]:
    """Nothing, if neither its first row nor its first column holds labels."""
    header, *rows = grid
    firsts = [row[0] for row in rows]
    if 4 * sum(map(glance.is_label, firsts)) > 3 * len(firsts) - 1 and (
        len(rows) > 1 or glance.headings.read(firsts[0]) or not header[0]
    ):
        if any(glance.has_figure(cell) for row in rows for cell in row[1:]):
            yield from _column_blocks(grid, glance)
    elif _is_header(header, glance):
        if len(rows) > 1 and _holds_units(rows[0], glance):
            header = [_with_unit(*each) for each in zip_longest(header, rows.pop(0), fillvalue="")]
        if any(glance.has_figure(cell) for cell in rows[0]):
            yield from _row_blocks(header, rows, glance)


def _is_header(cells: Sequence[str], glance: Glance) -> bool:
    filled = [cell for cell in cells if cell]
    labels = sum(map(glance.is_label, filled))
    figures = any(
        glance.has_figure(cell) and cell[0].isdigit() and "%" not in cell for cell in filled
    )
    return (
        not figures
        and labels >= 2
        and 2 * labels >= len(filled)
        and not any(":" in c[:-2] for c in filled)
    )


def _are_figures(cells: Sequence[str], glance: Glance) -> bool:
    return 2 * sum(map(glance.has_figure, cells)) >= len(cells)


def _holds_units(cells: Sequence[str], glance: Glance) -> bool:
    filled = [cell for cell in cells if cell.strip("-")]
    return 2 * sum(map(glance.is_unit, filled)) > len(filled)


def _with_unit(label: str, unit: str) -> str:
    return f"{label} ({unit.strip('()[]')})" if unit.strip("-") else label


def _row_blocks(header: Sequence[str], rows: Grid, glance: Glance) -> Iterator[Block]:
    """A plate's rows for 50 and 60 Hz are one motor. In any other table, each row is an item."""
    fields = {each.fields[0] for each in map(glance.headings.read, header) if each}
    electrical = any(
        span.unit == "Hz" or span.has("current_symbol")
        for cell in header
        for span in glance.spans(cell)
    )
    one_motor = (electrical or "supply_frequency" in fields) and _IDENTIFYING.isdisjoint(fields)
    for row in rows:
        opens: Opening = "line" if one_motor or len(rows) == 1 else "row"
        for label, cell in zip(header, row, strict=False):
            if cell.strip("-–? "):
                # In a table of equipment, "Name" is not a person's.
                heading = glance.headings.read(label)
                names = heading and heading.is_open and glance.headings.field_named(label)
                yield Block("pair", cell, "" if names else label, opens)
                opens = "cell"


def _column_blocks(grid: Grid, glance: Glance) -> Iterator[Block]:
    """The labels run down the first column, perhaps with a column of units."""
    labels, *columns = (list(column) for column in zip_longest(*grid, fillvalue=""))
    for column in columns:
        if _holds_units(column[1:], glance):
            labels = [_with_unit(*each) for each in zip(labels, column, strict=True)]
            columns = [each for each in columns if each is not column]
    if any(
        2 * sum(glance.is_label(cell) and not glance.has(cell, "MACHINE") for cell in column)
        > len(column)
        for column in columns
    ):
        # Labels and values take turns along each line.
        return
    if (
        len(columns) % 2
        and len(columns) > 1
        and not any(_are_figures(each, glance) for each in columns[1::2])
        and all(_are_figures(each, glance) for each in columns[::2])
    ):
        # Likewise, though the further labels name nothing that is asked.
        return
    owners = [column[0] for column in columns if glance.has(column[0], *_OWNERS)]
    if (
        len(columns) == len(owners) == 2
        and not glance.has_figure(" ".join(owners))
        and not glance.headings.read(labels[0])
    ):
        for owner, *cells in columns:
            owned = ["{0} {3} {1}{2}".format(*label.partition("("), owner) for label in labels[1:]]
            yield from _row_blocks(owned, [cells], glance)
        return
    current = [column for column in columns if not glance.has(column[0], "former", "installed")]
    if len(current) == 1 < len(columns) and not glance.has_figure(current[0][0]):
        # Beside the present drive stands the one that is to come.
        yield from _row_blocks(labels[1:], [current[0][1:]], glance)
        return
    if any(glance.spans(column[0])[-1].unit == "Hz" for column in columns if column[0]):
        labels[0] = "Hz"
    yield from _row_blocks(labels, columns, glance)
