"""What a torque limiter, a brake or a flywheel coupling adds to the review of a size."""

import math

from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.findings import Review, consult, info, obstacle
from assistant.selection.procedures import brake_only_holds
from assistant.selection.sizes import Size

# Falk Steelflex, table 1, note 3: a coupling takes peaks of twice its rating.
_PEAK_CAPACITY = 2
# Carbon steel: 7850 kg/m³ × 460 J/(kg·K).
_DISC_JOULES_PER_MM3_KELVIN = 7850e-9 * 460
# The catalog sends "high inertia" to the maker, and gives no figure. This one is our own caution.
_HOTTEST_STOP_KELVIN = 250


def review_special(review: Review, line: Line, size: Size, duty: Duty, demand: Demand) -> None:
    if line.always_consult:
        review.notes.append(consult(line.always_consult))
    if line.procedure == "slip":
        review.notes.append(info("slip_hub_on_driver"))
    if size.sprockets or size.pulleys:
        review.notes.append(info("sprocket_not_included"))
    if line.procedure == "brake":
        _review_brake(review, size, duty, demand)
    if line.shape == "flywheel":
        _review_flywheel(review, size, duty)


def _review_brake(review: Review, size: Size, duty: Duty, demand: Demand) -> None:
    if size.caliper is None and demand.caliper_torque:
        review.notes.append(consult("no_caliper"))
    if size.caliper and caliper_is_too_strong(size, duty):
        review.notes.append(info("caliper_stronger", torque=size.caliper.max_torque))
    if not brake_only_holds(duty) and (rise := _disc_heating(size, duty)) > _HOTTEST_STOP_KELVIN:
        review.notes.append(consult("stop_too_hot", rise=round(rise)))
    review.notes.append(info("disc_side_needed"))
    if duty.requirements.outside_diameter:
        review.notes.append(info("caliper_needs_room"))
    if (duty.peak_torque or 0) > _PEAK_CAPACITY * size.torque:
        review.notes.append(consult("peak_over_brake_rating"))


def caliper_is_too_strong(size: Size, duty: Duty) -> bool:
    """Whether the maker's own caliper, stopping the machine, would overload the coupling."""
    stronger = size.caliper is not None and size.caliper.max_torque > size.torque
    return stronger and not brake_only_holds(duty)


def _disc_heating(size: Size, duty: Duty) -> float:
    """In kelvin, if the disc takes all of one stop's energy, J ω² / 2."""
    speed = duty.stopping_speed or duty.speed
    if not (duty.brake_inertia and speed and size.disc_diameter and size.disc_thickness):
        return 0
    energy = duty.brake_inertia * (math.tau * speed / 60) ** 2 / 2
    volume = math.pi * size.disc_diameter**2 / 4 * size.disc_thickness
    return energy / (volume * _DISC_JOULES_PER_MM3_KELVIN)


def _review_flywheel(review: Review, size: Size, duty: Duty) -> None:
    if duty.gap is not None:
        # It has no spacer, so a shaft further off than the hub is long may well not reach.
        reaches = duty.gap <= (size.hubs[0].length or 0)
        review.notes.append((info if reaches else consult)("flywheel_gap_unchecked"))
    if duty.flywheel is None:
        review.notes.append(consult("flywheel_unknown"))
    elif "any" in size.flywheels:
        review.notes.append(consult("flywheel_machined"))
    elif duty.flywheel not in size.flywheels:
        review.notes.append(obstacle("flywheel_unlisted"))
