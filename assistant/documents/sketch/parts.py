"""The parts of each kind of coupling, in section. Details are schematic."""

from assistant.documents import theme
from assistant.documents.pdf.strips import Point
from assistant.documents.sketch.pen import Pen
from assistant.documents.sketch.plan import Hub, Plan

_STEEL, _SPACER, _SHAFT, _PAPER = "#d5dae2", "#e8ebf0", "#fafbfc", "#ffffff"
_WIDEST_COVER = 3.1


def draw_parts(pen: Pen, plan: Plan, shape: str, family: str) -> list[float]:
    """Returns where along the axis the outside diameter is reached."""
    driver, driven = plan.driver, plan.driven
    if driver is None:
        return _flywheel(pen, plan, family) if shape == "flywheel" else _clutch(pen, plan, driven)
    if family == "disc":
        return _disc_packs(pen, plan, driver, driven)
    if shape in ("close", "clutch"):
        jaws = 0.85 * plan.radius if family == "elastomeric" else 0
        for hub in (driver, driven):
            _hub(pen, hub, jaws, 0.15 * plan.radius)
        middle = (driver.face + driven.face) / 2
        return _element(pen, plan, middle, (driver.radius, driven.radius), family)
    return _with_spacer(pen, plan, driver, shape, family)


def draw_shaft(pen: Pen, hub: Hub, inner: float, outer: float) -> None:
    """From its end, `inner`, to a break line at `outer`."""
    radius, wave = hub.shaft_radius, min(0.25 * hub.shaft_radius, 4)
    top, bottom = pen.axis - radius, pen.axis + radius
    bends = (0, 0.7, 1, 0.7, 0, -0.7, -1, -0.7, 0)
    broken = [(outer + wave * bend, top + radius * n / 4) for n, bend in enumerate(bends)]
    pen.solid([(inner, top), *broken, (inner, bottom)], _SHAFT)


def _hub(pen: Pen, hub: Hub, flange_radius: float = 0, flange_length: float = 0) -> None:
    if flange_radius <= hub.radius:
        pen.cylinder(hub.face, hub.back, hub.radius, _STEEL)
        return
    step = hub.face + hub.outwards * min(flange_length, 0.4 * abs(hub.back - hub.face))
    flange = [(hub.face, flange_radius), (step, flange_radius)]
    pen.turned([*flange, (step, hub.radius), (hub.back, hub.radius)], _STEEL)


def _element(pen: Pen, plan: Plan, middle: float, seats: Point, family: str) -> list[float]:
    """An elastic ring, or a grid in its cover. `seats` are the radii under its two halves."""
    radius, half = plan.radius, max(plan.body_length / 2, 2)
    start, end = middle - half, middle + half
    seat = min(max(seats), 0.8 * radius)
    if family != "grid":
        pen.ring(start, end, 0.9 * seat, radius, theme.tint(pen.accent, 0.55))
        return [start, end]
    widest = [start, end]
    if radius > _WIDEST_COVER * min(seats):
        # No cover is that wide: the outside diameter is that of a brake or clutch disc.
        widest = [start - 0.06 * radius, start]
        pen.ring(widest[0], start, min(seats[0], seat), radius, _STEEL)
        radius, seat = 1.9 * min(seats), min(seats)
    depth = radius - seat
    pen.ring(start, end, seat, radius, theme.tint(pen.accent, 0.14))
    for side, inner in zip((-1, 1), seats, strict=True):
        teeth = (middle + side, middle + side * 0.7 * half)
        pen.ring(*teeth, min(inner, seat), seat + 0.4 * depth, _STEEL)
    grid = (seat + 0.4 * depth, seat + 0.62 * depth)
    pen.ring(middle - 0.8 * half, middle + 0.8 * half, *grid, pen.accent)
    return widest


