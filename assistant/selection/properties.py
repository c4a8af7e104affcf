"""A size's diameter, mass, inertia and stiffness as built. None where the catalog has no figure."""

import math

from assistant.selection.catalog import Line
from assistant.selection.duty import Duty
from assistant.selection.sizes import Flange, Size

# The catalogs round one spacer length to whole millimetres here, and to tenths there.
GAP_TOLERANCE = 0.5
# Our own limit. Shafts are designed for 20 to 60 MPa in torsion, and their steel yields near 200.
_HIGHEST_STRESS_MPA = 200


def reference_gap(line: Line, size: Size, duty: Duty) -> float | None:
    """The gap that the figures are given at: the customer's, or else the shortest spacer."""
    if not line.has_spacer:
        return None
    if duty.gap is not None:
        return duty.gap
    return size.min_gap or min(size.stock_gaps, default=None)


def stock_gap(size: Size, gap: float) -> float | None:
    nearest = min(size.stock_gaps, key=lambda stock: abs(stock - gap), default=None)
    return nearest if nearest and abs(nearest - gap) <= GAP_TOLERANCE else None


def flange(line: Line, size: Size, flywheel: str | None) -> Flange | None:
    """The one for the flywheel; with none given, the smallest that the size comes with."""
    names = (flywheel,) if flywheel else size.flywheels
    known = [line.flanges[name] for name in names if name in line.flanges]
    return min(known, key=lambda each: each.outside_diameter, default=None)


def outside_diameter(line: Line, size: Size, duty: Duty) -> float | None:
    """That of the widest part, which on a flywheel is the flange."""
    if line.shape != "flywheel":
        return size.outside_diameter
    plate = flange(line, size, duty.flywheel)
    return max(plate.outside_diameter, size.outside_diameter or 0) if plate else None


def mass(size: Size, gap: float | None) -> float | None:
    """m = basic mass + rate × (gap − base gap), in kg.

    Rexnord Victory 89WU04N10 at 100 mm: 5.99 + 0.00679 × 100 = 6.67 kg.
    """
    if size.stock_masses and gap is not None:
        stock = stock_gap(size, gap)
        return None if stock is None else size.stock_masses[size.stock_gaps.index(stock)]
    return _at_gap(size.mass, size.mass_per_mm, size, gap)


def inertia(size: Size, gap: float | None) -> float | None:
    """The same rule as for mass, in kg·m²."""
    return _at_gap(size.inertia, size.inertia_per_mm, size, gap)


def stiffness(size: Size, gap: float | None) -> float | None:
    """Rt = R × Re / (L × R + Re), in MN·m/rad, with L the metres of spacer beyond the standard.

    Acoplast GTD, 4.4.4. Size 818 at 700 mm: 14.621 × 9.602 / (0.45 × 14.621 + 9.602) = 8.68.
    """
    extra = _extra_length(size, gap)
    if size.stiffness is None or extra is None or (extra and size.spacer_stiffness is None):
        return None
    spacer = size.spacer_stiffness or 1
    return size.stiffness * spacer / (extra / 1000 * size.stiffness + spacer)


def is_overstressed(diameter: float, torque: float) -> bool:
    """Whether a shaft of so many mm could hardly carry so many Nm. The stress is 16 T / (π d³)."""
    return 16_000 * torque / (math.pi * diameter**3) > _HIGHEST_STRESS_MPA


def _at_gap(basic: float | None, rate: float | None, size: Size, gap: float | None) -> float | None:
    extra = _extra_length(size, gap)
    if basic is None or extra is None or (extra and rate is None):
        return None
    return basic + (rate or 0) * extra


def _extra_length(size: Size, gap: float | None) -> float | None:
    """None under the base gap, where a figure would be an extrapolation."""
    if gap is None or size.base_gap is None:
        return 0
    extra = gap - size.base_gap
    return max(extra, 0) if extra >= -GAP_TOLERANCE else None
