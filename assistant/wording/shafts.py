"""Each shaft's hub, key, fit and bore tolerance, in words."""

from functools import lru_cache

from assistant.i18n import N_, Translator
from assistant.selection.bores import puller_bore, rectangular_key
from assistant.selection.catalog import Catalog
from assistant.selection.duty import Duty, Shaft
from assistant.selection.mounting import Mounting
from assistant.selection.sizes import Hub
from assistant.selection.standards import BoreTolerance, Standards
from assistant.selection.tapers import needs_long_hub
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
_FORMS = {
    "splined": N_("Splined shaft"),
    "square": N_("Square shaft"),
    "hollow": N_("Hollow shaft"),
}
_KEY_STANDARDS = {"mm": "ISO R773", "in": "ANSI B17.1"}


def describe_shaft(
    mounting: Mounting, catalog: Catalog, duty: Duty, standards: Standards, _: Translator
) -> ShaftReport:
    side, shaft, hub, fit, bushed, engagement, overhang = mounting
    diameter, key, tolerance = _bore_texts(shaft, None if bushed else fit, standards, _)
    if shaft.stated_key and rectangular_key(hub, shaft):
        key = shaft.key or ""
    bush = ""
    if bushed and hub.bush:
        fit_text = _("Taper bush {number}", number=hub.bush.number).strip()
        bush = _bush(hub.bush.number, catalog, duty.bush_maker, _)
        # Such a bush is the maker's own, and clamps a shaft that has no keyway.
        if catalog.bushes_need_approval:
            key, bush = "", _bush(hub.bush.number, catalog, None, _)
    elif shaft.form:
        fit_text = _(_FORMS[shaft.form])
    elif shaft.tapered:
        fit_text = _("Taper bore")
    else:
        fit_text = _(_FIT_NAMES[fit]) if fit else _("The maker's own, unless stated")
    is_long = (duty.long_hubs and hub.long_length) or needs_long_hub(hub, shaft, duty)
    has_room = not bushed and (shaft.diameter or 0) <= puller_bore(hub, shaft)
    is_plain_bore = not (bushed or shaft.form or shaft.tapered)
    given_unit = shaft.given.unit if shaft.given else ""
    return {
        "side": "driver" if side == "driver" else "driven",
        "hub": _("Long hub") if is_long else _(HUB_NAMES[hub.role]),
        "diameter": diameter,
        "key": key,
        "fit": fit_text,
        "bore_tolerance": tolerance,
        "engagement": figure(engagement, "mm", given_unit, _) if engagement else "",
        "bush": bush,
        "overhang": figure(round(overhang, 1), "mm", given_unit, _) if overhang else "",
        "puller_holes": _puller_holes(hub, _) if has_room else "",
        "fit_id": fit if is_plain_bore else None,
    }


def _bush(number: str, catalog: Catalog, maker: str | None, _: Translator) -> str:
    bush = f"{catalog.bush_kind} {number}".strip()
    if maker:
        return _("{bush}, made by {maker}", bush=bush, maker=maker)
    return _("{bush}, maker to be named", bush=bush) if catalog.bush_maker_on_order else bush


@lru_cache(maxsize=512)
def _puller_holes(hub: Hub, _: Translator) -> str:
    holes = hub.puller_holes
    if holes is None or holes.circle is None:
        return holes.thread if holes else ""
    return _("{thread}, on a {circle} mm circle", thread=holes.thread, circle=holes.circle)


@lru_cache(maxsize=256)
def _bore_texts(
    shaft: Shaft, fit: str | None, standards: Standards, _: Translator
) -> tuple[str, str, str]:
    if shaft.given is None:
        return "", shaft.key or "", ""
    if shaft.form:
        return _.quantity(shaft.given), shaft.key or "", ""
    row = None
    if fit and not shaft.tapered:
        row = standards.tolerance_for(shaft.given, fit.removesuffix("_setscrew"))
    tolerance = _tolerance(row, _) if row else ""
    return _.quantity(shaft.given), _key(shaft, shaft.given, standards, _), tolerance


def _key(shaft: Shaft, diameter: Quantity, standards: Standards, _: Translator) -> str:
    key = standards.key_for(diameter)
    own_standard = "ansi" if shaft.in_inches else "iso"
    is_other = shaft.unusual_key or shaft.key_standard not in (None, own_standard)
    if key is None or is_other or shaft.tapered:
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
