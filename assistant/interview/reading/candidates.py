"""The values that a written number may stand for in a field. More than one makes a doubt."""

from collections.abc import Sequence
from typing import Any

from assistant.answers.fields import Field
from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import CONVERTED, KIND_OF_UNIT
from assistant.units import Quantity

_SLOWEST_LIKELY_RPM = 10
_LIKELY = {
    "driver_shaft": (4, 1000),
    "driven_shaft": (4, 1000),
    "gear_ratio": (0, 1000),
}
_COUNTED = {
    "poles": ("poles",),
    "cylinders": ("cylinders",),
    "driven_cylinders": ("cylinders",),
    "starts_per_hour": ("starts", "times"),
    "stops_per_day": ("times",),
    "quantity": ("pieces",),
}
_MOST_INCHES = {"en": 12, "pt-BR": 8}
_MOST_INCHES_OF_LENGTH = 40


def accepts_unit(field: Field, unit: str) -> bool:
    if field.kind == "quantity":
        kind = "temperature" if unit == "deg" else KIND_OF_UNIT.get(unit)
        return not unit or kind == field.dimension
    return not unit or unit == field.unit or unit in _COUNTED.get(field.id, ())


def numerals_for(field_id: str, amount: Token) -> Sequence[Numeral]:
    """Of a gear ratio written as 1:20 or 20:1, only the 20 is a value."""
    if field_id == "gear_ratio" and len(amount.numerals) == 2 and amount.link != "or":
        return [each for each in amount.numerals if each.readings != (1,)] or amount.numerals[:1]
    return amount.numerals


def candidates(field: Field, numerals: Sequence[Numeral], unit: str, language: str) -> list[Any]:
    values = []
    for numeral in numerals:
        for each in _units(field, numeral, unit, language):
            values += _values(field, numeral, each)
    return values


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


def _units(field: Field, numeral: Numeral, unit: str, language: str) -> Sequence[str]:
    if field.kind != "quantity" or unit not in ("", "deg"):
        return (unit,)
    if field.dimension == "temperature":
        return ("C", "F") if language == "en" else ("C",)
    if field.dimension != "length":
        return field.units
    if numeral.fraction:
        return ("in",)
    value = min(numeral.readings, default=0)
    if field.id.endswith(("_shaft", "_bore", "_diameter")):
        if 0 < value < _LIKELY["driver_shaft"][0] and value * 4 % 1 and not value * 32 % 1:
            # 1.875 is a fraction of an inch, written out.
            return ("in",)
        return ("mm", "in") if 0 < value <= _MOST_INCHES[language] else ("mm",)
    return ("mm", "in") if language == "en" and 0 < value <= _MOST_INCHES_OF_LENGTH else ("mm",)
