"""Keys, bore tolerances and motor shafts, which hold for every maker."""

from collections.abc import Mapping
from dataclasses import dataclass

from assistant.units import Quantity


@dataclass(frozen=True, slots=True)
class Key:
    """For shafts over `over` and up to `up_to`; everything in `unit`."""

    unit: str
    over: float
    up_to: float
    width: float
    height: float


@dataclass(frozen=True, slots=True)
class BoreTolerance:
    """Deviations from the nominal diameter, in `unit`. Inch fits have no ISO class."""

    unit: str
    over: float
    up_to: float
    fit: str
    iso_class: str
    lower: float
    upper: float


@dataclass(frozen=True, slots=True)
class MotorFrame:
    name: str
    two_pole_shafts: tuple[Quantity, ...]
    other_shafts: tuple[Quantity, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Standards:
    keys: tuple[Key, ...]
    tolerances: tuple[BoreTolerance, ...]
    frames: Mapping[str, MotorFrame]

    def key_for(self, diameter: Quantity) -> Key | None:
        """ANSI B17.1 for an inch shaft, ISO R773 for a metric one."""
        value, unit = _in_table_unit(diameter)
        for key in self.keys:
            if key.unit == unit and key.over < value <= key.up_to:
                return key
        return None

    def tolerance_for(self, diameter: Quantity, fit: str) -> BoreTolerance | None:
        value, unit = _in_table_unit(diameter)
        for row in self.tolerances:
            if row.fit == fit and row.unit == unit and row.over < value <= row.up_to:
                return row
        return None


def _in_table_unit(diameter: Quantity) -> tuple[float, str]:
    return (diameter.value, "in") if diameter.unit == "in" else (round(diameter.base, 6), "mm")
