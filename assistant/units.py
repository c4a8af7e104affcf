"""Quantities, and conversion to the base units: kW, Nm, mm and °C."""

from collections.abc import Mapping
from typing import Any, NamedTuple

MM_PER_INCH = 25.4
KW_PER_CV = 0.73549875
NM_PER_LBIN = 0.1129848290276167

DIMENSIONS: Mapping[str, Mapping[str, float]] = {
    "power": {"kW": 1.0, "W": 0.001, "MW": 1000.0, "cv": KW_PER_CV, "hp": 0.74569987},
    "torque": {
        "Nm": 1.0,
        "kNm": 1000.0,
        "kgfm": 9.80665,
        "lbin": NM_PER_LBIN,
        "lbft": 12 * NM_PER_LBIN,
    },
    "length": {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": MM_PER_INCH},
    "temperature": {"C": 1.0, "F": 5 / 9},
}
BASE_UNITS: Mapping[str, str] = {name: next(iter(units)) for name, units in DIMENSIONS.items()}
DIMENSION_OF: Mapping[str, str] = {u: name for name, units in DIMENSIONS.items() for u in units}
_SCALES = {unit: scale for units in DIMENSIONS.values() for unit, scale in units.items()}
_FREEZING_F = 32


class Quantity(NamedTuple):
    """A value in the unit in which it was given."""

    value: float
    unit: str

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Quantity":
        return cls(data["value"], data["unit"])

    def to_json(self) -> dict[str, Any]:
        return {"value": self.value, "unit": self.unit}

    @property
    def base(self) -> float:
        """The value in kW, Nm, mm or °C."""
        if self.unit == "F":
            # Rounded so that 185 °F is 85 °C and stays inside a band that ends there.
            return round((self.value - _FREEZING_F) * _SCALES["F"], 9)
        return self.value * _SCALES[self.unit]


def from_base(value: float, unit: str) -> Quantity:
    """Express a value in kW, Nm, mm or °C in another unit of the same kind."""
    converted = value / _SCALES[unit]
    return Quantity(converted + _FREEZING_F if unit == "F" else converted, unit)
