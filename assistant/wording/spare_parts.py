"""A size's spare parts, by part number where the catalog prints one."""

from fractions import Fraction
from functools import lru_cache

from assistant.i18n import N_, Translator
from assistant.selection import properties
from assistant.selection.catalog import Line
from assistant.selection.designation import designation
from assistant.selection.mounting import Mounting
from assistant.selection.sizes import Size
from assistant.selection.verdict import Verdict
from assistant.wording.report import Detail, detail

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


def describe_spare_parts(verdict: Verdict, size: Size, _: Translator) -> list[Detail]:
    """By part number where the catalog prints one, and otherwise by the size to ask for."""
    line = verdict.line
    parts = list(
        describe_line_parts(line, size, verdict.gap if "spacer" in line.spare_parts else None, _)
    )
    for gap, numbers in size.spacer_parts:
        if abs(gap - (verdict.gap or 0)) <= properties.GAP_TOLERANCE:
            parts.append(detail("spacer_hubs", _("Spacer hubs"), numbers))
    for mounting in verdict.mountings if line.hub_parts else ():
        if number := _hub_number(line, size, mounting):
            parts.append(detail(f"{mounting.side}_hub", _(_HUB_LABELS[mounting.side]), number))
    return parts


@lru_cache(maxsize=512)
def describe_line_parts(
    line: Line, size: Size, gap: float | None, _: Translator
) -> tuple[Detail, ...]:
    return tuple(
        detail(kind, _(_PART_LABELS[kind]), designation(template, size, gap))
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
