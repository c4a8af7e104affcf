"""The datasheets' design requirements, and whether a line is what the customer asked for."""

from assistant.selection import properties
from assistant.selection.catalog import Line
from assistant.selection.duty import NO_REQUIREMENTS, Duty, Requirements
from assistant.selection.findings import Note, Review, at_least, at_most, consult, info
from assistant.selection.sizes import Size

SILENT = "silent_"
"""The code of a note on a requirement that the catalog does not cover starts with this."""


def review_requirements(review: Review, line: Line, size: Size, duty: Duty) -> None:
    wanted = duty.requirements
    made = {check.name for check in review.checks}
    for name in ("outside_diameter", "mass", "inertia"):
        if getattr(wanted, name) and name not in made:
            review.notes.append(consult(SILENT + name))
    if line.catalog.mass_at_max_bore and not made.isdisjoint(("mass", "inertia")):
        review.notes.append(info("mass_at_max_bore"))
    if wanted.stiffness:
        own = properties.stiffness(size, properties.reference_gap(line, size, duty))
        if own:
            review.advise(at_least("stiffness", own, wanted.stiffness, "MNm/rad"), "too_soft")
        else:
            review.notes.append(consult(SILENT + "stiffness"))
    _review_misalignment(review, line, size, wanted)
    review.notes += _construction_notes(line, wanted) + _build_notes(line, wanted)


def unmet_wishes(line: Line, duty: Duty) -> list[Note]:
    """A line can carry the load and still not be what was asked for; it is then not recommended."""
    wanted, catalog = duty.requirements, line.catalog
    if duty.need is None and wanted == NO_REQUIREMENTS:
        return []
    wishes = {
        "unmet_family": wanted.family not in (None, "any", catalog.family),
        "unmet_spacer": wanted.style == "spacer" and not line.has_spacer,
        "unmet_close": wanted.style == "close" and line.has_spacer,
        "unmet_lubrication": wanted.no_lubrication and catalog.lubricated,
        "unmet_reinforced": wanted.reinforced and not line.reinforced_sizes,
        "unmet_api_610": wanted.specification == "api_610" and "api_610" not in line.specifications,
        "unmet_api_671": wanted.specification == "api_671" and "api_671" not in line.specifications,
        # Any line that takes the speed or spans the gap meets those two needs.
        "unmet_need": duty.need not in (None, "high_speed", "floating_shaft", line.need),
    }
    return [info(code) for code, unmet in wishes.items() if unmet]


def _review_misalignment(review: Review, line: Line, size: Size, wanted: Requirements) -> None:
    figures = (
        ("angular_misalignment", wanted.angular, size.angular, "deg"),
        ("parallel_misalignment", wanted.parallel, size.parallel, "mm"),
        ("axial_misalignment", wanted.axial, size.axial, "mm"),
    )
    for name, stated, limit, unit in figures:
        if stated and limit:
            review.advise(at_most(name, stated, limit, unit), "misaligned")
        elif stated:
            review.notes.append(consult(SILENT + name))
    if line.catalog.misalignment_needs_chart and (
        wanted.angular or wanted.parallel or wanted.axial
    ):
        review.notes.append(consult("misalignment_chart"))


def _construction_notes(line: Line, wanted: Requirements) -> list[Note]:
    catalog = line.catalog
    notes = []
    if wanted.vertical:
        notes.append(info("vertical_allowed" if catalog.vertical else SILENT + "vertical"))
    if wanted.balance_class in catalog.balance_classes:
        notes.append(info("balance_offered"))
    elif wanted.balance_class not in (None, "inherent"):
        listed = catalog.balance_classes
        notes.append(consult("balance_special") if listed else info(SILENT + "balance"))
    if wanted.specification in line.specifications:
        notes.append(info("specification_on_order"))
    elif wanted.specification == "other":
        notes.append(info(SILENT + "specification"))
    return notes


def _build_notes(line: Line, wanted: Requirements) -> list[Note]:
    """Acoplast GTD, section 2.0, is the one bundled catalog that offers other materials."""
    needs = {"anti_spark": wanted.hazardous, "stainless": wanted.corrosive}
    builds = [name for name, needed in needs.items() if needed]
    offered = [name for name in builds if name in line.catalog.builds]
    notes = [info(f"build_{name}" if name in offered else SILENT + name) for name in builds]
    return [*notes, info("builds_conflict")] if len(offered) > 1 else notes
