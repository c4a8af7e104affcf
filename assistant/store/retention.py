"""Removes consultations that nobody has touched for too long."""

from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import ColumnElement, delete, select

from assistant.store.column_types import now
from assistant.store.database import Database
from assistant.store.tables import consultations

# Short transactions let customers' turns in between.
_BATCH = 200
_column = consultations.c


class Purged(NamedTuple):
    abandoned: int
    expired: int


def purge(database: Database, abandoned_days: int, submitted_days: int) -> Purged:
    """Zero days keeps that kind for ever."""
    purged = Purged(
        abandoned=_remove(database, _column.received_at.is_(None), abandoned_days),
        expired=_remove(database, _column.received_at.is_not(None), submitted_days),
    )
    database.scrub()
    return purged


def _remove(database: Database, kind: ColumnElement[bool], days: int) -> int:
    if not days:
        return 0
    stale = kind & (_column.updated_at < now() - timedelta(days=days))
    with database.reading() as connection:
        numbers = connection.scalars(select(_column.number).where(stale)).all()
    removed = 0
    for start in range(0, len(numbers), _BATCH):
        # Asked again, since a customer may have come back meanwhile.
        still_stale = stale & _column.number.in_(numbers[start : start + _BATCH])
        with database.writing() as connection:
            removed += connection.execute(delete(consultations).where(still_stale)).rowcount
    return removed
