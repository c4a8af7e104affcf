"""Reading and writing consultations. Statements are built once: a chat turn runs them."""

import re
import secrets
from datetime import datetime
from typing import Any, Literal, NamedTuple, TypedDict

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from assistant.store.tables import consultations

Status = Literal["open", "submitted"]
Source = Literal["chat", "desk"]
Stage = Literal["new", "in_progress", "answered", "quoted", "closed"]
Ending = Literal["won", "lost"]
WAITING_STAGES = ("new", "in_progress")


class Choice(TypedDict):
    line: str
    size: str
    reason: str


class Coupling(TypedDict):
    """What an item stands at."""

    line: str | None
    provisional: bool
    spare: bool


class Record(NamedTuple):
    number: int
    id: str
    token_hash: str | None
    reference: str
    status: Status
    language: str
    """The customer's, which may still change after submission."""
    version: int
    """Rises with every change, for noticing that someone else made one."""
    turns: int
    created_at: datetime
    updated_at: datetime
    consented_at: datetime | None
    received_at: datetime | None
    """When it entered the inbox: at submission, or when staff created it."""
    source: Source
    stage: Stage
    owner: str | None
    needs_engineer: bool
    choices: dict[str, Choice]
    """The sizes that staff chose, by the item's id."""
    customer: str
    recommendation: str
    attachments: list[Any] | None
    """The customer's own, as the state lists them."""
    conversation: dict[str, Any]
    """As it stands now, with the staff's corrections. The snapshot has what was sent."""
    pressing: bool
    """Urgent, and waiting for staff."""
    unread: bool
    """The customer has added something since staff last opened it."""
    queued_at: datetime | None
    """When it entered the queue, or last came back to it."""
    replied_at: datetime | None
    """Of the first reply, as `quoted_at` is of the first quotation."""
    quoted_at: datetime | None
    outcome: Ending | None
    outcome_reason: str | None
    couplings: list[Coupling] | None
    """None until it is summed up for the inbox."""


RECORD_COLUMNS = tuple(consultations.c[name] for name in Record._fields)
_ID = re.compile(r"[0-9a-f]{32}")
_FIND = select(*RECORD_COLUMNS).where(consultations.c.id == bindparam("id"))
_LOCK = _FIND.with_for_update()
_INSERT = insert(consultations).returning(consultations.c.number)
_UPDATE = update(consultations).where(consultations.c.number == bindparam("target"))
_DELETE = delete(consultations).where(consultations.c.number == bindparam("target"))
_NEW = {
    "status": "open",
    "version": 1,
    "turns": 0,
    "source": "chat",
    "stage": "new",
    "needs_engineer": False,
    "pressing": False,
    "unread": False,
    "choices": {},
    "customer": "",
    "recommendation": "",
    "search_text": "",
}


def create(connection: Connection, moment: datetime, **columns: Any) -> Record:
    """Needs `language` and `conversation`. The reference takes its year from `moment`'s zone."""
    values = {**_NEW, "id": secrets.token_hex(16), "created_at": moment, "updated_at": moment}
    values.update({"queued_at": columns.get("received_at"), **columns})
    number = connection.execute(_INSERT, values).scalar_one()
    reference = f"{moment.year}-{number:06d}"
    connection.execute(_UPDATE, {"target": number, "reference": reference})
    values.update(number=number, reference=reference)
    return Record._make(map(values.get, Record._fields))


def find(connection: Connection, consultation_id: str, *, lock: bool = False) -> Record | None:
    if not _ID.fullmatch(consultation_id):
        return None
    row = connection.execute(_LOCK if lock else _FIND, {"id": consultation_id}).first()
    return None if row is None else Record._make(row)


def save(connection: Connection, record: Record, moment: datetime, **columns: Any) -> Record:
    """Change a record that was read with `lock=True`, as a new version."""
    return amend(connection, record, version=record.version + 1, updated_at=moment, **columns)


def amend(connection: Connection, record: Record, **columns: Any) -> Record:
    """Change what nobody's edit can conflict with, keeping the version."""
    connection.execute(_UPDATE, {"target": record.number, **columns})
    columns.pop("search_text", None)
    return record._replace(**columns)


def erase(connection: Connection, record: Record) -> None:
    """Remove it and all that belongs to it. Call `Database.scrub` after the commit."""
    connection.execute(_DELETE, {"target": record.number})
