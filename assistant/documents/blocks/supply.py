"""What the maker has to build: each shaft's hub, and the figures that its form has no blank for."""

from collections.abc import Iterator

from assistant.documents.blocks.cells import Entry, grid, row
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Strip
from assistant.documents.sheet import Sheet
from assistant.i18n import N_
from assistant.wording.report import ResultReport, ShaftReport

_HUB_LABELS = {"driver": N_("Hub, driving side"), "driven": N_("Hub, driven side")}
_FIGURES = {
    "coupling.gap": N_("Gap to set"),
    "coupling.service_factor": N_("Service factor"),
    "coupling.required_torque": N_("Required torque"),
    "coupling.rated_torque": N_("Rated torque"),
}
# Mass, inertia and the like follow from the size. Every other property helps to define it.
_IMPLIED_PROPERTIES = frozenset(
    {"outside_diameter", "body_diameter", "mass", "inertia", "stiffness", "transient_torque"}
)


def supply(sheet: Sheet, block: Block) -> Iterator[Strip]:
    result = sheet.result
    if result is None or result["size"] is None:
        return
    for shaft in result["shafts"]:
        yield from row(sheet, _hub(sheet, shaft))
    entries = [*_figures(sheet, result), *_properties(result)]
    if sheet.facts.value("need") == "spare":
        entries += [Entry(each["label"], each["text"]) for each in result["spare_parts"]]
    yield from grid(sheet, entries, columns=4)


def _hub(sheet: Sheet, shaft: ShaftReport) -> list[Entry]:
    _, side = sheet.translator, shaft["side"]
    entries = [Entry(_(_HUB_LABELS[side]), shaft["hub"])]
    if sheet.facts.is_pilot_bored(side):
        entries.append(Entry(_("Bore"), _("Pilot bore"), share=3))
    else:
        marks = sheet.facts.marks(f"{side}_shaft")
        entries.append(Entry(_("Bore"), shaft["diameter"], marks=marks, share=0.6))
        entries += _fitting(sheet, shaft)
    if overhang := shaft.get("overhang"):
        entries.append(Entry(_("Hub overhang"), overhang, share=0.8))
    if sheet.facts.value("puller_holes"):
        entries.append(Entry(_("Puller holes"), shaft.get("puller_holes") or _("Yes")))
    return entries


def _fitting(sheet: Sheet, shaft: ShaftReport) -> list[Entry]:
    _ = sheet.translator
    has_blank = any(cell.field_id == f"{shaft['side']}_key" for cell in sheet.layout.cells)
    entries = [] if has_blank or not shaft["key"] else [Entry(_("Key"), shaft["key"])]
    if bush := shaft.get("bush"):
        return [*entries, Entry(_("Taper bush"), bush, share=2.4)]
    if not shaft["bore_tolerance"]:
        return [*entries, Entry(_("Fit"), shaft["fit"], share=2.4)]
    tolerance = Entry(_("Bore tolerance"), shaft["bore_tolerance"], share=1.4)
    return [*entries, Entry(_("Fit"), shaft["fit"]), tolerance]


def _figures(sheet: Sheet, result: ResultReport) -> list[Entry]:
    _, facts = sheet.translator, sheet.facts
    labels = dict(_FIGURES)
    if any(each["code"] == "slip_range" for each in result["properties"]):
        labels["coupling.required_torque"] = N_("Slip torque to set")
        del labels["coupling.service_factor"]
    if facts.text("coupling.gap") == facts.text("shaft_gap"):
        del labels["coupling.gap"]
    own = {cell.field_id for cell in sheet.layout.cells}
    return [
        Entry(_(label), facts.text(name))
        for name, label in labels.items()
        if facts.text(name) and (name not in own or label != _FIGURES[name])
    ]


def _properties(result: ResultReport) -> list[Entry]:
    on_flywheel = any(each["code"] == "flange_holes" for each in result["properties"])
    implied = _IMPLIED_PROPERTIES - {"outside_diameter"} if on_flywheel else _IMPLIED_PROPERTIES
    properties = (each for each in result["properties"] if each["code"] not in implied)
    return [Entry(each["label"], each["text"]) for each in properties]
