"""Fills a layout's cells from the facts."""

from collections.abc import Iterator
from typing import Any

from assistant.documents.blocks.cells import Entry, TickBox, row
from assistant.documents.blocks.prose import text
from assistant.documents.facts import ASSUMED
from assistant.documents.layout_schema import Block, Cell
from assistant.documents.pdf.strips import Strip
from assistant.documents.sheet import Sheet


def blanks(sheet: Sheet, block: Block) -> Iterator[Strip]:
    if not block.title:
        yield Strip(4 if sheet.layout.boxed else 0, keep_with_next=True)
    yield from filled_rows(sheet, block)
    yield from text(sheet, block)


def filled_rows(sheet: Sheet, block: Block) -> Iterator[Strip]:
    for cells in block.rows:
        yield from row(sheet, [_entry(sheet, cell) for cell in cells])


def _entry(sheet: Sheet, cell: Cell) -> Entry:
    facts = sheet.facts
    value = facts.value(cell.field_id) if facts.holds(cell.when) else None
    words = marks = ""
    if value is not None:
        sheet.printed.add(cell.field_id)
        words = (cell.codes and cell.codes.get(value)) or facts.text(cell.field_id)
        assumed = cell.assumed_without and facts.value(cell.assumed_without) is None
        marks = ASSUMED if assumed else facts.marks(cell.field_id)
    # A dot in a form field's name would make it the child of another field.
    name = cell.field_id.replace(".", "_")
    ticks = _tick_boxes(sheet, cell, name, value) if cell.ticks else ()
    return Entry(sheet.word(cell.label), words, name, marks, cell.width, cell.lines, ticks)


def _tick_boxes(sheet: Sheet, cell: Cell, name: str, value: Any) -> list[TickBox]:
    boxes = []
    for number, tick in enumerate(cell.ticks, 1):
        if value is None:
            ticked = bool(tick.implied_by) and sheet.facts.holds(tick.implied_by)
        else:
            ticked = value in tick.values
        suffix = str(tick.values[0] if len(tick.values) == 1 else number).lower()
        boxes.append(TickBox(f"{name}-{suffix}", sheet.word(tick.label), ticked))
    if value is not None and not any(box.ticked for box in boxes):
        # The maker has no box for this answer, and it must not be lost.
        boxes.append(TickBox(f"{name}-other", sheet.facts.text(cell.field_id), True))
    return boxes
