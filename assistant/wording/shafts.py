"""Each shaft's hub, key, fit and bore tolerance, in words."""

from functools import lru_cache

from assistant.i18n import N_, Translator
from assistant.selection.duty import Shaft
from assistant.selection.mounting import Mounting
from assistant.selection.standards import BoreTolerance, Standards
from assistant.units import Quantity
from assistant.wording.checks import figure
from assistant.wording.report import ShaftReport

HUB_NAMES = {
    "standard": N_("Standard hub"),
    "grid": N_("Grid hub (T)"),
    "shaft": N_("Shaft hub"),
    "slip": N_("Slip hub"),
    "gear": N_("Rigid hub (G82)"),
}
_FIT_NAMES = {
    "clearance": N_("Clearance"),
    "transition": N_("Transition"),
    "interference": N_("Interference"),
    "interference_setscrew": N_("Interference with a setscrew"),
}
_KEY_STANDARDS = {"mm": "ISO R773", "in": "ANSI B17.1"}


def describe_shaft(mounting: Mounting, standards: Standards, _: Translator) -> ShaftReport:
    side, shaft, hub, fit, bushed, engagement = mounting
    diameter, key, tolerance = _bore_texts(shaft, None if bushed else fit, standards, _)
    if bushed and hub.bush:
        fit_text = _("Taper bush {number}", number=hub.bush.number).strip()
    else:
        fit_text = _(_FIT_NAMES[fit]) if fit else _("To be stated on the order")
    given_unit = shaft.given.unit if shaft.given else ""
    return {
        "side": "driver" if side == "driver" else "driven",
        "hub": _(HUB_NAMES[hub.role]),
        "diameter": diameter,
        "key": key,
        "fit": fit_text,
        "bore_tolerance": tolerance,
        "engagement": figure(engagement, "mm", given_unit, _) if engagement else "",
    }


@lru_cache(maxsize=256)
def _bore_texts(
    shaft: Shaft, fit: str | None, standards: Standards, _: Translator
) -> tuple[str, str, str]:
    if shaft.given is None:
        return "", shaft.key or "", ""
    row = None
    if fit and not shaft.tapered:
        row = standards.tolerance_for(shaft.given, fit.removesuffix("_setscrew"))
    tolerance = _tolerance(row, _) if row else ""
    return _.quantity(shaft.given), _key(shaft, shaft.given, standards, _), tolerance


def _key(shaft: Shaft, diameter: Quantity, standards: Standards, _: Translator) -> str:
    key = standards.key_for(diameter)
    own_standard = "ansi" if shaft.in_inches else "iso"
    if key is None or shaft.unusual_key or shaft.key_standard not in (None, own_standard):
        return shaft.key or ""
    width = _.quantity(Quantity(key.width, key.unit)).rsplit(" ", 1)[0]
    return f"{width} × {_.quantity(Quantity(key.height, key.unit))} ({_KEY_STANDARDS[key.unit]})"


def _tolerance(row: BoreTolerance, _: Translator) -> str:
    lower, upper = (
        f"{'+' if deviation > 0 else '−' if deviation < 0 else ''}{_.number(abs(deviation))}"
        for deviation in (row.lower, row.upper)
    )
    limits = f"{lower} / {upper} {_.unit(row.unit)}"
    return f"{row.iso_class} ({limits})" if row.iso_class else limits
