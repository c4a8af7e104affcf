"""The whole sketch: parts, shafts, centre line and dimensions."""

from collections.abc import Sequence

from assistant.documents import theme
from assistant.documents.sketch.parts import draw_parts, draw_shaft
from assistant.documents.sketch.pen import Pen
from assistant.documents.sketch.plan import Hub, Plan, plan_for
from assistant.i18n import Translator
from assistant.wording.report import Geometry, ResultReport

_CENTRE_LINE = "10 2.5 2 2.5"


def draw_coupling(
    pen: Pen, result: ResultReport, _: Translator, marks: Sequence[str] = ("", "")
) -> None:
    """Only catalog figures and known shafts get a dimension. `marks` follow the two shafts'."""
    geometry = result["geometry"]
    if geometry is None:
        return
    diameters: dict[str, str] = {shaft["side"]: shaft["diameter"] for shaft in result["shafts"]}
    texts = [
        f"Ø {diameters[side]} {mark}".strip() if diameters.get(side) else ""
        for side, mark in zip(("driver", "driven"), marks, strict=True)
    ]
    captions = [_("Driving side"), _("Driven side")]
    stub = max(map(pen.text_width, texts + captions)) + 8
    plan = plan_for(pen, geometry, stub)
    widest = draw_parts(pen, plan, geometry["shape"], result["family"])
    if plan.driver:
        _shaft(pen, plan, plan.driver, texts[0], captions[0])
    elif geometry["shape"] == "flywheel":
        x = plan.driven.face - 0.28 * plan.radius - 5
        pen.label(x, pen.axis - 5, _("Flywheel"), 1, theme.MUTED)
    else:
        texts[1], captions[1] = texts[0] or texts[1], ""
    _shaft(pen, plan, plan.driven, texts[1], captions[1])
    start = plan.driver.back - stub if plan.driver else plan.driven.face - 0.4 * plan.radius
    end = plan.driven.back + stub
    pen.line((start - 6, pen.axis), (end + 7, pen.axis), dashes=_CENTRE_LINE)
    if flange := geometry.get("flange_diameter_mm"):
        _outside_diameter(pen, plan, plan.driven.face, plan.reach, f"Ø {_.number(flange, 1)}")
    else:
        text = f"Ø {_.number(geometry['outside_diameter_mm'], 1)}"
        _outside_diameter(pen, plan, max(widest), plan.radius, text)
    bushed = any(shaft.get("bush") for shaft in result["shafts"])
    _lengths(pen, _undimensioned(plan) if bushed else plan, geometry, _)
    note = _("Dimensions in mm. Schematic drawing.")
    pen.label(pen.width / 2, pen.height - 0.5 * pen.font_size, note, colour=theme.MUTED)


def _undimensioned(plan: Plan) -> Plan:
    """A bushed hub is shorter than the length that it is drawn with."""
    driver = plan.driver and plan.driver._replace(length_mm=None)
    return plan._replace(driver=driver, driven=plan.driven._replace(length_mm=None))


def _shaft(pen: Pen, plan: Plan, hub: Hub, diameter: str, caption: str) -> None:
    draw_shaft(pen, hub, hub.face, hub.back + hub.outwards * plan.stub)
    middle = hub.back + hub.outwards * plan.stub / 2
    if diameter:
        pen.diameter(middle, hub.shaft_radius, diameter)
    if caption:
        y = pen.axis + hub.shaft_radius + pen.font_size + 6
        pen.label(middle, y, caption, colour=theme.MUTED)


def _outside_diameter(pen: Pen, plan: Plan, from_x: float, radius: float, text: str) -> None:
    x = plan.driven.back + plan.stub + 1.3 * pen.font_size
    for y in (pen.axis - radius, pen.axis + radius):
        pen.line((from_x + 2, y), (x + 3, y))
    pen.diameter(x, radius, text)


def _lengths(pen: Pen, plan: Plan, geometry: Geometry, _: Translator) -> None:
    driver, driven, gap = plan.driver, plan.driven, geometry["gap_mm"]
    step = 1.6 * pen.font_size + 2
    y = pen.axis + plan.reach + step
    for hub in (driver, driven):
        if hub and hub.length_mm:
            start, end = sorted((hub.face, hub.back))
            edge = pen.axis + hub.radius
            pen.length((start, edge), (end, edge), y, _.number(hub.length_mm, 1))
    if driver is None or gap is None:
        return
    ends = [(hub.face, pen.axis - hub.radius) for hub in (driver, driven)]
    pen.length(ends[0], ends[1], pen.axis - plan.reach - pen.font_size, _.number(gap, 1))
    # A clutch's hubs overlap other parts, so their sum is not its length.
    if driver.length_mm and driven.length_mm and geometry["shape"] != "clutch":
        overall = driver.length_mm + gap + driven.length_mm
        pen.length((driver.back, y), (driven.back, y), y + step, _.number(overall, 1))
