"""The sizes of other lines that could stand where a given size stands, and how they differ."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.selection.catalog import Line
from assistant.selection.comparison import Preferences, rank
from assistant.selection.designation import designation
from assistant.selection.duty import Duty, Shaft
from assistant.selection.findings import Note, info
from assistant.selection.properties import GAP_TOLERANCE, outside_diameter
from assistant.selection.search import size_line
from assistant.selection.sizes import UNPRINTED, Hub, Size
from assistant.selection.unseen_drives import no_load
from assistant.selection.verdict import Verdict, judge
from assistant.units import Quantity

# A general-purpose line can do these jobs within its own speed and gap. It cannot slip or brake.
_ORDINARY_NEEDS = ("", "high_speed", "floating_shaft")
# Twins differ by less than this where one catalog converts the other's figures from inches.
_ROUNDING = 0.005


class Equivalent(NamedTuple):
    verdict: Verdict
    size: Size
    is_twin: bool
    differences: list[Note]


def equivalents(
    line: Line, size: Size, lines: Iterable[Line], duty: Duty, preferences: Preferences
) -> list[Equivalent]:
    """The twin first, then the smallest size of each other line with its torque and its bores.

    The bores are the customer's, or else the largest that the size takes. Speed and gap rule
    nothing out, since the drive may need less than the old coupling gave: they are differences.
    """
    wanted = Duty(
        driver_shaft=_shaft(duty.driver_shaft, duty, size.hubs[0]),
        driven_shaft=_shaft(duty.driven_shaft, duty, size.hubs[-1]),
        flywheel=duty.flywheel or next(iter(size.flywheels), None),
        requirements=duty.requirements,
    )
    found = []
    for other in lines:
        if other is not line and _does_same_job(line, other):
            twin = _twin(line, size, other, duty)
            verdict = twin or size_line(other, wanted, no_load(other, wanted, size.torque))
            if verdict.size:
                changes = list(_differences(line, size, other, verdict.size, duty))
                found.append(Equivalent(verdict, verdict.size, bool(twin), changes))

    def order(each: Equivalent) -> tuple[float, ...]:
        own = rank(each.verdict, wanted, preferences)
        changes_layout = each.verdict.line.has_spacer != line.has_spacer
        likeness = (not each.is_twin, changes_layout, len(each.differences))
        return own.unmet, own.customer_preference, *likeness, own.seller_preference, own.diameter

    return sorted(found, key=order)


def _shaft(given: Shaft, duty: Duty, hub: Hub) -> Shaft:
    largest = hub.max_bore.for_shaft(False)
    if duty.driver_shaft.given or duty.driven_shaft.given or largest in (None, UNPRINTED):
        return given
    return Shaft(Quantity(largest or 0, "mm"), largest)


def _does_same_job(line: Line, other: Line) -> bool:
    return not other.need if line.need in _ORDINARY_NEEDS else other.need == line.need


def _twin(line: Line, size: Size, other: Line, duty: Duty) -> Verdict | None:
    """The size that another maker of the same family sells under the same code."""
    if other.catalog is line.catalog or other.catalog.family != line.catalog.family:
        return None
    code = designation(line.designation, size)
    bores = Duty(driver_shaft=duty.driver_shaft, driven_shaft=duty.driven_shaft)
    for each in other.sizes:
        if designation(other.designation, each) == code:
            verdict = judge(other, each, bores, no_load(other, bores))
            return None if verdict.status == "no_fit" else verdict
    return None


def _differences(line: Line, size: Size, other: Line, new: Size, duty: Duty) -> Iterator[Note]:
    """What could stop it comes first."""
    if new.max_speed < size.max_speed:
        yield info("lower_speed", new=new.max_speed, old=size.max_speed)
    yield from _temperature(line, other)
    yield from _gap(line, size, other, new)
    if new.torque < size.torque * (1 - _ROUNDING):
        yield info("lower_torque", new=new.torque, old=size.torque)
    if largest_bore(new) < largest_bore(size) * (1 - _ROUNDING):
        yield info("smaller_bore", new=largest_bore(new), old=largest_bore(size))
    old_width, width = (outside_diameter(*each, duty) or 0 for each in ((line, size), (other, new)))
    if old_width and width > old_width * (1 + _ROUNDING):
        yield info("wider", new=width, old=old_width)
    if other.catalog.family != line.catalog.family:
        yield info("other_family")
    elif other.catalog is not line.catalog:
        yield info("whole_coupling_only")
    else:
        yield info("other_type")
    if other.catalog.lubricated != line.catalog.lubricated:
        yield info("needs_grease" if other.catalog.lubricated else "needs_no_grease")


def largest_bore(size: Size) -> float:
    """With the standard key, in its widest hub. Infinite where the catalog says to consult."""
    return max(hub.max_bore.for_shaft(False) or 0 for hub in size.hubs)


def _temperature(line: Line, other: Line) -> Iterator[Note]:
    old, new = line.catalog.max_temperature, other.catalog.max_temperature
    if old is None or (new or 0) >= old:
        return
    if new is None:
        yield info("silent_temperature")
    elif other.catalog.temperature_is_our_caution:
        yield info("lower_temperature_our_caution", new=new, old=old)
    else:
        yield info("lower_temperature", new=new, old=old)


def _gap(line: Line, size: Size, other: Line, new: Size) -> Iterator[Note]:
    before, after = gap_span(line, size), gap_span(other, new)
    if before is None or after is None:
        return
    covers = after[0] <= before[0] + GAP_TOLERANCE and after[1] >= before[1] - GAP_TOLERANCE
    if not covers or (other.gap_rule == "standard" and new.stock_gaps != size.stock_gaps):
        yield info("other_gap", new_gaps=(other, new), old_gaps=(line, size))


def gap_span(line: Line, size: Size) -> tuple[float, float] | None:
    """The shortest and the longest gap between the shafts that the size is made for."""
    if line.gap_rule == "range":
        return size.min_gap or 0, size.max_gap or UNPRINTED
    if line.gap_rule == "standard":
        return min(size.stock_gaps), max(size.stock_gaps)
    return (size.gap, size.gap) if size.gap and line.gap_rule != "none" else None
