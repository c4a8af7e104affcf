"""One thing that an enquiry asks for, and how far the chat has got with it."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, TypedDict

from assistant.answers.fields import Answers
from assistant.interview.stored_phrases import StoredPhrase


class StoredOption(TypedDict):
    label: StoredPhrase
    answers: dict[str, Any]


class StoredDoubt(TypedDict):
    field: str
    question: StoredPhrase
    options: list[StoredOption]


class Stray(TypedDict):
    """A value that was typed out of turn, and the fields that it could belong to."""

    text: str
    fields: list[str]
    corrects: bool


@dataclass(frozen=True)
class Item:
    """Every attribute is JSON data. A new one needs a default, so that older records load."""

    id: str
    """Never given to another item of the enquiry. People see its place in the list instead."""
    answers: Answers = field(default_factory=dict)
    """Without the contact details. Inactive ones too, which come back when a change is undone."""
    estimates: tuple[str, ...] = ()
    other_side: str | None = None
    """The item across the gearbox, which shares this one's drive."""
    no_load: bool = False
    """The customer cannot give the power or the speed, so the shafts alone choose a size."""

    skipped: tuple[str, ...] = ()
    unknown: tuple[str, ...] = ()
    """The skipped fields that the customer does not know, which opens their detours."""
    checks_drive: bool = False
    """The customer wants a coupling that goes by its code checked against the drive."""
    diagnosing: bool = False
    """The installed coupling keeps failing."""
    pending: bool = False
    """It has questions left, and the chat comes to it after the current one."""
    doubts: tuple[StoredDoubt, ...] = ()
    strays: tuple[Stray, ...] = ()
    deferred: tuple[str, ...] = ()
    """The questions that were ignored, and wait at the end of the drive's."""
    settled: tuple[str, ...] = ()
    """The implausible combinations that were already queried."""
    stock_gaps: tuple[float, ...] = ()
    last_field: str | None = None
    """What a bare correction refers to."""
    answer_count: int = 0
    result_due: bool = False
    announced: str | None = None
    standing: str | None = None
    """What was still unchecked when the recommendation was last said."""
    judged: str | None = None
    """The verdict last given on the installed coupling."""

    @property
    def need(self) -> str:
        return str(self.answers.get("need", "size"))

    def to_json(self) -> dict[str, Any]:
        """Only what differs from a blank item, since every turn stores all of them."""
        return {name: listed(value) for name, value in vars(self).items() if value}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Item":
        return cls(**attributes(data, _NAMES))


_NAMES = frozenset(each.name for each in fields(Item))


def listed(value: Any) -> Any:
    return list(value) if type(value) is tuple else value


def attributes(data: Mapping[str, Any], names: Container[str]) -> dict[str, Any]:
    """Stored values as a dataclass takes them."""
    return {
        name: tuple(value) if type(value) is list else value
        for name, value in data.items()
        if name in names
    }
