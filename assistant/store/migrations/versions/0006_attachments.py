"""Keep attached files."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column("consultations", sa.Column("attachments", sa.JSON(none_as_null=True)))
    consultation = sa.ForeignKey("consultations.number", ondelete="CASCADE")
    op.create_table(
        "attachments",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("consultation", sa.Integer, consultation, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("type", sa.Text, nullable=False),
        sa.Column("size", sa.Integer, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("author", sa.Text),
        sa.Column("message_id", sa.Text),
        sa.Column("has_preview", sa.Boolean, nullable=False),
        sa.Column("is_whole", sa.Boolean, nullable=False),
    )
    op.create_index("ix_attachments_consultation", "attachments", ["consultation"])
    op.create_index("ix_attachments_size", "attachments", ["size"])
    attachment = sa.ForeignKey("attachments.id", ondelete="CASCADE")
    op.create_table(
        "attachment_pieces",
        sa.Column("attachment", sa.Text, attachment, primary_key=True),
        sa.Column("part", sa.Text, primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("data", sa.LargeBinary, nullable=False),
    )
