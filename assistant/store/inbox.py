"""The enquiries that staff see: the pressing ones, then the latest to join the queue."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any, NamedTuple, get_args

from sqlalchemy import Column, ColumnElement, Connection, func, select, tuple_

from assistant.store.consultations import RECORD_COLUMNS, Coupling, Ending, Record, Stage
from assistant.store.search import has_word, search_words
from assistant.store.tables import consultations

NOBODY = "-"
"""As `Filter.owner`: the enquiries that have none. No account can have this name."""

MOST_COUNTED = 999
"""Counting stops just past it, so that it does not grow with the table."""
_column = consultations.c


class Filter(NamedTuple):
    words: str = ""
    stage: Stage | None = None
    owner: str | None = None
    needs_engineer: bool = False
    unsent: bool = False
    """The chats that never reached the inbox, instead. Nothing else applies to them."""


class Cursor(NamedTuple):
    """Where a page starts: just beyond this row. It stays good if the row is erased."""

    moment: datetime
    number: int
    towards_newer: bool = False
    pressing: bool = False


class Received(NamedTuple):
    received_at: datetime
    replied_at: datetime | None
    quoted_at: datetime | None
    outcome: Ending | None
    outcome_reason: str | None
    couplings: list[Coupling] | None


def cursor_at(record: Record, *, towards_newer: bool = False) -> Cursor:
    moment = record.queued_at or record.created_at
    return Cursor(moment, record.number, towards_newer, record.pressing)


def page(
    connection: Connection, wanted: Filter, limit: int, cursor: Cursor | None = None
) -> list[Record]:
    """Nearest to the cursor first.

    There is no total, since counting grows with the table: ask for one more than you show.
    """
    key: tuple[Column[Any], ...] = (
        *([_column.created_at] if wanted.unsent else [_column.pressing, _column.queued_at]),
        _column.number,
    )
    numbers = select(_column.number).where(*_conditions(wanted))
    rising = cursor is not None and cursor.towards_newer
    if cursor is not None:
        place = (cursor.pressing, cursor.moment, cursor.number)[-len(key) :]
        numbers = numbers.where(tuple_(*key) > place if rising else tuple_(*key) < place)
    order = [column.asc() if rising else column.desc() for column in key]
    on_page = _column.number.in_(numbers.order_by(*order).limit(limit))
    rows = connection.execute(select(*RECORD_COLUMNS).where(on_page).order_by(*order))
    return [Record._make(row) for row in rows]


def counts(connection: Connection) -> dict[Stage, int]:
    return dict(zip(get_args(Stage), connection.execute(_COUNTS).one(), strict=True))


def received_since(connection: Connection, moment: datetime) -> list[Received]:
    query = select(*(_column[name] for name in Received._fields))
    return [*map(Received._make, connection.execute(query.where(_column.received_at >= moment)))]


def unsummed(connection: Connection, limit: int) -> list[Record]:
    """Enquiries that an earlier version put in the inbox."""
    wanted = (_column.received_at.is_not(None), _column.couplings.is_(None))
    query = select(*RECORD_COLUMNS).where(*wanted).order_by(_column.number.desc()).limit(limit)
    return [*map(Record._make, connection.execute(query))]


def _conditions(wanted: Filter) -> Iterable[ColumnElement[bool]]:
    if wanted.unsent:
        # The first turn is the greeting.
        yield _column.received_at.is_(None) & (_column.turns > 1)
        return
    yield _column.received_at.is_not(None)
    if wanted.stage:
        yield _column.stage == wanted.stage
    if wanted.owner:
        yield _column.owner == (None if wanted.owner == NOBODY else wanted.owner)
    if wanted.needs_engineer:
        yield _column.needs_engineer == wanted.needs_engineer
    yield from map(has_word, search_words(wanted.words))


def _count(stage: Stage) -> ColumnElement[int]:
    some = select(_column.number).where(*_conditions(Filter(stage=stage))).limit(MOST_COUNTED + 1)
    return select(func.count()).select_from(some.subquery()).scalar_subquery()


_COUNTS = select(*map(_count, get_args(Stage)))
