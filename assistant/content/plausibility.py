"""Catches figures that cannot be right, since a misprint would give a wrong size."""

from collections.abc import Mapping, Sequence
from typing import Any

from assistant.content.tables import Row
from assistant.i18n import Phrase
from assistant.selection.sizes import UNPRINTED, Hub, Size


def check_hub(row: Row, hub: Hub) -> None:
    if hub.max_bore.for_shaft(False) is None:
        row.fault(Phrase("{column} is missing.", column="max_bore_mm"))
    for in_inches in (False, True):
        largest = hub.max_bore.for_shaft(in_inches)
        _in_order(row, "min_bore", hub.min_bore.for_shaft(in_inches), "max_bore", largest)
        _in_order(row, "max_bore", largest, "diameter", hub.diameter)
    _in_order(row, "setscrew_bore", hub.setscrew_bore.metric, "max_bore", hub.max_bore.metric)
    _in_order(row, "setscrew_bore", hub.setscrew_bore.inch, "max_bore", hub.max_bore.inch)
    _in_order(row, "taper_min_bore", hub.taper_min_bore, "taper_max_bore", hub.taper_max_bore)
    for key in hub.rectangular_keys:
        _in_order(row, "max_bore", hub.max_bore.inch, "rectangular_keys", key.max_bore)
        _in_order(row, "rectangular_keys", key.max_bore, "diameter", hub.diameter)
    if holes := hub.puller_holes:
        _in_order(row, "puller_bore", holes.max_bore.metric, "max_bore", hub.max_bore.metric)
        _in_order(row, "puller_bore", holes.max_bore.metric, "puller_circle", holes.circle)
    if hub.bush:
        _in_order(row, "bush_min_bore", hub.bush.min_bore, "bush_max_bore", hub.bush.max_bore)


def check_size(row: Row, size: Size, smaller: Sequence[Size], line: Mapping[str, Any]) -> None:
    _in_order(row, "min_gap", size.min_gap, "max_gap", size.max_gap)
    _in_order(row, "min_slip", size.min_slip, "torque", size.torque)
    _in_order(row, "torque", size.torque, "reinforced_torque", size.reinforced_torque)
    _in_order(row, "standard_speed", size.standard_speed, "max_speed", size.max_speed)
    _in_order(row, "unbalanced_speed", size.unbalanced_speed, "max_speed", size.max_speed)
    if size.stock_masses and len(size.stock_masses) != len(size.stock_gaps):
        row.fault(Phrase("There must be one stock mass for each stock gap."))
    _check_gap_figures(row, size, line["gap_rule"])
    alike = [other for other in smaller if other.variant == size.variant]
    if any((other.name, other.flywheels) == (size.name, size.flywheels) for other in alike):
        row.fault(Phrase("{name} appears twice.", name=size.name))
    if line["ratings_rise"] and alike and 0 < size.torque < alike[-1].torque:
        row.fault(Phrase("The torque is lower than that of the size before it."))


def _check_gap_figures(row: Row, size: Size, gap_rule: str) -> None:
    needed = {
        "nominal": ("gap_mm", size.gap),
        "at_least_nominal": ("gap_mm", size.gap),
        "range": ("min_gap_mm", size.min_gap),
        "standard": ("stock_gaps_mm", size.stock_gaps),
    }
    if gap_rule in needed and not needed[gap_rule][1]:
        row.fault(Phrase("{column} is missing.", column=needed[gap_rule][0]))


def _in_order(
    row: Row, low_name: str, low: float | None, high_name: str, high: float | None
) -> None:
    if low and high and low != UNPRINTED and low > high:
        row.fault(Phrase("{low} is greater than {high}.", low=low_name, high=high_name))
