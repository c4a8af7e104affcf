"""What happens when a customer adds something to an enquiry that staff already have."""

from sqlalchemy import Connection

from assistant.interview import Conversation
from assistant.settings import Settings
from assistant.store import consultations, outbox, search
from assistant.store.column_types import now
from assistant.store.consultations import WAITING_STAGES, Record


def heard_from_customer(
    connection: Connection, settings: Settings, record: Record, text: str = ""
) -> Record:
    """Back to the queue, with one notice to the seller until staff open it.

    Call it in the transaction that stores the addition, with the record locked. `text` is the
    message, or a file's name: the notice quotes it, and a search finds it.
    """
    moment, is_waiting = now(), record.stage in WAITING_STAGES
    search.add_texts(connection, record.number, [text])
    if settings.smtp_host and not record.unread:
        outbox.add(connection, record.number, "follow_up", moment, text=text)
    return consultations.save(
        connection,
        record,
        moment,
        unread=True,
        stage=record.stage if is_waiting else "in_progress" if record.owner else "new",
        # Writing again must not make a long wait look short.
        queued_at=record.queued_at if is_waiting else moment,
        pressing=Conversation.from_json(record.conversation).is_urgent,
    )
