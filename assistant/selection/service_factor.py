"""A catalog's service factor for a duty."""

import math
from functools import lru_cache
from operator import attrgetter
from typing import Any, NamedTuple

from assistant.selection.catalog import MachineRow, Method
from assistant.selection.conditions import Facts, could_apply, unknown_facts
from assistant.selection.duty import Duty
from assistant.selection.factor_methods import Factor, apply_driver_table, multiply_terms
from assistant.selection.findings import Note, assumed, consult, info, obstacle, step
from assistant.units import KW_PER_CV

# Our own assumptions for what is unanswered: the tables' longest day, and a plain room.
ASSUMED_HOURS = 24
ASSUMED_STARTS = 5
ASSUMED_TEMPERATURE = 25
_NM_RPM_PER_KW = 60_000 / math.tau
_ABOUT_THE_DRIVER = frozenset(
    {
        "assumed_electric_motor",
        "assumed_engine",
        "cylinders_outside_table",
        "cylinders_unknown",
        "driver_outside_table",
        "engine_base_outside_table",
    }
)


class _Case(NamedTuple):
    """All that a factor depends on. Few cases occur, so each is worked out once."""

    driven: str | None
    service_factor: float | None
    driver: str | None
    engine_implied: bool
    cylinders: int | None
    driven_cylinders: int | None
    driven_action: str | None
    driven_flywheel: str | None
    driven_load: str | None
    hours_per_day: float | None
    starts_per_hour: float | None
    temperature: float | None
    cv_per_rpm: float | None


_case_fields = attrgetter(*_Case._fields[:-1])


def service_factor(method: Method, duty: Duty) -> Factor:
    """The result is shared between calls: do not change it."""
    needs_ratio = duty.driven in method.machines_by_power_ratio
    return _factor_for(method, (*_case_fields(duty), _cv_per_rpm(duty) if needs_ratio else None))


@lru_cache(maxsize=512)
def _factor_for(method: Method, values: tuple[Any, ...]) -> Factor:
    """Where an unanswered detail leaves several rows possible, the strictest one decides."""
    case = _Case(*values)
    facts = _facts(case)
    listed = method.machines.get(case.driven or "", ())
    rows = [row for row in listed if could_apply(row.when, facts)]
    outcomes = [_from_row(method, row, case, facts) for row in rows]
    factor = max(outcomes[::-1], key=_severity) if rows else _from_row(method, None, case, facts)
    if len(rows) > 1:
        details = {name: None for row in rows for name in unknown_facts(row.when, facts)}
        factor.notes += [assumed(f"strictest_{name}") for name in details]
    if factor.value and case.service_factor and case.service_factor > factor.value:
        factor.value = case.service_factor
        factor.steps.append(step("customer_factor", factor=factor.value))
    elif factor.value and case.service_factor and case.service_factor < factor.value:
        factor.notes.append(info("customer_factor_lower", factor=case.service_factor))
    if factor.value:
        factor.notes += _assumptions(method, case)
    return factor


def restrictions(method: Method, duty: Duty) -> list[Note]:
    """What the factor tables say against the machine or its driver, where no factor is used."""
    marked = [row for row in method.machines.get(duty.driven or "", ()) if row.mark]
    probe = service_factor(method, duty._replace(service_factor=duty.service_factor or 1))
    return [
        *(_note_for_mark(row) for row in marked[:1]),
        *(note for note in probe.notes if note.code in _ABOUT_THE_DRIVER),
    ]


def _note_for_mark(row: MachineRow) -> Note:
    if row.mark == "not_approved":
        return obstacle("not_approved", row=row.label)
    return consult("row_says_consult", row=row.label)


def _from_row(method: Method, row: MachineRow | None, case: _Case, facts: Facts) -> Factor:
    factor = Factor()
    if row and row.mark:
        factor.notes.append(_note_for_mark(row))
        if row.mark == "not_approved":
            return factor
    elif row and (row.load_class or not method.uses_classes):
        factor.steps.append(
            step("machine_class", load_class=row.load_class, row=row.class_label)
            if method.uses_classes
            else step("machine_factor", row=row.label, factor=row.factor)
        )
        if row.inferred:
            factor.notes.append(info("row_inferred"))
        return _combine(factor, method, row, None, facts)
    elif case.driven:
        has_rows = row is None and case.driven in method.machines
        factor.notes.append(consult("machine_outside_table" if has_rows else "machine_unlisted"))
    elif case.service_factor is None:
        factor.notes.append(consult("machine_unknown"))
    if case.service_factor is None:
        return factor
    factor.steps.append(step("stand_in", factor=case.service_factor))
    return _combine(factor, method, row, case.service_factor, facts)


def _combine(
    factor: Factor, method: Method, row: MachineRow | None, stand_in: float | None, facts: Facts
) -> Factor:
    if method.kind == "product":
        multiply_terms(factor, method, row, stand_in, facts)
    else:
        base = stand_in or (row and row.factor) or 0
        apply_driver_table(factor, method, max(base, method.lowest_machine_factor), facts)
    return factor


def _severity(factor: Factor) -> tuple[bool, bool, bool, float]:
    kinds = {note.kind for note in factor.notes}
    return "obstacle" in kinds, factor.value is None, "consult" in kinds, factor.value or 0


def _cv_per_rpm(duty: Duty) -> float | None:
    from_power = duty.power / duty.speed if duty.power and duty.speed else 0
    kw_per_rpm = max(from_power, (duty.torque or 0) / _NM_RPM_PER_KW)
    return round(kw_per_rpm / KW_PER_CV, 9) if kw_per_rpm else None


def _facts(case: _Case) -> Facts:
    return {
        "driver": case.driver or ("combustion_engine" if case.engine_implied else "electric_motor"),
        "cylinders": case.cylinders,
        "driven_cylinders": case.driven_cylinders,
        "driven_action": case.driven_action,
        "driven_flywheel": case.driven_flywheel,
        "driven_load": case.driven_load,
        "cv_per_rpm": case.cv_per_rpm,
        "hours_per_day": case.hours_per_day or ASSUMED_HOURS,
        "starts_per_hour": ASSUMED_STARTS if case.starts_per_hour is None else case.starts_per_hour,
        "temperature_c": ASSUMED_TEMPERATURE if case.temperature is None else case.temperature,
    }


def _assumptions(method: Method, case: _Case) -> list[Note]:
    notes = []
    if case.driver is None:
        notes.append(assumed("assumed_engine" if case.engine_implied else "assumed_electric_motor"))
    if method.kind == "product" and case.hours_per_day is None:
        notes.append(assumed("assumed_hours", hours=ASSUMED_HOURS))
    if method.kind == "product" and case.starts_per_hour is None:
        notes.append(assumed("assumed_starts", starts=ASSUMED_STARTS))
    return notes
