"""A size's dimensions, mass and other properties, in words."""

from collections.abc import Iterator
from functools import lru_cache

from assistant.i18n import N_, Translator
from assistant.selection import properties
from assistant.selection.catalog import Line
from assistant.selection.duty import Duty
from assistant.selection.sizes import Flange, Size
from assistant.selection.special_lines import caliper_is_too_strong
from assistant.wording.checks import CHECK_LABELS, figure
from assistant.wording.report import Detail, detail

_BUILDS = {"anti_spark": N_("Anti-spark"), "stainless": N_("Stainless steel")}
_PULLEY_LABELS = {
    "outside": N_("Smallest pulley by belt, outside diameter"),
    "pitch": N_("Smallest pulley by belt, pitch diameter"),
}


def describe_properties(line: Line, size: Size, duty: Duty, _: Translator) -> list[Detail]:
    """Where the gap is ours and not the customer's, each figure names it."""
    gap = properties.reference_gap(line, size, duty)
    details = [*_diameters(line, size, duty.flywheel, _), *_fixed_properties(size, _)]
    if caliper_is_too_strong(size, duty):
        details = [each for each in details if each["code"] != "caliper"]
    wanted = {"anti_spark": duty.requirements.hazardous, "stainless": duty.requirements.corrosive}
    if builds := [_(_BUILDS[name]) for name in line.catalog.builds if wanted[name]]:
        details.append(detail("build", _("Special build"), "; ".join(builds)))
    if duty.long_hubs:
        return details
    figures = (
        ("mass", properties.mass(size, gap), "kg"),
        ("inertia", properties.inertia(size, gap), "kgm2"),
        ("stiffness", properties.stiffness(size, gap), "MNm/rad"),
    )
    for code, value, unit in figures:
        if value:
            # Three decimals of a kilogram would read as thousands to half our readers.
            text = figure(round(value, 1) if unit == "kg" else value, unit, "", _)
            if duty.gap is None and gap:
                text = _("{value} at a gap of {gap} mm", value=text, gap=gap)
            details.append(detail(code, _(CHECK_LABELS[code]), text))
    return details


@lru_cache(maxsize=512)
def _diameters(line: Line, size: Size, flywheel: str | None, _: Translator) -> tuple[Detail, ...]:
    if size.outside_diameter is None:
        return ()
    own = figure(size.outside_diameter, "mm", "", _)
    if line.shape != "flywheel":
        return (detail("outside_diameter", _("Outside diameter"), own),)
    body = detail("body_diameter", _("Diameter without the flange"), own)
    flange = line.flanges.get(flywheel or "")
    return (*_flange(flange, _), body) if flange else (body,)


def _flange(flange: Flange, _: Translator) -> tuple[Detail, ...]:
    diameter, circle, hole = (
        _.number(each, 1)
        for each in (flange.outside_diameter, flange.bolt_circle, flange.hole_diameter)
    )
    holes = _(
        "{count} holes of {hole} mm, on a {circle} mm circle",
        count=flange.holes,
        hole=hole,
        circle=circle,
    )
    return (
        detail("outside_diameter", _("Outside diameter, over the flange"), f"{diameter} mm"),
        detail("flange_holes", _("Flywheel flange"), holes),
    )


def _limiter_details(size: Size, _: Translator) -> Iterator[Detail]:
    if size.slip_times and size.slip_rest:
        times = _.join([_.number(each) for each in size.slip_times], alternatives=True)
        text = _("{times} s, then {rest} min without slipping", times=times, rest=size.slip_rest)
        yield detail("slip_time", _("Slip time"), text)
    if seat := size.seat:
        text = _(
            "Ø {diameter} mm; {count} bolts {thread}, on a {circle} mm circle",
            diameter=_.number(seat.diameter),
            count=seat.bolts,
            thread=seat.thread,
            circle=_.number(seat.bolt_circle),
        )
        yield detail("seat", _("Seat for the sprocket or pulley"), text)
    if size.sprockets:
        texts = [
            _("{teeth} teeth with chain {chain}", teeth=teeth, chain=chain)
            for chain, teeth in size.sprockets
        ]
        yield detail("sprockets", _("Smallest sprocket"), "; ".join(texts))
    for measured_at, label in _PULLEY_LABELS.items():
        pulleys = [each for each in size.pulleys if each.measured_at == measured_at]
        if pulleys:
            texts = [f"{each.belt}: {_.number(each.min_diameter)} mm" for each in pulleys]
            yield detail(f"pulleys_{measured_at}", _(label), "; ".join(texts))


@lru_cache(maxsize=512)
def _fixed_properties(size: Size, _: Translator) -> tuple[Detail, ...]:
    details = []
    if size.min_slip:
        text = _("{low} to {high} N·m", low=size.min_slip, high=size.torque)
        details.append(detail("slip_range", _("Slip range"), text))
    details += _limiter_details(size, _)
    if size.disc_diameter:
        details.append(detail("disc", _("Brake disc"), figure(size.disc_diameter, "mm", "", _)))
    if size.caliper:
        span = _("{low} to {high} N·m", low=size.caliper.min_torque, high=size.caliper.max_torque)
        details.append(detail("caliper", _("Caliper"), f"{size.caliper.model} ({span})"))
    if size.mate:
        details.append(detail("mate", _("Gear-coupling half"), size.mate))
    if size.transient_torque:
        text = figure(size.transient_torque, "Nm", "", _)
        details.append(detail("transient_torque", _("Transient torque limit"), text))
    return tuple(details)
