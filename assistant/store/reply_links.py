"""The tokens that mailed replies carry. Each opens the chat beside the customer's own."""

from sqlalchemy import Connection, delete, insert, select

from assistant.store.tables import reply_links
from assistant.store.tokens import hash_token

_column = reply_links.c


def add(connection: Connection, number: int, token: str, recipient: str) -> None:
    values = {"consultation": number, "token_hash": hash_token(token), "recipient": recipient}
    connection.execute(insert(reply_links), values)


def opens(connection: Connection, number: int, token: str) -> bool:
    wanted = (_column.consultation == number, _column.token_hash == hash_token(token))
    return connection.scalar(select(_column.consultation).where(*wanted)) is not None


def revoke(connection: Connection, number: int, *, unless_sent_to: str = "") -> None:
    others = (_column.consultation == number, _column.recipient != unless_sent_to)
    connection.execute(delete(reply_links).where(*others))
