"""A page's spans and candidates, looked up by where they stand."""

from bisect import bisect_left
from collections.abc import Sequence

from assistant.reading.rules import Candidate, Scene
from assistant.reading.span import Span

ANCHORS = frozenset({"driven", "power", "installed_model", "equipment_tag", "coupling_position"})
"""An item has one of each, so a second shows another item."""
MEASURES = frozenset({"power", "torque", "rpm", "shaft", "shaft_gap", "poles", "motor_frame"})
MOST_CANDIDATES = 80
"""No item has more. Looking no further keeps the time linear."""
_MOST_MACHINES = 12
_BEFORE_A_COUNT = (
    "stop",
    "line",
    "comma",
    "is",
    "with",
    "on",
    "to",
    "article",
    "want",
    "count_thing",
    "filler",
)


class Outline:
    def __init__(self, scene: Scene, candidates: Sequence[Candidate]) -> None:
        self.scene, self.end = scene, len(scene.page.text) + 1
        self._spans, self._candidates = scene.page.spans, candidates
        self._span_starts = [span.start for span in self._spans]
        self._starts = [each.span.start for each in candidates]
        self._asides = {c.span.start for c in candidates if c.field in ("no_machine", "only_owner")}
        self._lines = [span.start for span in self._spans if span.has("line")]
        named = (c for c in candidates if c.field == "installed_model" and c.side != "unnamed")
        self._lines_with_codes = {self.line_of(each.span) for each in named}
        plural = {
            machine.start
            for before, count, machine in zip(
                self._spans, self._spans[1:], self._spans[2:], strict=False
            )
            if machine.mention
            and count.has("NUMBER")
            and 1 < count.figure <= _MOST_MACHINES
            and before.has(*_BEFORE_A_COUNT)
        }
        self.counted = [
            each for each in candidates if each.field == "driven" and each.span.start in plural
        ]
        """The machines of "3 bombas centrífugas"."""

    def line_of(self, span: Span) -> int:
        return bisect_left(self._lines, span.start + 1)

    def spans(self, start: int, end: int) -> Sequence[Span]:
        return self._spans[
            bisect_left(self._span_starts, start) : bisect_left(self._span_starts, end)
        ]

    def candidates(self, start: int, end: int) -> Sequence[Candidate]:
        return self._candidates[bisect_left(self._starts, start) : bisect_left(self._starts, end)]

    def telling(self, start: int, end: int) -> list[Candidate]:
        """The first candidates there that can show an item."""
        low = bisect_left(self._starts, start)
        high = min(bisect_left(self._starts, end), low + MOST_CANDIDATES)
        return [each for each in self._candidates[low:high] if self.tells(each)]

    def fields(self, start: int, end: int) -> set[str]:
        return {each.field for each in self.telling(start, end)}

    def tells(self, candidate: Candidate) -> bool:
        span = candidate.span
        if candidate.field == "driven":
            return span.start not in self._asides and not span.hedged
        if candidate.side == "unnamed":
            return self.line_of(span) not in self._lines_with_codes or self.scene.has(
                "spare_part_word", "and"
            )
        return bool(candidate.field) and (
            candidate.sure or not span.unit or len(candidate.values) > 1
        )
