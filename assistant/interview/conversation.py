"""Where a conversation stands, and its stored form."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, Literal, TypedDict

from assistant.answers.fields import Answers
from assistant.i18n import Phrase
from assistant.interview.stored_phrases import StoredPhrase, store_phrase

JSON_VERSION = 1
UNDO_DEPTH = 30

Goal = Literal["next_step", "refine", "choose_form", "form", "contact", "review"]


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


@dataclass(frozen=True, slots=True)
class Conversation:
    """Every attribute is JSON data. A new one needs a default, so that older records load."""

    language: str
    form: str | None = None
    answers: Answers = field(default_factory=dict)
    """Inactive ones too, which come back when a change is undone."""
    estimates: tuple[str, ...] = ()
    earlier_sides: tuple[Answers, ...] = ()
    """The answers for the coupling on the other side of the gearbox."""
    earlier_estimates: tuple[list[str], ...] = ()
    wants_person: bool = False

    goal: Goal = "next_step"
    """What is asked once the drive is described."""
    skipped: tuple[str, ...] = ()
    unknown: tuple[str, ...] = ()
    """The skipped fields that the customer does not know, which opens their detours."""
    without_size: bool = False
    """The customer chose to go on although no selection can be made."""
    editing: str | None = None
    doubts: tuple[StoredDoubt, ...] = ()
    strays: tuple[Stray, ...] = ()
    deferred: tuple[str, ...] = ()
    """The questions that were ignored, and wait at the end of the drive's."""
    ignored: int = 0
    """How often the open question was met with other answers."""
    misses: int = 0
    """How many messages in a row were not understood."""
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

    remarks: tuple[StoredPhrase, ...] = ()
    history: tuple[dict[str, Any], ...] = ()
    """For each step that can be undone, the earlier values of what it changed."""

    def to_json(self) -> dict[str, Any]:
        return {"version": JSON_VERSION} | {name: _listed(getattr(self, name)) for name in _NAMES}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Conversation":
        if data.get("version") != JSON_VERSION:
            raise ValueError(f"Unknown conversation version: {data.get('version')!r}")
        return cls(**_attributes(data))

    def saying(self, *remarks: Phrase) -> "Conversation":
        return replace(self, remarks=(*self.remarks, *map(store_phrase, remarks)))

    def skipping(self, *field_ids: str) -> "Conversation":
        return replace(self, skipped=including(self.skipped, *field_ids))

    def undoable_to(self, earlier: "Conversation") -> "Conversation":
        """This conversation, from which `undone` leads back to an earlier one."""
        step = {
            name: _listed(getattr(earlier, name))
            for name in _UNDONE
            if getattr(earlier, name) != getattr(self, name)
        }
        if "answers" in step:
            step["answers"] = {
                name: earlier.answers.get(name)
                for name in changed_fields(earlier.answers, self.answers)
            }
        return replace(self, history=(*earlier.history, step)[-UNDO_DEPTH:]) if step else self

    def undone(self) -> "Conversation":
        step = _attributes(self.history[-1])
        step["answers"] = merged(self.answers, step.get("answers", {}))
        return replace(self, history=self.history[:-1], **step)


_NAMES = tuple(each.name for each in fields(Conversation))
_NEVER_UNDONE = ("language", "misses", "remarks", "history")
_UNDONE = tuple(name for name in _NAMES if name not in _NEVER_UNDONE)


def merged(answers: Answers, changes: Answers) -> dict[str, Any]:
    """None among the changes clears a field."""
    return {name: value for name, value in {**answers, **changes}.items() if value is not None}


def changed_fields(before: Answers, after: Answers) -> list[str]:
    return [name for name in {**before, **after} if before.get(name) != after.get(name)]


def including(names: tuple[str, ...], *more: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys((*names, *more)))


def excluding(names: tuple[str, ...], *fewer: str) -> tuple[str, ...]:
    return tuple(name for name in names if name not in fewer)


def _listed(value: Any) -> Any:
    return list(value) if isinstance(value, tuple) else value


def _attributes(data: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name: tuple(value) if isinstance(value, list) else value
        for name, value in data.items()
        if name in _NAMES
    }
