"""Reaching the customer: a copy by mail, or a link to finish in the chat."""

from dataclasses import replace
from typing import NamedTuple

from assistant.services.assembly import Services
from assistant.services.desk.edits import Change, changing
from assistant.services.desk.enquiries import copy_of, restarted
from assistant.services.letter_writer import chat_link
from assistant.services.states import spoken
from assistant.store import transcripts
from assistant.store.tokens import new_token
from assistant.store.transcripts import Turn


class Link(NamedTuple):
    enquiry_id: str
    address: str


def send_copy(
    services: Services, enquiry_id: str, author: str, form: str, language: str, note: str
) -> None:
    with changing(services, enquiry_id, author) as change:
        services.mailing.queue_copy(change.connection, change.record, form, language, note)
        change.log("copy_mailed", note.strip())
        change.touch(replied_at=change.record.replied_at or change.moment)


def retry_mail(services: Services, enquiry_id: str, author: str, mail_id: str) -> None:
    with changing(services, enquiry_id, author) as change:
        services.mailing.retry(change.connection, change.record, mail_id)


def make_link(services: Services, enquiry_id: str, author: str, site: str, *, mail: bool) -> Link:
    """It replaces the earlier token. A submitted enquiry stays as it is: a copy gets the link."""
    with changing(services, enquiry_id, author) as change:
        if change.record.status == "submitted":
            change = copy_of(services, change, author)
        _reopen_chat(services, change)
        connection, record, salt = change.connection, change.record, new_token()
        token = services.mailing.link_token(connection, record, salt)
        address = chat_link(site, record, token)
        if mail:
            services.mailing.queue_link(connection, record, address, record.language, salt=salt)
        change.log("link_mailed" if mail else "link")
    return Link(record.id, address)


def _reopen_chat(services: Services, change: Change) -> None:
    record, before = change.record, change.conversation
    conversation = restarted(services, before, record.language)
    conversation = replace(conversation, wants_person=before.wants_person)
    greeting = Turn(change.moment, None, spoken(services.interviewer.view(conversation)))
    transcripts.append(change.connection, record.number, record.turns, greeting)
    change.save(conversation=conversation.to_json(), turns=record.turns + 1)
