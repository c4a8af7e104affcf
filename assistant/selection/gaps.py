"""The gap between the shaft ends, where it does not decide the size."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from assistant.selection.catalog import Line
from assistant.selection.duty import Duty, Shaft
from assistant.selection.findings import Review, at_least, at_most, consult, info, obstacle
from assistant.selection.properties import stock_gap
from assistant.selection.sizes import Hub, Size

# Our own allowance, in mm: a machine is moved this far when it is aligned anyway.
ADJUSTABLE_GAP = 5
# Falk Steelflex, overhung hubs: 0.75 diameters of shaft in the hub; a whole one with clearance.
INTERFERENCE_ENGAGEMENT = 0.75


def required_engagement(line: Line, size: Size, shaft: Shaft, diameter: float) -> float:
    """An overhanging hub needs one diameter of shaft in it, or 0.75 with an interference fit.

    The rule is Rexnord's. For catalogs that print none, one diameter is our own caution.
    """
    tight = (shaft.fit or size.default_fit or "").startswith("interference")
    return diameter * (INTERFERENCE_ENGAGEMENT if tight and line.catalog.hubs_may_overhang else 1)


@cache
def lengthened(hub: Hub) -> Hub:
    """The maker's long hub, where there is one."""
    return replace(hub, length=hub.long_length) if hub.long_length else hub


def review_gap(
    review: Review, line: Line, size: Size, hubs: Sequence[Hub], duty: Duty
) -> tuple[float | None, Sequence[float]]:
    """Returns the gap to install with, and how far each hub overhangs its shaft."""
    flush = (0.0,) * len(hubs)
    if line.gap_rule == "none":
        return None, flush
    if line.has_spacer or size.gap is None:
        _review_hub_removal(review, line, size, duty.gap)
        return _spacer_gap(review, line, size, duty.gap), flush
    if duty.gap is not None and duty.gap > size.gap + ADJUSTABLE_GAP:
        return duty.gap, _wide_gap(review, line, size, hubs, duty, duty.gap - size.gap)
    if duty.gap is not None:
        slack = 0 if line.gap_rule == "at_least_nominal" else ADJUSTABLE_GAP
        check = (
            at_least("gap", duty.gap, size.gap - slack, "mm", duty.gap_unit)
            if duty.gap < size.gap and size.gap > slack
            else at_most("gap", duty.gap, size.gap + ADJUSTABLE_GAP, "mm", duty.gap_unit)
        )
        review.checks.append(check)
        if not check.passed:
            review.notes.append(obstacle("gap_too_narrow", size=size.name, gap=size.gap))
            return size.gap, flush
    review.notes.append(info("gap_to_set", gap=size.gap))
    return size.gap, flush


def _review_hub_removal(review: Review, line: Line, size: Size, gap: float | None) -> None:
    """Falk Steelflex, table 7: the shaft hub slides off only through a gap longer than itself."""
    for hub in size.hubs if line.shape == "half_spacer" else ():
        if hub.role == "shaft" and hub.length and (gap or size.min_gap or 0) <= hub.length:
            review.notes.append(info("hub_trapped" if gap else "hub_needs_gap", length=hub.length))


def _spacer_gap(review: Review, line: Line, size: Size, gap: float | None) -> float | None:
    stock = size.stock_gaps
    if gap is None:
        if stock:
            review.notes.append(info("stock_gaps", gaps=stock))
        return stock[0] if line.gap_rule == "standard" and len(stock) == 1 else None
    if stock_gap(size, gap):
        review.notes.append(info("stock_gap"))
    elif line.gap_rule == "standard":
        review.notes.append(consult("gap_not_standard", gaps=stock))
    elif stock:
        nearest = sorted(sorted(stock, key=lambda each: abs(each - gap))[:2])
        review.notes.append(info("gap_not_stock", gaps=tuple(nearest)))
    else:
        review.notes.append(info("stock_unknown"))
    return gap


def _wide_gap(
    review: Review, line: Line, size: Size, hubs: Sequence[Hub], duty: Duty, excess: float
) -> Sequence[float]:
    nominal = size.gap or 0
    allowed = _overhangs(line, size, hubs, duty, hopeful=False)
    limit = nominal + max(ADJUSTABLE_GAP, sum(allowed))
    check = at_most("gap", nominal + excess, limit, "mm", duty.gap_unit)
    if check.passed:
        review.checks.append(check)
        review.notes.append(info("hubs_overhang", overhang=excess, gap=nominal))
        return [excess * share / (sum(allowed) or 1) for share in allowed]
    if excess <= sum(_overhangs(line, size, hubs, duty, hopeful=True)):
        review.notes.append(consult("overhang_needs_shafts", gap=nominal))
    else:
        review.checks.append(check)
        review.notes.append(obstacle("gap_too_wide", size=size.name, gap=nominal, limit=limit))
        long_hubs = [lengthened(hub) for hub in hubs]
        if excess <= sum(_overhangs(line, size, long_hubs, duty, hopeful=False)):
            length = max(hub.long_length or 0 for hub in hubs)
            review.notes.append(obstacle("gap_needs_long_hubs", length=length))
    return (0.0,) * len(hubs)


def _overhangs(
    line: Line, size: Size, hubs: Sequence[Hub], duty: Duty, hopeful: bool
) -> list[float]:
    """How far each hub may overhang. An unknown shaft counts as its thickest, or its thinnest."""
    # The rule is for straight bores; the brake hub has its own, given only on a drawing.
    if not line.catalog.hubs_may_overhang or line.procedure == "brake" or duty.taper_bush:
        return [0.0] * len(hubs)
    allowed = []
    for side, hub in zip(line.sides, hubs, strict=True):
        shaft = duty.shaft(side)
        bores = hub.min_bore if hopeful else hub.max_bore
        needed = required_engagement(
            line, size, shaft, shaft.diameter or bores.for_shaft(False) or 0
        )
        allowed.append(max((hub.length or 0) - needed, 0))
    return allowed
