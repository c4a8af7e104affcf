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
    machine_name: str | None = None


def add_drives(connection: Connection, job: int, drives: Sequence[StoredDrive]) -> None:
    connection.execute(insert(list_drives), [{"job": job, **each._asdict()} for each in drives])


def drives(
    connection: Connection, job: int, limit: int, start: int = 0, outcome: Outcome | None = None
) -> Iterator[StoredDrive]:
    """Each is unpacked as it is reached, so use them while the connection is open."""
    query = select(_drive.position, _drive.outcome, _drive.data, _drive.machine_name)
    query = query.where(_drive.job == job, _drive.position >= start)
    if outcome:
        query = query.where(_drive.outcome == outcome)
    rows = connection.execute(query.order_by(_drive.position).limit(limit))
    return map(StoredDrive._make, rows)


def positions(connection: Connection, job: int, *outcomes: Outcome) -> list[int]:
    query = select(_drive.position).where(_drive.job == job).order_by(_drive.position)
    return list(
        connection.scalars(query.where(_drive.outcome.in_(outcomes)) if outcomes else query)
    )


def machine_names(connection: Connection, job: int) -> dict[str, int]:
    """How many rows have each unrecognised name, in the order of the list."""
    query = select(_drive.machine_name, func.count()).group_by(_drive.machine_name)
    query = query.where(_drive.job == job, _drive.machine_name.is_not(None))
    return dict(connection.execute(query.order_by(func.min(_drive.position))).all())


def remove_drives(connection: Connection, job: int, machine_name: str) -> None:
    named = (_drive.job == job, _drive.machine_name == machine_name)
    connection.execute(delete(list_drives).where(*named))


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
