"""What kind of coupling a product line is, and which gaps it is made for, in a few words."""

from functools import lru_cache

from assistant.i18n import N_, Translator
from assistant.selection.catalog import Line
from assistant.selection.sizes import Size

_BY_NEED = {
    "overload": N_("Torque-limiting coupling"),
    "overload_sprocket": N_("Torque-limiting clutch for a sprocket or pulley"),
    "overload_floating": N_("Torque-limiting coupling for a floating shaft"),
    "disc_brake": N_("Coupling with a brake disc"),
    "floating_shaft": N_("Floating-shaft coupling"),
    "high_speed": N_("High-speed coupling"),
    "flywheel": N_("Flywheel-mounted coupling"),
}
_BY_BUILD = {
    ("disc", "close"): N_("Disc coupling, no spacer, no grease"),
    ("disc", "spacer"): N_("Disc coupling with a spacer, no grease"),
    ("grid", "close"): N_("Grid coupling, no spacer"),
    ("grid", "spacer"): N_("Grid coupling with a spacer"),
    ("grid", "half_spacer"): N_("Grid coupling with a half spacer"),
    ("elastomeric", "close"): N_("Rubber coupling, no spacer, no grease"),
    ("elastomeric", "spacer"): N_("Rubber coupling with a spacer, no grease"),
}


@lru_cache(maxsize=256)
def describe_line(line: Line, _: Translator) -> str:
    text = _BY_NEED.get(line.need) or _BY_BUILD.get((line.catalog.family, line.shape))
    if text:
        return _(text)
    return _("Coupling with a spacer") if line.has_spacer else _("Coupling without a spacer")


def describe_gaps(line: Line, size: Size, _: Translator) -> str:
    """Empty for a coupling that has no gap, as on a flywheel."""
    if line.gap_rule == "standard":
        return f"{_.join([_.number(gap, 1) for gap in size.stock_gaps], alternatives=True)} mm"
    if line.gap_rule != "range":
        return f"{_.number(size.gap, 1)} mm" if size.gap and line.gap_rule != "none" else ""
    low = _.number(size.min_gap or 0, 1)
    if size.max_gap is None:
        return _("{low} mm or more", low=low)
    return _("{low} to {high} mm", low=low, high=_.number(size.max_gap, 1))
