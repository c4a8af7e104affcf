"""The staff's changes to an enquiry. Each lands with its history entry, in one transaction.

Each is given what its author saw, and raises `Conflict` only where that very part has changed.
"""

import hashlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple, get_args

import orjson
from sqlalchemy import Connection

from assistant import sizing
from assistant.i18n import Phrase
from assistant.interview import Conversation
from assistant.interview.changes import changed_fields, merged
from assistant.services.assembly import Services
from assistant.services.desk.drafts import Draft, applied
from assistant.services.refusals import invalid, no_such_consultation, no_such_item, usable_text
from assistant.services.summaries import inbox_summary
from assistant.store import consultations, history, staff
from assistant.store.consultations import Choice, Record, Stage
from assistant.store.history import Entry, Kind

STAGES: tuple[Stage, ...] = get_args(Stage)
LONGEST_NOTE = 10_000
LONGEST_REASON = 1000


class Conflict(Exception):
    """Somebody else changed the same part first. Nothing was saved."""

    def __init__(self, record: Record) -> None:
        super().__init__(record.reference)
        self.record = record


class Handling(NamedTuple):
    stage: str
    owner: str | None


class Change:
    """A locked enquiry, in the hands of one member of staff."""

    def __init__(
        self, services: Services, connection: Connection, record: Record, author: str
    ) -> None:
        self._services = services
        self._author = author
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
        entry = Entry(self.moment, self._author, kind, text, changes or {}, item)
        history.add(self.connection, self.record.number, entry)

    def save(self, **columns: Any) -> None:
        """It judges the enquiry again, and brings an unsent chat into the inbox."""
        services, record = self._services, self.record._replace(**columns)
        conversation = Conversation.from_json(record.conversation)
        outcomes = services.outcomes.all_present(conversation, record.language, record.choices)
        columns |= inbox_summary(services.content, record.reference, conversation, outcomes)
        columns["received_at"] = record.received_at or self.moment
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
    pasted: str = "",
) -> None:
    with changing(services, enquiry_id, author) as change:
        before = about_item(change.record, item)
        if before.answers != draft.seen:
            raise Conflict(change.record)
        after = applied(services, before, draft)
        names = changed_fields(before.answers, after.answers)
        confirmed = [n for n in before.item.estimates if n in draft.confirmed and n not in names]
        if pasted:
            change.log("pasted", pasted)
        if names:
            pairs = {name: (before.answers.get(name), after.answers.get(name)) for name in names}
            change.log("answers", changes=pairs, item=before.current)
        if confirmed:
            values = {name: (None, after.answers.get(name)) for name in confirmed}
            change.log("confirmed", changes=values, item=before.current)
        if pasted or names or confirmed:
            change.save(conversation=after.at(change.conversation.current).to_json())


def handle(
    services: Services, enquiry_id: str, author: str, seen: Handling, wanted: Handling
) -> None:
    """Set the stage and the owner, leaving alone whichever the author did not touch."""
    touched = {n: value for n, value in wanted._asdict().items() if value != getattr(seen, n)}
    if wanted.stage not in STAGES:
        raise invalid({"stage": [Phrase("Choose one from the list.")]})
    with changing(services, enquiry_id, author) as change:
        if touched.get("owner") and wanted.owner not in staff.names(change.connection):
            raise invalid({"owner": [Phrase("Choose one from the list.")]})
        present = change.record._asdict()
        columns = {name: value for name, value in touched.items() if value != present[name]}
        if any(present[name] != getattr(seen, name) for name in columns):
            raise Conflict(change.record)
        if columns:
            change.log("handling", changes={n: (present[n], new) for n, new in columns.items()})
            change.save(**columns)


def add_note(services: Services, enquiry_id: str, author: str, typed: str) -> None:
    text = usable_text("note", typed, LONGEST_NOTE)
    if not text:
        raise invalid({"note": [Phrase("Write the note first.")]})
    with changing(services, enquiry_id, author) as change:
        change.log("note", text)
        change.save()


def choose(
    services: Services, enquiry_id: str, author: str, item: str, seen: str, choice: Choice | None
) -> None:
    """None goes back to the recommendation. `seen` is the `choice_basis` of what was on screen."""
    choice = choice and _usable_choice(services, choice)
    with changing(services, enquiry_id, author) as change:
        if choice_basis(change.record, item) != seen:
            raise Conflict(change.record)
        before = change.record.choices.get(item)
        if choice == before:
            return
        pair = [each and [each["line"], each["size"]] for each in (before, choice)]
        change.log("choice", choice["reason"] if choice else "", {"choice": pair}, item)
        change.save(choices=merged(change.record.choices, {item: choice}))


def choice_basis(record: Record, item: str) -> str:
    """Changes with the answers or the choice: a size must not be picked for another drive."""
    basis = [about_item(record, item).answers, record.choices.get(item)]
    return hashlib.sha256(orjson.dumps(basis, option=orjson.OPT_SORT_KEYS)).hexdigest()


def about_item(record: Record, item: str | None) -> Conversation:
    """Its conversation, turned to that item or else to the first."""
    conversation = Conversation.from_json(record.conversation)
    if item and not conversation.has_item(item):
        raise no_such_item()
    return conversation.at(item or conversation.items[0].id)


def _usable_choice(services: Services, choice: Choice) -> Choice:
    content, line = services.content, choice["line"]
    if line not in content.lines or choice["size"] not in sizing.size_options(content, line):
        raise invalid({"choice": [Phrase("Choose one from the list.")]})
    reason = usable_text("reason", choice["reason"], LONGEST_REASON)
    if not reason:
        raise invalid({"reason": [Phrase("Say why this one was chosen.")]})
    return Choice(line=line, size=choice["size"], reason=reason)
