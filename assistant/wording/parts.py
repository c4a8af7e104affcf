"""A catalog size by itself, as a report: its figures and its equivalents."""

from collections.abc import Iterator, Sequence

from assistant.i18n import Translator
from assistant.selection.catalog import Line
from assistant.selection.designation import designation
from assistant.selection.duty import Duty
from assistant.selection.equivalents import Equivalent, largest_bore
from assistant.selection.properties import outside_diameter
from assistant.selection.sizes import UNPRINTED, Hub, Size
from assistant.wording.checks import figure
from assistant.wording.installation import describe_installation
from assistant.wording.lines import describe_gaps, describe_line
from assistant.wording.notes import describe_note
from assistant.wording.properties import describe_properties
from assistant.wording.report import Detail, EquivalentReport, PartReport, detail
from assistant.wording.shafts import HUB_NAMES
from assistant.wording.spare_parts import describe_line_parts


def describe_part(
    line: Line, size: Size, duty: Duty, equivalents: Sequence[Equivalent], _: Translator
) -> PartReport:
    bore, diameter = largest_bore(size), outside_diameter(line, size, duty)
    close_gap = None if line.has_spacer or line.gap_rule == "none" else size.gap
    return {
        "line": line.id,
        "name": line.names[_.language],
        "description": describe_line(line, _),
        "catalog": line.catalog.id,
        "family": line.catalog.family,
        "size": size.name,
        "designation": designation(line.designation, size, close_gap, duty.flywheel),
        "rated_torque_nm": round(size.torque, 2),
        "max_speed_rpm": size.max_speed,
        "max_bore_mm": None if bore == UNPRINTED else round(bore, 2),
        "outside_diameter_mm": diameter and round(diameter, 2),
        "has_spacer": line.has_spacer,
        "figures": [*_limits(line, size, _), *describe_properties(line, size, duty, _)],
        "installation": describe_installation(line, size, close_gap, _),
        "spare_parts": list(describe_line_parts(line, size, None, _)),
        "equivalents": [_equivalent(each, duty, _) for each in equivalents],
    }


def _limits(line: Line, size: Size, _: Translator) -> Iterator[Detail]:
    yield detail("torque", _("Rated torque"), figure(size.torque, "Nm", "", _))
    if size.reinforced_torque:
        text = figure(size.reinforced_torque, "Nm", "", _)
        yield detail("reinforced_torque", _("With the reinforced element"), text)
    yield detail("speed", _("Top speed"), figure(size.max_speed, "rpm", "", _))
    by_hub = (
        ("max_bore", _("Maximum bore"), [_max_bore(hub, _) for hub in size.hubs]),
        ("min_bore", _("Minimum bore"), [_mm(h.min_bore.for_shaft(False), _) for h in size.hubs]),
        ("hub_length", _("Hub length"), [_mm(hub.length, _) for hub in size.hubs]),
    )
    for code, label, texts in by_hub:
        if len(set(texts)) > 1:
            named = zip(size.hubs, texts, strict=True)
            texts = ["; ".join(f"{_(HUB_NAMES[hub.role])}: {text}" for hub, text in named if text)]
        if texts[0]:
            yield detail(code, label, texts[0])
    lengths = [hub.length or 0 for hub in size.hubs] * (2 // len(size.hubs))
    if line.shape == "close" and size.gap and all(lengths):
        overall = figure(sum(lengths) + size.gap, "mm", "", _)
        yield detail("overall_length", _("Overall length (hubs and gap)"), overall)
    if gaps := describe_gaps(line, size, _):
        yield detail("gaps", _("Gap between shafts"), gaps)
    if line.gap_rule == "range" and size.stock_gaps:
        stock = _.join([_.number(gap, 1) for gap in size.stock_gaps], alternatives=True)
        yield detail("stock_gaps", _("Stock spacers"), f"{stock} mm")
    if (limit := line.catalog.max_temperature) is not None:
        text = figure(limit, "C", "", _)
        if line.catalog.temperature_is_our_caution:
            text = _("None is printed; we advise up to {limit}", limit=text)
        yield detail("temperature", _("Highest temperature"), text)
    lowest = line.catalog.min_temperature
    text = _("None is printed") if lowest is None else figure(lowest, "C", "", _)
    yield detail("min_temperature", _("Lowest temperature"), text)


def _max_bore(hub: Hub, _: Translator) -> str:
    metric, inch = hub.max_bore.for_shaft(False), hub.max_bore.inch
    if metric == UNPRINTED:
        return _("Maker to confirm")
    return f"{_mm(metric, _)} ({figure(inch, 'mm', 'in', _)})" if inch else _mm(metric, _)


def _mm(length: float | None, _: Translator) -> str:
    return figure(round(length, 1), "mm", "", _) if length else ""


def _equivalent(equivalent: Equivalent, duty: Duty, _: Translator) -> EquivalentReport:
    verdict, size, is_twin, differences = equivalent
    line = verdict.line
    return {
        "line": line.id,
        "name": line.names[_.language],
        "size": size.name,
        "designation": designation(line.designation, size, verdict.gap, duty.flywheel),
        "twin": is_twin,
        "differences": [describe_note(note, _)["text"] for note in differences],
    }
