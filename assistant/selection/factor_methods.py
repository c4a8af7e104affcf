"""The two ways in which catalogs turn a machine's row into a service factor."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from assistant.selection.catalog import FactorRow, MachineRow, Method
from assistant.selection.conditions import Facts, could_apply
from assistant.selection.findings import Note, Step, consult, step


@dataclass(slots=True)
class Factor:
    """`value` is None where the catalog gives no factor; a note then says why."""

    value: float | None = None
    notes: list[Note] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    terms: dict[str, float] = field(default_factory=dict)


def apply_driver_table(factor: Factor, method: Method, base: float, facts: Facts) -> None:
    """The application method: the machine's factor, through the engine table for an engine.

    Rexnord Victory, tables 1 and 2: a lobe blower has 1.25, and 1.75 behind a 6-cylinder engine.
    A base between two columns takes the higher one.
    """
    if facts["driver"] == "steam_engine":
        factor.notes.append(consult("driver_outside_table"))
        return
    if facts["driver"] != "combustion_engine":
        factor.value = base
        return
    rows = [row for row in method.engine_rows if could_apply(row.when, facts)]
    column = min((row.base for row in rows if row.base >= base), default=None)
    factor.value = _strictest([row for row in rows if row.base == column])
    if factor.value is None:
        code = "engine_base_outside_table" if rows else "cylinders_outside_table"
        factor.notes.append(consult(code, factor=base))
        return
    if facts["cylinders"] is None:
        factor.notes.append(consult("cylinders_unknown"))
    factor.steps.append(step("engine_factor", base=column, factor=factor.value))


def multiply_terms(
    factor: Factor, method: Method, row: MachineRow | None, stand_in: float | None, facts: Facts
) -> None:
    """The product method: Fs = F1 × F2 × F3 × F4, and no less than the catalog's floors.

    Acriflex AX, "Seleção do acoplamento": 1.1 × 1.2 × 1.0 × 1.2 = 1.58. `stand_in` replaces the
    machine's own term when the catalog has no usable row for the machine.
    """
    facts = {**facts, "class": row.load_class if row and stand_in is None else None}
    product = 1.0
    for name, table in method.terms.items():
        rows = [each for each in table if could_apply(each.when, facts)]
        if name == method.machine_term and stand_in is not None:
            lowest = min((each.factor for each in rows if each.factor), default=None)
            value = lowest and max(lowest, stand_in)
        else:
            value = _strictest(rows)
        inputs = _inputs_of(rows or table, facts)
        if value is None:
            factor.notes.append(consult(f"{inputs}_outside_table"))
            return
        if inputs == "cylinders" and facts["cylinders"] is None:
            factor.notes.append(consult("cylinders_unknown"))
        factor.terms[name] = value
        factor.steps.append(step(f"term_by_{inputs}", name=name, factor=value, fact=facts[inputs]))
        product *= value
    if not method.uses_classes:
        own = stand_in or (row and row.factor) or method.lowest_machine_factor
        factor.terms[method.machine_term] = max(own, method.lowest_machine_factor)
        product *= factor.terms[method.machine_term]
    factor.value = round(product, 9)
    factor.steps.append(
        step("product", terms=tuple(sorted(factor.terms.items())), factor=factor.value)
    )
    _apply_floors(factor, factor.value, method, row)


def _apply_floors(factor: Factor, product: float, method: Method, row: MachineRow | None) -> None:
    listed = row.factor if row and method.uses_classes else None
    if row and listed:
        factor.steps.append(step("general_table", row=row.label, factor=listed))
    if listed or method.minimum_factor:
        factor.value = max(product, listed or 0, method.minimum_factor)
        factor.steps.append(step("floor", minimum=method.minimum_factor or 1, factor=factor.value))


def _strictest(rows: Sequence[FactorRow]) -> float | None:
    factors = [row.factor for row in rows if row.factor is not None]
    return max(factors) if factors and len(factors) == len(rows) else None


def _inputs_of(rows: Sequence[FactorRow], facts: Facts) -> str:
    """The answer that a term goes by, for naming it in the working."""
    names = {condition.name for row in rows for condition in row.when}
    for name in ("hours_per_day", "starts_per_hour", "temperature_c"):
        if name in names:
            return name
    has_cylinders = "cylinders" in names and facts["driver"] == "combustion_engine"
    return "cylinders" if has_cylinders else "driver"
