"""Finds where one item ends and the next begins: where a message starts to repeat itself."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from assistant.reading.resolve.needs import size_of
from assistant.reading.resolve.outline import ANCHORS, MEASURES, Outline
from assistant.reading.resolve.settling import restates
from assistant.reading.rules import Candidate
from assistant.reading.span import Span

_REPEATABLE = ANCHORS | {"quantity", "rpm", "spare_part"}
_LOADS = frozenset({"power", "torque", "installed_model"})
_NAMES = frozenset({"driven", "equipment_tag", "installed_model"})
_BREAKS = ("line", "stop", "another", "comma", "and", "slash", "dash")
_REACH = 600
_SIXTY_TO_FIFTY = 1.2
"""One motor's speeds at its two frequencies."""


def item_starts(outline: Outline) -> list[int]:
    """Where each item but the first begins."""
    listed = _listed(outline) or _second_request(outline)
    found = (
        cut for span in pairwise([0, *listed, outline.end]) for cut in _repeats(outline, *span)
    )
    return sorted({*listed, *found})


def is_whole(fields: set[str]) -> bool:
    has_load = not fields.isdisjoint(("power", "torque"))
    return ("driven" in fields and has_load) or {"installed_model", "quantity"} <= fields


def _listed(outline: Outline) -> list[int]:
    """A table's rows; and the entries or the lines that are each a whole request."""
    if not outline.scene.has("line"):
        return []
    kind = "entry" if outline.scene.has("entry") else "line"
    marks = [span for span in outline.spans(0, outline.end) if span.has(kind)]
    page, ends = outline.scene.page, [*(mark.start for mark in marks[1:]), outline.end]
    starts = [
        mark
        for mark, end in zip(marks, ends, strict=True)
        if mark.has("row") or is_whole(outline.fields(mark.start, end))
    ]
    ages = [page.block_of(mark._replace(start=mark.start + 1)).age for mark in starts]
    return [mark.start for mark, age in zip(starts[1:], ages[1:], strict=True) if age == ages[0]]


def _second_request(outline: Outline) -> list[int]:
    """A part by its code, and then so many spares for it, or "Also, …" and a drive to be sized."""
    spans = outline.spans(0, _REACH if outline.scene.has("another", "spare_part_word") else 0)
    for before, span in pairwise(span for span in spans if not span.has("of")):
        if before.has("and", "line", "another") and span.has("NUMBER", "PIECES"):
            first, second = outline.fields(0, span.start), outline.fields(span.start, outline.end)
            if (
                {"installed_model", "quantity"} <= first
                and {"spare_part", "quantity"} <= second
                and ("installed_model" not in second or before.has("another"))
            ):
                return [before.start]
        if span.has("another") and before.has("stop", "line", "question", "and"):
            first, second = outline.fields(0, span.start), outline.fields(span.start, outline.end)
            is_ordered = (
                "installed_model" in first
                and "driven" not in first
                and ("quantity" in first or "wish" in first & second)
            )
            if is_ordered and is_whole(second) and not first & second & _LOADS:
                return [before.start]
    return []


def _repeats(outline: Outline, start: int, end: int) -> Iterator[int]:
    seen: dict[str, Candidate] = {}
    repeats: list[Candidate] = []
    proposed: list[int] = []
    for each in outline.candidates(start, end):
        if each.field not in _REPEATABLE or not outline.tells(each):
            continue
        earlier = seen.setdefault(each.field, each)
        if earlier.span.start == each.span.start:
            continue
        repeats = [*repeats[-10:], each]
        if each.field in ANCHORS and _conflict(outline, earlier, each):
            first = next(one for one in repeats if one.span.start > earlier.span.start)
            proposed.append(_boundary(outline, earlier, first))
            seen = {
                c.field: c for c in reversed(outline.telling(proposed[-1], each.span.start + 1))
            }
            repeats = []
    for cut, following in pairwise([*proposed, end]):
        if _parts_two_items(outline, start, cut, following):
            start = cut
            yield cut


