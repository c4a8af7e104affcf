"""A fault in a content file, by file and row."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from assistant.i18n import Phrase, Translator, translator


class Fault(NamedTuple):
    file: Path
    line: int | None
    problem: Phrase

    def describe(self, _: Translator) -> str:
        place = f"{self.file}:{self.line}" if self.line else str(self.file)
        return f"{place}: {_.say(self.problem)}"


class ContentError(Exception):
    def __init__(self, faults: Sequence[Fault]) -> None:
        # A hub table that several lines share would report each fault several times.
        english = translator("en")
        unique = {fault.describe(english): fault for fault in faults}
        super().__init__("\n".join(unique))
        self.faults = tuple(unique.values())
