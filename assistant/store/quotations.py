"""An enquiry's quotations: at most one draft, after those that were sent and never change."""

from collections.abc import Mapping
from datetime import date, datetime
from typing import NamedTuple

from sqlalchemy import Connection, bindparam, delete, insert, select

from assistant.commerce.quotation import Quotation
from assistant.store.sales_tables import quotation_files, quotations

_column = quotations.c


class Revision(NamedTuple):
    revision: int
    """Zero for the first."""
    number: str | None
    """Given when it is sent, as are `sent_at` and `valid_until`."""
    author: str
    saved_at: datetime
    sent_at: datetime | None
    valid_until: date | None
    content: Quotation


_ALL = (
    select(*(_column[name] for name in Revision._fields))
    .where(_column.consultation == bindparam("consultation"))
    .order_by(_column.revision.desc())
)
_LAST_SENT = _ALL.where(_column.sent_at.is_not(None)).limit(1)


def read(connection: Connection, consultation: int) -> list[Revision]:
    """Newest first."""
    rows = connection.execute(_ALL, {"consultation": consultation})
    return [Revision._make([*row[:-1], Quotation.from_json(row[-1])]) for row in rows]


def last_sent(connection: Connection, consultation: int) -> Revision | None:
    row = connection.execute(_LAST_SENT, {"consultation": consultation}).first()
    return None if row is None else Revision._make([*row[:-1], Quotation.from_json(row[-1])])


def put(
    connection: Connection, consultation: int, revision: Revision, pdfs: Mapping[str, bytes]
) -> None:
    """In place of the draft. `pdfs` are by language."""
    discard_draft(connection, consultation)
    values = revision._asdict() | {"content": revision.content.to_json()}
    added = insert(quotations).returning(_column.key)
    key = connection.execute(added, values | {"consultation": consultation}).scalar_one()
    for language, data in pdfs.items():
        file = {"quotation": key, "language": language, "data": data}
        connection.execute(insert(quotation_files), file)


def discard_draft(connection: Connection, consultation: int) -> None:
    own = _column.consultation == consultation
    connection.execute(delete(quotations).where(own, _column.sent_at.is_(None)))


def pdf(connection: Connection, consultation: int, revision: int, language: str) -> bytes | None:
    query = select(quotation_files.c.data).join(quotations)
    wanted = (_column.consultation == consultation, _column.revision == revision)
    data: bytes | None = connection.scalar(
        query.where(*wanted, quotation_files.c.language == language)
    )
    return data
