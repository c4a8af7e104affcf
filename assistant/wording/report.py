"""A selection in words, as the API returns it and as pages, PDFs and the store take it.

It is plain JSON data, so that what was sent to a customer can be kept and shown again.
Reports share their parts with one another, so never change one.
"""

from typing import Literal, TypedDict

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


def recommended_result(selection: SelectionReport | None) -> ResultReport | None:
    if selection is None:
        return None
    return next((r for r in selection["results"] if r["line"] == selection["recommended"]), None)


def fits(result: ResultReport | None) -> bool:
    return result is not None and result["status"] == "ok"
