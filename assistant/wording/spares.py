"""A request for one spare part, worded so that it cannot be taken for a whole coupling."""

from assistant.i18n import N_, Translator
from assistant.selection.findings import Note, consult, info
from assistant.wording.notes import describe_note
from assistant.wording.report import Detail, ResultReport

_TITLES = {
    "element": N_("Flexible element only, for {code}"),
    "cover": N_("Cover only, for {code}"),
    "seals": N_("Seals only, for {code}"),
    "hub": N_("Hub only, for {code}"),
    "spacer": N_("Spacer only, for {code}"),
    "fasteners": N_("Fasteners only, for {code}"),
    "grease": N_("Grease only, for {code}"),
}
_ELEMENT_TITLES = {"grid": N_("Grid only, for {code}"), "disc": N_("Disc pack only, for {code}")}
LISTED_AS = {
    "element": ("grid", "disc_pack", "element"),
    "cover": ("cover",),
    "seals": ("seals",),
    "hub": ("driver_hub", "driven_hub"),
    "spacer": ("spacer", "spacer_hubs"),
    "fasteners": ("fasteners", "bolts"),
}
_GRID_PARTS = ("cover", "seals", "grease")
# The types of a grid coupling share their grid, seals and grease, and nothing else.
SAME_IN_EVERY_TYPE = ("element", "seals", "grease")


def spare_title(part: str | None, code: str | None, family: str, _: Translator) -> str:
    text = _TITLES.get(part or "", N_("Spare part only, for {code}"))
    if part == "element":
        text = _ELEMENT_TITLES.get(family, text)
    return _(text, code=code or _("a coupling yet to be identified"))


def as_spare(whole: ResultReport, part: str | None, code: str, _: Translator) -> ResultReport:
    """Of the whole coupling's report, only what bears on that part."""
    is_hub, is_spacer = part == "hub", part == "spacer"
    kept = [note for note in whole["notes"] if (is_hub or is_spacer) and note["kind"] != "info"]
    notes = [*kept, *(describe_note(note, _) for note in _notes(whole, part))]
    objections = [note for note in notes if note["kind"] in ("obstacle", "consult")]
    spare = whole.copy()
    spare["designation"] = spare_title(part, code, whole["family"], _)
    spare["description"] = _("Spare part")
    spare["reason"] = " ".join(note["text"] for note in objections[:2])
    spare["notes"] = notes
    spare["checks"] = whole["checks"] if is_hub or is_spacer else []
    spare["shafts"] = [each for each in whole["shafts"] if is_hub and each["diameter"]]
    spare["installation"] = _having(whole["installation"], _installation_codes(part))
    spare["spare_parts"] = _having(whole["spare_parts"], LISTED_AS.get(part or "", ()))
    spare["unchecked"], spare["working"], spare["properties"] = [], [], []
    spare["geometry"] = spare["rated_torque_nm"] = None
    spare["service_factor"] = spare["resulting_service_factor"] = None
    spare["running_torque_nm"] = spare["required_torque_nm"] = None
    spare["provisional"] = False
    if not any(note["kind"] == "obstacle" for note in notes):
        spare["status"] = "consult" if objections else "ok"
        spare["status_text"] = _("Maker to confirm") if objections else _("Spare part")
    return spare


def _notes(whole: ResultReport, part: str | None) -> list[Note]:
    geometry = whole["geometry"]
    has_spacer = geometry is not None and "spacer" in geometry["shape"]
    exists = whole["family"] == "grid" if part in _GRID_PARTS else part != "spacer" or has_spacer
    notes = [] if exists else [consult("spare_unlisted")]
    if whole["family"] == "grid" and part != "grease":
        notes.append(info("do_not_mix_grids"))
    return notes


def _installation_codes(part: str | None) -> tuple[str, ...]:
    return {"grease": ("grease",), "spacer": ("gap",)}.get(part or "", ())


def _having(details: list[Detail], codes: tuple[str, ...]) -> list[Detail]:
    return [each for each in details if each["code"] in codes]
