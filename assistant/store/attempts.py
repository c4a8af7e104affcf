"""Attempts to sign in, kept in the database so that every worker counts the same ones."""

from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select, update

from assistant.store.desk_tables import sign_in_attempts

_column = sign_in_attempts.c


class Caller(NamedTuple):
    """Keyed hashes: people type their password into the name box too."""

    account: str
    address: str


def add(connection: Connection, caller: Caller, moment: datetime) -> int:
    """It counts as failed until `succeed` says otherwise."""
    values = {**caller._asdict(), "created_at": moment, "succeeded": False}
    statement = insert(sign_in_attempts).returning(_column.number)
    return int(connection.execute(statement, values).scalar_one())


def failures(connection: Connection, caller: Caller, since: datetime) -> list[Caller]:
    """Those on this account or from this address."""
    related = (_column.account == caller.account) | (_column.address == caller.address)
    query = select(_column.account, _column.address).where(
        related, ~_column.succeeded, _column.created_at > since
    )
    return [Caller._make(row) for row in connection.execute(query)]


def has_succeeded(connection: Connection, caller: Caller) -> bool:
    query = select(_column.number).where(
        _column.account == caller.account, _column.address == caller.address, _column.succeeded
    )
    return connection.execute(query.limit(1)).first() is not None


def succeed(connection: Connection, caller: Caller, number: int) -> None:
    """The caller's earlier attempts are forgiven."""
    own = (_column.account == caller.account) & (_column.address == caller.address)
    connection.execute(delete(sign_in_attempts).where(own, _column.number < number))
    this = _column.number == number
    connection.execute(update(sign_in_attempts).where(this).values(succeeded=True))


def withdraw(connection: Connection, number: int) -> None:
    connection.execute(delete(sign_in_attempts).where(_column.number == number))


def forget(connection: Connection, before: datetime, *, succeeded: bool) -> None:
    old = (_column.created_at < before) & (_column.succeeded == succeeded)
    connection.execute(delete(sign_in_attempts).where(old))
