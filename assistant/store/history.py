"""What staff did to an enquiry, and their notes on it. Entries are only ever added."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, insert, select

from assistant.store.desk_tables import history

Kind = Literal[
    "answers",
    "attached",
    "choice",
    "confirmed",
    "copied_from",
    "copied_to",
    "copy_mailed",
    "created",
    "detached",
    "doubts",
    "handling",
    "item_added",
    "item_removed",
    "link",
    "link_mailed",
    "listed",
    "lost",
    "note",
    "pasted",
    "quoted",
    "won",
]


class Entry(NamedTuple):
    created_at: datetime
    author: str
    """A name and not a key, so that it outlives the account."""
    kind: Kind
    text: str = ""
    changes: Mapping[str, Sequence[Any]] = MappingProxyType({})
    """The value before and the value after, by what was changed."""
    item: str | None = None
    """The id of the item that it is about."""


def add(connection: Connection, number: int, entry: Entry) -> None:
    values = entry._asdict() | {"consultation": number, "changes": dict(entry.changes)}
    connection.execute(insert(history), values)


def read(connection: Connection, number: int) -> list[Entry]:
    """Newest first."""
    query = select(*(history.c[name] for name in Entry._fields))
    query = query.where(history.c.consultation == number).order_by(history.c.number.desc())
    return [Entry._make(row) for row in connection.execute(query)]