def _disc_packs(pen: Pen, plan: Plan, driver: Hub, driven: Hub) -> list[float]:
    radius, gap = plan.radius, driven.face - driver.face
    flange, pack = 0.14 * radius, 0.1 * radius
    packs = [(driver.face, driven.face)]
    if gap > 3 * pack:
        plate = min(flange, (gap - 2 * pack) / 2)
        start, end, tube = driver.face + pack, driven.face - pack, 0.55 * radius
        left = [(start, radius), (start + plate, radius), (start + plate, tube)]
        right = [(end - plate, tube), (end - plate, radius), (end, radius)]
        pen.turned(left + right, _SPACER)
        _shorten(pen, plan, (start + end) / 2, tube)
        packs = [(driver.face, start), (end, driven.face)]
    for hub in (driver, driven):
        _hub(pen, hub, radius, flange)
    for start, end in packs:
        pen.ring(start, end, 0.55 * radius, 0.96 * radius, pen.accent)
        pen.ring(start - 1.3 * flange, end + 1.3 * flange, 0.79 * radius, 0.87 * radius, _SHAFT)
    return [driver.face, driven.face]


def _with_spacer(pen: Pen, plan: Plan, driver: Hub, shape: str, family: str) -> list[float]:
    driven, radius = plan.driven, plan.radius
    gap, tube = (
        driven.face - driver.face,
        max(0.85 * min(driver.radius, driven.radius), 0.4 * radius),
    )
    flange_radius, flange = 0.92 * radius, min(0.12 * radius, gap / 6)
    flanged = (driver, driven) if shape == "spacer" else (driver,)
    pen.cylinder(driver.face, driven.face, tube, _SPACER)
    for hub in (driver, driven):
        _hub(pen, hub, flange_radius if hub in flanged else 0, 0.12 * radius)
    for hub in flanged:
        pen.cylinder(hub.face, hub.face - hub.outwards * flange, flange_radius, _SPACER)
    room = gap - 2 * flange if shape == "spacer" else 2 * (gap - flange)
    fitted = plan._replace(body_length=min(plan.body_length, 0.9 * room))
    middle = driver.face + gap / 2 if shape == "spacer" else driven.face
    if plan.shortened and shape == "spacer":
        middle = driven.face - flange - fitted.body_length / 2 - 2
    _shorten(pen, plan, (driver.face + middle - fitted.body_length / 2) / 2, tube)
    if family == "grid":
        pen.cylinder(middle - 1, middle + 1, tube, _PAPER)
    seats = (tube, tube if shape == "spacer" else driven.radius)
    return _element(pen, fitted, middle, seats, family)


def _shorten(pen: Pen, plan: Plan, x: float, radius: float) -> None:
    """A break across a spacer that is drawn shorter than it is."""
    if plan.shortened:
        top, bottom = pen.axis - radius - 3, pen.axis + radius + 3
        pen.solid([(x, top), (x + 5, top), (x, bottom), (x - 5, bottom)], _PAPER)


def _flywheel(pen: Pen, plan: Plan, family: str) -> list[float]:
    hub, plate = plan.driven, 0.07 * plan.radius
    body = min(plan.body_length, 0.8 * (hub.back - hub.face))
    pen.cylinder(hub.face - 4 * plate, hub.face - plate, plan.reach, _SHAFT)
    pen.cylinder(hub.face - plate, hub.face, plan.reach, _SPACER)
    _hub(pen, hub)
    fitted = plan._replace(body_length=body)
    return _element(pen, fitted, hub.face + body / 2, (hub.radius, hub.radius), family)


def _clutch(pen: Pen, plan: Plan, hub: Hub) -> list[float]:
    """Friction linings on both sides of a driven plate, between two pressure plates."""
    _hub(pen, hub)
    seat = min(hub.radius, 0.8 * plan.radius)
    edges = [hub.face + (hub.back - hub.face) * at for at in (0.3, 0.41, 0.46, 0.54, 0.59, 0.7)]
    for index, fill in enumerate((_STEEL, pen.accent, _SPACER, pen.accent, _STEEL)):
        outer = plan.radius * (0.92 if fill == pen.accent else 1)
        pen.ring(edges[index], edges[index + 1], seat, outer, fill)
    return [edges[0], edges[-1]]
