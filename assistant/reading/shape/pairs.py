"""Cuts a line into prose and the `label: value` pairs whose label names a field."""

import re
from collections.abc import Iterator, Sequence

from assistant.reading.shape.blocks import Block
from assistant.reading.shape.glance import Glance

_LABEL = re.compile(
    r"(?:^|(?<=[;|\t])|(?<=[,.] )|(?<=  )|(?<= [-/] ))"
    r"((?:(?! [-/] )[^\n;|\t:=,.()]){1,50}(?:, [^\W\d]+ [^\W\d]+)?"
    r"(?:\([^\n()]{1,12}\) ?)?)\.{0,40} ?[:=]"
)
_ARROW = re.compile(r"(?:^|(?<=[;|,]))([^0-9;|,:=>→]{1,40}?) ?(?:=>|(?:--?>|→)(?= ?[0-9])) ?")
_SLASHED = re.compile(r"([^0-9/:]{2,40}) / ((?:(?! / ).){1,80})")
_FEWEST_SLASHED = 4
_VALUE_END = re.compile(r"[;|]")
_CELLS = re.compile(r"\t+| *\| *| {2,}")


def with_slashes_as_colons(lines: Sequence[str]) -> list[str]:
    """Where line after line is `LABEL / value`."""
    found = [_SLASHED.fullmatch(line) for line in lines]
    if sum(map(bool, found)) < _FEWEST_SLASHED:
        return list(lines)
    return [
        f"{each[1]}: {each[2]}" if each else line for each, line in zip(found, lines, strict=True)
    ]


def line_blocks(line: str, glance: Glance) -> Iterator[Block]:
    line = _with_colons(_ARROW.sub(r"\1: ", line), glance)
    labels = [
        (found, field)
        for found in (_LABEL.finditer(line) if ":" in line or "=" in line else ())
        if (field := glance.headings.field_named(found[1].strip(" *")))
        and not _follows_abbreviation(line, found.start(), glance)
    ]
    done = 0
    limits = [found.start() for found, _ in labels[1:]] + [len(line)]
    for (found, field), limit in zip(labels, limits, strict=False):
        if before := line[done : found.start()].strip(" ;|\t"):
            yield Block("prose", before, opens="cell")
        stop = None if field.multiline else _VALUE_END.search(line, found.end(), limit)
        done = stop.start() if stop else limit
        value = line[found.end() : done].strip(" \t,*")
        yield Block(
            "pair", value.removesuffix(" -").removesuffix(" /"), found[1].strip(" *"), "cell"
        )
    if rest := line[done:].strip(" ;|\t"):
        yield Block("prose", rest, opens="cell")


def _follows_abbreviation(line: str, start: int, glance: Glance) -> bool:
    """In "Temp. motor: 80", the label is more than its last word."""
    if not line.endswith(". ", 0, start):
        return False
    spans = glance.spans(line[max(start - 12, 0) : start])
    return not (spans and spans[-1].has("stop"))


def _with_colons(line: str, glance: Glance) -> str:
    """A label in a cell of its own labels the next cell, and a unit's cell belongs to both."""
    if "\t" not in line and "|" not in line and "  " not in line:
        return line
    cells = [cell for cell in _CELLS.split(line) if cell]
    parts: list[str] = []
    while cells:
        cell = cells.pop(0)
        is_label = cell.endswith(":") or (":" not in cell and glance.is_label(cell))
        if is_label and len(cells) > 1 and glance.is_unit(cells[0]) and glance.has_figure(cells[1]):
            cell = f"{cell.rstrip(':')} ({cells.pop(0).strip('()[]')})"
        if is_label and cells and _is_value_of(cell, cells[0], glance):
            cell = f"{cell.rstrip(':')}: {cells.pop(0)}"
        if (
            cells
            and cell[-1].isdigit()
            and glance.is_unit(cells[0])
            and not _has_number_next(cells)
        ):
            cell += f" {cells.pop(0)}"
        parts.append(cell)
    return (" | " if "|" in line or "\t" in line else "  ").join(parts)


def _is_value_of(label: str, cell: str, glance: Glance) -> bool:
    if glance.is_unit(label):
        return False
    return cell[0].isdigit() or (
        ":" not in cell
        and glance.headings.read(label) is not None
        and not glance.headings.read(cell)
    )


def _has_number_next(cells: list[str]) -> bool:
    return len(cells) > 1 and cells[1][0].isdigit()
