"""Finds where one item ends and the next begins: where a message starts to repeat itself."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from assistant.reading.resolve.settling import restates
from assistant.reading.rules import Candidate, Scene
from assistant.reading.span import Span

_ANCHORS = frozenset({"driven", "power", "installed_model", "equipment_tag"})
_REPEATABLE = _ANCHORS | {"quantity", "rpm"}
_LOADS = frozenset({"power", "torque", "installed_model"})
_MEASURES = frozenset({"power", "torque", "rpm", "shaft", "shaft_gap", "poles", "motor_frame"})
# What is said of one item, or before any, is said of all.
_OF_THE_MESSAGE = frozenset({"urgent", "wish"})
_OF_ONE_ITEM = frozenset({"quantity", "equipment_tag", "installed_model", ""})
_BREAKS = ("entry", "paragraph", "line", "stop", "another", "comma", "and", "slash", "dash")
_MOST_CANDIDATES = 60


class Part(NamedTuple):
    spans: Sequence[Span]
    candidates: list[Candidate]


def split_items(scene: Scene, candidates: Sequence[Candidate]) -> list[Part]:
    message = _Message(scene, candidates)
    cuts = message.cuts()
    if not cuts:
        return [Part(scene.page.spans, list(candidates))]
    parts = [message.part(start, end) for start, end in pairwise([0, *cuts, message.end])]
    return _with_shared(message, parts)


class _Message:
    def __init__(self, scene: Scene, candidates: Sequence[Candidate]) -> None:
        self.scene, self.spans, self.candidates = scene, scene.page.spans, candidates
        self.end = len(scene.page.text) + 1
        self._span_starts = [span.start for span in self.spans]
        self._starts = [each.span.start for each in candidates]
        self._asides = {c.span.start for c in candidates if c.field in ("no_machine", "only_owner")}

    def part(self, start: int, end: int) -> Part:
        spans = self.spans[
            bisect_left(self._span_starts, start) : bisect_left(self._span_starts, end)
        ]
        return Part(
            spans,
            list(
                self.candidates[bisect_left(self._starts, start) : bisect_left(self._starts, end)]
            ),
        )

    def telling(self, start: int, end: int) -> list[Candidate]:
        """The candidates that can show an item."""
        low = bisect_left(self._starts, start)
        high = min(bisect_left(self._starts, end), low + _MOST_CANDIDATES)
        return [each for each in self.candidates[low:high] if self._tells(each)]

    def _tells(self, each: Candidate) -> bool:
        if each.field == "driven":
            return each.span.start not in self._asides
        if each.field == "installed_model" and each.side == "unnamed":
            return not self.scene.has("OWN_CODE", "maker", "range")
        return bool(each.field) and (each.sure or not each.span.unit or len(each.values) > 1)

    def cuts(self) -> list[int]:
        fixed = self._structural_cuts()
        found = [
            cut
            for start, end in pairwise([0, *fixed, self.end])
            for cut in self._repeats(start, end)
        ]
        return sorted({*fixed, *found})

    def _structural_cuts(self) -> list[int]:
        """A table's rows, and the entries of a list that are each a whole request."""
        if not self.scene.has("entry"):
            return []
        marks = [span for span in self.spans if span.has("entry")]
        starts = []
        for mark, end in zip(marks, [*(m.start for m in marks[1:]), self.end], strict=True):
            if mark.has("row") or _is_whole(self.telling(mark.start, end)):
                starts.append(mark.start)
        return starts[1:]

    def _repeats(self, start: int, end: int) -> Iterator[int]:
        seen: dict[str, Candidate] = {}
        repeated: Candidate | None = None
        proposed: list[int] = []
        for each in self.part(start, end).candidates:
            if each.field not in _REPEATABLE or not self._tells(each):
                continue
            earlier = seen.setdefault(each.field, each)
            if earlier.span.start == each.span.start:
                continue
            repeated = repeated if repeated and repeated.span.start > earlier.span.start else each
            if each.field in _ANCHORS and self._conflict(earlier, each):
                cut = self._boundary(earlier, repeated)
                proposed.append(cut)
                seen = {c.field: c for c in reversed(self.telling(cut, each.span.start + 1))}
                repeated = None
        last = start
        for cut, following in pairwise([*proposed, end]):
            if self._parts_two_items(last, cut, following):
                last = cut
                yield cut

    def _conflict(self, earlier: Candidate, later: Candidate) -> bool:
        page = self.scene.page
        if page.block_of(earlier.span).age != page.block_of(later.span).age:
            return False
        if later.field == "driven":
            return set(earlier.values).isdisjoint(later.values) or (
                earlier.sure and later.sure and earlier.values[0] != later.values[0]
            )
        if later.field == "power" and earlier.values and later.values:
            return not restates(later.values[0], earlier.values[0])
        return earlier.values != later.values

    def _boundary(self, earlier: Candidate, repeated: Candidate) -> int:
        """The strongest break before the repetition that leaves the first item its values."""
        low = bisect_left(self._span_starts, earlier.span.end)
        high = bisect_left(self._span_starts, repeated.span.start)
        between = self.spans[max(low, high - 10 * _MOST_CANDIDATES) : high]
        headed = [span for span in between if span.has("entry", "paragraph")]
        if len(headed) == 1 or (headed and headed[-1].has("paragraph")):
            return headed[-1].start
        values = [
            c
            for c in self.telling(earlier.span.start, repeated.span.start)
            if c.field in _MEASURES | _ANCHORS
        ]
        lines = [span for span in between if span.has("line")]
        if lines and not any(c.field in _LOADS and c.span.start > lines[-1].start for c in values):
            if (
                all(c.span.start < lines[-1].start for c in values)
                or len(lines) == 1
                and self._is_parallel(lines[-1], values)
            ):
                return lines[-1].start
        free = [span for span in between if not values or span.start >= values[-1].span.end]
        for kind in _BREAKS:
            if breaks := [span for span in free if span.has(kind)]:
                return breaks[-1].start
        return free[0].start if free else repeated.span.start

    @staticmethod
    def _is_parallel(line: Span, values: Sequence[Candidate]) -> bool:
        return len({each.field for each in values if each.span.start < line.start}) > 1

    def _parts_two_items(self, start: int, cut: int, end: int) -> bool:
        before, after = self.telling(start, cut), self.telling(cut, end)
        fields = [{each.field for each in side} for side in (before, after)]
        if not all(side & _LOADS or (side & _ANCHORS and side & _MEASURES) for side in fields):
            return False
        place = bisect_left(self._span_starts, cut)
        opening = [
            span
            for span in self.spans[max(place - 2, 0) : place + 8]
            if span.start <= after[0].span.start
        ]
        if any(span.has("correction", "change", "or", "former", "not") for span in opening):
            return False
        if all("supply_frequency" in side for side in fields) and not fields[1] & {
            "driven",
            "equipment_tag",
        }:
            return False
        if all(_is_named(side) for side in fields):
            return _are_two_of_a_kind(fields, opening)
        is_announced = any(span.has("another", "entry", "item") for span in opening)
        return bool(fields[0] & fields[1] & _LOADS) and (
            is_announced or _are_two_motors(before, after)
        )


