"""What a reading gives back."""

from typing import Any, NamedTuple

from assistant.i18n import Phrase


class Option(NamedTuple):
    """One way to settle a doubt, and the answers that picking it gives."""

    label: Phrase | str
    answers: dict[str, Any]


class Doubt(NamedTuple):
    field: str
    question: Phrase
    options: tuple[Option, ...]


class Reading(NamedTuple):
    answers: dict[str, Any]
    """Already checked."""
    doubts: tuple[Doubt, ...]
    problems: dict[str, Phrase]
    """Values that were stated but cannot be used, and why."""
