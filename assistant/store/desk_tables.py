"""The desk's tables."""

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    Table,
    Text,
    true,
)

from assistant.store.column_types import Moment, PackedJson
from assistant.store.tables import belongs_to_consultation, metadata

staff = Table(
    "staff",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("name", Text, nullable=False, unique=True),
    Column("password_hash", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("is_admin", Boolean, nullable=False, server_default=true()),
)

sign_ins = Table(
    "sign_ins",
    metadata,
    Column("token_hash", Text, primary_key=True),
    Column("account", ForeignKey("staff.number", ondelete="CASCADE"), nullable=False),
    Column("expires_at", Moment, nullable=False),
)

setup_links = Table(
    "setup_links",
    metadata,
    Column("token_hash", Text, primary_key=True),
    Column("expires_at", Moment, nullable=False),
)

sign_in_attempts = Table(
    "sign_in_attempts",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("account", Text, nullable=False, index=True),
    Column("address", Text, nullable=False, index=True),
    Column("created_at", Moment, nullable=False),
    Column("succeeded", Boolean, nullable=False),
)

history = Table(
    "history",
    metadata,
    Column("number", Integer, primary_key=True),
    belongs_to_consultation(nullable=False, index=True),
    Column("created_at", Moment, nullable=False),
    Column("author", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("text", Text, nullable=False),
    Column("changes", JSON, nullable=False),
    Column("item", Text),
)

list_jobs = Table(
    "list_jobs",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("id", Text, nullable=False, unique=True),
    Column("file_name", Text, nullable=False),
    Column("language", Text, nullable=False),
    Column("author", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("state", Text, nullable=False),
    Column("total", Integer, nullable=False),
    Column("sized", Integer, nullable=False),
    Column("notices", JSON, nullable=False),
    Column("attempts", Integer, nullable=False),
    Column("lease", Text),
    Column("due_at", Moment),
    Column("machines", JSON, nullable=False, server_default="{}"),
    # A download of an erased list must not carry on into a new one of the same number.
    sqlite_autoincrement=True,
)

list_drives = Table(
    "list_drives",
    metadata,
    Column("job", ForeignKey("list_jobs.number", ondelete="CASCADE"), primary_key=True),
    Column("position", Integer, primary_key=True),
    Column("outcome", Text, nullable=False),
    Column("data", PackedJson, nullable=False),
    Column("machine_name", Text),
    Index("ix_list_drives_outcome", "job", "outcome", "position"),
)

list_files = Table(
    "list_files",
    metadata,
    Column("job", ForeignKey("list_jobs.number", ondelete="CASCADE"), primary_key=True),
    Column("name", Text, primary_key=True),
    Column("position", Integer, primary_key=True),
    Column("data", LargeBinary, nullable=False),
)
