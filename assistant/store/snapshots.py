"""What the customer submitted, and what they had been shown. It is written once."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, bindparam, insert, select

from assistant.store.column_types import pack, unpack
from assistant.store.tables import snapshot_items, snapshots
from assistant.wording.report import ItemReport, SelectionReport


class KeptItem(NamedTuple):
    """One item's results in each language. They stay packed until they are asked for."""

    selections: bytes
    reports: bytes
    designations: dict[str, str | None] | None
    """None, as its reports are, if it was sent before enquiries had items."""

    @classmethod
    def of(
        cls, selections: Mapping[str, SelectionReport | None], reports: Mapping[str, ItemReport]
    ) -> "KeptItem":
        designations = {language: each["designation"] for language, each in reports.items()}
        return cls(pack(selections), pack(reports), designations)

    def selection(self, language: str) -> SelectionReport | None:
        found: SelectionReport | None = unpack(self.selections).get(language)
        return found

    def report(self, language: str) -> ItemReport | None:
        found: ItemReport | None = unpack(self.reports).get(language)
        return found


class Snapshot(NamedTuple):
    submitted_at: datetime
    conversation: dict[str, Any]
    catalog_revisions: dict[str, str]
    items: dict[str, KeptItem]
    """By the item's id."""


_OWN = Snapshot._fields[:-1]
_FIND = select(*(snapshots.c[name] for name in _OWN)).where(
    snapshots.c.consultation == bindparam("consultation")
)
_FIND_ITEMS = select(*(snapshot_items.c[name] for name in ("item", *KeptItem._fields))).where(
    snapshot_items.c.consultation == bindparam("consultation")
)


def add(connection: Connection, number: int, snapshot: Snapshot) -> None:
    key = {"consultation": number}
    connection.execute(insert(snapshots), key | {name: getattr(snapshot, name) for name in _OWN})
    rows = [{**key, "item": item, **kept._asdict()} for item, kept in snapshot.items.items()]
    connection.execute(insert(snapshot_items), rows)


def find(connection: Connection, number: int) -> Snapshot | None:
    row = connection.execute(_FIND, {"consultation": number}).first()
    if row is None:
        return None
    rows = connection.execute(_FIND_ITEMS, {"consultation": number})
    return Snapshot._make((*row, {item: KeptItem(*kept) for item, *kept in rows}))
