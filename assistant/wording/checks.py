"""Checks in words."""

from functools import lru_cache

from assistant.i18n import N_, Translator
from assistant.selection.findings import Check
from assistant.units import MM_PER_INCH, Quantity
from assistant.wording.report import CheckReport

CHECK_LABELS = {
    "torque": N_("Torque"),
    "min_slip": N_("Lowest slip setting"),
    "caliper": N_("Caliper holding torque"),
    "speed": N_("Speed"),
    "standard_speed": N_("Speed with standard balancing"),
    "driver_bore": N_("Bore, driving side"),
    "driven_bore": N_("Bore, driven side"),
    "driver_min_bore": N_("Minimum bore, driving side"),
    "driven_min_bore": N_("Minimum bore, driven side"),
    "driver_engagement": N_("Shaft inside the driving hub"),
    "driven_engagement": N_("Shaft inside the driven hub"),
    "bush_torque": N_("Taper bush torque"),
    "bush_speed": N_("Taper bush speed"),
    "taper_length": N_("Taper length"),
    "taper_small_end": N_("Small end of the taper"),
    "taper_nut": N_("Taper nut, across corners"),
    "stopping_time": N_("Stopping time"),
    "gap": N_("Gap between shafts"),
    "min_gap": N_("Shortest gap"),
    "max_gap": N_("Longest gap"),
    "temperature": N_("Temperature"),
    "outside_diameter": N_("Outside diameter"),
    "mass": N_("Mass"),
    "inertia": N_("Inertia"),
    "stiffness": N_("Torsional stiffness"),
    "angular_misalignment": N_("Angular misalignment"),
    "parallel_misalignment": N_("Parallel misalignment"),
    "axial_misalignment": N_("Axial movement"),
}


# The same limits and shafts come back in line after line.
@lru_cache(maxsize=512)
def figure(value: float, unit: str, given_unit: str, _: Translator) -> str:
    """A figure with its unit; a length in inches for a customer who gave inches."""
    if given_unit == "in":
        inches = value / MM_PER_INCH
        is_fraction = not round(inches * 32, 6) % 1
        return _.quantity(Quantity(round(inches, 5 if is_fraction else 3), "in"))
    return f"{_.rounded(value)}{'' if unit == 'deg' else ' '}{_.unit(unit)}"


def check_figures(check: Check, _: Translator) -> tuple[str, str]:
    value = figure(check.value, check.unit, check.given_unit, _)
    limit = figure(check.limit, check.unit, check.given_unit, _)
    if value == limit and not check.passed:
        # Rounding must not hide why a check failed.
        return _.quantity(Quantity(check.value, check.unit)), _.quantity(
            Quantity(check.limit, check.unit)
        )
    return value, limit


@lru_cache(maxsize=512)
def describe_check(check: Check, _: Translator) -> CheckReport:
    value, limit = check_figures(check, _)
    if check.is_minimum:
        text = _("{value}, minimum {limit}", value=value, limit=limit)
    else:
        text = _("{value}, maximum {limit}", value=value, limit=limit)
    return {
        "name": check.name,
        "label": _(CHECK_LABELS[check.name]),
        "value": round(check.value, 6),
        "limit": round(check.limit, 6),
        "unit": check.unit,
        "passed": check.passed,
        "usage": round(max(check.usage, 0), 3),
        "text": text,
    }
