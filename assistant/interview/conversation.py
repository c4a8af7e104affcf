"""An enquiry as its customer builds it: contact details, items, and where the chat stands."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any, Literal

from assistant.answers.fields import Answers, Vocabulary
from assistant.i18n import Phrase
from assistant.interview.changes import including
from assistant.interview.item import Item, attributes, listed
from assistant.interview.stored_phrases import StoredPhrase, store_phrase
from assistant.interview.undo import UNDO_DEPTH, step_back, stepped_back
from assistant.interview.version_1 import from_version_1

JSON_VERSION = 2
MOST_ITEMS = 200
# The transcript keeps what goes past these.
_MOST_POINTS, _LONGEST_POINT = 50, 1000

Goal = Literal["next_step", "refine", "choose_form", "form", "contact", "review"]


@dataclass(frozen=True, slots=True)
class Conversation:
    """A new attribute must be JSON data and have a default, so that older records load."""

    language: str
    form: str | None = None
    contact: Answers = field(default_factory=dict)
    items: tuple[Item, ...] = (Item("1"),)
    """One at least."""
    current: str = "1"
    """The id of the item that the chat is about."""
    last_id: int = 1
    open_points: tuple[str, ...] = ()
    """What the customer said or asked that the chat could not deal with, as typed."""
    wants_person: bool = False
    follows_up: bool = False
    """They came to ask about an enquiry that was sent before."""

    goal: Goal = "next_step"
    """What is asked once the item is described."""
    withheld: tuple[str, ...] = ()
    """The contact details that were skipped."""
    editing: str | None = None
    held: str | None = None
    """A message that could be a correction or another item, until the customer says which."""
    offers: tuple[dict[str, Any], ...] = ()
    """Values from files that await the customer's word: see `files.offers`."""
    subject: str | None = None
    """The code that the last question was about."""
    last_topics: tuple[str, ...] = ()
    """What that question asked, for "and the 1080T10?"."""
    unanswered: tuple[str, ...] = ()
    """The topics that wait for a code."""
    ignored: int = 0
    """How often the open question was met with other answers."""
    misses: int = 0
    """How many messages in a row were not understood."""

    remarks: tuple[StoredPhrase, ...] = ()
    history: tuple[dict[str, Any], ...] = ()
    """For each step that can be undone, the earlier values of what it changed."""

    @property
    def item(self) -> Item:
        return self[self.current]

    @property
    def answers(self) -> dict[str, Any]:
        """The current item's, with the contact details."""
        return self.answers_of(self.item)

    @property
    def is_urgent(self) -> bool:
        return any(item.answers.get("urgent") for item in self.items)

    def __getitem__(self, item_id: str) -> Item:
        for item in self.items:
            if item.id == item_id:
                return item
        raise KeyError(item_id)

    def has_item(self, item_id: str) -> bool:
        return any(item.id == item_id for item in self.items)

    def answers_of(self, item: Item) -> dict[str, Any]:
        """The one flat set that selection and the forms see."""
        return {**item.answers, **self.contact}

    def number_of(self, item_id: str) -> int:
        """Its place in the list, from 1."""
        return [item.id for item in self.items].index(item_id) + 1

    def at(self, item_id: str) -> "Conversation":
        """With that item as the current one. Raises `KeyError`."""
        return replace(self, current=self[item_id].id)

    def with_item(self, item_id: str | None = None, /, **changes: Any) -> "Conversation":
        """With changes to one item: by default, the current one."""
        wanted = item_id or self.current
        items = [replace(each, **changes) if each.id == wanted else each for each in self.items]
        return replace(self, items=tuple(items))

    def with_answers(self, vocabulary: Vocabulary, answers: Answers) -> "Conversation":
        """With these in place of the current item's answers and the contact details."""
        contact = {name: value for name, value in answers.items() if name in vocabulary.contact}
        own = {name: value for name, value in answers.items() if name not in contact}
        return replace(self.with_item(answers=own), contact=contact)

    def with_new_item(self, **attributes: Any) -> "Conversation":
        """It goes last, and becomes the current one."""
        item = Item(str(self.last_id + 1), **attributes)
        return replace(self, items=(*self.items, item), current=item.id, last_id=self.last_id + 1)

    def without_item(self, item_id: str) -> "Conversation":
        """The one before it becomes current in its place. The only one leaves a blank behind."""
        if len(self.items) == 1:
            return self.with_new_item().without_item(item_id)
        place = max(self.number_of(item_id) - 2, 0)
        items = tuple(
            replace(each, other_side=None) if each.other_side == item_id else each
            for each in self.items
            if each.id != item_id
        )
        current = items[place].id if self.current == item_id else self.current
        return replace(self, items=items, current=current)

    def saying(self, *remarks: Phrase) -> "Conversation":
        return replace(self, remarks=(*self.remarks, *map(store_phrase, remarks)))

    def skipping(self, *field_ids: str) -> "Conversation":
        return self.with_item(skipped=including(self.item.skipped, *field_ids))

    def noting(self, *points: str) -> "Conversation":
        """With these among the open points."""
        kept = including(self.open_points, *(each[:_LONGEST_POINT] for each in points))
        return replace(self, open_points=kept[:_MOST_POINTS])

    def undoable_to(self, earlier: "Conversation") -> "Conversation":
        """This conversation, from which `undone` leads back to an earlier one."""
        later, former = self.items, earlier.items
        if len(later) == len(former) and self.last_id == earlier.last_id:
            # The same items in the same order, so only those that changed need comparing.
            pairs = [pair for pair in zip(later, former, strict=True) if pair[0] is not pair[1]]
            later, former = tuple(pair[0] for pair in pairs), tuple(pair[1] for pair in pairs)
        step = step_back(self._stored(later), earlier._stored(former))
        return replace(self, history=(*earlier.history, step)[-UNDO_DEPTH:]) if step else self

    def undone(self) -> "Conversation":
        earlier = stepped_back(self.to_json(), self.history[-1])
        return replace(self.from_json(earlier), history=self.history[:-1])

    def to_json(self) -> dict[str, Any]:
        return self._stored(self.items)

    def _stored(self, items: tuple[Item, ...]) -> dict[str, Any]:
        values = {name: listed(getattr(self, name)) for name in _NAMES}
        return {"version": JSON_VERSION, **values, "items": [each.to_json() for each in items]}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Conversation":
        if data.get("version") == 1:
            data = from_version_1(data)
        elif data.get("version") != JSON_VERSION:
            raise ValueError(f"Unknown conversation version: {data.get('version')!r}")
        values = attributes(data, _NAMES)
        values["items"] = tuple(map(Item.from_json, data["items"]))
        return cls(**values)


_NAMES = tuple(each.name for each in fields(Conversation))
