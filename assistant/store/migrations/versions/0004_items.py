"""Keep the staff's choice and the submitted selections by item."""

import zlib
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

# As a stored conversation's conversion names them: its one coupling, and the gearbox's other side.
_CURRENT, _EARLIER = "1", "2"
_CHOICE = ("chosen_line", "chosen_size", "choice_reason")


def upgrade() -> None:
    _move_selections()
    _move_choices()
    _rewrite_queued_copies()
    op.add_column("history", sa.Column("item", sa.Text))


def _move_selections() -> None:
    parent = sa.ForeignKey("consultations.number", ondelete="CASCADE")
    op.create_table(
        "snapshot_items",
        sa.Column("consultation", sa.Integer, parent, primary_key=True),
        sa.Column("item", sa.Text, primary_key=True),
        sa.Column("selections", sa.LargeBinary, nullable=False),
        sa.Column("reports", sa.LargeBinary, nullable=False),
        sa.Column("designations", sa.JSON),
    )
    empty = sa.bindparam("empty", zlib.compress(b"{}"), sa.LargeBinary)
    for item, column in ((_CURRENT, "selections"), (_EARLIER, "earlier_selections")):
        copy = sa.text(
            "INSERT INTO snapshot_items (consultation, item, selections, reports) "
            f"SELECT consultation, '{item}', {column}, :empty FROM snapshots "
            f"WHERE {column} <> :empty"
        )
        op.execute(copy.bindparams(empty))
        op.drop_column("snapshots", column)


def _move_choices() -> None:
    op.add_column(
        "consultations", sa.Column("choices", sa.JSON, nullable=False, server_default="{}")
    )
    columns: list[sa.ColumnClause[Any]] = [sa.column(name) for name in ("number", *_CHOICE)]
    table = sa.table("consultations", sa.column("choices", sa.JSON), *columns)
    connection = op.get_bind()
    chosen = sa.select(table).where(table.c.chosen_size.is_not(None))
    for row in connection.execute(chosen).mappings().all():
        change = sa.update(table).where(table.c.number == row["number"])
        connection.execute(change.values(choices=_choices(dict(row))))
    for name in _CHOICE:
        op.drop_column("consultations", name)


def _rewrite_queued_copies() -> None:
    table = sa.table("outbox", sa.column("id"), sa.column("kind"), sa.column("details", sa.JSON))
    connection = op.get_bind()
    for mail in connection.execute(sa.select(table).where(table.c.kind == "copy")).all():
        if queued := mail.details.get("as_queued"):
            printed = {"conversation": queued["conversation"], "choices": _choices(queued)}
            change = sa.update(table).where(table.c.id == mail.id)
            connection.execute(change.values(details=mail.details | {"as_queued": printed}))


def _choices(record: dict[str, Any]) -> dict[str, Any]:
    line, size, reason = (record[name] for name in _CHOICE)
    return {_CURRENT: {"line": line, "size": size, "reason": reason or ""}} if line and size else {}
