"""A stretch of a message, and what kind of thing it is."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from assistant.reading.words.machines import Mention
from assistant.reading.words.numerals import Numeral
from assistant.reading.words.units import CLASS_OF_UNIT

NOTHING: Mapping[str, Any] = MappingProxyType({})
VALUES = frozenset({"NUMBER", *CLASS_OF_UNIT.values()})
_SHAPES = frozenset({"CODE", "OWN_CODE", "FRAME", "EMAIL", "PHONE", "NOISE", "MACHINE", "STATED"})

# Words take their classes from locales/. Every other span has one of these sets.
CLASSES: Mapping[str, frozenset[str]] = {
    **{
        name: frozenset({name})
        for name in (*VALUES, *_SHAPES, "word", "line", "stop", "comma", "driven")
    },
    "cell": frozenset({"stop", "cell"}),
    "paragraph": frozenset({"line", "paragraph"}),
    "entry": frozenset({"line", "entry"}),
    "row": frozenset({"line", "paragraph", "entry", "row"}),
    "heading": frozenset({"colon", "heading"}),
    "asked": frozenset({"question", "asked"}),
}


class Span(NamedTuple):
    classes: frozenset[str]
    """What patterns match it by: `POWER`, `CODE`, or a word's classes, such as `shaft`."""
    text: str
    """Without case or accents, and with any slip of the finger mended."""
    start: int
    end: int
    unit: str = ""
    numerals: tuple[Numeral, ...] = ()
    """Several in a range, a pair or a list of alternatives."""
    says: Mapping[str, Any] = NOTHING
    """The answers that it states by itself."""
    means: Mapping[str, Any] = NOTHING
    """The answers that it stands for in the right company."""
    link: str = ""
    """The class of what joins its numerals."""
    hedged: bool = False
    """Whether it could as well have been put together in another way."""
    mention: Mention | None = None

    @property
    def figure(self) -> float:
        """Its likeliest first number; zero if it has none."""
        readings = self.numerals[0].readings if self.numerals else ()
        return readings[0] if readings else 0

    def has(self, *classes: str) -> bool:
        return not self.classes.isdisjoint(classes)
