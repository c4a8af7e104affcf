"""Create the desk's tables."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    _create_accounts()
    _create_history()
    _create_lists()
    _create_inbox_indexes()


def _belongs_to(name: str, parent: str, primary_key: bool = False) -> sa.Column[int]:
    key = sa.ForeignKey(f"{parent}.number", ondelete="CASCADE")
    return sa.Column(name, sa.Integer, key, nullable=False, primary_key=primary_key)


def _create_accounts() -> None:
    op.create_table(
        "staff",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("name", sa.Text, nullable=False, unique=True),
        sa.Column("password_hash", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "sign_ins",
        sa.Column("token_hash", sa.Text, primary_key=True),
        _belongs_to("account", "staff"),
        sa.Column("expires_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "setup_links",
        sa.Column("token_hash", sa.Text, primary_key=True),
        sa.Column("expires_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "sign_in_attempts",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("account", sa.Text, nullable=False),
        sa.Column("address", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("succeeded", sa.Boolean, nullable=False),
    )
    for column in ("account", "address"):
        op.create_index(f"ix_sign_in_attempts_{column}", "sign_in_attempts", [column])


def _create_history() -> None:
    op.create_table(
        "history",
        sa.Column("number", sa.Integer, primary_key=True),
        _belongs_to("consultation", "consultations"),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("author", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("changes", sa.JSON, nullable=False),
    )
    op.create_index("ix_history_consultation", "history", ["consultation"])


def _create_lists() -> None:
    op.create_table(
        "list_jobs",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("id", sa.Text, nullable=False, unique=True),
        sa.Column("file_name", sa.Text, nullable=False),
        sa.Column("language", sa.Text, nullable=False),
        sa.Column("author", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("state", sa.Text, nullable=False),
        sa.Column("total", sa.Integer, nullable=False),
        sa.Column("sized", sa.Integer, nullable=False),
        sa.Column("notices", sa.JSON, nullable=False),
        sa.Column("attempts", sa.Integer, nullable=False),
        sa.Column("lease", sa.Text),
        sa.Column("due_at", sa.DateTime),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "list_drives",
        _belongs_to("job", "list_jobs", primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("outcome", sa.Text, nullable=False),
        sa.Column("data", sa.LargeBinary, nullable=False),
    )
    op.create_index("ix_list_drives_outcome", "list_drives", ["job", "outcome", "position"])
    op.create_table(
        "list_files",
        _belongs_to("job", "list_jobs", primary_key=True),
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("data", sa.LargeBinary, nullable=False),
    )


def _create_inbox_indexes() -> None:
    for name, columns in {
        "owner_stage": ["owner", "stage", "received_at"],
        "engineer_stage": ["needs_engineer", "stage", "received_at"],
        "engineer_owner": ["needs_engineer", "owner", "received_at"],
        "engineer_owner_stage": ["needs_engineer", "owner", "stage", "received_at"],
        "unsent": ["created_at"],
    }.items():
        where = sa.text("received_at IS NULL" if name == "unsent" else "received_at IS NOT NULL")
        op.create_index(
            f"ix_inbox_{name}",
            "consultations",
            [*columns, "number"],
            sqlite_where=where,
            postgresql_where=where,
        )
