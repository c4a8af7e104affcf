"""A selection in words, as the API returns it and as pages, PDFs and the store take it.

It is plain JSON data, so that what was sent to a customer can be kept and shown again.
Reports share their parts with one another, so never change one. Stored reports are never
rewritten either: a key that older ones lack is `NotRequired`.
"""

from typing import Literal, NotRequired, TypedDict

Status = Literal["ok", "consult", "no_fit", "not_approved"]


class CheckReport(TypedDict):
    name: str
    label: str
    value: float
    limit: float
    unit: str
    passed: bool
    usage: float
    """The share of the limit in use, for a bar: over 1 when the check fails."""
    text: str


class Unchecked(TypedDict):
    """A check that was not made for lack of an answer."""

    name: str
    label: str


class NoteReport(TypedDict):
    code: str
    kind: Literal["assumption", "info", "consult", "obstacle"]
    text: str
    caution: NotRequired[bool]
    """It leaves the status alone, but must not be folded away."""


class Detail(TypedDict):
    code: str
    label: str
    text: str


class ShaftReport(TypedDict):
    """Each text is empty where it is unknown or the catalog is silent."""

    side: Literal["driver", "driven"]
    hub: str
    diameter: str
    key: str
    fit: str
    bore_tolerance: str
    engagement: str
    bush: NotRequired[str]
    overhang: NotRequired[str]
    puller_holes: NotRequired[str]
    fit_id: NotRequired[str | None]
    """The fit that the hub is bored to, as a value of the `driver_fit` answer."""


class HubGeometry(TypedDict):
    length_mm: float
    diameter_mm: float
    bore_mm: float | None


class Geometry(TypedDict):
    """Catalog dimensions for the sketch. The driver's hub comes first."""

    shape: Literal["close", "spacer", "half_spacer", "flywheel", "clutch"]
    outside_diameter_mm: float
    body_length_mm: float | None
    gap_mm: float | None
    hubs: list[HubGeometry]
    flange_diameter_mm: NotRequired[float | None]
    """On a flywheel, it is wider than the body."""


class PriceReport(TypedDict):
    amount: str
    """Decimal, with a point and two places."""
    currency: str
    lead_time_days: int | None


class ResultReport(TypedDict):
    line: str
    name: str
    """Such as `Rexnord Victory N10`."""
    description: str
    catalog: str
    family: str
    status: Status
    status_text: str
    reason: str
    """One or two sentences: what set the size, or what is in the way."""
    size: str | None
    designation: str | None
    service_factor: float | None
    running_torque_nm: float | None
    required_torque_nm: float | None
    rated_torque_nm: float | None
    resulting_service_factor: float | None
    checks: list[CheckReport]
    unchecked: list[Unchecked]
    notes: list[NoteReport]
    working: list[str]
    shafts: list[ShaftReport]
    properties: list[Detail]
    """Outside diameter, mass, inertia and stiffness."""
    installation: list[Detail]
    """Gap, misalignment, grease and tightening."""
    spare_parts: list[Detail]
    geometry: Geometry | None
    factors: dict[str, float]
    """The terms of a product method: `F1` to `F4`."""
    provisional: NotRequired[bool]
    """The size rests on an estimate, or lacks a check."""
    estimates: NotRequired[list[str]]
    """The fields whose estimates it rests on."""
    balance_class: NotRequired[str | None]
    """The maker's own class, where the speed makes balancing mandatory."""
    price: NotRequired[PriceReport]
    """Added on the way out, where the seller shows prices. It is never stored."""
    price_text: NotRequired[str]


class CatalogReport(TypedDict):
    maker: str
    title: str
    revision: str


class ReplacementReport(TypedDict):
    model: str
    adequate: bool | None
    """None when the model is not recognised, or the maker has to confirm."""
    text: str
    notes: list[NoteReport]
    result: ResultReport | None


class SelectionReport(TypedDict):
    recommended: str | None
    reason: str
    results: list[ResultReport]
    """Best first."""
    catalogs: dict[str, CatalogReport]
    replacement: ReplacementReport | None


class EquivalentReport(TypedDict):
    line: str
    name: str
    size: str
    designation: str
    twin: bool
    """Another maker sells it under the same code."""
    differences: list[str]
    """What could stop it comes first."""


class PartReport(TypedDict):
    """A catalog size by itself, with no drive in view."""

    line: str
    name: str
    description: str
    catalog: str
    family: str
    size: str
    designation: str
    rated_torque_nm: float
    max_speed_rpm: float
    max_bore_mm: float | None
    """In its widest hub, with the standard key. Null where the catalog says to consult."""
    outside_diameter_mm: float | None
    has_spacer: bool
    figures: list[Detail]
    """Torque, speed, bores, hub length, gap and temperature, then dimensions and mass."""
    installation: list[Detail]
    spare_parts: list[Detail]
    equivalents: list[EquivalentReport]
    price: NotRequired[PriceReport]
    price_text: NotRequired[str]


class ItemReport(TypedDict):
    """What one item of an enquiry comes to, whatever its need."""

    need: Literal["size", "part", "spare", "replace"]
    title: str
    """Never empty: the designation, or else what is known of the request."""
    designation: str | None
    """What is to be quoted. A spare's names the part, so that it cannot pass for a coupling."""
    status_text: str
    results: list[ResultReport]
    """What can be printed for it, the one to quote first."""
    parts: list[PartReport]
    """The sizes that its code can mean, the likeliest first."""
    notes: list[NoteReport]
    """Those that hold whichever result is printed."""


def detail(code: str, label: str, text: str) -> Detail:
    return {"code": code, "label": label, "text": text}


def recommended_result(selection: SelectionReport | None) -> ResultReport | None:
    if selection is None:
        return None
    return next((r for r in selection["results"] if r["line"] == selection["recommended"]), None)


def fits(result: ResultReport | None) -> bool:
    return result is not None and result["status"] == "ok"


def is_provisional(result: ResultReport) -> bool:
    return result.get("provisional", bool(result["unchecked"]))


def cautions(result: ResultReport) -> list[str]:
    return [note["text"] for note in result["notes"] if note.get("caution")]


def is_what_was_asked(result: ResultReport) -> bool:
    """It has a size, and of the kind that the customer wants, whether or not it is confirmed."""
    unmet = any(note["code"].startswith("unmet_") for note in result["notes"])
    return result["size"] is not None and not unmet


def is_stand_in(result: ResultReport) -> bool:
    """It fits, and only is not of the kind that was asked for."""
    unmet = [note["code"] for note in result["notes"] if note["code"].startswith("unmet_")]
    return fits(result) and unmet == ["unmet_family"]
