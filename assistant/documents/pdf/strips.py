"""A strip is a band across the page, drawn before its place is known.

Its coordinates are points from its top left corner, with y running down.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from assistant.documents.pdf.images import Jpeg
from assistant.documents.pdf.styles import Style

Point = tuple[float, float]
ANSWER, ESTIMATE, WORKED_OUT = "Answer", "Estimate", "WorkedOut"


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class Option(NamedTuple):
    value: str
    label: str
    is_first: bool


class Widget(NamedTuple):
    """A text field, or one button of a radio group."""

    name: str
    tooltip: str
    value: str
    """A radio button's is that of its group: the option that is on, or nothing."""
    box: Box
    appearance: str = ""
    multiline: bool = False
    option: Option | None = None
    scale: float = 1
    """How much the page has shrunk `box` since the appearance was drawn."""
    origin: str = WORKED_OUT
    """Whose the value is, so that ours never comes back as the customer's."""


@lru_cache(maxsize=64)
def rgb(colour: str) -> str:
    return " ".join(f"{part / 255:.3f}" for part in bytes.fromhex(colour[1:]))


class Strip:
    __slots__ = ("height", "keep_with_next", "operators", "photos", "widgets")

    def __init__(self, height: float = 0, *, keep_with_next: bool = False) -> None:
        self.height = height
        self.keep_with_next = keep_with_next
        self.operators: list[str] = []
        self.widgets: list[Widget] = []
        self.photos: tuple[Jpeg, ...] = ()

    def text(self, x: float, baseline: float, text: str, style: Style, align: float = 0) -> None:
        """`align` is the share of the text that lies left of x: 0.5 centres it."""
        if not text:
            return
        if align:
            x -= align * style.width(text)
        shown = style.face.show(text, style.size)
        self.operators.append(f"BT {rgb(style.colour)} rg {x:.1f} {-baseline:.1f} Td {shown} ET")

    def lines(
        self, x: float, top: float, lines: Iterable[str], style: Style, align: float = 0
    ) -> float:
        """Draws lines of text downwards from `top`, and returns where they end."""
        for line in lines:
            self.text(x, top + style.size, line, style, align)
            top += style.leading
        return top

    def rectangle(self, box: Box, fill: str = "", stroke: str = "", weight: float = 0.5) -> None:
        x, y, width, height = box
        self._paint(f"{x:.1f} {-y:.1f} {width:.1f} {-height:.1f} re", fill, stroke, weight)

    def rule(self, x: float, y: float, width: float, colour: str, weight: float = 0.5) -> None:
        self._paint(f"{x:.1f} {-y:.1f} m {x + width:.1f} {-y:.1f} l", "", colour, weight)

    def path(
        self, points: Sequence[Point], fill: str, stroke: str, weight: float, dashes: str = ""
    ) -> None:
        """A filled path is closed."""
        first, *others = (f"{x:.1f} {-y:.1f}" for x, y in points)
        outline = f"{first} m {' l '.join(others)} l{' h' if fill else ''}"
        if dashes:
            self.operators.append(f"[{dashes}] 0 d")
        self._paint(outline, fill, stroke, weight)
        if dashes:
            self.operators.append("[] 0 d")

    def photo(self, box: Box, jpeg: Jpeg) -> None:
        self.photos += (jpeg,)
        self.picture(box, jpeg.name)

    def picture(self, box: Box, name: str = "Picture") -> None:
        """By default, the seller's logo."""
        x, y, width, height = box
        matrix = f"{width:.1f} 0 0 {height:.1f} {x:.1f} {-y - height:.1f}"
        self.operators.append(f"q {matrix} cm /{name} Do Q")

    def place(self, other: "Strip", x: float, y: float, scale: float = 1) -> None:
        if other.operators:
            matrix = f"{scale:g} 0 0 {scale:g} {x:.1f} {-y:.1f}"
            self.operators += (f"q {matrix} cm", *other.operators, "Q")
        self.photos += other.photos
        for widget in other.widgets:
            left, top, width, height = (scale * side for side in widget.box)
            moved = Box(x + left, y + top, width, height)
            self.widgets.append(widget._replace(box=moved, scale=scale * widget.scale))

    def _paint(self, outline: str, fill: str, stroke: str, weight: float) -> None:
        if not stroke:
            self.operators.append(f"{rgb(fill)} rg {outline} f")
        elif not fill:
            self.operators.append(f"{rgb(stroke)} RG {weight:g} w {outline} S")
        else:
            self.operators.append(f"{rgb(fill)} rg {rgb(stroke)} RG {weight:g} w {outline} B")
