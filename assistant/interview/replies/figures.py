"""The catalog figures and the advice that a topic calls for, for the size in view."""

from collections.abc import Sequence

from assistant.i18n import Phrase
from assistant.interview.stored_phrases import Quoted
from assistant.interview.topics import Topic
from assistant.wording.report import CheckReport, Detail, PartReport, ResultReport


def figures(topic: Topic, parts: Sequence[PartReport], result: ResultReport | None) -> list[Phrase]:
    """Nothing where the catalog is silent. `result` is the first part, as checked for a drive."""
    rows: list[Detail | CheckReport] = []
    if result:
        rows += [each for each in result["checks"] if each["name"] in topic.checks]
        details = (*result["properties"], *result["installation"])
        rows += [each for each in details if each["code"] in topic.figures]
    if parts and not (result and topic.checks and rows):
        labels = {each["label"] for each in rows}
        details = (*parts[0]["figures"], *parts[0]["installation"])
        rows += [e for e in details if e["code"] in topic.figures and e["label"] not in labels]
    return [row(each) for each in rows]


def row(entry: Detail | CheckReport) -> Phrase:
    return Phrase("• {label}: {value}", label=Quoted(entry["label"]), value=Quoted(entry["text"]))


def heading(size: PartReport | ResultReport) -> Phrase:
    return Phrase(
        "{line}, {designation}:",
        line=Quoted(size["name"]),
        designation=Quoted(size["designation"] or ""),
    )


def keys(result: ResultReport) -> list[Phrase]:
    return [
        Phrase("• {label}: {value}", label=Quoted(each["diameter"]), value=Quoted(each["key"]))
        for each in result["shafts"]
        if each["key"]
    ]


def capacity(result: ResultReport) -> list[Phrase]:
    rated, required = result["rated_torque_nm"], result["required_torque_nm"]
    if rated is None or not required:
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
