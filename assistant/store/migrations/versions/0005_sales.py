"""Add roles, prices, quotations, the conversation with staff, and the queue's order."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

_IN_INBOX = "received_at IS NOT NULL"
_FILTERS = {
    "search": [],
    "stage": ["stage"],
    "owner": ["owner"],
    "engineer": ["needs_engineer"],
    "owner_stage": ["owner", "stage"],
    "engineer_stage": ["needs_engineer", "stage"],
    "engineer_owner": ["needs_engineer", "owner"],
    "engineer_owner_stage": ["needs_engineer", "owner", "stage"],
}


def upgrade() -> None:
    op.add_column(
        "staff", sa.Column("is_admin", sa.Boolean, nullable=False, server_default=sa.true())
    )
    op.add_column("list_jobs", sa.Column("machines", sa.JSON, nullable=False, server_default="{}"))
    op.add_column("list_drives", sa.Column("machine_name", sa.Text))
    _create_prices()
    _create_quotations()
    _create_conversation()
    _reorder_inbox()


def _of_consultation(primary_key: bool = False) -> sa.Column[int]:
    key = sa.ForeignKey("consultations.number", ondelete="CASCADE")
    return sa.Column("consultation", sa.Integer, key, nullable=False, primary_key=primary_key)


def _create_prices() -> None:
    op.create_table(
        "price_lists",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("file_name", sa.Text, nullable=False),
        sa.Column("author", sa.Text, nullable=False),
        sa.Column("currency", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("applied_at", sa.DateTime),
        sa.Column("prices", sa.LargeBinary, nullable=False),
        sa.Column("remarks", sa.LargeBinary, nullable=False),
        sqlite_autoincrement=True,
    )
    counters = op.create_table(
        "counters",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("value", sa.Integer, nullable=False),
    )
    op.bulk_insert(counters, [{"name": name, "value": 0} for name in ("price_lists", "quotations")])


def _create_quotations() -> None:
    op.create_table(
        "quotations",
        sa.Column("key", sa.Integer, primary_key=True),
        _of_consultation(),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.Column("number", sa.Text),
        sa.Column("author", sa.Text, nullable=False),
        sa.Column("saved_at", sa.DateTime, nullable=False),
        sa.Column("sent_at", sa.DateTime),
        sa.Column("valid_until", sa.Date),
        sa.Column("content", sa.JSON, nullable=False),
        sa.UniqueConstraint("consultation", "revision"),
    )
    parent = sa.ForeignKey("quotations.key", ondelete="CASCADE")
    op.create_table(
        "quotation_files",
        sa.Column("quotation", sa.Integer, parent, primary_key=True),
        sa.Column("language", sa.Text, primary_key=True),
        sa.Column("data", sa.LargeBinary, nullable=False),
    )


def _create_conversation() -> None:
    op.add_column("messages", sa.Column("author", sa.Text))
    op.create_table(
        "reply_links",
        _of_consultation(primary_key=True),
        sa.Column("token_hash", sa.Text, primary_key=True),
        sa.Column("recipient", sa.Text, nullable=False),
    )
    op.create_table(
        "searched_texts",
        _of_consultation(primary_key=True),
        sa.Column("words", sa.Text, nullable=False),
    )


def _reorder_inbox() -> None:
    for name in _FILTERS:
        op.drop_index(f"ix_inbox_{name}", "consultations")
    for name in ("pressing", "unread"):
        flag = sa.Column(name, sa.Boolean, nullable=False, server_default=sa.false())
        op.add_column("consultations", flag)
    for name in ("queued_at", "replied_at", "quoted_at"):
        op.add_column("consultations", sa.Column(name, sa.DateTime))
    for name in ("outcome", "outcome_reason"):
        op.add_column("consultations", sa.Column(name, sa.Text))
    op.add_column("consultations", sa.Column("couplings", sa.JSON))
    # A search now ignores these signs. The server fills in the rest as it runs.
    words = "search_text"
    for sign in "-./_,()":
        words = f"replace({words}, '{sign}', '')"
    op.execute(
        f"UPDATE consultations SET queued_at = received_at, search_text = {words} WHERE {_IN_INBOX}"
    )
    for name, columns in _FILTERS.items():
        covered = ["search_text"] if name == "search" else []
        _index(name, [*columns, "pressing", "queued_at", "number", *covered], _IN_INBOX)
    _index("received", ["received_at"], _IN_INBOX)
    _index("unsummed", ["number"], f"{_IN_INBOX} AND couplings IS NULL")


def _index(name: str, columns: list[str], condition: str) -> None:
    where = sa.text(condition)
    op.create_index(
        f"ix_inbox_{name}", "consultations", columns, sqlite_where=where, postgresql_where=where
    )
