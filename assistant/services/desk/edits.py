"""The staff's changes to an enquiry. Each lands with its history entry, in one transaction.

Each is given what its author saw, and raises `Conflict` only where that very part has changed.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple

from sqlalchemy import Connection

from assistant.interview import MOST_ITEMS, Conversation, Item
from assistant.interview.changes import changed_fields, merged
from assistant.services.assembly import Services
from assistant.services.desk.drafts import Draft, applied
from assistant.services.refusals import no_such_consultation, no_such_item, too_many_items
from assistant.services.summaries import sum_up
from assistant.store import consultations, history, reply_links, search
from assistant.store.consultations import WAITING_STAGES, Record
from assistant.store.history import Entry, Kind

NEW_ITEM = "new"
LONGEST_REASON = 1000


class Conflict(Exception):
    """Somebody else changed the same part first. Nothing was saved."""

    def __init__(self, record: Record) -> None:
        super().__init__(record.reference)
        self.record = record


class Extras(NamedTuple):
    """What a pasted message brings, beside the answers in the form."""

    pasted: str = ""
    items: Sequence[Item] = ()
    doubts: Sequence[str] = ()
    """Those that were left open, in words."""


class Change:
    """A locked enquiry, in the hands of one member of staff."""

    def __init__(
        self, services: Services, connection: Connection, record: Record, author: str
    ) -> None:
        self._services = services
        self.author = author
        self.connection = connection
        self.record = record
        self.moment = services.consultations.now()

    @property
    def conversation(self) -> Conversation:
        return Conversation.from_json(self.record.conversation)

    def log(
        self,
        kind: Kind,
        text: str = "",
        changes: Mapping[str, Any] | None = None,
        item: str | None = None,
    ) -> None:
        entry = Entry(self.moment, self.author, kind, text, changes or {}, item)
        history.add(self.connection, self.record.number, entry)

    def log_extras(self, extras: Extras) -> None:
        if extras.pasted:
            self.log("pasted", extras.pasted)
            search.add_texts(self.connection, self.record.number, [extras.pasted])
        if extras.doubts:
            self.log("doubts", "\n".join(extras.doubts))

    def save(self, **columns: Any) -> None:
        """It judges the enquiry again, and brings an unsent chat into the inbox."""
        services, record = self._services, self.record._replace(**columns)
        conversation = Conversation.from_json(record.conversation)
        outcomes = services.outcomes.all_present(conversation, record.language, record.choices)
        columns |= sum_up(self.connection, services.content, record, outcomes)
        columns["received_at"] = record.received_at or self.moment
        columns["queued_at"] = record.queued_at or self.moment
        self.record = consultations.save(self.connection, self.record, self.moment, **columns)

    def touch(self, **columns: Any) -> None:
        """As `save`, for a change that leaves the items alone and so needs no new selection."""
        if self.record.status == "open" and self.record.turns:
            # The customer may have changed them.
            self.save(**columns)
            return
        is_waiting = columns.get("stage", self.record.stage) in WAITING_STAGES
        columns["pressing"] = is_waiting and self.conversation.is_urgent
        self.record = consultations.save(self.connection, self.record, self.moment, **columns)


@contextmanager
def changing(services: Services, enquiry_id: str, author: str) -> Iterator[Change]:
    with services.database.writing() as connection:
        record = consultations.find(connection, enquiry_id, lock=True)
        if record is None:
            raise no_such_consultation()
        yield Change(services, connection, record, author)


def correct(
    services: Services,
    enquiry_id: str,
    author: str,
    item: str | None,
    draft: Draft,
    extras: Extras,
) -> str:
    """Gives the item's id, which `NEW_ITEM` did not have."""
    with changing(services, enquiry_id, author) as change:
        before = about_item(change.record, item)
        if before.answers != draft.seen:
            raise Conflict(change.record)
        after = with_items(applied(services, before, draft), extras.items)
        names = changed_fields(before.answers, after.answers)
        confirmed = [n for n in before.item.estimates if n in draft.confirmed and n not in names]
        change.log_extras(extras)
        if names:
            pairs = {name: (before.answers.get(name), after.answers.get(name)) for name in names}
            kind: Kind = "item_added" if item == NEW_ITEM else "answers"
            change.log(kind, changes=pairs, item=before.current)
        if confirmed:
            values = {name: (None, after.answers.get(name)) for name in confirmed}
            change.log("confirmed", changes=values, item=before.current)
        for added in after.items[len(before.items) :]:
            change.log("item_added", item=added.id)
        if "email" in names:
            # A link that went to the wrong address must not go on working.
            email = after.contact.get("email", "")
            reply_links.revoke(change.connection, change.record.number, unless_sent_to=email)
        if extras.pasted or extras.items or names or confirmed:
            change.save(conversation=after.at(change.conversation.current).to_json())
    return before.current


def remove_item(services: Services, enquiry_id: str, author: str, item: str) -> None:
    with changing(services, enquiry_id, author) as change:
        conversation = about_item(change.record, item)
        outcome = services.outcomes.present(conversation, conversation.item, change.record.language)
        change.log("item_removed", outcome.report["title"] if outcome.report else "")
        rest = replace(change.conversation.without_item(item), history=())
        choices = merged(change.record.choices, {item: None})
        change.save(conversation=rest.to_json(), choices=choices)


def with_items(conversation: Conversation, items: Sequence[Item]) -> Conversation:
    """They go last, each under a new id. The current item stays so."""
    if len(conversation.items) + len(items) > MOST_ITEMS:
        raise too_many_items(MOST_ITEMS)
    added = conversation
    for item in items:
        added = added.with_new_item(answers=item.answers, estimates=item.estimates)
    return added.at(conversation.current)


def about_item(record: Record, item: str | None) -> Conversation:
    """Its conversation, turned to that item or else to the first."""
    conversation = Conversation.from_json(record.conversation)
    if item == NEW_ITEM:
        return conversation.with_new_item()
    if item and not conversation.has_item(item):
        raise no_such_item()
    return conversation.at(item or conversation.items[0].id)
