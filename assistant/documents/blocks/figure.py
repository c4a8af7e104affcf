"""The sketch on paper."""

from collections.abc import Iterator

from assistant.documents import theme
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.fonts import REGULAR
from assistant.documents.pdf.strips import Box, Strip
from assistant.documents.pdf.type import Style
from assistant.documents.sheet import Sheet
from assistant.documents.sketch.drawing import draw_coupling
from assistant.documents.sketch.pen import Outline, Pen

_DEFAULT_HEIGHT = 200


def sketch(sheet: Sheet, block: Block) -> Iterator[Strip]:
    """Without a coupling, a maker's form keeps its empty area, to be drawn in by hand."""
    result = sheet.result if sheet.result and sheet.result["geometry"] else None
    if result is None and not sheet.layout.boxed:
        return
    strip = Strip(block.height or _DEFAULT_HEIGHT)
    if sheet.layout.boxed:
        strip.rectangle(Box(0, 0, sheet.width, strip.height), stroke=theme.HAIRLINE)
    if result:
        pen = Pen(sheet.width, strip.height, 7.5 if sheet.layout.boxed else 8.2, sheet.accent)
        marks = [sheet.facts.marks(name) for name in ("driver_shaft", "driven_shaft")]
        draw_coupling(pen, result, sheet.translator, marks)
        for shape in pen.shapes:
            if isinstance(shape, Outline):
                strip.path(*shape)
            else:
                style = Style(REGULAR, pen.font_size, shape.colour)
                strip.text(shape.x, shape.y, shape.text, style, shape.align)
    yield strip
