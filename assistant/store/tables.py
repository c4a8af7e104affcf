"""The tables. A test holds them equal to what the migrations build."""

from typing import Any

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    false,
    text,
)

from assistant.store.column_types import Moment

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
    }
)


def belongs_to_consultation(**options: Any) -> Column[int]:
    """Whatever is kept about a consultation has this column, so that erasing it erases all."""
    return Column("consultation", ForeignKey("consultations.number", ondelete="CASCADE"), **options)


def _partial_index(name: str, *columns: str, where: str, unique: bool = False) -> Index:
    return Index(
        name, *columns, unique=unique, sqlite_where=text(where), postgresql_where=text(where)
    )


def _inbox_index(name: str, *columns: str) -> Index:
    """Chats that were never sent stay out of these, and a chat turn changes none of them."""
    return _partial_index(f"ix_inbox_{name}", *columns, where="received_at IS NOT NULL")


_IN_ORDER = ("pressing", "queued_at", "number")


consultations = Table(
    "consultations",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("id", Text, nullable=False, unique=True),
    Column("token_hash", Text),
    Column("reference", Text, unique=True),
    Column("status", Text, nullable=False),
    Column("language", Text, nullable=False),
    Column("version", Integer, nullable=False),
    Column("turns", Integer, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("updated_at", Moment, nullable=False),
    Column("consented_at", Moment),
    Column("received_at", Moment),
    Column("source", Text, nullable=False),
    Column("stage", Text, nullable=False),
    Column("owner", Text),
    Column("needs_engineer", Boolean, nullable=False),
    Column("choices", JSON, nullable=False, server_default="{}"),
    Column("customer", Text, nullable=False),
    Column("recommendation", Text, nullable=False),
    Column("search_text", Text, nullable=False),
    Column("conversation", JSON, nullable=False),
    Column("pressing", Boolean, nullable=False, server_default=false()),
    Column("unread", Boolean, nullable=False, server_default=false()),
    Column("queued_at", Moment),
    Column("replied_at", Moment),
    Column("quoted_at", Moment),
    Column("outcome", Text),
    Column("outcome_reason", Text),
    Column("couplings", JSON(none_as_null=True)),
    Column("attachments", JSON(none_as_null=True)),
    # With the text in the index, a search reads no row that does not match.
    _inbox_index("search", *_IN_ORDER, "search_text"),
    _inbox_index("stage", "stage", *_IN_ORDER),
    _inbox_index("owner", "owner", *_IN_ORDER),
    _inbox_index("engineer", "needs_engineer", *_IN_ORDER),
    _inbox_index("owner_stage", "owner", "stage", *_IN_ORDER),
    _inbox_index("engineer_stage", "needs_engineer", "stage", *_IN_ORDER),
    _inbox_index("engineer_owner", "needs_engineer", "owner", *_IN_ORDER),
    _inbox_index("engineer_owner_stage", "needs_engineer", "owner", "stage", *_IN_ORDER),
    _inbox_index("received", "received_at"),
    _partial_index(
        "ix_inbox_unsummed", "number", where="received_at IS NOT NULL AND couplings IS NULL"
    ),
    _partial_index("ix_inbox_unsent", "created_at", "number", where="received_at IS NULL"),
    # An erased consultation's number is never given again.
    sqlite_autoincrement=True,
)

messages = Table(
    "messages",
    metadata,
    belongs_to_consultation(primary_key=True),
    Column("position", Integer, primary_key=True, autoincrement=False),
    Column("message_id", Text),
    Column("created_at", Moment, nullable=False),
    Column("text", Text),
    Column("reply", Text, nullable=False),
    Column("author", Text),
    _partial_index(
        "uq_messages_message_id",
        "consultation",
        "message_id",
        where="message_id IS NOT NULL",
        unique=True,
    ),
    sqlite_with_rowid=False,
)

reply_links = Table(
    "reply_links",
    metadata,
    belongs_to_consultation(primary_key=True),
    Column("token_hash", Text, primary_key=True),
    Column("recipient", Text, nullable=False),
)

searched_texts = Table(
    "searched_texts",
    metadata,
    belongs_to_consultation(primary_key=True),
    Column("words", Text, nullable=False),
)

snapshots = Table(
    "snapshots",
    metadata,
    belongs_to_consultation(primary_key=True),
    Column("submitted_at", Moment, nullable=False),
    Column("conversation", JSON, nullable=False),
    Column("catalog_revisions", JSON, nullable=False),
)

snapshot_items = Table(
    "snapshot_items",
    metadata,
    belongs_to_consultation(primary_key=True),
    Column("item", Text, primary_key=True),
    Column("selections", LargeBinary, nullable=False),
    Column("reports", LargeBinary, nullable=False),
    Column("designations", JSON),
)
