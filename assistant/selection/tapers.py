"""A tapered shaft end against its hub: its two ends, its length and its nut."""

from assistant.selection.duty import Duty, Shaft
from assistant.selection.findings import Review, at_least, at_most, consult, info
from assistant.selection.sizes import Hub


def review_taper(review: Review, hub: Hub, shaft: Shaft, duty: Duty) -> None:
    """The answers describe one taper, whose length is taken as V."""
    pair = duty.driver_shaft, duty.driven_shaft
    if duty.taper_bush:
        review.add_once(consult("bush_on_taper"))
    if all(each.tapered for each in pair) and pair[0].diameter != pair[1].diameter:
        review.add_once(consult("two_tapers"))
    if hub.taper_max_bore is None:
        note = consult("taper_unprinted")
    else:
        code = "taper_limits" if hub.taper_min_bore else "taper_limit"
        note = info(code, small=hub.taper_min_bore)
    if note in review.notes:
        return
    review.notes.append(note)
    if duty.taper_length:
        _review_length(review, hub, shaft, duty.taper_length, duty.taper_slope)
    if duty.taper_nut and hub.taper_recess:
        review.advise(at_most("taper_nut", duty.taper_nut, hub.taper_recess, "mm"), "nut_too_wide")


def needs_long_hub(hub: Hub, shaft: Shaft, duty: Duty) -> bool:
    is_longer = (duty.taper_length or 0) > (hub.length or 0)
    return shaft.tapered and is_longer and hub.long_length is not None


def _review_length(
    review: Review, hub: Hub, shaft: Shaft, length: float, slope: float | None
) -> None:
    if longest := hub.taper_length or hub.long_length or hub.length:
        review.advise(at_most("taper_length", length, longest, "mm"), "taper_too_long")
    if slope and shaft.diameter and hub.taper_min_bore:
        small_end = shaft.diameter - slope * length
        check = at_least("taper_small_end", small_end, hub.taper_min_bore, "mm")
        review.advise(check, "under_min_bore")
