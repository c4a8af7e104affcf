"""Answers that have no blank of their own on the form."""

from collections.abc import Iterator

from assistant.documents.blocks.cells import Entry, grid
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Strip
from assistant.documents.sheet import Sheet


def answers(sheet: Sheet, block: Block) -> Iterator[Strip]:
    """Those that the block lists, or all; in both cases only what is not printed elsewhere."""
    _, vocabulary = sheet.translator, sheet.content.vocabulary
    elsewhere = sheet.printed | {cell.field_id for cell in sheet.layout.cells if not cell.when}
    names = [
        name
        for name in block.field_ids or vocabulary
        if name in sheet.document.answers and name not in elsewhere
    ]
    sheet.printed.update(names)
    entries = [
        Entry(_(vocabulary[name].label), sheet.facts.text(name), name, sheet.facts.marks(name))
        for name in names
    ]
    return grid(sheet, entries, columns=5 if sheet.layout.boxed else 4)
