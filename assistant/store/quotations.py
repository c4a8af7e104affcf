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


def file(
    connection: Connection, consultation: int, language: str, revision: int | None = None
) -> tuple[str, bytes] | None:
    """A name for the PDF, and its bytes. By default, those of the last one sent."""
    query = select(_column.number, quotation_files.c.data).join_from(quotations, quotation_files)
    query = query.where(
        _column.consultation == consultation, quotation_files.c.language == language
    )
    if revision is not None:
        query = query.where(_column.revision == revision)
    row = connection.execute(query.order_by(_column.revision.desc()).limit(1)).first()
    return None if row is None else (f"{row.number}-{language}.pdf", row.data)
