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
from assistant.interview.conversation import changed_fields
from assistant.services.assembly import Services
from assistant.services.desk.drafts import Draft, applied
from assistant.services.refusals import invalid, no_such_consultation, usable_text
from assistant.services.summaries import inbox_summary, standing_result
from assistant.store import consultations, history, staff
from assistant.store.consultations import Record, Stage
from assistant.store.history import Entry, Kind

STAGES: tuple[Stage, ...] = get_args(Stage)
LONGEST_NOTE = 10_000
LONGEST_REASON = 1000


class Conflict(Exception):
    """Somebody else changed the same part first. Nothing was saved."""

    def __init__(self, record: Record) -> None:
        super().__init__(record.reference)
        self.record = record


class Choice(NamedTuple):
    line: str
    size: str
    reason: str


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

    def log(self, kind: Kind, text: str = "", changes: Mapping[str, Any] | None = None) -> None:
        entry = Entry(self.moment, self._author, kind, text, changes or {})
        history.add(self.connection, self.record.number, entry)

    def save(self, **columns: Any) -> None:
        """It judges the enquiry again, and brings an unsent chat into the inbox."""
        content, record = self._services.content, self.record._replace(**columns)
        conversation = Conversation.from_json(record.conversation)
        answers = content.vocabulary.active(conversation.answers)
        selection = self._services.selections.report(answers, record.language)
        result = standing_result(content, record, answers, selection)
        columns |= inbox_summary(content, record.reference, conversation, result)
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
    services: Services, enquiry_id: str, author: str, draft: Draft, pasted: str = ""
) -> None:
    with changing(services, enquiry_id, author) as change:
        before = change.conversation
        if before.answers != draft.seen:
            raise Conflict(change.record)
        after = applied(services, before, draft)
        names = changed_fields(before.answers, after.answers)
        confirmed = [n for n in before.estimates if n in draft.confirmed and n not in names]
        if pasted:
            change.log("pasted", pasted)
        if names:
            pairs = {name: (before.answers.get(name), after.answers.get(name)) for name in names}
            change.log("answers", changes=pairs)
        if confirmed:
            change.log("confirmed", changes={n: (None, after.answers.get(n)) for n in confirmed})
        if pasted or names or confirmed:
            change.save(conversation=after.to_json())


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
    services: Services, enquiry_id: str, author: str, seen: str, choice: Choice | None
) -> None:
    """None goes back to the recommendation. `seen` is the `choice_basis` of what was on screen."""
    choice = choice and _usable_choice(services, choice)
    with changing(services, enquiry_id, author) as change:
        if choice_basis(change.record) != seen:
            raise Conflict(change.record)
        before = choice_of(change.record)
        if choice == before:
            return
        line, size, reason = choice or (None, None, None)
        pair = [each and [each.line, each.size] for each in (before, choice)]
        change.log("choice", reason or "", {"choice": pair})
        change.save(chosen_line=line, chosen_size=size, choice_reason=reason)


def choice_of(record: Record) -> Choice | None:
    if not (record.chosen_line and record.chosen_size):
        return None
    return Choice(record.chosen_line, record.chosen_size, record.choice_reason or "")


def choice_basis(record: Record) -> str:
    """Changes with the answers or the choice: a size must not be picked for another drive."""
    basis = [record.conversation["answers"], *(choice_of(record) or ())]
    return hashlib.sha256(orjson.dumps(basis, option=orjson.OPT_SORT_KEYS)).hexdigest()


def _usable_choice(services: Services, choice: Choice) -> Choice:
    content = services.content
    sizes = sizing.size_options(content, choice.line) if choice.line in content.lines else []
    if choice.size not in sizes:
        raise invalid({"choice": [Phrase("Choose one from the list.")]})
    reason = usable_text("reason", choice.reason, LONGEST_REASON)
    if not reason:
        raise invalid({"reason": [Phrase("Say why this one was chosen.")]})
    return choice._replace(reason=reason)
