"""Create the queue of outgoing mail."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    parent = sa.ForeignKey("consultations.number", ondelete="CASCADE")
    op.create_table(
        "outbox",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("consultation", sa.Integer, parent, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("recipient", sa.Text),
        sa.Column("details", sa.JSON, nullable=False),
        sa.Column("state", sa.Text, nullable=False),
        sa.Column("attempts", sa.Integer, nullable=False),
        sa.Column("last_error", sa.Text),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("due_at", sa.DateTime),
        sa.Column("lease", sa.Text),
        sa.Column("sent_at", sa.DateTime),
    )
    op.create_index("ix_outbox_consultation", "outbox", ["consultation"])
    op.create_index("ix_outbox_due_at", "outbox", ["due_at"])
