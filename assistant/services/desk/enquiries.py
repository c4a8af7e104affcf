"""An enquiry as a whole: opening, creating, copying, exporting and erasing it."""

from dataclasses import replace
from typing import Any, NamedTuple

from sqlalchemy import Connection

from assistant.interview import Conversation
from assistant.services.assembly import Services
from assistant.services.desk.drafts import Draft
from assistant.services.desk.edits import Change, Extras, changing, with_items
from assistant.services.mailing import MailStatus
from assistant.services.refusals import no_such_consultation
from assistant.store import attachments, consultations, history, quotations, snapshots, transcripts
from assistant.store.attachments import Attachment
from assistant.store.consultations import Record
from assistant.store.history import Entry
from assistant.store.quotations import Revision
from assistant.store.snapshots import Snapshot
from assistant.store.transcripts import Turn

_NOT_EXPORTED = ("number", "token_hash", "version", "turns", "conversation")


class Enquiry(NamedTuple):
    record: Record
    conversation: Conversation
    snapshot: Snapshot | None
    turns: list[Turn]
    history: list[Entry]
    mails: list[MailStatus]
    quotations: list[Revision]
    """Newest first."""
    attachments: list[Attachment]

    def split_turns(self) -> tuple[list[Turn], list[Turn]]:
        """The interview, and what has been said since staff came into it."""
        sent = self.snapshot and self.snapshot.submitted_at
        later = (
            place
            for place, turn in enumerate(self.turns)
            if turn.author or (sent and turn.created_at > sent)
        )
        cut = next(later, len(self.turns))
        return self.turns[:cut], self.turns[cut:]


def open_enquiry(services: Services, enquiry_id: str) -> Enquiry:
    with services.database.reading() as connection:
        record = consultations.find(connection, enquiry_id)
        if record is None:
            raise no_such_consultation()
        return Enquiry(
            record,
            Conversation.from_json(record.conversation),
            snapshots.find(connection, record.number),
            transcripts.read(connection, record.number),
            history.read(connection, record.number),
            services.mailing.history(connection, record),
            quotations.read(connection, record.number),
            attachments.read(connection, record.number),
        )


def create(services: Services, author: str, draft: Draft, language: str, extras: Extras) -> str:
    """Gives its id. `language` is the customer's."""
    started = services.interviewer.start(language, answers=draft.answers)
    with services.database.writing() as connection:
        change = _begin(services, connection, author, with_items(started, extras.items))
        change.log("created")
        change.log_extras(extras)
    return change.record.id


def create_from_list(
    services: Services, author: str, conversation: Conversation, file_name: str
) -> str:
    with services.database.writing() as connection:
        change = _begin(services, connection, author, conversation)
        change.log("listed", file_name)
    return change.record.id


def duplicate(services: Services, enquiry_id: str, author: str) -> str:
    with changing(services, enquiry_id, author) as original:
        return copy_of(services, original, author).record.id


def copy_of(services: Services, original: Change, author: str) -> Change:
    """The answers carry over. Consent, notes and the staff's choice belong to the original."""
    conversation = restarted(services, original.conversation, original.record.language)
    copy = _begin(services, original.connection, author, conversation)
    copy.log("copied_from", original.record.reference)
    original.log("copied_to", copy.record.reference)
    return copy


def restarted(services: Services, conversation: Conversation, language: str) -> Conversation:
    """The same answers, in a chat that greets the customer and asks what is missing."""
    form = conversation.form if conversation.form in services.paperwork.forms else None
    return services.interviewer.resume(replace(conversation, language=language, form=form))


def erase(services: Services, enquiry_id: str, author: str) -> None:
    with changing(services, enquiry_id, author) as change:
        consultations.erase(change.connection, change.record)
    services.database.scrub()


def export(enquiry: Enquiry) -> dict[str, Any]:
    """Everything that is kept about it, for the person whom it concerns."""
    record, snapshot = enquiry.record, enquiry.snapshot
    return {
        **{name: value for name, value in record._asdict().items() if name not in _NOT_EXPORTED},
        **_stated(record.conversation),
        "submitted": snapshot
        and {
            "submitted_at": snapshot.submitted_at,
            **_stated(snapshot.conversation),
            "catalog_revisions": snapshot.catalog_revisions,
            "selections": {
                item: kept.selection(record.language) for item, kept in snapshot.items.items()
            },
        },
        "transcript": [turn._asdict() for turn in enquiry.turns],
        "history": [entry._asdict() for entry in reversed(enquiry.history)],
        "quotations": [
            each._asdict() | {"content": each.content.to_json(), "total": str(each.content.total)}
            for each in reversed(enquiry.quotations)
        ],
        "attachments": [
            {
                name: getattr(each, name)
                for name in ("id", "name", "type", "size", "created_at", "author")
            }
            for each in enquiry.attachments
        ],
        "mail": [
            {name: value for name, value in mail._asdict().items() if name not in ("id", "error")}
            for mail in enquiry.mails
        ],
    }


def _stated(stored: dict[str, Any]) -> dict[str, Any]:
    conversation = Conversation.from_json(stored)
    return {
        "form": conversation.form,
        "answers": conversation.answers,
        "items": [
            {"id": item.id, "answers": item.answers, "estimates": item.estimates}
            for item in conversation.items
        ],
        "open_points": conversation.open_points,
        "wants_person": conversation.wants_person,
    }


def _begin(
    services: Services, connection: Connection, author: str, conversation: Conversation
) -> Change:
    record = consultations.create(
        connection,
        services.consultations.now(),
        language=conversation.language,
        conversation=conversation.to_json(),
        source="desk",
        owner=author,
    )
    change = Change(services, connection, record, author)
    change.save()
    return change
