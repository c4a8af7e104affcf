"""A size's properties, installation figures and spare parts, in words."""

from fractions import Fraction
from functools import lru_cache

from assistant.i18n import N_, Translator
from assistant.selection import properties
from assistant.selection.catalog import Line
from assistant.selection.designation import designation
from assistant.selection.mounting import Mounting
from assistant.selection.sizes import Size
from assistant.selection.verdict import Verdict
from assistant.units import from_base
from assistant.wording.checks import CHECK_LABELS, figure
from assistant.wording.report import Detail

_INSTALLATION = (
    ("grid_gap", "mm", N_("Gap between the toothed hubs")),
    ("install_parallel", "mm", N_("Parallel misalignment at installation")),
    ("install_angular", "deg", N_("Angular misalignment at installation")),
    ("parallel", "mm", N_("Parallel misalignment in service")),
    ("angular", "deg", N_("Angular misalignment in service")),
    ("axial", "mm", N_("Axial movement in service")),
    ("grease", "kg", N_("Grease")),
    ("tightening", "Nm", N_("Bolt torque at assembly")),
    ("retightening", "Nm", N_("Bolt torque after 24 hours")),
)
_PART_LABELS = {
    "grid": N_("Grid spring"),
    "cover": N_("Cover"),
    "fasteners": N_("Cover fastener set"),
    "seals": N_("Seal set"),
    "cover_and_grid": N_("Cover and grid assembly"),
    "disc_pack": N_("Disc pack"),
    "bolts": N_("Bolt, nut and washer set"),
    "spacer": N_("Spacer"),
    "element": N_("Flexible element"),
    "friction_segments": N_("Friction segments"),
}
_HUB_LABELS = {"driver": N_("Hub, driving side"), "driven": N_("Hub, driven side")}


def _detail(code: str, label: str, text: str) -> Detail:
    return {"code": code, "label": label, "text": text}


def describe_properties(
    size: Size, gap: float | None, assumed: bool, _: Translator
) -> list[Detail]:
    """`assumed` says that the gap is ours, not the customer's, so each figure names it."""
    details = list(_fixed_properties(size, _))
    figures = (
        ("mass", properties.mass(size, gap), "kg"),
        ("inertia", properties.inertia(size, gap), "kgm2"),
        ("stiffness", properties.stiffness(size, gap), "MNm/rad"),
    )
    for code, value, unit in figures:
        if value:
            # Three decimals of a kilogram would read as thousands to half our readers.
            text = figure(round(value, 1) if unit == "kg" else value, unit, "", _)
            if assumed and gap:
                text = _("{value} at a gap of {gap} mm", value=text, gap=gap)
            details.append(_detail(code, _(CHECK_LABELS[code]), text))
    return details


@lru_cache(maxsize=1024)
def _fixed_properties(size: Size, _: Translator) -> tuple[Detail, ...]:
    details = []
    if size.outside_diameter:
        text = figure(size.outside_diameter, "mm", "", _)
        details.append(_detail("outside_diameter", _("Outside diameter"), text))
    if size.min_slip:
        text = _("{low} to {high} N·m", low=size.min_slip, high=size.torque)
        details.append(_detail("slip_range", _("Slip range"), text))
    if size.disc_diameter:
        details.append(_detail("disc", _("Brake disc"), figure(size.disc_diameter, "mm", "", _)))
    if size.caliper:
        span = _("{low} to {high} N·m", low=size.caliper.min_torque, high=size.caliper.max_torque)
        details.append(_detail("caliper", _("Caliper"), f"{size.caliper.model} ({span})"))
    if size.mate:
        details.append(_detail("mate", _("Gear-coupling half"), size.mate))
    if size.transient_torque:
        text = figure(size.transient_torque, "Nm", "", _)
        details.append(_detail("transient_torque", _("Transient torque limit"), text))
    return tuple(details)


def describe_installation(size: Size, gap: float | None, _: Translator) -> list[Detail]:
    if gap is None:
        return list(_fixed_installation(size, _))
    to_set = _detail("gap", _("Gap between shafts"), figure(round(gap, 1), "mm", "", _))
    return [to_set, *_fixed_installation(size, _)]


@lru_cache(maxsize=1024)
def _fixed_installation(size: Size, _: Translator) -> tuple[Detail, ...]:
    return tuple(
        _detail(code, _(label), _installation_figure(getattr(size, code), unit, _))
        for code, unit, label in _INSTALLATION
        if getattr(size, code)
    )


def _installation_figure(value: float, unit: str, _: Translator) -> str:
    if unit == "Nm":
        # Many of the torque wrenches in use are marked in kgf·m.
        in_kgfm = figure(round(from_base(value, "kgfm").value, 2), "kgfm", "", _)
        return f"{figure(round(value, 1), unit, '', _)} ({in_kgfm})"
    return figure(round(value, 2) if unit == "mm" else value, unit, "", _)


def describe_spare_parts(verdict: Verdict, size: Size, _: Translator) -> list[Detail]:
    """By part number where the catalog prints one, and otherwise by the size to ask for."""
    line = verdict.line
    parts = list(_line_parts(line, size, verdict.gap if "spacer" in line.spare_parts else None, _))
    for gap, numbers in size.spacer_parts:
        if abs(gap - (verdict.gap or 0)) <= properties.STOCK_GAP_TOLERANCE:
            parts.append(_detail("spacer_hubs", _("Spacer hubs"), numbers))
    for mounting in verdict.mountings if line.hub_parts else ():
        if number := _hub_number(line, size, mounting):
            parts.append(_detail(f"{mounting.side}_hub", _(_HUB_LABELS[mounting.side]), number))
    return parts


@lru_cache(maxsize=1024)
def _line_parts(line: Line, size: Size, gap: float | None, _: Translator) -> tuple[Detail, ...]:
    return tuple(
        _detail(kind, _(_PART_LABELS[kind]), designation(template, size, gap))
        for kind, template in line.spare_parts.items()
    )


def _hub_number(line: Line, size: Size, mounting: Mounting) -> str | None:
    """A stock bore has a number of its own (1050T-HUB1 3/4); any other starts from a pilot bore."""
    hub, shaft = mounting.hub, mounting.shaft.given
    if hub.role not in line.hub_parts or not (hub.stock_bores_in or hub.stock_bores_mm):
        return None
    stem = designation(line.hub_parts[hub.role], size)
    if mounting.bushed and hub.bush:
        return stem + hub.bush.number
    if shaft is None or mounting.shaft.tapered or mounting.shaft.unusual_key:
        return stem
    if shaft.unit == "in" and shaft.value in hub.stock_bores_in:
        whole, fraction = divmod(Fraction(shaft.value), 1)
        return stem + " ".join(str(part) for part in (whole, fraction) if part)
    return f"{stem}{shaft.base:g}MM" if round(shaft.base, 6) in hub.stock_bores_mm else stem
