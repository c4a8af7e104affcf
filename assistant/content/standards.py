"""Reads the tables of keys, fits and motor frames."""

from collections.abc import Iterator
from pathlib import Path

from assistant.content.faults import Fault
from assistant.content.tables import Row, Table
from assistant.selection.standards import BoreTolerance, Key, MotorFrame, Standards
from assistant.units import Quantity


def read_standards(folder: Path, faults: list[Fault]) -> Standards:
    frames = [_frame(row) for row in Table(folder / "motor-frames.csv", faults)]
    return Standards(
        keys=tuple(_key(row) for row in Table(folder / "keys.csv", faults)),
        tolerances=(
            *_tolerances(Table(folder / "fits-metric.csv", faults), "mm"),
            *_tolerances(Table(folder / "fits-inch.csv", faults), "in"),
        ),
        frames={frame.name: frame for frame in frames},
    )


def _key(row: Row) -> Key:
    figures = (row.required(column) for column in ("over", "up_to", "width", "height"))
    return Key(row.text("unit", required=True), *figures)


def _tolerances(table: Table, unit: str) -> Iterator[BoreTolerance]:
    for row in table:
        over, up_to = row.required(f"over_{unit}", signed=True), row.required(f"up_to_{unit}")
        row.text("shaft_class")
        for fit in ("clearance", "transition", "interference"):
            lower = row.number(f"{fit}_lower_{unit}", signed=True)
            upper = row.number(f"{fit}_upper_{unit}", signed=True)
            if lower is not None and upper is not None:
                yield BoreTolerance(unit, over, up_to, fit, row.text(f"{fit}_class"), lower, upper)


def _frame(row: Row) -> MotorFrame:
    row.text("standard", required=True)
    unit = row.text("shaft_unit", required=True)
    two_pole, other = (
        tuple(Quantity(value, unit) for value in row.numbers(column))
        for column in ("shaft_two_pole", "shaft_other")
    )
    return MotorFrame(row.text("frame", required=True), two_pole, other)
