"""Reads a CSV table, converting each figure by the unit at the end of its column's name."""

import csv
import math
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import TypeVar

from assistant.content.faults import Fault
from assistant.i18n import Phrase
from assistant.units import DIMENSIONS, MM_PER_INCH

_KGM2_PER_LBIN2 = 0.45359237 * 0.0254**2

_Entry = TypeVar("_Entry")
Scales = Mapping[str, float]
PLAIN: Scales = {"": 1}
LENGTH: Scales = {"_mm": 1, "_in": MM_PER_INCH}
TORQUE: Scales = {f"_{unit.lower()}": scale for unit, scale in DIMENSIONS["torque"].items()}
INERTIA: Scales = {"_kgm2": 1, "_lbin2": _KGM2_PER_LBIN2}
MASS: Scales = {"_kg": 1}


def per_length(scales: Scales) -> Scales:
    return {f"{a}_per{b}": scales[a] / LENGTH[b] for a in scales for b in LENGTH}


class Row:
    """A bad cell is recorded and read as empty, so that one run reports every fault."""

    def __init__(self, table: "Table", line: int, cells: Mapping[str, str]) -> None:
        self._table = table
        self._line = line
        self._cells = cells

    def fault(self, problem: Phrase) -> None:
        self._table.faults.append(Fault(self._table.path, self._line, problem))

    def text(self, column: str, *, required: bool = False) -> str:
        self._table.columns_read.add(column)
        text = self._cells.get(column, "")
        if required and not text:
            self.fault(Phrase("{column} is missing.", column=column))
        return text

    def numbers(self, stem: str, scales: Scales = PLAIN, *, signed: bool = False) -> list[float]:
        found: list[float] = []
        for suffix, scale in scales.items():
            parsed = (
                self._parse(stem + suffix, x, signed) for x in self.text(stem + suffix).split()
            )
            found += [round(value * scale, 12) for value in parsed if value is not None]
        return found

    def number(self, stem: str, scales: Scales = PLAIN, *, signed: bool = False) -> float | None:
        found = self.numbers(stem, scales, signed=signed)
        if len(found) > 1:
            self.fault(Phrase("{column} must hold a single number.", column=stem))
        return found[0] if found else None

    def required(self, stem: str, scales: Scales = PLAIN, *, signed: bool = False) -> float:
        if not any(self.text(stem + suffix) for suffix in scales):
            self.fault(Phrase("{column} is missing.", column=stem + next(iter(scales))))
        return self.number(stem, scales, signed=signed) or 0

    def _parse(self, column: str, text: str, signed: bool) -> float | None:
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if math.isfinite(value) and (signed or value > 0):
            return value
        self.fault(
            Phrase(
                "{column} must be a positive number with a decimal point, not “{text}”.",
                column=column,
                text=text,
            )
        )
        return None


class Table:
    """Iterating yields the rows, and then reports any column that nobody read."""

    def __init__(self, path: Path, faults: list[Fault]) -> None:
        self.path = path
        self.faults = faults
        self.columns_read: set[str] = set()

    def __iter__(self) -> Iterator[Row]:
        records = self._records()
        if not records:
            return
        (header_line, header), *body = records
        for line, cells in body:
            if len(cells) == len(header):
                yield Row(self, line, dict(zip(header, cells, strict=True)))
            else:
                self._fault(line, Phrase("The row and the header differ in number of cells."))
        if not body:
            self._fault(header_line, Phrase("The table has no rows."))
        elif self.columns_read:
            for column in header:
                if column not in self.columns_read:
                    self._fault(header_line, Phrase("Unknown column: {column}.", column=column))

    def _fault(self, line: int | None, problem: Phrase) -> None:
        self.faults.append(Fault(self.path, line, problem))

    def _records(self) -> list[tuple[int, list[str]]]:
        try:
            lines = self.path.read_text(encoding="utf-8-sig").splitlines()
        except (OSError, UnicodeDecodeError):
            self._fault(None, Phrase("The file is missing, or is not UTF-8 text."))
            return []
        if not lines or not lines[0].lstrip('"').startswith("# Source:"):
            self._fault(1, Phrase("The first line must name the source: “# Source: …”."))
        return [
            (number, [cell.strip() for cell in next(csv.reader([line]))])
            for number, line in enumerate(lines, 1)
            if line.strip(", ") and not line.lstrip('"').startswith("#")
        ]


def by_size(
    folder: Path, name: str, read: Callable[[Row], _Entry], faults: list[Fault]
) -> dict[str, tuple[_Entry, ...]]:
    """An optional table with any number of rows for each size. Empty if it has no `name`."""
    entries: dict[str, tuple[_Entry, ...]] = {}
    for row in Table(folder / name, faults) if name else ():
        size = row.text("size", required=True)
        entries[size] = (*entries.get(size, ()), read(row))
    return entries
