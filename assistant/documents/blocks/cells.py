"""A row of labelled blanks and tick boxes, filled in."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant.documents import theme
from assistant.documents.pdf.fonts import EMPTY_BOX, TICKED_BOX
from assistant.documents.pdf.strips import WORKED_OUT, Box, Option, Strip, Widget
from assistant.documents.sheet import Sheet

_PADDING = 4
_TICK_SPACING = 9
_MARK_ROOM = 12
_NARROWEST = 36
# A blank may grow to this many times its own height; beyond that, its value is continued.
_MOST_GROWTH = 3
_LINE = theme.VALUE.leading


class TickBox(NamedTuple):
    value: str
    label: str
    ticked: bool

    @property
    def width(self) -> float:
        return theme.BODY.width(f"{EMPTY_BOX} {self.label}")


class Entry(NamedTuple):
    """A cell with its words. One without a name is never a form field."""

    label: str
    value: str = ""
    name: str = ""
    marks: str = ""
    share: float = 1
    lines: int = 1
    ticks: Sequence[TickBox] = ()
    """At most one is ticked."""
    tooltip: str = ""
    origin: str = WORKED_OUT


def row(sheet: Sheet, entries: Sequence[Entry]) -> Iterator[Strip]:
    """Cells widen, or move down, so that any value that can stay on one line does."""
    line: list[Entry] = []
    needs: list[float] = []
    for entry in entries:
        sheet.marks.update(entry.marks)
        need = min(_natural_width(entry), sheet.width)
        if line and sum(needs) + need > sheet.width:
            yield _draw(sheet, line, needs)
            line, needs = [], []
        line.append(entry)
        needs.append(need)
    yield _draw(sheet, line, needs)


def grid(sheet: Sheet, entries: Sequence[Entry], columns: int) -> Iterator[Strip]:
    """Any number of cells in even columns, each spanning as many as it needs."""
    line: list[Entry] = []
    free = columns
    for entry in entries:
        span = min(math.ceil(_natural_width(entry) * columns / sheet.width), columns)
        if span > free:
            yield from _grid_row(sheet, line, free)
            line, free = [], columns
        line.append(entry._replace(share=span))
        free -= span
    if line:
        yield from _grid_row(sheet, line, free)


def _grid_row(sheet: Sheet, entries: Sequence[Entry], free: int) -> Iterator[Strip]:
    *first, last = entries
    return row(sheet, [*first, last._replace(share=last.share + free)])


def _natural_width(entry: Entry) -> float:
    if entry.ticks:
        content = sum(tick.width + _TICK_SPACING for tick in entry.ticks) - _TICK_SPACING + 1
    else:
        content = max(map(theme.VALUE.width, entry.value.split("\n")))
    widest = max(content, theme.LABEL.width(entry.label), _NARROWEST)
    return widest + 2 * _PADDING + (_MARK_ROOM if entry.marks else 0)


def _widths(entries: Sequence[Entry], needs: Sequence[float], total: float) -> list[float]:
    """Each cell's share of the row; what one lacks comes out of the others' spare room."""
    unit = total / sum(entry.share for entry in entries)
    spare = [entry.share * unit - need for entry, need in zip(entries, needs, strict=True)]
    all_spare = sum(room for room in spare if room > 0)
    kept = (total - sum(needs)) / all_spare if all_spare else 0
    return [need + max(room, 0) * kept for need, room in zip(needs, spare, strict=True)]


def _draw(sheet: Sheet, entries: Sequence[Entry], needs: Sequence[float]) -> Strip:
    strip = Strip()
    boxed = sheet.layout.boxed
    inset, above, below = (_PADDING, 1.5, 0.5) if boxed else (0, 4, 3)
    x, edges = 0.0, []
    for entry, width in zip(entries, _widths(entries, needs, sheet.width), strict=True):
        room = width - 2 * _PADDING
        # A form field covers its value, so there the mark goes by the label.
        marks_label = entry.marks and (entry.ticks or (entry.name and sheet.document.editable))
        labels = theme.LABEL.wrap(entry.label, room)
        top = strip.lines(x + inset, above, labels, theme.LABEL)
        if marks_label:
            after = x + inset + theme.LABEL.width(labels[-1]) + 2
            strip.text(after, top - 1, entry.marks, theme.MARK)
        fill = _ticks if entry.ticks else _value
        lines = fill(sheet, strip, entry, Box(x + inset, top, room, _LINE))
        strip.height = max(strip.height, top + lines * _LINE + below)
        edges.append((x, width))
        x += width
    if boxed:
        for x, width in edges:
            strip.rectangle(Box(x, 0, width, strip.height), stroke=theme.HAIRLINE)
    else:
        strip.rule(0, strip.height, sheet.width, theme.HAIRLINE)
    return strip


def _value(sheet: Sheet, strip: Strip, entry: Entry, box: Box) -> int:
    """Draws the value from the first line's box, and returns how many lines it takes."""
    _ = sheet.translator
    editable = sheet.document.editable and bool(entry.name)
    style = theme.VALUE
    lines = style.wrap(entry.value, box.width - (_MARK_ROOM if entry.marks else 0))
    too_long = len(lines) > entry.lines * _MOST_GROWTH
    # A viewer may redraw a field in a standard font, so the page keeps a copy of such text.
    if too_long or (editable and not _in_standard_fonts(entry.value)):
        sheet.continued.append((entry.label, entry.value))
    if too_long:
        style = style.coloured(theme.MUTED)
        pointer = _("See [{number}] under Continuation.", number=len(sheet.continued))
        lines = style.wrap(pointer, box.width)
    count = max(len(lines), entry.lines)
    if editable:
        shown = Strip()
        shown.lines(1, 0, lines, style)
        area = Box(box.x - 1, box.y, box.width + 3, count * _LINE)
        appearance = " ".join(shown.operators)
        multiline = count > 1 or too_long
        tooltip = entry.tooltip or entry.label
        widget = Widget(entry.name, tooltip, entry.value, area, appearance, multiline)
        strip.widgets.append(widget._replace(origin=entry.origin))
        return count
    bottom = strip.lines(box.x, box.y, lines, style)
    if entry.marks:
        after = box.x + style.width(lines[-1]) + 2
        strip.text(after, bottom - _LINE + style.size, entry.marks, theme.MARK)
    return count


def _ticks(sheet: Sheet, strip: Strip, entry: Entry, box: Box) -> int:
    x, line, size = box.x, 0, theme.BODY.size
    chosen = next((tick.value for tick in entry.ticks if tick.ticked), "")
    for tick in entry.ticks:
        width = tick.width
        if x > box.x and x + width > box.x + box.width:
            x, line = box.x, line + 1
        baseline = box.y + line * _LINE + size + 0.5
        sign = TICKED_BOX if tick.ticked and not sheet.document.editable else EMPTY_BOX
        style = theme.BODY if tick.ticked or sheet.document.editable else theme.QUIET
        strip.text(x, baseline, f"{sign} {tick.label}", style)
        if sheet.document.editable:
            shown = Strip()
            shown.text(0, size * 0.85, TICKED_BOX, style)
            area = Box(x, baseline - size * 0.85, size, size)
            option = Option(tick.value, tick.label, tick is entry.ticks[0])
            widget = Widget(entry.name, entry.tooltip, chosen, area, shown.operators[0])
            strip.widgets.append(widget._replace(option=option, origin=entry.origin))
        x += width + _TICK_SPACING
    return line + 1


def _in_standard_fonts(text: str) -> bool:
    try:
        text.encode("cp1252")
    except UnicodeEncodeError:
        return False
    return True
