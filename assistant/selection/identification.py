"""Which sizes a coupling with no code could be, from what a caliper tells."""

from collections.abc import Iterable

from assistant.selection.catalog import Line
from assistant.selection.sizes import Size

# Our own allowances for wear, dirt and a tape measure. Neighbouring sizes differ by 7 % or more.
_DIAMETER_SHARE, _LENGTH_SHARE = 0.05, 0.15
_LEAST_ALLOWANCE_MM = 4
_MOST_CANDIDATES = 12


def nearest_sizes(
    lines: Iterable[Line], family: str, diameter: float, hub_length: float | None
) -> list[tuple[Line, Size]]:
    """Best first, and none that is far off. Where they tie, one without a spacer is likelier."""
    scored = []
    for line in lines:
        for size in line.sizes if line.catalog.family == family and not line.need else ():
            misses = [_miss(diameter, size.outside_diameter, _DIAMETER_SHARE)]
            if hub_length:
                misses.append(min(_miss(hub_length, h.length, _LENGTH_SHARE) for h in size.hubs))
            if max(misses) <= 1:
                scored.append(((round(sum(misses), 1), line.has_spacer, sum(misses)), line, size))
    scored.sort(key=lambda each: each[0])
    return [(line, size) for _, line, size in scored[:_MOST_CANDIDATES]]


def _miss(measured: float, printed: float | None, share: float) -> float:
    """As a part of what is allowed: over 1 is too far."""
    if printed is None:
        return float("inf")
    return abs(measured - printed) / max(share * printed, _LEAST_ALLOWANCE_MM)
