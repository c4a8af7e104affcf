"""Staff writing to the customer: in the chat, and by mail where there is an address."""

from typing import NamedTuple

from assistant.i18n import Phrase
from assistant.services.assembly import Services
from assistant.services.desk.edits import Change, changing
from assistant.services.refusals import invalid, usable_text
from assistant.store import search, transcripts
from assistant.store.consultations import Stage
from assistant.store.transcripts import Turn

LONGEST_REPLY = 5000


class Reply(NamedTuple):
    text: str
    site: str
    """Where the chat is served, for the link back."""
    quotation: int | None = None
    """The revision that goes with it."""


def usable_reply(field: str, typed: str) -> str:
    return usable_text(field, typed.replace("\r\n", "\n"), LONGEST_REPLY)


def reply(services: Services, enquiry_id: str, author: str, typed: Reply, once: str) -> bool:
    """Gives whether it also goes by mail. A form posted twice has the same `once`."""
    if not (text := usable_reply("reply", typed.text)):
        raise invalid({"reply": [Phrase("Write the reply first.")]})
    message_id = f"staff {usable_text('once', once, 64)}" if once else None
    with changing(services, enquiry_id, author) as change:
        record = change.record
        if message_id and transcripts.has_message(change.connection, record.number, message_id):
            return services.mailing.reaches_customer(record)
        return tell_customer(services, change, typed._replace(text=text), message_id)


def tell_customer(
    services: Services, change: Change, said: Reply, message_id: str | None = None
) -> bool:
    connection, is_quotation = change.connection, said.quotation is not None
    if change.record.status == "open" and (is_quotation or not change.record.turns):
        # From here on the customer writes to staff, and no longer to the interview.
        change.record = services.consultations.hand_over(connection, change.record)
    record, moment = change.record, change.moment
    turn = Turn(moment, None, said.text, change.author)
    transcripts.append(connection, record.number, record.turns, turn, message_id)
    search.add_texts(connection, record.number, [said.text])
    stage: Stage = "quoted" if record.quoted_at else "answered"
    is_over = record.stage == "closed" or record.outcome
    change.touch(
        turns=record.turns + 1,
        stage="closed" if is_over and not is_quotation else stage,
        owner=record.owner or change.author,
        replied_at=record.replied_at or moment,
    )
    if by_mail := services.mailing.reaches_customer(record):
        services.mailing.queue_reply(connection, record, said.text, said.site, said.quotation)
    return by_mail
