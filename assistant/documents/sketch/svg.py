"""The sketch as SVG elements in JSON, for a page to build without parsing markup."""

from typing import Any

from assistant.colours import readable
from assistant.documents.sketch.drawing import draw_coupling
from assistant.documents.sketch.pen import Label, Outline, Pen
from assistant.i18n import Translator
from assistant.settings import Settings
from assistant.wording.report import ResultReport

# Near a phone's own size, so that the text stays readable on a result card.
_WIDTH, _HEIGHT, _FONT_SIZE = 380, 220, 11
_ANCHORS = ("start", "middle", "end")


def sketch_shapes(
    result: ResultReport, _: Translator, colour: str = Settings().seller_colour
) -> dict[str, Any] | None:
    """None without a size. It is drawn for a light background."""
    if result["geometry"] is None:
        return None
    pen = Pen(_WIDTH, _HEIGHT, _FONT_SIZE, readable(colour))
    draw_coupling(pen, result, _)
    return {
        "width": _WIDTH,
        "height": _HEIGHT,
        "title": _("Dimensioned sketch of {name}", name=result["designation"] or result["name"]),
        "shapes": [_outline(s) if isinstance(s, Outline) else _label(s) for s in pen.shapes],
    }


def _outline(outline: Outline) -> dict[str, Any]:
    attributes = {
        "points": " ".join(f"{x:.1f},{y:.1f}" for x, y in outline.points),
        "fill": outline.fill or "none",
    }
    if outline.stroke:
        attributes |= {"stroke": outline.stroke, "stroke-width": str(outline.weight)}
    if outline.dashes:
        attributes["stroke-dasharray"] = outline.dashes
    return {"tag": "polygon" if outline.fill else "polyline", "attributes": attributes}


def _label(label: Label) -> dict[str, Any]:
    attributes = {
        "x": f"{label.x:.1f}",
        "y": f"{label.y:.1f}",
        "font-size": str(_FONT_SIZE),
        "text-anchor": _ANCHORS[round(2 * label.align)],
        "fill": label.colour,
    }
    return {"tag": "text", "attributes": attributes, "text": label.text}
