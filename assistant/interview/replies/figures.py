"""The catalog figures and the advice that a topic calls for, for the size in view."""

import re
from collections.abc import Sequence

from assistant.content import Content
from assistant.i18n import Phrase, translator
from assistant.interview.stored_phrases import Quoted
from assistant.interview.topics import Topic
from assistant.selection.sizes import UNPRINTED
from assistant.units import DIMENSIONS, MM_PER_INCH, Quantity
from assistant.wording.report import CheckReport, Detail, PartReport, ResultReport

_KG_PER_POUND, _OUNCES_PER_POUND = 0.45359237, 16
_US_UNITS = {
    "mm": ("in", MM_PER_INCH),
    "kg": ("lb", _KG_PER_POUND),
    "N·m": ("lb·in", DIMENSIONS["torque"]["lbin"]),
}
_METRIC = re.compile(r"(?P<number>\d(?:[\d.,]*\d)?)\s(?P<unit>mm|kg|N·m)(?![\w·/²])")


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


def takes_shaft(content: Content, part: PartReport, shaft: Quantity) -> list[Phrase]:
    """Whether the part's hubs can be bored that wide; if not, the line's first size that can."""
    in_inches = shaft.unit == "in"
    takers = [
        size.name
        for size in content.known_lines[part["line"]].sizes
        if all(
            round(shaft.base, 6) <= (hub.max_bore.for_shaft(in_inches) or 0) < UNPRINTED
            for hub in size.hubs
        )
    ]
    if part["size"] in takers:
        return [Phrase("So it takes a shaft of {shaft}.", shaft=shaft)]
    if shaft.base <= (part["max_bore_mm"] or UNPRINTED):
        return []  # Only some of its hubs or columns do, and the figures say which.
    remarks = [Phrase("So a shaft of {shaft} is too thick for it.", shaft=shaft)]
    if takers:
        remarks.append(
            Phrase("The smallest of that line that takes it is the {size}.", size=Quoted(takers[0]))
        )
    return remarks


def with_inches(entry: Phrase, language: str) -> Phrase:
    """A row with each metric figure given in US units as well."""
    _, value = translator(language), entry.values.get("value")
    if not isinstance(value, Quoted):
        return entry
    decimal_mark = _.number(0.5)[1]

    def converted(figure: re.Match[str]) -> str:
        unit, per_unit = _US_UNITS[figure["unit"]]
        digits = "".join(
            each for each in figure["number"] if each.isdigit() or each == decimal_mark
        )
        amount = float(digits.replace(decimal_mark, ".")) / per_unit
        if unit == "lb" and amount < 1:
            unit, amount = "oz", amount * _OUNCES_PER_POUND
        return f"{figure[0]} ({_.number(float(f'{amount:.4g}'))} {unit})"

    return Phrase(
        entry.message, **{**entry.values, "value": Quoted(_METRIC.sub(converted, value.text))}
    )
