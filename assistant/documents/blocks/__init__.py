"""The block types that a layout can name. A block with nothing to show yields no strip."""

from collections.abc import Callable, Iterable, Mapping

from assistant.documents.blocks import (
    answers,
    blanks,
    figure,
    photos,
    prose,
    results,
    supply,
    verdict,
)
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Strip
from assistant.documents.sheet import Sheet

BLOCKS: Mapping[str, Callable[[Sheet, Block], Iterable[Strip]]] = {
    "answers": answers.answers,
    "blanks": blanks.blanks,
    "checks": results.checks,
    "comparison": results.comparison,
    "coupling": verdict.coupling,
    "installation": results.installation,
    "legend": prose.legend,
    "notes": verdict.notes,
    "equivalents": results.equivalents,
    "open_points": verdict.open_points,
    "photos": photos.photos,
    "properties": results.properties,
    "replacement": verdict.replacement,
    "shafts": results.shafts,
    "sketch": figure.sketch,
    "spare_parts": results.spare_parts,
    "supply": supply.supply,
    "taper": figure.taper,
    "text": prose.text,
    "working": results.working,
}
