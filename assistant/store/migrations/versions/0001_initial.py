"""Create the first tables."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    _create_consultations()
    _create_messages()
    _create_snapshots()


def _belongs_to_consultation(**options: Any) -> sa.Column[int]:
    parent = sa.ForeignKey("consultations.number", ondelete="CASCADE")
    return sa.Column("consultation", sa.Integer, parent, autoincrement=False, **options)


def _where(condition: str) -> dict[str, Any]:
    return {"sqlite_where": sa.text(condition), "postgresql_where": sa.text(condition)}


def _create_consultations() -> None:
    op.create_table(
        "consultations",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("id", sa.Text, nullable=False, unique=True),
        sa.Column("token_hash", sa.Text),
        sa.Column("reference", sa.Text, unique=True),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("language", sa.Text, nullable=False),
        sa.Column("version", sa.Integer, nullable=False),
        sa.Column("turns", sa.Integer, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("updated_at", sa.DateTime, nullable=False),
        sa.Column("consented_at", sa.DateTime),
        sa.Column("received_at", sa.DateTime),
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("stage", sa.Text, nullable=False),
        sa.Column("owner", sa.Text),
        sa.Column("needs_engineer", sa.Boolean, nullable=False),
        sa.Column("chosen_line", sa.Text),
        sa.Column("chosen_size", sa.Text),
        sa.Column("choice_reason", sa.Text),
        sa.Column("customer", sa.Text, nullable=False),
        sa.Column("recommendation", sa.Text, nullable=False),
        sa.Column("search_text", sa.Text, nullable=False),
        sa.Column("conversation", sa.JSON, nullable=False),
        sqlite_autoincrement=True,
    )
    for name, columns in {
        "ix_inbox_search": ["received_at", "number", "search_text"],
        "ix_inbox_stage": ["stage", "received_at", "number"],
        "ix_inbox_owner": ["owner", "received_at", "number"],
        "ix_inbox_engineer": ["needs_engineer", "received_at", "number"],
    }.items():
        op.create_index(name, "consultations", columns, **_where("received_at IS NOT NULL"))


def _create_messages() -> None:
    op.create_table(
        "messages",
        _belongs_to_consultation(primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("message_id", sa.Text),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("text", sa.Text),
        sa.Column("reply", sa.Text, nullable=False),
        sqlite_with_rowid=False,
    )
    op.create_index(
        "uq_messages_message_id",
        "messages",
        ["consultation", "message_id"],
        unique=True,
        **_where("message_id IS NOT NULL"),
    )


def _create_snapshots() -> None:
    op.create_table(
        "snapshots",
        _belongs_to_consultation(primary_key=True),
        sa.Column("submitted_at", sa.DateTime, nullable=False),
        sa.Column("conversation", sa.JSON, nullable=False),
        sa.Column("catalog_revisions", sa.JSON, nullable=False),
        sa.Column("selections", sa.LargeBinary, nullable=False),
        sa.Column("earlier_selections", sa.LargeBinary, nullable=False),
    )
