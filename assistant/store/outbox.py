"""The queue of outgoing mail. A sender holds a lease on the one mail that it is sending."""

import secrets
from datetime import UTC, datetime
from typing import Any, Literal, NamedTuple

from sqlalchemy import JSON, Column, Connection, Integer, Table, Text, insert, select, update

from assistant.store.column_types import Moment
from assistant.store.tables import belongs_to_consultation, consultations, metadata

Kind = Literal["notification", "follow_up", "copy", "link", "reply"]
State = Literal["waiting", "sent", "failed"]

outbox = Table(
    "outbox",
    metadata,
    Column("id", Text, primary_key=True),
    belongs_to_consultation(nullable=False, index=True),
    Column("kind", Text, nullable=False),
    Column("recipient", Text),
    Column("details", JSON, nullable=False),
    Column("state", Text, nullable=False),
    Column("attempts", Integer, nullable=False),
    Column("last_error", Text),
    Column("created_at", Moment, nullable=False),
    Column("due_at", Moment, index=True),
    Column("lease", Text),
    Column("sent_at", Moment),
)
_column = outbox.c
_EARLIEST, _LATEST = (datetime(year, 1, 1, tzinfo=UTC) for year in (1970, 9999))


class Mail(NamedTuple):
    id: str
    consultation: int
    kind: Kind
    recipient: str | None
    """None for the seller, whose address is a setting."""
    details: dict[str, Any]
    """What the message is written from. Emptied once it is sent."""
    state: State
    attempts: int
    last_error: str | None
    created_at: datetime
    due_at: datetime | None
    """When a sender may next take it, which is also when a lease ends. None unless waiting."""
    lease: str | None
    sent_at: datetime | None


def new_id() -> str:
    return secrets.token_hex(16)


def add(
    connection: Connection,
    number: int,
    kind: Kind,
    moment: datetime,
    recipient: str | None = None,
    **details: Any,
) -> Mail:
    mail = Mail(
        new_id(), number, kind, recipient, details, "waiting", 0, None, moment, moment, None, None
    )
    connection.execute(insert(outbox), mail._asdict())
    return mail


def of_consultation(connection: Connection, number: int) -> list[Mail]:
    query = select(outbox).where(_column.consultation == number).order_by(_column.created_at)
    return [Mail._make(row) for row in connection.execute(query)]


def consultation_id(connection: Connection, mail: Mail) -> str | None:
    query = select(consultations.c.id).where(consultations.c.number == mail.consultation)
    found: str | None = connection.scalar(query)
    return found


def next_due(connection: Connection, moment: datetime) -> str | None:
    query = select(_column.id).where(_column.due_at <= moment).order_by(_column.due_at).limit(1)
    found: str | None = connection.scalar(query)
    return found


def stuck(connection: Connection, overdue: datetime) -> list[tuple[str, str | None]]:
    """The enquiry and last error of each mail that was put off or is overdue, oldest first."""
    # As a range, this is answered from the index, however much mail has been sent.
    waiting = _column.due_at.between(_EARLIEST, _LATEST)
    query = (
        select(consultations.c.id, _column.last_error)
        .join_from(outbox, consultations)
        .where(waiting, _column.last_error.is_not(None) | (_column.due_at < overdue))
        .order_by(_column.created_at)
    )
    return [(enquiry, error) for enquiry, error in connection.execute(query)]


def claim(connection: Connection, mail_id: str, moment: datetime, until: datetime) -> Mail | None:
    """None if another sender came first: one statement both tests the lease and takes it."""
    row = connection.execute(
        update(outbox)
        .where(_column.id == mail_id, _column.due_at <= moment)
        .values(lease=new_id(), due_at=until, attempts=_column.attempts + 1)
        .returning(outbox)
    ).first()
    return None if row is None else Mail._make(row)


def renew(connection: Connection, mail: Mail, until: datetime) -> bool:
    """False if the lease has passed to another sender, or the mail was erased."""
    return _change_leased(connection, mail, due_at=until)


def postpone(connection: Connection, mail: Mail, error: str, until: datetime) -> None:
    _change_leased(connection, mail, last_error=error, due_at=until, lease=None)


def mark_failed(connection: Connection, mail: Mail, error: str) -> None:
    _change_leased(connection, mail, state="failed", last_error=error, due_at=None, lease=None)


def mark_sent(connection: Connection, mail: Mail, moment: datetime) -> None:
    """Whoever holds the lease by now, it has gone and must not go again."""
    connection.execute(
        update(outbox)
        .where(_column.id == mail.id)
        .values(state="sent", sent_at=moment, details={}, last_error=None, due_at=None, lease=None)
    )


def requeue(connection: Connection, mail: Mail, moment: datetime) -> None:
    """A failed mail waits again, with the recipient and details that `mail` has now."""
    connection.execute(
        update(outbox)
        .where(_column.id == mail.id, _column.state == "failed")
        .values(state="waiting", due_at=moment, recipient=mail.recipient, details=mail.details)
    )


def _change_leased(connection: Connection, mail: Mail, **columns: Any) -> bool:
    held = update(outbox).where(_column.id == mail.id, _column.lease == mail.lease)
    return connection.execute(held.values(**columns)).rowcount == 1
