"""What a torque limiter, a brake or a flywheel coupling adds to the review of a size."""

from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty
from assistant.selection.findings import Review, consult, info, obstacle
from assistant.selection.sizes import Size

# Falk Steelflex, table 1, note 3: a coupling takes peaks of twice its rating.
_PEAK_CAPACITY = 2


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
    stops = demand.caliper_torque is None or duty.brake_duty == "stopping"
    if stops and size.caliper and size.caliper.max_torque > size.torque:
        review.notes.append(info("caliper_stronger", torque=size.caliper.max_torque))
    if duty.requirements.outside_diameter:
        review.notes.append(info("caliper_needs_room"))
    if (duty.peak_torque or 0) > _PEAK_CAPACITY * size.torque:
        review.notes.append(consult("peak_over_brake_rating"))


def _review_flywheel(review: Review, size: Size, duty: Duty) -> None:
    if duty.flywheel is None:
        review.notes.append(consult("flywheel_unknown"))
    elif "any" in size.flywheels:
        review.notes.append(consult("flywheel_machined"))
    elif duty.flywheel not in size.flywheels:
        review.notes.append(obstacle("flywheel_unlisted"))
