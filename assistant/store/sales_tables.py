"""The tables of prices and quotations."""

from sqlalchemy import (
    JSON,
    Column,
    Date,
    ForeignKey,
    Integer,
    LargeBinary,
    Table,
    Text,
    UniqueConstraint,
)

from assistant.store.column_types import Moment, PackedJson
from assistant.store.tables import belongs_to_consultation, metadata

price_lists = Table(
    "price_lists",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("file_name", Text, nullable=False),
    Column("author", Text, nullable=False),
    Column("currency", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("applied_at", Moment),
    Column("prices", PackedJson, nullable=False),
    Column("remarks", PackedJson, nullable=False),
    # Workers tell by its number that the list has changed.
    sqlite_autoincrement=True,
)

counters = Table(
    "counters",
    metadata,
    Column("name", Text, primary_key=True),
    Column("value", Integer, nullable=False),
)

quotations = Table(
    "quotations",
    metadata,
    Column("key", Integer, primary_key=True),
    belongs_to_consultation(nullable=False),
    Column("revision", Integer, nullable=False),
    Column("number", Text),
    Column("author", Text, nullable=False),
    Column("saved_at", Moment, nullable=False),
    Column("sent_at", Moment),
    Column("valid_until", Date),
    Column("content", JSON, nullable=False),
    UniqueConstraint("consultation", "revision"),
)

quotation_files = Table(
    "quotation_files",
    metadata,
    Column("quotation", ForeignKey("quotations.key", ondelete="CASCADE"), primary_key=True),
    Column("language", Text, primary_key=True),
    Column("data", LargeBinary, nullable=False),
)