def _is_named(fields: set[str]) -> bool:
    return not fields.isdisjoint(("driven", "equipment_tag", "installed_model"))


def _are_two_of_a_kind(fields: Sequence[set[str]], opening: Sequence[Span]) -> bool:
    if fields[0] & fields[1] & (_MEASURES | {"quantity"}):
        return True
    if "installed_model" in fields[0] & fields[1]:
        return not any(span.has("equivalent", "by", "to", "open") for span in opening)
    return any(span.has("another", "entry", "paragraph") for span in opening)


def _are_two_motors(before: Sequence[Candidate], after: Sequence[Candidate]) -> bool:
    """A pump's plate and its motor's have a power and a speed each, but not both a motor's."""
    sides = [{each.side for each in part if each.field == "power"} for part in (before, after)]
    speeds = all(any(each.field in ("rpm", "poles") for each in part) for part in (before, after))
    return speeds and sides[0] == sides[1] and not any(each.field == "gear_ratio" for each in after)


def _is_whole(candidates: Sequence[Candidate]) -> bool:
    fields = {each.field for each in candidates}
    return {"driven", "power"} <= fields or {"installed_model", "quantity"} <= fields


def _with_shared(message: _Message, parts: list[Part]) -> list[Part]:
    """Gives each item what the message says of them all, unless it has its own."""
    anchors = [each for each in message.telling(0, message.end) if each.field in _ANCHORS]
    entries = [s.start for s in parts[0].spans if s.has("entry")]
    opens = anchors[0].span.start if anchors else 0
    is_listed = parts[1].spans[0].has("entry") and len(entries) == 1
    preamble = message.part(0, entries[0] if is_listed else opens).candidates
    if not is_listed:
        preamble = [
            each
            for each in preamble
            if each.field not in _MEASURES | {"spare_part", "no_spare", "maker"}
        ]
    general = [*preamble, *_said_of_all(message)]
    shared = [each for each in general if each.field not in _OF_ONE_ITEM]
    shared += [
        each
        for each in message.candidates
        if each.field in _OF_THE_MESSAGE and each.values != ("equivalent",)
    ][:_MOST_CANDIDATES]
    # "Preciso de 3 acoplamentos:" counts the items.
    counted = [
        each
        for each in preamble
        if each.field == "quantity" and (is_listed or each.values == [len(parts)])
    ]
    apart = set(map(id, [*shared, *counted]))
    items = []
    for spans, candidates in parts:
        own = [each for each in candidates if id(each) not in apart]
        taken = {each.field for each in own}
        items.append(
            Part(
                spans,
                own + [each for each in shared if each.field not in taken or each.field == "wish"],
            )
        )
    return items


def _said_of_all(message: _Message) -> Iterator[Candidate]:
    """As in "Todos a 1750 rpm", in a sentence of its own."""
    start = None
    for before, span, after in zip(
        message.spans, message.spans[1:], [*message.spans[2:], message.spans[-1]], strict=False
    ):
        if (
            start is None
            and span.has("all")
            and before.has("line", "stop", "comma")
            and not after.has("shaft", "side", "article")
        ):
            start = span.start
        elif start is not None and span.has("line", "stop"):
            said = message.part(start, span.start).candidates
            yield from said[:_MOST_CANDIDATES] if not _is_whole(said) else ()
            start = None
