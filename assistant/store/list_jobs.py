"""Equipment lists being sized. A worker holds a lease on one; after it, another takes over."""

import secrets
from datetime import datetime
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, delete, insert, select, update

from assistant.store.desk_tables import list_jobs

State = Literal["working", "done", "unreadable", "interrupted"]
_column = list_jobs.c


class Job(NamedTuple):
    number: int
    id: str
    file_name: str
    language: str
    author: str
    created_at: datetime
    state: State
    total: int
    sized: int
    notices: list[str]
    """About the whole file, in the job's language. For an unreadable one, why."""
    attempts: int
    lease: str | None
    due_at: datetime | None
    """When a worker may next take it, which is when the lease ends. None once it is over."""
    machines: dict[str, str]
    """Those that staff picked, by the key of the name that the list uses."""


_JOBS = select(*(_column[name] for name in Job._fields))


def add(
    connection: Connection, file_name: str, language: str, author: str, moment: datetime
) -> Job:
    job_id = secrets.token_hex(16)
    job = Job(
        0, job_id, file_name, language, author, moment, "working", 0, 0, [], 0, None, moment, {}
    )
    values = job._asdict()
    del values["number"]
    statement = insert(list_jobs).returning(_column.number)
    return job._replace(number=connection.execute(statement, values).scalar_one())


def find(connection: Connection, job_id: str) -> Job | None:
    if not job_id.isalnum():
        return None
    row = connection.execute(_JOBS.where(_column.id == job_id)).first()
    return None if row is None else Job._make(row)


def newest(connection: Connection, limit: int) -> list[Job]:
    query = _JOBS.order_by(_column.number.desc()).limit(limit)
    return [Job._make(row) for row in connection.execute(query)]


def is_any_due(connection: Connection, moment: datetime) -> bool:
    query = select(_column.number).where(_column.due_at <= moment).limit(1)
    return connection.scalar(query) is not None


def reopen(connection: Connection, job: Job, machines: dict[str, str], moment: datetime) -> bool:
    """False if somebody else has reopened it first."""
    done = update(list_jobs).where(_column.number == job.number, _column.state == "done")
    again = done.values(state="working", machines=machines, attempts=0, due_at=moment)
    return connection.execute(again).rowcount == 1


def claim(connection: Connection, moment: datetime, until: datetime) -> Job | None:
    """The oldest one that nobody holds. One statement both tests the lease and takes it."""
    due = _column.due_at <= moment
    oldest = select(_column.number).where(due).order_by(_column.number).limit(1)
    row = connection.execute(
        update(list_jobs)
        .where(_column.number == connection.scalar(oldest), due)
        .values(lease=secrets.token_hex(16), due_at=until, attempts=_column.attempts + 1)
        .returning(*_JOBS.selected_columns)
    ).first()
    return None if row is None else Job._make(row)


def change_leased(connection: Connection, job: Job, **columns: Any) -> bool:
    """False if the lease has passed to another worker, or the job is over or removed."""
    held = update(list_jobs).where(_column.number == job.number, _column.lease == job.lease)
    return connection.execute(held.values(**columns)).rowcount == 1


def older_than(connection: Connection, moment: datetime) -> list[Job]:
    return [Job._make(row) for row in connection.execute(_JOBS.where(_column.created_at < moment))]


def remove(connection: Connection, job: Job) -> None:
    connection.execute(delete(list_jobs).where(_column.number == job.number))
