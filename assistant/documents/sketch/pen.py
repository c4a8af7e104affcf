"""Collects a drawing's shapes, for PDF and SVG alike. y runs down."""

from collections.abc import Sequence
from typing import NamedTuple

from assistant.documents import theme
from assistant.documents.pdf.fonts import REGULAR
from assistant.documents.pdf.strips import Point

_THICK, _THIN = 0.8, 0.4
_ARROW_LENGTH, _ARROW_HALF_WIDTH = 5.5, 1.4
_OVERSHOOT = 3


class Outline(NamedTuple):
    points: Sequence[Point]
    fill: str
    stroke: str
    weight: float
    dashes: str = ""


class Label(NamedTuple):
    x: float
    y: float
    text: str
    align: float
    colour: str


class Pen:
    def __init__(self, width: float, height: float, font_size: float, accent: str) -> None:
        self.width, self.height, self.font_size, self.accent = width, height, font_size, accent
        self.axis = height / 2
        self.shapes: list[Outline | Label] = []

    def text_width(self, text: str) -> float:
        return REGULAR.width(text, self.font_size)

    def label(
        self, x: float, y: float, text: str, align: float = 0.5, colour: str = theme.INK
    ) -> None:
        self.shapes.append(Label(x, y, text, align, colour))

    def line(self, *points: Point, dashes: str = "") -> None:
        self.shapes.append(Outline(points, "", theme.MUTED, _THIN, dashes))

    def solid(self, points: Sequence[Point], fill: str, stroke: str = theme.INK) -> None:
        self.shapes.append(Outline(points, fill, stroke, _THICK))

    def turned(self, profile: Sequence[Point], fill: str) -> None:
        """A part turned about the axis, from its profile as (x, radius)."""
        upper = [(x, self.axis - radius) for x, radius in profile]
        lower = [(x, self.axis + radius) for x, radius in reversed(profile)]
        self.solid(upper + lower, fill)

    def cylinder(self, start: float, end: float, radius: float, fill: str) -> None:
        self.turned([(start, radius), (end, radius)], fill)

    def ring(self, start: float, end: float, inner: float, outer: float, fill: str) -> None:
        """Cut through, it shows above and below the axis."""
        for side in (-1, 1):
            near, far = self.axis + side * inner, self.axis + side * outer
            self.solid([(start, near), (end, near), (end, far), (start, far)], fill)

    def length(self, start: Point, end: Point, y: float, text: str) -> None:
        """A horizontal dimension at height y, between two points of the drawing."""
        for x, from_y in (start, end):
            away = 1 if y > from_y else -1
            self.line((x, from_y + 2 * away), (x, y + _OVERSHOOT * away))
        left, right = start[0], end[0]
        # Arrows that do not fit between the extension lines point in from outside.
        inside = right - left > 2.5 * _ARROW_LENGTH
        reach = 0 if inside else 2 * _ARROW_LENGTH
        self.line((left - reach, y), (right + reach, y))
        self._arrow(left, y, -1 if inside else 1, 0)
        self._arrow(right, y, 1 if inside else -1, 0)
        if self.text_width(text) + 3 < right - left:
            self.label((left + right) / 2, y - 2.5, text)
        elif right < self.width / 2 and y > self.axis:
            self.label(left - 3, y - 2.5, text, align=1)
        else:
            self.label(right + (3 if inside else _ARROW_LENGTH + 1), y - 2.5, text, align=0)

    def diameter(self, x: float, radius: float, text: str, align: float = 0.5) -> None:
        """A vertical dimension across the axis, with its text on top."""
        top, bottom = self.axis - radius, self.axis + radius
        inside = radius > 1.5 * _ARROW_LENGTH
        self.line((x, top - _ARROW_LENGTH - 1), (x, bottom + (0 if inside else _ARROW_LENGTH + 2)))
        self._arrow(x, top, 0, -1 if inside else 1)
        self._arrow(x, bottom, 0, 1 if inside else -1)
        self.label(x, top - _ARROW_LENGTH - 3.5, text, align)

    def _arrow(self, x: float, y: float, dx: int, dy: int) -> None:
        back_x, back_y = x - dx * _ARROW_LENGTH, y - dy * _ARROW_LENGTH
        side_x, side_y = dy * _ARROW_HALF_WIDTH, dx * _ARROW_HALF_WIDTH
        corners = [(x, y), (back_x + side_x, back_y + side_y), (back_x - side_x, back_y - side_y)]
        self.shapes.append(Outline(corners, theme.INK, "", 0))
