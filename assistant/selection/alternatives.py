"""The neighbouring sizes that a customer should know of, and what would let them fit."""

from collections.abc import Sequence

from assistant.selection.bores import arrange_hubs, keys_that_take
from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.findings import Check, Note, info, status_of
from assistant.selection.hard_limits import HardLimits
from assistant.selection.sizes import Size
from assistant.selection.verdict import Verdict, judge


def add_alternatives(
    verdict: Verdict,
    smaller: Sequence[Size],
    larger: Sequence[Size],
    duty: Duty,
    limits: HardLimits,
) -> None:
    """Also records which checks ruled out the next size down."""
    line, demand, size = verdict.line, verdict.demand, verdict.size
    below = next((each for each in reversed(smaller) if size and each.name != size.name), None)
    if below:
        verdict.size_below, verdict.failed_below = below, limits.failed(below)
        verdict.notes += with_rectangular_key(line, below, verdict.failed_below, duty, demand)
    if size and size.reinforced_torque:
        verdict.notes += _with_reinforced_element(smaller, demand, limits)
    if verdict.status == "consult" and status_of(demand.notes) == "ok" and not line.always_consult:
        verdict.notes += _larger_and_ok(line, larger, duty, demand)


def with_rectangular_key(
    line: Line, size: Size, failed: Sequence[Check], duty: Duty, demand: Demand
) -> list[Note]:
    """For a size that only an inch bore rules out."""
    if not failed or any(check.given_unit != "in" for check in failed):
        return []
    changes, notes = {}, []
    for side, hub in zip(line.sides, arrange_hubs(line, size, duty), strict=True):
        shaft = duty.shaft(side)
        for key in keys_that_take(hub, shaft)[:1]:
            changes[f"{side}_shaft"] = shaft._replace(stated_key=(key.width, key.height))
            notes.append(
                info("rectangular_key_fits", size=size.name, diameter=shaft.given, key=key)
            )
    rekeyed = duty._replace(
        driver_shaft=changes.get("driver_shaft", duty.driver_shaft),
        driven_shaft=changes.get("driven_shaft", duty.driven_shaft),
    )
    if not notes or judge(line, size, rekeyed, demand).status == "no_fit":
        return []
    return notes[:1] if notes[0] == notes[-1] else notes


def _with_reinforced_element(
    smaller: Sequence[Size], demand: Demand, limits: HardLimits
) -> list[Note]:
    for size in smaller:
        if (size.reinforced_torque or 0) < (demand.required or 0):
            continue
        if [check.name for check in limits.failed(size)] == ["torque"]:
            return [info("reinforced_saves_size", size=size.name, torque=size.reinforced_torque)]
    return []


def _larger_and_ok(line: Line, larger: Sequence[Size], duty: Duty, demand: Demand) -> list[Note]:
    for size in larger:
        if _could_be_ok(line, size, duty) and judge(line, size, duty, demand).status == "ok":
            return [info("larger_size_ok", size=size.name)]
    return []


def _could_be_ok(line: Line, size: Size, duty: Duty) -> bool:
    """A quick look that spares most sizes a full review."""
    if (duty.top_speed or 0) > size.max_speed:
        return False
    if line.gap_rule == "standard" and duty.gap is not None:
        return any(abs(stock - duty.gap) < 1 for stock in size.stock_gaps)
    return True
