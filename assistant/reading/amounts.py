"""The values that a written number may stand for in a field. More than one makes a doubt."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from assistant.answers.fields import Field
from assistant.reading.words.numerals import Numeral
from assistant.reading.words.units import CONVERTED, KIND_OF_UNIT
from assistant.units import Quantity

_SLOWEST_LIKELY_RPM = 10
_LIKELY = {"driver_shaft": (4, 1000), "driven_shaft": (4, 1000), "gear_ratio": (0, 1000)}
_COUNTED = {
    "poles": ("poles",),
    "cylinders": ("cylinders",),
    "driven_cylinders": ("cylinders",),
    "starts_per_hour": ("starts", "times"),
    "stops_per_day": ("times",),
    "quantity": ("pieces",),
}
_MOST_INCHES_OF_LENGTH = 40
_FINEST_FRACTION_OF_POWER = 8


class Habits(NamedTuple):
    """What the writer may mean by a number with no unit."""

    largest_bare_inches: float
    customary_units: bool
    among_inches: bool = False
    is_prose: bool = False
    """A box or a cell has no other words around it, so it is held to be plainer."""


def accepts_unit(field: Field, unit: str) -> bool:
    if field.kind == "quantity":
        kind = "temperature" if unit == "deg" else KIND_OF_UNIT.get(unit)
        return not unit or kind == field.dimension
    return not unit or unit == field.unit or unit in _COUNTED.get(field.id, ())


def values_for(field: Field, numerals: Sequence[Numeral], unit: str, habits: Habits) -> list[Any]:
    return [
        value
        for numeral in _numerals(field, numerals)
        for each in _units(field, numeral, unit, habits)
        for value in _values(field, numeral, each)
    ]


def _numerals(field: Field, numerals: Sequence[Numeral]) -> Sequence[Numeral]:
    if not numerals:
        return numerals
    parts = numerals[0].parts
    if field.id == "gear_ratio" and parts:
        return [Numeral((parts[1] / parts[0],))]
    if field.id == "gear_ratio" and len(numerals) == 2:
        # Of 1:20 or 20:1, only the 20 is a value.
        return [each for each in numerals if each.readings != (1,)] or numerals[:1]
    if field.dimension != "length" and parts and parts[1] > _FINEST_FRACTION_OF_POWER:
        # No motor has 25/32 cv: it has two ratings.
        return [Numeral((part,)) for part in parts]
    return numerals


def _values(field: Field, numeral: Numeral, unit: str) -> list[Any]:
    readings = numeral.readings
    if unit in CONVERTED:
        scale, unit = CONVERTED[unit]
        readings = tuple(round(scale * value, 9) for value in readings)
    if len(readings) > 1:
        likely = tuple(value for value in readings if _is_likely(field, value, unit))
        readings = likely or readings[:1]
        if numeral.settled or (field.unit == "rpm" and 1000 < readings[0] < 4000):
            readings = readings[:1]
    if field.kind != "quantity":
        return list(readings)
    return [{"value": value, "unit": unit} for value in readings]


def _is_likely(field: Field, value: float, unit: str) -> bool:
    low, high = _LIKELY.get(field.id, (field.minimum, field.maximum))
    if field.unit == "rpm":
        low = _SLOWEST_LIKELY_RPM
    return low <= (Quantity(value, unit).base if field.kind == "quantity" else value) <= high


def _units(field: Field, numeral: Numeral, unit: str, habits: Habits) -> Sequence[str]:
    if field.kind != "quantity" or unit not in ("", "deg"):
        return (unit,)
    if field.dimension == "temperature":
        return ("C", "F") if habits.customary_units else ("C",)
    if field.dimension != "length":
        return field.units
    if numeral.fraction:
        return ("in",)
    value = min(numeral.readings, default=0)
    if not field.id.endswith(("_shaft", "_bore", "_diameter")):
        either = habits.customary_units or habits.among_inches
        return ("mm", "in") if either and 0 < value <= _MOST_INCHES_OF_LENGTH else ("mm",)
    if not 0 < value <= habits.largest_bare_inches:
        return ("mm",)
    # 1.875 is a fraction of an inch, written out; and no shaft is 2.5 mm across.
    in_eighths = value * 4 % 1 and not value * 32 % 1
    too_thin = value < _LIKELY["driver_shaft"][0] and value % 1 and habits.customary_units
    too_thin = too_thin and habits.is_prose
    return ("in",) if in_eighths or too_thin or habits.among_inches else ("mm", "in")
