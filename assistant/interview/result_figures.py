"""The figures of one size that customers ask for."""

from assistant.content import Content
from assistant.i18n import Phrase
from assistant.interview.stored_phrases import Quoted
from assistant.wording.report import CheckReport, Detail, ResultReport

_DETAILS = {
    "mass": ("mass",),
    "dimensions": ("outside_diameter", "gap"),
    "grease": ("grease",),
    "misalignment": ("install_parallel", "install_angular", "parallel", "angular", "axial"),
}
_CHECKS = {"bore": ("driver_bore", "driven_bore"), "speed": ("speed", "standard_speed")}
_RUN_DRY = ("disc", "elastomeric")


def figures(content: Content, result: ResultReport, topic: str) -> list[Phrase]:
    """Nothing where the catalog is silent."""
    if topic in ("torque", "factor"):
        return _capacity(result)
    if topic == "grease" and result["family"] in _RUN_DRY:
        return [Phrase("It needs no lubrication.")]
    if topic == "key":
        return [
            Phrase("• {label}: {value}", label=Quoted(each["diameter"]), value=Quoted(each["key"]))
            for each in result["shafts"]
            if each["key"]
        ]
    if topic == "spares":
        return [_row(part) for part in result["spare_parts"]]
    details = (*result["properties"], *result["installation"])
    rows = [_row(each) for each in details if each["code"] in _DETAILS.get(topic, ())]
    rows += [_row(each) for each in result["checks"] if each["name"] in _CHECKS.get(topic, ())]
    return rows or (_widest_bore(content, result) if topic == "bore" else [])


def _row(entry: Detail | CheckReport) -> Phrase:
    return Phrase("• {label}: {value}", label=Quoted(entry["label"]), value=Quoted(entry["text"]))


def _capacity(result: ResultReport) -> list[Phrase]:
    rated, required = result["rated_torque_nm"], result["required_torque_nm"]
    if rated is None or required is None:
        return []
    remarks = [
        Phrase(
            "It is rated {rated} N·m, and your drive needs {required} N·m.",
            rated=rated,
            required=required,
        )
    ]
    used, resulting = result["service_factor"], result["resulting_service_factor"]
    if used and resulting:
        remarks.append(
            Phrase(
                "I sized it with a service factor of {used}, and it ends up with {resulting}.",
                used=used,
                resulting=resulting,
            )
        )
    return remarks


def _widest_bore(content: Content, result: ResultReport) -> list[Phrase]:
    sizes = content.known_lines[result["line"]].sizes
    bores = [size.widest_bore for size in sizes if size.name == result["size"]]
    if not bores:
        return []
    return [
        Phrase(
            "Its largest hub takes up to {bore} mm at best. The limit depends on the hub, the key "
            "and the fit, so tell me the shafts and I'll check them.",
            bore=min(bores),
        )
    ]
