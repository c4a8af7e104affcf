"""Attached files, kept in pieces so that none is ever in memory whole."""

import re
from datetime import datetime
from typing import Literal, NamedTuple

from sqlalchemy import (
    Boolean,
    Column,
    Connection,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    Table,
    Text,
    delete,
    func,
    insert,
    select,
    update,
)

from assistant.store.column_types import Moment
from assistant.store.tables import belongs_to_consultation, metadata

Part = Literal["file", "preview"]

attachments = Table(
    "attachments",
    metadata,
    Column("id", Text, primary_key=True),
    belongs_to_consultation(nullable=False, index=True),
    Column("name", Text, nullable=False),
    Column("type", Text, nullable=False),
    Column("size", Integer, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("author", Text),
    Column("message_id", Text),
    Column("has_preview", Boolean, nullable=False),
    Column("is_whole", Boolean, nullable=False),
    # The total is summed from this alone.
    Index("ix_attachments_size", "size"),
)
pieces = Table(
    "attachment_pieces",
    metadata,
    Column("attachment", ForeignKey("attachments.id", ondelete="CASCADE"), primary_key=True),
    Column("part", Text, primary_key=True),
    Column("position", Integer, primary_key=True, autoincrement=False),
    Column("data", LargeBinary, nullable=False),
)


class Attachment(NamedTuple):
    id: str
    name: str
    type: str
    size: int
    created_at: datetime
    author: str | None = None
    """The member of staff who attached it. None for the customer."""
    message_id: str | None = None
    has_preview: bool = False
    is_whole: bool = False
    """False while its pieces are being written, and nobody is shown it."""

    @property
    def is_picture(self) -> bool:
        return self.type.startswith("image/")


_column = attachments.c
_ALL = select(*(_column[name] for name in Attachment._fields)).order_by(_column.created_at)
_ID = re.compile(r"[0-9a-f]{32}")


def add(connection: Connection, number: int, attachment: Attachment) -> None:
    connection.execute(insert(attachments), {"consultation": number, **attachment._asdict()})


def mark(connection: Connection, attachment_id: str, **columns: bool) -> None:
    connection.execute(update(attachments).where(_column.id == attachment_id).values(columns))


def read(connection: Connection, number: int, *, whole_only: bool = True) -> list[Attachment]:
    """Oldest first."""
    found = map(Attachment._make, connection.execute(_ALL.where(_column.consultation == number)))
    return [each for each in found if each.is_whole or not whole_only]


def find(connection: Connection, number: int, attachment_id: str) -> Attachment | None:
    if not _ID.fullmatch(attachment_id):
        return None
    wanted = _column.id == attachment_id, _column.consultation == number, _column.is_whole
    row = connection.execute(_ALL.where(*wanted)).first()
    return None if row is None else Attachment._make(row)


def exists(connection: Connection, attachment_id: str) -> bool:
    """It stays until the transaction ends."""
    query = select(_column.id).where(_column.id == attachment_id).with_for_update()
    return connection.scalar(query) is not None


def total_size(connection: Connection) -> int:
    return int(connection.scalar(select(func.sum(_column.size))) or 0)


def remove(connection: Connection, attachment_id: str) -> None:
    connection.execute(delete(attachments).where(_column.id == attachment_id))


def forget_unfinished(connection: Connection, before: datetime) -> None:
    """Those whose worker died while it was writing them."""
    connection.execute(delete(attachments).where(~_column.is_whole, _column.created_at < before))


def add_piece(
    connection: Connection, attachment_id: str, part: Part, position: int, data: bytes
) -> None:
    values = {"attachment": attachment_id, "part": part, "position": position, "data": data}
    connection.execute(insert(pieces), values)


def piece(connection: Connection, attachment_id: str, part: Part, position: int) -> bytes | None:
    column = pieces.c
    wanted = column.attachment == attachment_id, column.part == part, column.position == position
    data: bytes | None = connection.scalar(select(column.data).where(*wanted))
    return data
