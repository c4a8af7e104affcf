"""Scales a coupling's dimensions to the drawing."""

from typing import NamedTuple

from assistant.documents.sketch.pen import Pen
from assistant.wording.report import Geometry, HubGeometry

# Proportions of the outside diameter, for what the catalog does not give. These are never
# dimensioned.
_HUB_LENGTH, _HUB_DIAMETER, _BODY_LENGTH = 0.42, 0.55, 0.3
_SPACER_GAP, _CLOSE_GAP, _LONGEST_GAP = 0.9, 0.06, 1.6
_BORE_OF_HUB = 0.55
_FLYWHEEL_DIAMETER = 1.25


class Hub(NamedTuple):
    """Positions and radii in the drawing's units."""

    face: float
    """The end that faces the other shaft."""
    back: float
    radius: float
    shaft_radius: float
    length_mm: float | None

    @property
    def outwards(self) -> int:
        return 1 if self.back > self.face else -1


class Plan(NamedTuple):
    driver: Hub | None
    """None for a flywheel, and for a clutch that sits on one shaft."""
    driven: Hub
    radius: float
    reach: float
    """The largest radius of anything drawn."""
    body_length: float
    shortened: bool
    stub: float
    """How much of each shaft shows beyond its hub."""


def plan_for(pen: Pen, geometry: Geometry, stub: float) -> Plan:
    """Also sets the pen's axis."""
    outside, shape = geometry["outside_diameter_mm"], geometry["shape"]
    one_hub = shape == "flywheel" or (shape == "clutch" and len(geometry["hubs"]) < 2)
    hubs = _hubs(geometry, 1 if one_hub else 2)
    lengths = [hub["length_mm"] if hub else _HUB_LENGTH * outside for hub in hubs]
    gap = geometry["gap_mm"]
    if gap is None:
        gap = outside * (_SPACER_GAP if "spacer" in shape else _CLOSE_GAP)
    body = geometry["body_length_mm"] or _BODY_LENGTH * outside
    longest = _LONGEST_GAP * outside + body
    drawn_gap = 0 if one_hub else min(gap, longest)
    flywheel = geometry.get("flange_diameter_mm") or outside * _FLYWHEEL_DIAMETER
    tallest = max(flywheel, outside) if shape == "flywheel" else outside
    tallest = max([tallest, *(hub["diameter_mm"] for hub in hubs if hub)])

    font = pen.font_size
    above, below, left, right = 2 * font + 8, 5 * font + 8, 8, 3.6 * font
    across = pen.width - left - right - 2 * stub
    scale = min(across / (sum(lengths) + drawn_gap), (pen.height - above - below) / tallest)
    pen.axis = (above + pen.height - below) / 2
    start = left + stub + (across - (sum(lengths) + drawn_gap) * scale) / 2

    def placed(hub: HubGeometry | None, face: float, back: float) -> Hub:
        diameter = hub["diameter_mm"] if hub else _HUB_DIAMETER * outside
        bore = (hub and hub["bore_mm"]) or _BORE_OF_HUB * diameter
        # A forced size may be too small for its shaft; the hub must still show around it.
        shaft = min(bore, 0.9 * diameter) * scale / 2
        return Hub(face, back, diameter * scale / 2, shaft, hub["length_mm"] if hub else None)

    driver = None if one_hub else placed(hubs[0], start + lengths[0] * scale, start)
    face = driver.face + drawn_gap * scale if driver else start
    driven = placed(hubs[-1], face, face + lengths[-1] * scale)
    radius, reach = outside * scale / 2, tallest * scale / 2
    return Plan(driver, driven, radius, reach, body * scale, gap > longest, stub)


def _hubs(geometry: Geometry, count: int) -> list[HubGeometry | None]:
    known = geometry["hubs"][-count:]
    return [*known] if len(known) == count else [None] * count
