"""Keys, bore tolerances and motor shafts, which hold for every maker."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from assistant.units import Quantity

_FRAME_NAME = re.compile(r"(\d+)([A-Z]*)")
# `225S/M`, `284/6T`, `160 M1`, `L90S`; not the 22 of the series W22.
_WRITTEN_FRAME = re.compile(r"(?<![\dA-KM-Z])(\d{2,3})(?:/\d{1,3})?(?!\d)[ -]?([A-Z/]*)")
_IEC_LENGTHS = frozenset("SML")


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

    def frame_shafts(self, written: str, poles: int | None) -> list[Quantity]:
        """The shafts that a motor frame comes with, thinnest first. Empty outside the table."""
        text = written.upper().replace("IEC", " ").replace("NEMA", " ")
        for height, letters in _WRITTEN_FRAME.findall(text):
            shafts = {
                shaft
                for frame in self.frames.values()
                if _is_frame(frame.name, height, letters)
                for shaft in (frame.two_pole_shafts if poles == 2 else frame.other_shafts)
            }
            if shafts:
                return sorted(shafts, key=lambda shaft: shaft.base)
        return []

    def tolerance_for(self, diameter: Quantity, fit: str) -> BoreTolerance | None:
        value, unit = _in_table_unit(diameter)
        for row in self.tolerances:
            if row.fit == fit and row.unit == unit and row.over < value <= row.up_to:
                return row
        return None


def _is_frame(name: str, height: str, letters: str) -> bool:
    """A bare `132` is every length of that frame."""
    own = _FRAME_NAME.fullmatch(name)
    if own is None or own[1] != height:
        return False
    if not letters or not own[2]:
        return True
    if own[2] in _IEC_LENGTHS:
        # Letters after the length, as in 160MLA, give the winding and leave the shaft alone.
        return any(part[:1] == own[2] for part in letters.split("/"))
    # A NEMA face or flange (C, D) keeps the shaft; any other letter changes it.
    return letters.rstrip("CD") == own[2]


def _in_table_unit(diameter: Quantity) -> tuple[float, str]:
    return (diameter.value, "in") if diameter.unit == "in" else (round(diameter.base, 6), "mm")
