"""The enquiries that staff see, newest first."""

from collections.abc import Iterable
from typing import NamedTuple

from sqlalchemy import ColumnElement, Connection, select

from assistant.store.consultations import RECORD_COLUMNS, Record, Stage
from assistant.store.tables import consultations
from assistant.text import fold

# PostgreSQL refuses an index entry much over 2,700 bytes.
_LONGEST_SEARCH_TEXT_BYTES = 2000
_MOST_SEARCH_WORDS = 12
_column = consultations.c
_NEWEST_FIRST = (_column.received_at.desc(), _column.number.desc())


class Filter(NamedTuple):
    words: str = ""
    stage: Stage | None = None
    owner: str | None = None
    needs_engineer: bool = False


def search_text(texts: Iterable[str]) -> str:
    """What `Filter.words` is looked for in. Give the most telling texts first."""
    words = dict.fromkeys(fold(" ".join(texts)).split())
    return " ".join(words).encode()[:_LONGEST_SEARCH_TEXT_BYTES].decode(errors="ignore")


def page(connection: Connection, wanted: Filter, limit: int, offset: int = 0) -> list[Record]:
    """There is no total, since counting grows with the table: ask for one more than you show."""
    numbers = select(_column.number).where(*_conditions(wanted)).order_by(*_NEWEST_FIRST)
    on_page = _column.number.in_(numbers.limit(limit).offset(offset))
    rows = connection.execute(select(*RECORD_COLUMNS).where(on_page).order_by(*_NEWEST_FIRST))
    return [Record._make(row) for row in rows]


def _conditions(wanted: Filter) -> Iterable[ColumnElement[bool]]:
    yield _column.received_at.is_not(None)
    if wanted.stage:
        yield _column.stage == wanted.stage
    if wanted.owner:
        yield _column.owner == wanted.owner
    if wanted.needs_engineer:
        yield _column.needs_engineer == wanted.needs_engineer
    typed = "".join(each if each.isprintable() else " " for each in wanted.words)
    for word in search_text([typed]).split()[:_MOST_SEARCH_WORDS]:
        yield _column.search_text.contains(word, autoescape=True)
