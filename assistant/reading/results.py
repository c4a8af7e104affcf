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


class Item(NamedTuple):
    answers: dict[str, Any]
    """Already checked."""
    doubts: tuple[Doubt, ...]
    problems: dict[str, Phrase]
    """Values that were stated but cannot be used, and why."""
    estimates: tuple[str, ...] = ()
    """The answers that are only the usual thing, and were not stated."""
    text: str = ""
    """Its part of the message."""


class Reading(NamedTuple):
    """The first item, with the contact details; then what else the message holds."""

    answers: dict[str, Any]
    doubts: tuple[Doubt, ...]
    problems: dict[str, Phrase]
    estimates: tuple[str, ...] = ()
    further_items: tuple[Item, ...] = ()
    unread: tuple[str, ...] = ()
    """The pieces of text that seem to matter and filled nothing."""

    @property
    def items(self) -> tuple[Item, ...]:
        return Item(self.answers, self.doubts, self.problems, self.estimates), *self.further_items
