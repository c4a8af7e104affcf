"""Answers that have no blank of their own on the form."""

from collections.abc import Iterable, Iterator

from assistant.documents.blocks.cells import Entry, grid
from assistant.documents.layout_schema import Block
from assistant.documents.pdf.strips import Strip
from assistant.documents.sheet import Sheet


def answers(sheet: Sheet, block: Block) -> Iterator[Strip]:
    """Those that the block lists, or all."""
    entries = unprinted(sheet, block.field_ids or sheet.content.vocabulary)
    return grid(sheet, entries, columns=5 if sheet.layout.boxed else 4)


def unprinted(sheet: Sheet, field_ids: Iterable[str]) -> list[Entry]:
    """The answers among these that print nowhere else. They count as printed from now on."""
    _, facts, layout = sheet.translator, sheet.facts, sheet.layout
    elsewhere = sheet.printed | layout.omitted_fields
    elsewhere |= {cell.field_id for cell in layout.cells if not cell.when}
    entries = []
    for name in field_ids:
        if name in sheet.document.answers and name not in elsewhere:
            sheet.printed.add(name)
            label = _(sheet.content.vocabulary[name].text("label", sheet.document.answers.get))
            tooltip = sheet.tooltip(name, label)
            entry = Entry(label, facts.text(name), name, facts.marks(name), tooltip=tooltip)
            entries.append(entry._replace(origin=sheet.origin(name)))
    return entries
