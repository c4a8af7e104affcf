"""Everything that is known about one size for one duty."""

from collections.abc import Sequence
from dataclasses import dataclass

from assistant.selection.bores import arrange_hubs
from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import NO_REQUIREMENTS, Duty
from assistant.selection.findings import (
    Check,
    Note,
    Review,
    Status,
    at_most,
    consult,
    info,
    obstacle,
    status_of,
)
from assistant.selection.gaps import lengthened, review_gap
from assistant.selection.hard_limits import HardLimits
from assistant.selection.key_stress import key_stress
from assistant.selection.mounting import Mounting, review_bushes, review_mountings
from assistant.selection.requirements import review_requirements
from assistant.selection.sizes import Hub, Size
from assistant.selection.special_lines import review_special


@dataclass(slots=True, eq=False)
class Verdict:
    """`notes` are those of the size; the demand has those that hold for every size."""

    line: Line
    demand: Demand
    status: Status
    size: Size | None
    notes: list[Note]
    checks: Sequence[Check] = ()
    mountings: Sequence[Mounting] = ()
    gap: float | None = None
    size_below: Size | None = None
    failed_below: Sequence[Check] = ()
    """Why the next smaller size was ruled out."""
    unmet: Sequence[Note] = ()


def judge(line: Line, size: Size, duty: Duty, demand: Demand) -> Verdict:
    hubs = arrange_hubs(line, size, duty)
    checks = HardLimits(line, duty, demand).checks(size, hubs)
    return review_size(line, size, hubs, checks, duty, demand)


def review_size(
    line: Line,
    size: Size,
    hubs: Sequence[Hub],
    checks: list[Check],
    duty: Duty,
    demand: Demand,
    *,
    in_full: bool = True,
) -> Verdict:
    """Complete a size's hard checks with the others. Unless `in_full`, stop if the gap fails."""
    review = Review(checks)
    review.notes += [in_the_way(size, check) for check in review.checks if not check.passed]
    _review_speed(review, size, duty)
    if duty.long_hubs:
        hubs = _long_hubs(review, hubs)
    gap, overhangs = review_gap(review, line, size, hubs, duty)
    if not in_full and review.notes and review.notes[-1].kind == "obstacle":
        obstacles = [note for note in review.notes if note.kind == "obstacle"]
        return Verdict(line, demand, "no_fit", size, obstacles, review.checks)
    mountings = review_mountings(review, line, size, hubs, overhangs, duty)
    if demand.required:
        review.notes += key_stress(mountings, demand.required)
    if duty.taper_bush:
        review_bushes(review, line, size, duty, demand)
    if duty.requirements != NO_REQUIREMENTS:
        review_requirements(review, line, size, duty)
    if line.need or line.always_consult or line.procedure != "standard" or size.flywheels:
        review_special(review, line, size, duty, demand)
    status = status_of(demand.notes + review.notes)
    return Verdict(line, demand, status, size, review.notes, review.checks, mountings, gap)


def in_the_way(size: Size, check: Check) -> Note:
    return obstacle(f"{check.name}_in_the_way", size=size.name, check=check)


def _review_speed(review: Review, size: Size, duty: Duty) -> None:
    speed = duty.top_speed
    if speed is None or speed > size.max_speed:
        return
    if size.standard_speed and speed > size.standard_speed:
        check = at_most("standard_speed", speed, size.standard_speed, "rpm")
        review.advise(check, "above_standard_speed")
    if size.unbalanced_speed and speed > size.unbalanced_speed:
        review.notes.append(info("balancing_required", limit=size.unbalanced_speed))
        if duty.requirements.balance_class == "inherent":
            review.notes.append(consult("inherent_balance_not_enough"))


def _long_hubs(review: Review, hubs: Sequence[Hub]) -> list[Hub]:
    longest = max(hub.long_length or 0 for hub in hubs)
    review.notes.append(info("long_hubs", length=longest) if longest else consult("no_long_hub"))
    return [lengthened(hub) for hub in hubs]


def rated_torque(verdict: Verdict, size: Size) -> float:
    """That of the size, or of its taper bushes where those carry less."""
    bushes = (each.hub.bush for each in verdict.mountings if each.bushed)
    return min([size.torque, *(bush.torque for bush in bushes if bush and bush.torque)])
