"""What a short piece of text looks like, as far as finding a message's shape needs to know."""

from collections.abc import Sequence
from itertools import pairwise

from assistant.reading.scanner import Scanner
from assistant.reading.shape.headings import Headings
from assistant.reading.span import Span

_LONGEST_LABEL = 60
_LABELS = (
    *("power", "torque", "peak", "speed", "shaft", "diameter", "long", "gap", "ratio", "factor"),
    *("quantity", "ambient", "temperature", "frame", "key", "other", "unit", "tag", "model"),
    *("ratio_symbol", "speed_symbol", "power_symbol", "gap_symbol", "item", "coupling"),
)
_DRIVE_UNITS = frozenset({"kW", "cv", "hp", "rpm", "Nm", "mm"})


class Glance:
    def __init__(self, scanner: Scanner, headings: Headings, language: str) -> None:
        self.headings, self.lexicon = headings, scanner.lexicon
        self._scanner, self._language = scanner, language
        self._seen: dict[str, list[Span]] = {}

    def spans(self, text: str) -> Sequence[Span]:
        if text not in self._seen:
            self._seen[text] = self._scanner.scan(text, self._language)
        return self._seen[text]

    def has(self, text: str, *classes: str) -> bool:
        return any(span.has(*classes) for span in self.spans(text))

    def has_figure(self, text: str) -> bool:
        """The digit of `n1`, `m3/h` or `shaft2` is none."""
        spans = self.spans(text)
        numbered = {
            b.start
            for a, b in pairwise(spans)
            if a.has("shaft", "diameter")
            and a.end == b.start
            and b.text in ("1", "2")
            and not text[b.end : b.end + 1].strip(" (")
        }
        return any(
            span.has("NUMBER", "OWN_CODE", "FRAME", "PHONE", "NOISE") and span.start not in numbered
            for span in spans
        )

    def is_label(self, text: str) -> bool:
        if not text or len(text) > _LONGEST_LABEL:
            return False
        if self.headings.read(text):
            return True
        return self.has(text, *_LABELS) and not self.has_figure(text)

    def is_unit(self, text: str) -> bool:
        return bool(self.lexicon.unit_named(text))

    def tells_of_a_drive(self, text: str) -> bool:
        spans = self.spans(text)
        rated = any(span.unit in _DRIVE_UNITS for span in spans) and self.has(text, "NUMBER")
        return rated or self.has(
            text, "OWN_CODE", "shaft", "coupling", "want", "urgent_word", "term"
        )
