"""Fills a layout's cells from the facts."""

from collections.abc import Iterator
from typing import Any

from assistant.documents.blocks.cells import Entry, TickBox, row
from assistant.documents.blocks.prose import text
from assistant.documents.facts import ASSUMED, CALCULATED
from assistant.documents.layout_schema import Block, Cell
from assistant.documents.pdf.strips import WORKED_OUT, Strip
from assistant.documents.sheet import Sheet


def blanks(sheet: Sheet, block: Block) -> Iterator[Strip]:
    if not block.title:
        yield Strip(4 if sheet.layout.boxed else 0, keep_with_next=True)
    yield from filled_rows(sheet, block)
    yield from text(sheet, block)


def filled_rows(sheet: Sheet, block: Block) -> Iterator[Strip]:
    for cells in block.rows:
        yield from row(sheet, [_entry(sheet, cell, block.title) for cell in cells])


def _entry(sheet: Sheet, cell: Cell, title: str) -> Entry:
    facts, source = sheet.facts, cell.field_id
    if cell.otherwise and facts.value(source) is None:
        source = cell.otherwise
    value = facts.value(source) if facts.holds(cell.when) else None
    words = marks = ""
    if value is not None:
        sheet.printed.add(facts.answer_behind(source))
        words = (cell.codes and cell.codes.get(value)) or facts.text(source)
        assumed = cell.assumed_without and facts.value(cell.assumed_without) is None
        marks = facts.marks(source) or (CALCULATED if source != cell.field_id else "")
        marks = ASSUMED if assumed else marks
    label = sheet.word(cell.label)
    return Entry(
        label,
        words,
        # A dot in a form field's name would make it the child of another field.
        cell.field_id.replace(".", "_"),
        marks,
        cell.width,
        cell.lines,
        _tick_boxes(sheet, cell, value) if cell.ticks else (),
        sheet.tooltip(cell.field_id, label, title and sheet.word(title)),
        WORKED_OUT if value is None else sheet.origin(source),
    )


def _tick_boxes(sheet: Sheet, cell: Cell, value: Any) -> list[TickBox]:
    boxes: list[TickBox] = []
    for number, tick in enumerate(cell.ticks, 1):
        if value is None:
            ticked = bool(tick.implied_by) and sheet.facts.holds(tick.implied_by)
        else:
            ticked = value in tick.values
        option = "+".join(map(_option, tick.values)) or str(number)
        is_only = not any(box.ticked for box in boxes)
        boxes.append(TickBox(option, sheet.word(tick.label), ticked and is_only))
    if value is not None and not any(box.ticked for box in boxes):
        # The maker has no box for this answer, and it must not be lost.
        boxes.append(TickBox(_option(value), sheet.facts.text(cell.field_id), True))
    return boxes


def _option(value: Any) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)
