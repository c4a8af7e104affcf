"""A size's gap, alignment limits, grease and tightening, in words."""

import math
from functools import lru_cache

from assistant.i18n import N_, Translator
from assistant.selection.catalog import Line
from assistant.selection.sizes import Size
from assistant.units import from_base
from assistant.wording.checks import figure
from assistant.wording.report import Detail, detail

_INSTALLATION = (
    ("grid_gap", "mm", N_("Gap between the toothed hubs")),
    ("install_parallel", "mm", N_("Parallel misalignment at installation")),
    ("install_angular", "deg", N_("Angular misalignment at installation")),
    ("install_angular_gap", "mm", N_("Angular at installation (widest gap less narrowest)")),
    ("parallel", "mm", N_("Parallel misalignment in service")),
    ("angular", "deg", N_("Angular misalignment in service")),
    ("angular_gap", "mm", N_("Angular in service (widest gap less narrowest)")),
    ("axial", "mm", N_("Axial movement in service")),
    ("grease", "kg", N_("Grease")),
    ("tightening", "Nm", N_("Bolt torque at assembly")),
    ("retightening", "Nm", N_("Bolt torque after 24 hours")),
)


def describe_installation(line: Line, size: Size, gap: float | None, _: Translator) -> list[Detail]:
    if gap is None:
        return list(_fixed_installation(line, size, _))
    to_set = detail("gap", _("Gap between shafts"), figure(round(gap, 1), "mm", "", _))
    return [to_set, *_fixed_installation(line, size, _)]


@lru_cache(maxsize=512)
def _fixed_installation(line: Line, size: Size, _: Translator) -> tuple[Detail, ...]:
    texts = {
        code: _installation_figure(getattr(size, code), unit, _)
        for code, unit, _label in _INSTALLATION
        if getattr(size, code)
    }
    if not any(each.angular_gap for each in line.sizes):
        texts |= _angles_as_gaps(size, _)
    return tuple(
        detail(code, _(label), texts[code]) for code, _unit, label in _INSTALLATION if code in texts
    )


def _angles_as_gaps(size: Size, _: Translator) -> dict[str, str]:
    """For a catalog that gives only degrees: across a flange, the gap varies by D × tan α."""
    angles = {"install_angular_gap": size.install_angular, "angular_gap": size.angular}
    diameter = size.outside_diameter
    return {
        code: _(
            "{difference} mm across Ø {diameter} mm",
            # Rounded down, so that the limit is never passed.
            difference=math.floor(100 * diameter * math.tan(math.radians(angle))) / 100,
            diameter=diameter,
        )
        for code, angle in angles.items()
        if angle and diameter
    }


def _installation_figure(value: float, unit: str, _: Translator) -> str:
    if unit == "Nm":
        # Many of the torque wrenches in use are marked in kgf·m.
        in_kgfm = figure(round(from_base(value, "kgfm").value, 2), "kgfm", "", _)
        return f"{figure(round(value, 1), unit, '', _)} ({in_kgfm})"
    return figure(round(value, 2) if unit == "mm" else value, unit, "", _)
