"""What was said: one row a turn, with the customer's words and the reply."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, insert, select

from assistant.store.tables import messages


class Turn(NamedTuple):
    created_at: datetime
    text: str | None
    """None where the assistant spoke unprompted, as in its greeting."""
    reply: str
    author: str | None = None
    """The member of staff whose reply it is. None for the assistant's."""


_OF_CONSULTATION = messages.c.consultation == bindparam("consultation")
_INSERT = insert(messages)
_SEEN = select(messages.c.position).where(
    _OF_CONSULTATION, messages.c.message_id == bindparam("message_id")
)
_ALL = (
    select(messages.c.created_at, messages.c.text, messages.c.reply, messages.c.author)
    .where(_OF_CONSULTATION)
    .order_by(messages.c.position)
)


def append(
    connection: Connection, number: int, position: int, turn: Turn, message_id: str | None = None
) -> None:
    place = {"consultation": number, "position": position, "message_id": message_id}
    connection.execute(_INSERT, place | turn._asdict())


def has_message(connection: Connection, number: int, message_id: str) -> bool:
    wanted = {"consultation": number, "message_id": message_id}
    return connection.scalar(_SEEN, wanted) is not None


def read(connection: Connection, number: int) -> list[Turn]:
    return [Turn._make(row) for row in connection.execute(_ALL, {"consultation": number})]
