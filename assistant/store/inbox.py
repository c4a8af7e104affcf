"""The enquiries that staff see, newest first."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Column, ColumnElement, Connection, select, tuple_

from assistant.store.consultations import RECORD_COLUMNS, Record, Stage
from assistant.store.tables import consultations
from assistant.text import fold

NOBODY = "-"
"""As `Filter.owner`: the enquiries that have none. No account can have this name."""

# PostgreSQL refuses an index entry much over 2,700 bytes.
_LONGEST_SEARCH_TEXT_BYTES = 2000
_MOST_SEARCH_WORDS = 12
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


def search_text(texts: Iterable[str]) -> str:
    """What `Filter.words` is looked for in. Give the most telling texts first."""
    words = dict.fromkeys(fold(" ".join(texts)).split())
    return " ".join(words).encode()[:_LONGEST_SEARCH_TEXT_BYTES].decode(errors="ignore")


def search_words(typed: str) -> list[str]:
    printable = "".join(each if each.isprintable() else " " for each in typed)
    return search_text([printable]).split()[:_MOST_SEARCH_WORDS]


def cursor_at(record: Record, *, towards_newer: bool = False) -> Cursor:
    return Cursor(record.received_at or record.created_at, record.number, towards_newer)


def page(
    connection: Connection, wanted: Filter, limit: int, cursor: Cursor | None = None
) -> list[Record]:
    """Nearest to the cursor first.

    There is no total, since counting grows with the table: ask for one more than you show.
    """
    key: tuple[Column[Any], ...] = (
        _column.created_at if wanted.unsent else _column.received_at,
        _column.number,
    )
    numbers = select(_column.number).where(*_conditions(wanted))
    rising = cursor is not None and cursor.towards_newer
    if cursor is not None:
        place = (cursor.moment, cursor.number)
        numbers = numbers.where(tuple_(*key) > place if rising else tuple_(*key) < place)
    order = [column.asc() if rising else column.desc() for column in key]
    on_page = _column.number.in_(numbers.order_by(*order).limit(limit))
    rows = connection.execute(select(*RECORD_COLUMNS).where(on_page).order_by(*order))
    return [Record._make(row) for row in rows]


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
    for word in search_words(wanted.words):
        yield _column.search_text.contains(word, autoescape=True)