def _conflict(outline: Outline, earlier: Candidate, later: Candidate) -> bool:
    page = outline.scene.page
    if page.block_of(earlier.span).age != page.block_of(later.span).age:
        return False
    if later.field == "driven":
        named_apart = earlier.sure and later.sure and earlier.values[0] != later.values[0]
        return named_apart or set(earlier.values).isdisjoint(later.values)
    if later.field == "installed_model":
        return size_of(earlier) != size_of(later)
    if later.field == "power" and earlier.values and later.values:
        return not restates(later.values[0], earlier.values[0])
    return earlier.values != later.values


def _boundary(outline: Outline, earlier: Candidate, repeated: Candidate) -> int:
    """The strongest break before the repetition that leaves the first item its values."""
    start, end = max(earlier.span.end, repeated.span.start - _REACH), repeated.span.start
    between = outline.spans(start, end)
    headed = [span for span in between if span.has("entry", "paragraph")]
    if len(headed) == 1 or (headed and headed[-1].has("paragraph")):
        return headed[-1].start
    lines = [span.start for span in between if span.has("line")]
    if lines and outline.fields(lines[-1], end).isdisjoint(_LOADS | {"shaft"}):
        return lines[-1]
    values = [each for each in outline.telling(start, end) if each.field in MEASURES | ANCHORS]
    free = [span for span in between if not values or span.start >= values[-1].span.end]
    for kind in _BREAKS:
        if breaks := [span for span in free if span.has(kind)]:
            return breaks[-1].start
    return free[0].start if free else end


def _parts_two_items(outline: Outline, start: int, cut: int, end: int) -> bool:
    before, after = outline.telling(start, cut), outline.telling(cut, end)
    first, second = ({each.field for each in side} for side in (before, after))
    if not all(side & _LOADS or (side & ANCHORS and side & MEASURES) for side in (first, second)):
        return False
    opening = outline.spans(max(cut - 8, 0), after[0].span.start + 1)
    if any(
        span.has("correction", "change", "or", "former", "not")
        for span in opening
        if span.end > cut - 2
    ):
        return False
    if "supply_frequency" in first & second and not (first & _NAMES and second & _NAMES):
        return False
    is_announced = any(span.has("another", "entry") for span in opening)
    if "coupling_position" in first & second or (first & _NAMES and second & _NAMES):
        # One coupling has two shafts, but not two of one side.
        owners = [{each.side for each in side if each.field == "shaft"} for side in (before, after)]
        if first & second & (MEASURES - {"shaft"} | {"quantity"}) or owners[0] & owners[1]:
            return True
        if "installed_model" in first & second:
            return _are_two_parts(outline.spans(start, end), before, after)
        return is_announced or any(span.has("paragraph") for span in opening)
    return bool(first & second & _LOADS) and (
        is_announced or bool(outline.counted) or _are_two_motors(before, after)
    )


def _are_two_parts(
    spans: Sequence[Span], before: Sequence[Candidate], after: Sequence[Candidate]
) -> bool:
    """Rather than one coupling under two names, or the old one and the one to replace it."""
    codes = [each for each in (*before, *after) if each.field == "installed_model"]
    between = [span for span in spans if codes[0].span.start < span.start < codes[-1].span.start]
    if any(span.has("equivalent", "or", "open", "other", "model") for span in between):
        return False
    return any(span.has("and", "line", "another", "comma") for span in between) and not any(
        span.text == ";" for span in between
    )


def _are_two_motors(before: Sequence[Candidate], after: Sequence[Candidate]) -> bool:
    """A pump's plate and its motor's have a power and a speed each, but not both a motor's."""
    sides = [
        {each.side == "driver" for each in part if each.field == "power"}
        for part in (before, after)
    ]
    rpm = [each.span.figure for each in (*before, *after) if each.field == "rpm"]
    if len(rpm) == 2 and math.isclose(max(rpm), _SIXTY_TO_FIFTY * min(rpm), rel_tol=0.02):
        return False
    speeds = all(any(each.field in ("rpm", "poles") for each in part) for part in (before, after))
    return speeds and sides[0] == sides[1] and not any(each.field == "gear_ratio" for each in after)
