"""How each hub sits on its shaft: bore, key, fit, taper, bush, puller holes and engagement."""

from collections.abc import Sequence
from typing import NamedTuple

from assistant.selection.bores import (
    key_lowers_bore,
    max_bore,
    min_bore,
    puller_bore,
    rectangular_key,
    uses_bushes,
)
from assistant.selection.catalog import Line
from assistant.selection.demand import Demand
from assistant.selection.duty import Duty, Shaft
from assistant.selection.findings import Note, Review, assumed, at_least, consult, info
from assistant.selection.gaps import required_engagement
from assistant.selection.sizes import UNPRINTED, Hub, RectangularKey, Size
from assistant.selection.tapers import review_taper

# Rexnord Victory, the caution under the taper bush table: no cast-iron bush from this factor up.
BUSH_FACTOR_LIMIT = 1.75


class Mounting(NamedTuple):
    side: str
    shaft: Shaft
    hub: Hub
    fit: str | None
    bushed: bool
    engagement: float | None
    overhang: float


def review_mountings(
    review: Review,
    line: Line,
    size: Size,
    hubs: Sequence[Hub],
    overhangs: Sequence[float],
    duty: Duty,
) -> list[Mounting]:
    bushed = uses_bushes(size, duty)
    mountings = []
    for side, hub, overhang in zip(line.sides, hubs, overhangs, strict=True):
        shaft = duty.shaft(side)
        engagement = min(hub.length - overhang, shaft.length or UNPRINTED) if hub.length else None
        if bushed and not (shaft.length and hub.length and shaft.length < hub.length):
            engagement = None  # A bushed hub is shorter than the figure that we hold.
        mounting = Mounting(
            side, shaft, hub, shaft.fit or size.default_fit, bushed, engagement, overhang
        )
        mountings.append(mounting)
        if shaft.diameter and shaft.given:
            _review_lengths(review, line, size, mounting, shaft.diameter, shaft.given.unit)
        if shaft.frame:
            review.notes.append(assumed("frame_shaft", frame=shaft.frame, diameter=shaft.given))
        if shaft.form:
            review.add_once(consult(f"shaft_{shaft.form}"))
        if not bushed:
            _review_puller_holes(review, line, hub, shaft)
        if not bushed and not _is_plain(shaft, hub):
            _review_bore(review, line, hub, shaft)
        if shaft.tapered:
            review_taper(review, mounting.hub, shaft, duty)
    return mountings


def review_bushes(review: Review, line: Line, size: Size, duty: Duty, demand: Demand) -> None:
    if not uses_bushes(size, duty):
        review.notes.append(consult("no_bush"))
        return
    if not all(hub.bush and hub.bush.torque for hub in size.hubs):
        review.notes.append(consult("bush_unrated"))
    if line.catalog.bush_maker_on_order and not duty.bush_maker:
        review.notes.append(info("bush_maker_needed"))
    if line.catalog.bushes_need_approval:
        review.notes.append(consult("bush_needs_approval"))
    reverses = duty.reversing or (duty.peak_torque and duty.peak_kind in (None, "reversing"))
    if reverses or duty.shock in ("light", "heavy") or (demand.factor or 0) >= BUSH_FACTOR_LIMIT:
        review.notes.append(consult("bush_not_advised", factor=BUSH_FACTOR_LIMIT))


def _review_lengths(
    review: Review, line: Line, size: Size, mounting: Mounting, diameter: float, unit: str
) -> None:
    side, shaft, hub = mounting[:3]
    smallest = min_bore(hub, shaft, mounting.bushed)
    if smallest:
        check = at_least(f"{side}_min_bore", diameter, smallest, "mm", unit)
        if not check.passed:
            review.advise(check, "under_min_bore")
    if mounting.engagement and hub.length and mounting.engagement < hub.length - 1e-6:
        needed = required_engagement(line, size, shaft, diameter)
        check = at_least(f"{side}_engagement", mounting.engagement, needed, "mm", unit)
        review.advise(check, "short_engagement")


def _is_plain(shaft: Shaft, hub: Hub) -> bool:
    """The usual case: a metric shaft with the maker's own fit and key, and a printed bore."""
    special = shaft.fit or shaft.unusual_key or shaft.key_standard or shaft.in_inches
    return not special and hub.max_bore.metric != UNPRINTED


def _review_bore(review: Review, line: Line, hub: Hub, shaft: Shaft) -> None:
    catalog = line.catalog
    notes = []
    if shaft.diameter and max_bore(catalog, hub, shaft, False) == UNPRINTED:
        notes.append(consult("bore_unprinted"))
    if shaft.fit == "interference_setscrew":
        printed = hub.setscrew_bore.for_shaft(shaft.in_inches) not in (None, UNPRINTED)
        notes.append(info("setscrew_bore") if printed else consult("setscrew_unprinted"))
    if line.needs_interference and shaft.fit in ("clearance", "transition"):
        notes.append(consult("clearance_not_advised"))
    if flat := rectangular_key(hub, shaft):
        notes.append(_rectangular_key_note(flat))
    elif key_lowers_bore(catalog, shaft):
        notes.append(info("key_lowers_bore", factor=catalog.other_key_bore_factor))
    elif shaft.unusual_key:
        notes.append(consult("unusual_key"))
    elif shaft.in_inches and hub.max_bore.inch is None and shaft.key_standard != "iso":
        notes.append(info("bore_for_metric_key"))
    review.add_once(*notes)


def _rectangular_key_note(key: RectangularKey) -> Note:
    """A key's size does not tell that most of it sits in the shaft, so somebody has to look."""
    if key.hub_depth == key.shaft_depth:
        return info("rectangular_key", key=key)
    return consult("rectangular_key_sunk", key=key)


def _review_puller_holes(review: Review, line: Line, hub: Hub, shaft: Shaft) -> None:
    limit = puller_bore(hub, shaft)
    if not shaft.puller_holes:
        if (shaft.diameter or 0) > limit + 1e-6:
            review.add_once(info("too_wide_for_puller_holes", limit=limit))
    elif line.catalog.puller_holes_standard:
        review.add_once(info("puller_holes_standard"))
    elif hub.puller_holes is None:
        review.add_once(consult("puller_holes_unprinted"))
    elif limit < (hub.max_bore.for_shaft(shaft.in_inches) or UNPRINTED):
        review.add_once(info("puller_holes_lower_bore", limit=limit))
