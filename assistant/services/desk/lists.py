"""Equipment lists as staff see them: uploading one, and fetching what became of it."""

import io
import zlib
from collections.abc import Iterator
from functools import partial
from http import HTTPStatus
from itertools import chain, count
from typing import IO, NamedTuple
from zoneinfo import ZoneInfo

from assistant.batch import (
    Drive,
    Problem,
    SizedDrive,
    Tally,
    with_pdfs,
    write_results,
    write_summary,
)
from assistant.i18n import Phrase, translator
from assistant.services.assembly import Services
from assistant.services.refusals import Refusal
from assistant.store import Database, list_contents, list_jobs
from assistant.store.column_types import now
from assistant.store.list_contents import Outcome, StoredDrive
from assistant.store.list_jobs import Job
from assistant.wording.report import fits, recommended_result

UPLOAD = "upload"
FILES = ("summary.xlsx", "summary.csv", "xlsx", "csv")
"""The last two have a row for each drive and line."""
MOST_SHOWN = 100
_PIECE_BYTES = 512 * 1024
# Unpacked, a drive's selection takes about 100 kB.
_DRIVES_AT_ONCE = 5
_LONGEST_FILE_NAME = 150


class Overview(NamedTuple):
    job: Job
    outcomes: dict[str, int]
    first_drives: list[SizedDrive]
    first_errors: list[SizedDrive]
    why_none: str = ""
    """In the list's language, if no drive got a coupling."""


def usable_file_name(name: str) -> str:
    return "".join(filter(str.isprintable, name))[-_LONGEST_FILE_NAME:]


def upload(database: Database, file: IO[bytes], name: str, language: str, author: str) -> Job:
    name = usable_file_name(name)
    with database.writing() as connection:
        job = list_jobs.add(connection, name, language, author, now())
        for position, data in pieces(file):
            list_contents.add_piece(connection, job.number, UPLOAD, position, data)
    return job


def recent(database: Database) -> list[Job]:
    with database.reading() as connection:
        return list_jobs.newest(connection, MOST_SHOWN)


def find(database: Database, job_id: str, *, finished: bool = False) -> Job:
    with database.reading() as connection:
        job = list_jobs.find(connection, job_id)
    if job is None:
        phrase = Phrase("This list was not found. It may have been erased.")
        raise Refusal(HTTPStatus.NOT_FOUND, "not_found", phrase)
    if finished and job.state != "done":
        raise Refusal(HTTPStatus.CONFLICT, "not_ready", Phrase("This list has no results yet."))
    return job


def overview(database: Database, job_id: str, start: int = 0) -> Overview:
    job = find(database, job_id)
    if job.state != "done":
        return Overview(job, {}, [], [])
    with database.reading() as connection:
        first = list_contents.drives(connection, job.number, MOST_SHOWN, start)
        errors = list_contents.drives(connection, job.number, MOST_SHOWN, outcome="error")
        outcomes = list_contents.outcomes(connection, job.number)
        tally = Tally(translator(job.language))
        drives = list(tally.counting(map(_in_brief, first)))
        why_none = "" if outcomes.get("ok") or start else tally.why_none()
        return Overview(job, outcomes, drives, [*map(unpacked, errors)], why_none)


def remove(database: Database, job: Job) -> None:
    with database.writing() as connection:
        list_jobs.remove(connection, job)
    database.scrub()


def pieces(file: IO[bytes]) -> Iterator[tuple[int, bytes]]:
    return enumerate(map(zlib.compress, iter(partial(file.read, _PIECE_BYTES), b"")))


def stored_file(database: Database, job: Job, name: str) -> Iterator[bytes]:
    """Each piece is read on its own, so that a slow download holds no connection."""
    for position in count():
        with database.reading() as connection:
            data = list_contents.piece(connection, job.number, name, position)
        if data is None:
            # A list that was erased in mid-download must not pass for a whole one.
            find(database, job.id)
            return
        yield zlib.decompress(data)


def write_file(services: Services, job: Job, name: str, stream: IO[bytes]) -> None:
    """`name` is one of `FILES`."""
    is_summary, _dot, kind = name.rpartition(".")
    write = write_summary if is_summary else write_results
    sized = sized_drives(services.database, job)
    write(services.content, sized, stream, kind, translator(job.language))


def result_file(services: Services, job: Job, name: str) -> Iterator[bytes]:
    stored = stored_file(services.database, job, name)
    if first := next(stored, None):
        return chain([first], stored)
    # An earlier version sized it, and wrote no summary.
    write_file(services, job, name, file := io.BytesIO())
    return iter([file.getvalue()])


def sized_drives(database: Database, job: Job) -> Iterator[SizedDrive]:
    for start in range(0, job.total, _DRIVES_AT_ONCE):
        with database.reading() as connection:
            stored = [*list_contents.drives(connection, job.number, _DRIVES_AT_ONCE, start)]
        if not stored:
            find(database, job.id)
        yield from map(unpacked, stored)


def pdfs(services: Services, job: Job) -> Iterator[tuple[str, bytes]]:
    """Drawn from the stored selections as they are wanted, so they agree with the spreadsheet."""
    ready: list[tuple[str, bytes]] = []
    date = job.created_at.astimezone(ZoneInfo(services.settings.time_zone)).date()
    sized, _ = sized_drives(services.database, job), translator(job.language)
    for _drive in with_pdfs(
        services.content, sized, _, services.seller, date, lambda *file: ready.append(file)
    ):
        yield from ready
        ready.clear()


def packed(position: int, sized: SizedDrive) -> StoredDrive:
    drive, selection = sized
    it_fits = fits(recommended_result(selection))
    outcome: Outcome = "ok" if it_fits else "error" if selection is None else "engineer"
    problems = {name: [*map(list, getattr(drive, name))] for name in ("errors", "warnings")}
    data = {"drive": drive._asdict() | problems, "selection": selection}
    return StoredDrive(position, outcome, data, drive.machine_name or None)


def _in_brief(stored: StoredDrive) -> SizedDrive:
    """With the recommended line alone."""
    drive, selection = unpacked(stored)
    if selection:
        selection["results"] = [*filter(None, [recommended_result(selection)])]
    return SizedDrive(drive, selection)


def unpacked(stored: StoredDrive) -> SizedDrive:
    drive = stored.data["drive"]
    problems = {name: tuple(map(Problem._make, drive[name])) for name in ("errors", "warnings")}
    return SizedDrive(Drive(**drive | problems), stored.data["selection"])
