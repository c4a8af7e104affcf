"""Reads a cell that describes the equipment in the plant's own words."""

from typing import Any, NamedTuple

from assistant.reading import Reader

# A description may hold these too, where the list has no column for them.
_FIELDS = frozenset(
    {"driver", "cylinders", "power", "speed", "poles", "motor_frame", "gear_ratio", "motor_speed"}
    | {"coupling_position", "driver_shaft", "driven_shaft", "installed_model", "installed_maker"}
)
_LONGEST = 300


class Description(NamedTuple):
    machines: tuple[str, ...]
    """The driven machine; or those that it may be; or none."""
    is_estimate: bool
    answers: dict[str, Any]


def describe(reader: Reader, text: str, language: str) -> Description:
    reading = reader.read(text[:_LONGEST], language)
    if reading.further_items:
        return Description((), False, {})
    answers = {name: value for name, value in reading.answers.items() if name in _FIELDS}
    if "driven" in reading.answers:
        return Description((reading.answers["driven"],), "driven" in reading.estimates, answers)
    options = [
        each for doubt in reading.doubts if doubt.field == "driven" for each in doubt.options
    ]
    return Description(tuple(each.answers["driven"] for each in options), True, answers)
