"""An answer field, as forms/questions defines it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, NewType, get_args

from assistant.answers.conditions import Condition, Lookup, holds

Answers = Mapping[str, Any]
"""Checked answers in their JSON form, by field id."""

ActiveAnswers = NewType("ActiveAnswers", dict[str, Any])
"""Only `Vocabulary.active` makes these, so nothing downstream sees an answer that is off."""

Kind = Literal[
    "boolean", "choice", "email", "integer", "machine", "number", "phone", "quantity", "text"
]
Stage = Literal["item", "follow_up", "refine", "contact"]


@dataclass(frozen=True, slots=True)
class Choice:
    value: str
    label: str
    button: str = ""
    """What the chat offers, where the printed label would answer its question badly."""
    rare: bool = False
    """The chat keeps it behind "other"."""
    picture: str = ""


class Place(NamedTuple):
    """Where a field comes among the chat's questions."""

    stage: Stage
    order: float
    condition: Condition = ()


class Wording(NamedTuple):
    """Other texts for a field, in one situation. An empty one leaves the field's own."""

    condition: Condition
    label: str = ""
    question: str = ""
    help: str = ""
    example: str = ""


class Detour(NamedTuple):
    """The fields from which an unknown one can be worked out."""

    condition: Condition
    fields: tuple[str, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Field:
    """Its texts are in English, to be translated where they are shown."""

    id: str
    section: str
    kind: Kind
    label: str
    question: str
    help: str
    example: str = ""
    choices: tuple[Choice, ...] = ()
    dimension: str = ""
    units: tuple[str, ...] = ()
    """A quantity's usual units, for buttons; any unit of its dimension is accepted."""
    unit: str = ""
    """A plain number's fixed unit."""
    minimum: float = 0
    maximum: float = 0
    """Limits are inclusive, in the base unit. For text, `maximum` is the length."""
    multiline: bool = False
    personal: bool = False
    when: Mapping[str, frozenset[Any]] = field(default_factory=dict)
    """It applies when each of these fields has one of these values."""
    ask: tuple[Place, ...] = ()
    asked_if: Condition = ()
    """Holds wherever it is asked: in a stage, on a form or on the review page."""
    wordings: tuple[Wording, ...] = ()
    detours: tuple[Detour, ...] = ()
    picture: str = ""
    usual: tuple[int, ...] = ()
    """Numbers to offer as buttons."""

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("quantity", "number", "integer")

    @property
    def is_free_text(self) -> bool:
        return self.kind in ("text", "email", "phone")

    def text(self, part: Literal["label", "question", "help", "example"], lookup: Lookup) -> str:
        """From the first wording that has this part and whose condition holds."""
        fitting = (e for e in self.wordings if getattr(e, part) and holds(e.condition, lookup))
        return str(getattr(next(fitting, self), part))

    def is_called_for(self, answers: ActiveAnswers) -> bool:
        """Whether the answers positively meet the condition, so that it is worth asking."""
        return all(answers.get(name) in values for name, values in self.when.items())


@dataclass(frozen=True, slots=True)
class Section:
    id: str
    title: str
    fields: tuple[Field, ...]


class Vocabulary(Mapping[str, Field]):
    """Every field by id, in the order of the forms."""

    def __init__(self, sections: Sequence[Section]) -> None:
        self.sections = tuple(sections)
        self._fields = {each.id: each for section in sections for each in section.fields}
        self.contact = frozenset(n for n, each in self._fields.items() if each.section == "contact")
        """The fields that belong to an enquiry, and not to one of its items."""
        self._places = {name: place for place, name in enumerate(self._fields)}
        places = [(place, each) for each in self._fields.values() for place in each.ask]
        places.sort(key=lambda pair: pair[0].order)
        self.stages = {
            stage: [(each, place.condition) for place, each in places if place.stage == stage]
            for stage in get_args(Stage)
        }
        """Each stage's questions in order, with the condition for asking them there."""
        self._unconditional = {name for name, each in self._fields.items() if not each.when}

    def __getitem__(self, field_id: str) -> Field:
        return self._fields[field_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __len__(self) -> int:
        return len(self._fields)

    def ordered(self, names: Iterable[str]) -> list[str]:
        return sorted(names, key=self._places.__getitem__)

    def active(self, answers: Answers) -> ActiveAnswers:
        """The answers that no other answer rules out.

        One whose controlling field is unanswered stays: dropping a load could undersize.
        """
        return ActiveAnswers(
            {
                name: value
                for name, value in answers.items()
                if name in self._unconditional or self._applies(name, answers)
            }
        )

    def _applies(self, field_id: str, answers: Answers) -> bool:
        definition = self._fields.get(field_id)
        if definition is None:
            return False
        for name, values in definition.when.items():
            if name in answers and answers[name] not in values:
                return False
            if not self._applies(name, answers):
                return False
        return True
