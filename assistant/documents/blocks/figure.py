"""The drawings on paper: the coupling, and a tapered shaft."""

from collections.abc import Iterator
from dataclasses import replace

from assistant.documents import theme
from assistant.documents.blocks.answers import unprinted
from assistant.documents.blocks.blanks import filled_rows
from assistant.documents.blocks.cells import grid
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.fonts import REGULAR
from assistant.documents.pdf.strips import Box, Strip
from assistant.documents.pdf.styles import Style
from assistant.documents.sheet import Sheet
from assistant.documents.sketch.drawing import draw_coupling
from assistant.documents.sketch.pen import Outline, Pen
from assistant.documents.sketch.taper import draw_taper

_DEFAULT_HEIGHT = 200
_SIDE_COLUMN = 130
_TAPER_WIDTH, _TAPER_HEIGHT = 175, 70


def sketch(sheet: Sheet, block: Block) -> Iterator[Strip]:
    """Without a coupling, a maker's form keeps its empty area, to be drawn in by hand."""
    result = sheet.result if sheet.result and sheet.result["geometry"] else None
    if result is None and not sheet.layout.boxed:
        return
    strip = Strip()
    width = sheet.width - (_SIDE_COLUMN if block.rows else 0)
    for cells in filled_rows(replace(sheet, width=_SIDE_COLUMN), block):
        strip.place(cells, width, strip.height)
        strip.height += cells.height
    strip.height = max(strip.height, block.height or _DEFAULT_HEIGHT)
    if sheet.layout.boxed:
        strip.rectangle(Box(0, 0, sheet.width, strip.height), stroke=theme.HAIRLINE)
        strip.rectangle(Box(0, 0, width, strip.height), stroke=theme.HAIRLINE)
    if result:
        font_size, margin = (7, 3) if sheet.layout.boxed else (8.2, 10)
        pen = Pen(width - 2 * margin, strip.height - margin, font_size, sheet.accent)
        marks = [sheet.facts.marks(name) for name in ("driver_shaft", "driven_shaft")]
        draw_coupling(pen, result, sheet.translator, marks)
        strip.place(_inked(pen), margin, margin)
    yield strip


def taper(sheet: Sheet, block: Block) -> Iterator[Strip]:
    """The block's blanks beside the drawing. With no blanks, it shows only for a tapered shaft."""
    narrow = replace(sheet, width=sheet.width - _TAPER_WIDTH)
    if block.rows:
        rows = list(filled_rows(narrow, block))
    elif sheet.facts.value("tapered_shaft") in (None, "none"):
        return
    else:
        fields = sheet.content.vocabulary.values()
        names = ["tapered_shaft", *(each.id for each in fields if "tapered_shaft" in each.when)]
        rows = list(grid(narrow, unprinted(sheet, names), columns=4))
    if not rows:
        return
    strip = Strip()
    for cells in rows:
        strip.place(cells, 0, strip.height)
        strip.height += cells.height
    strip.height = max(strip.height, _TAPER_HEIGHT)
    if sheet.layout.boxed:
        strip.rectangle(Box(0, 0, sheet.width, strip.height), stroke=theme.HAIRLINE)
    pen = Pen(_TAPER_WIDTH - 6, _TAPER_HEIGHT - 2, 6.5, sheet.accent)
    draw_taper(pen, sheet.translator)
    strip.place(_inked(pen), narrow.width + 3, (strip.height - _TAPER_HEIGHT) / 2 + 1)
    yield strip


def _inked(pen: Pen) -> Strip:
    strip = Strip()
    for shape in pen.shapes:
        if isinstance(shape, Outline):
            strip.path(*shape)
        else:
            style = Style(REGULAR, pen.font_size, shape.colour)
            strip.text(shape.x, shape.y, shape.text, style, shape.align)
    return strip
