"""Reads a catalog's service-factor tables into its method."""

import re
from collections.abc import Container, Mapping
from pathlib import Path
from typing import Any, Literal

from assistant.content.faults import Fault
from assistant.content.tables import Row, Table
from assistant.i18n import Phrase
from assistant.selection.catalog import FactorRow, MachineRow, Method
from assistant.selection.conditions import Condition
from assistant.selection.duty import NUMERIC_FACTS, WORD_FACTS
from assistant.units import DIMENSIONS

_CONDITION = re.compile(r"([a-z_]+)(<=|>=|<|>|=)(\S+)")
_NUMBER = re.compile(r"\d+(\.\d+)?")
_MARKS: Mapping[str, Literal["consult", "not_approved"]] = {
    "consult": "consult",
    "not_approved": "not_approved",
}


def read_method(
    folder: Path, settings: Mapping[str, Any], machine_ids: Container[str], faults: list[Fault]
) -> Method:
    is_product = settings["kind"] == "product"
    terms = _terms(folder / "product-factors.csv", faults) if is_product else {}
    by_class = settings["machine_term"] in terms
    machines = _machines(folder / "service-factors.csv", machine_ids, by_class, faults)
    engine_table = folder / "engine-factors.csv"
    factors = [row.factor for rows in machines.values() for row in rows if row.factor]
    return Method(
        kind=settings["kind"],
        torque_constant=settings["torque_constant"],
        power_unit=settings["power_unit"],
        torque_unit=settings["torque_unit"],
        power_per_kw=settings["power_per_kw"] or 1 / DIMENSIONS["power"][settings["power_unit"]],
        peak_multipliers=settings["peak"],
        machines=machines,
        machines_by_power_ratio=frozenset(
            machine
            for machine, rows in machines.items()
            if any(each.name == "cv_per_rpm" for row in rows for each in row.when)
        ),
        lowest_machine_factor=min(factors, default=1.0),
        engine_rows=_engine_rows(engine_table, faults) if engine_table.exists() else (),
        terms=terms,
        machine_term=settings["machine_term"],
        minimum_factor=settings["minimum_factor"],
    )


def _machines(
    path: Path, machine_ids: Container[str], by_class: bool, faults: list[Fault]
) -> dict[str, tuple[MachineRow, ...]]:
    machines: dict[str, tuple[MachineRow, ...]] = {}
    for row in Table(path, faults):
        machine = row.text("machine", required=True)
        if machine and machine not in machine_ids:
            row.fault(Phrase("{name} is not on the list of machines.", name=machine))
        mark = _MARKS.get(row.text("factor", required=not by_class))
        entry = MachineRow(
            when=_conditions(row),
            factor=None if mark else _at_least_one(row, row.number("factor")),
            mark=mark or "",
            label=row.text("row"),
            load_class=row.text("class"),
            class_label=row.text("class_row"),
            inferred=row.text("inferred") == "yes",
        )
        if any(other.when == entry.when for other in machines.get(machine, ())):
            row.fault(Phrase("{name} appears twice.", name=machine))
        machines[machine] = (*machines.get(machine, ()), entry)
    return machines


def _engine_rows(path: Path, faults: list[Fault]) -> tuple[FactorRow, ...]:
    rows = [_factor_row(row, row.required("base")) for row in Table(path, faults)]
    return tuple(sorted(rows, key=lambda row: row.base))


def _terms(path: Path, faults: list[Fault]) -> dict[str, tuple[FactorRow, ...]]:
    terms: dict[str, tuple[FactorRow, ...]] = {}
    for row in Table(path, faults):
        name = row.text("name", required=True)
        terms[name] = (*terms.get(name, ()), _factor_row(row))
    return terms


def _factor_row(row: Row, base: float = 0) -> FactorRow:
    factor = None if row.text("factor") == "consult" else _at_least_one(row, row.required("factor"))
    return FactorRow(_conditions(row), factor, base)


def _at_least_one(row: Row, factor: float | None) -> float | None:
    if factor and factor < 1:
        row.fault(Phrase("A service factor cannot be under 1."))
    return factor


def _conditions(row: Row) -> tuple[Condition, ...]:
    conditions = []
    for text in row.text("when").split():
        if condition := _condition(text):
            conditions.append(condition)
        else:
            row.fault(Phrase("The condition “{text}” is not understood.", text=text))
    return tuple(conditions)


def _condition(text: str) -> Condition | None:
    match = _CONDITION.fullmatch(text)
    if match is None:
        return None
    name, comparison, values = match[1], match[2], match[3].split("|")
    if name in NUMERIC_FACTS and all(_NUMBER.fullmatch(value) for value in values):
        return Condition(name, comparison, tuple(map(float, values)))
    if comparison == "=" and (name == "class" or set(values) <= set(WORD_FACTS.get(name, ()))):
        return Condition(name, comparison, tuple(values))
    return None
