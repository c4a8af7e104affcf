"""Answers that have no blank of their own on the form."""

from collections.abc import Iterator, Sequence

from assistant.documents.blocks.cells import Entry, row
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Strip
from assistant.documents.sheet import Sheet

_COLUMNS = 4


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
    return grid(sheet, entries, _COLUMNS)


def grid(sheet: Sheet, entries: Sequence[Entry], columns: int) -> Iterator[Strip]:
    for start in range(0, len(entries), columns):
        *first, last = entries[start : start + columns]
        yield from row(sheet, [*first, last._replace(share=columns - len(first))])
