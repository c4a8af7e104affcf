"""A list's drives and files, kept in pieces so that none is ever read whole."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, delete, func, insert, select

from assistant.store.desk_tables import list_drives, list_files

Outcome = Literal["ok", "engineer", "error"]
_drive, _file = list_drives.c, list_files.c


class StoredDrive(NamedTuple):
    position: int
    outcome: Outcome
    data: dict[str, Any]


def add_drives(connection: Connection, job: int, drives: Sequence[StoredDrive]) -> None:
    connection.execute(insert(list_drives), [{"job": job, **each._asdict()} for each in drives])


def drives(
    connection: Connection, job: int, limit: int, start: int = 0, outcome: Outcome | None = None
) -> Iterator[StoredDrive]:
    """Each is unpacked as it is reached, so use them while the connection is open."""
    query = select(_drive.position, _drive.outcome, _drive.data)
    query = query.where(_drive.job == job, _drive.position >= start)
    if outcome:
        query = query.where(_drive.outcome == outcome)
    rows = connection.execute(query.order_by(_drive.position).limit(limit))
    return map(StoredDrive._make, rows)


def outcomes(connection: Connection, job: int) -> dict[str, int]:
    query = select(_drive.outcome, func.count()).where(_drive.job == job).group_by(_drive.outcome)
    return dict(connection.execute(query).all())


def add_piece(connection: Connection, job: int, name: str, position: int, data: bytes) -> None:
    values = {"job": job, "name": name, "position": position, "data": data}
    connection.execute(insert(list_files), values)


def piece(connection: Connection, job: int, name: str, position: int) -> bytes | None:
    wanted = (_file.job == job, _file.name == name, _file.position == position)
    data: bytes | None = connection.scalar(select(_file.data).where(*wanted))
    return data


def remove_file(connection: Connection, job: int, name: str) -> None:
    connection.execute(delete(list_files).where(_file.job == job, _file.name == name))
