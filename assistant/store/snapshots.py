"""What the customer submitted, and what they had been shown. It is written once."""

from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, bindparam, insert, select

from assistant.store.tables import snapshots
from assistant.wording.report import SelectionReport


class Snapshot(NamedTuple):
    submitted_at: datetime
    conversation: dict[str, Any]
    catalog_revisions: dict[str, str]
    selections: dict[str, SelectionReport | None]
    """By language."""
    earlier_selections: dict[str, SelectionReport | None]
    """Likewise for the other side of a gearbox; empty where only one coupling was sized."""


_FIND = select(*(snapshots.c[name] for name in Snapshot._fields)).where(
    snapshots.c.consultation == bindparam("consultation")
)


def add(connection: Connection, number: int, snapshot: Snapshot) -> None:
    connection.execute(insert(snapshots), {"consultation": number, **snapshot._asdict()})


def find(connection: Connection, number: int) -> Snapshot | None:
    row = connection.execute(_FIND, {"consultation": number}).first()
    return None if row is None else Snapshot._make(row)
