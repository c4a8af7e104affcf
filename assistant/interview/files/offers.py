"""Values from a file that wait for the customer's word. None of them counts until then."""

from dataclasses import replace
from typing import Any, NamedTuple

from assistant.answers.fields import Answers
from assistant.interview.conversation import Conversation


class FileOffer(NamedTuple):
    """JSON data. It is made for every picture, and for text that contradicts an item."""

    attachment: str
    pictured: bool
    items: list[dict[str, list[Any]]]
    """For each item and field, the values that it may have, best first."""
    estimates: list[list[str]]
    doubts: list[list[Any]]
    """For each item, as `Item.doubts` holds them."""
    ignored: int = 0

    @property
    def best(self) -> list[dict[str, Any]]:
        return [{name: values[0] for name, values in item.items()} for item in self.items]


def open_offer(conversation: Conversation) -> FileOffer | None:
    """A change from the review page comes first."""
    if conversation.editing or not conversation.offers:
        return None
    return FileOffer(**conversation.offers[0])


def queued(conversation: Conversation, offer: FileOffer) -> Conversation:
    return replace(conversation, offers=(*conversation.offers, offer._asdict()))


def revised(conversation: Conversation, offer: FileOffer | None) -> Conversation:
    """With this in place of the open one; or, for None, without it."""
    first = (offer._asdict(),) if offer else ()
    return replace(conversation, offers=(*first, *conversation.offers[1:]))


def without_file(conversation: Conversation, attachment: str) -> Conversation:
    kept = tuple(each for each in conversation.offers if each["attachment"] != attachment)
    # Going back must not bring up a picture that is gone.
    return (
        conversation
        if kept == conversation.offers
        else replace(conversation, offers=kept, history=())
    )


def overtaken(conversation: Conversation, answers: Answers) -> Conversation:
    """Whoever sets those very answers has dealt with the offer."""
    offer = open_offer(conversation)
    is_moot = offer and len(offer.items) == 1 and answers.keys() & offer.items[0].keys()
    return revised(conversation, None) if is_moot else conversation
