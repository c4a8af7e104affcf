"""The things that a message can want. One message may want several."""

from typing import Literal, NamedTuple

from assistant.interview.item import Stray
from assistant.interview.questions.prompt import Offer, Prompt
from assistant.reading import Reading
from assistant.units import Quantity


class Pick(NamedTuple):
    """One of a question's buttons, however it was named."""

    prompt: Prompt
    offer: Offer


class Narrowing(NamedTuple):
    """Words that fit some of the open question's options. None of them, if they were rejected."""

    offers: list[Offer]


class Command(NamedTuple):
    name: str
    """An entry of [commands] in chat.toml, or `no_plate` or `shafts_touch`."""


class Ignorance(NamedTuple):
    """The customer does not know these fields."""

    fields: list[str]


class Revisit(NamedTuple):
    """As in "mudar a potência", which names a field and no value."""

    field: str


class Statement(NamedTuple):
    reading: Reading
    text: str
    corrects: bool = False
    places_stray: bool = False


class StrayValue(NamedTuple):
    stray: Stray


class Inquiry(NamedTuple):
    """A question on the entries of forms/topics.toml."""

    topics: list[str]
    text: str
    code: str | None = None
    """The coupling that it names."""
    lines: tuple[str, ...] = ()
    shaft: Quantity | None = None
    """The thickest shaft that it asks about."""


class Term(NamedTuple):
    """A question on what a word means."""

    explanation: str


class FollowUp(NamedTuple):
    """A question about an enquiry that was sent before."""

    text: str


class Requirement(NamedTuple):
    """Something that the coupling must be, for which there is no field."""

    text: str


class ItemRequest(NamedTuple):
    action: Literal["add", "copy", "remove", "switch", "list", "missing"]
    item: str = ""
    rest: str = ""
    """What else the message says, about the item that is current afterwards."""


class Unread(NamedTuple):
    text: str


Aside = Narrowing | Revisit | StrayValue | Term | FollowUp | Requirement
Intent = Pick | Command | Ignorance | Statement | Inquiry | ItemRequest | Unread | Aside
