"""The price list in force, and those waiting to be applied. Each is one row, and so whole."""

from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, delete, insert, select

from assistant.store.sales_tables import price_lists

_column = price_lists.c
_APPLIED = _column.applied_at.is_not(None)
_IN_FORCE = select(_column.number).where(_APPLIED)


class StoredList(NamedTuple):
    number: int
    file_name: str
    author: str
    currency: str
    created_at: datetime
    applied_at: datetime | None
    prices: list[Any]
    remarks: dict[str, Any]


def add(connection: Connection, stored: StoredList) -> int:
    """Gives its number. An applied one takes the place of the list in force."""
    if stored.applied_at:
        connection.execute(delete(price_lists).where(_APPLIED))
    values = stored._asdict()
    del values["number"]
    number: int = connection.execute(
        insert(price_lists).returning(_column.number), values
    ).scalar_one()
    return number


def number_in_force(connection: Connection) -> int:
    """Zero if there is none."""
    return connection.scalar(_IN_FORCE) or 0


def in_force(connection: Connection) -> StoredList | None:
    row = connection.execute(select(price_lists).where(_APPLIED)).first()
    return None if row is None else StoredList._make(row)


def waiting(connection: Connection, number: int) -> StoredList | None:
    query = select(price_lists).where(_column.number == number, ~_APPLIED)
    row = connection.execute(query).first()
    return None if row is None else StoredList._make(row)


def remove(connection: Connection, number: int) -> None:
    connection.execute(delete(price_lists).where(_column.number == number))


def forget_waiting(connection: Connection, before: datetime) -> None:
    connection.execute(delete(price_lists).where(~_APPLIED, _column.created_at < before))
