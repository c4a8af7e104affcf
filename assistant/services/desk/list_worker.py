"""Sizes uploaded lists in the background. Any process can go on from where another stopped."""

import logging
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from itertools import islice
from typing import Any

from sqlalchemy import Connection

from assistant.batch import EquipmentList, ListError, read_list, size_list
from assistant.i18n import translator
from assistant.logs import log_fault
from assistant.services.assembly import Services
from assistant.services.desk import lists
from assistant.services.refusals import Refusal
from assistant.store import StoreUnavailable, list_contents, list_jobs
from assistant.store.column_types import now
from assistant.store.list_jobs import Job, State

LEASE = timedelta(seconds=30)
MOST_ATTEMPTS = 3
DRIVES_PER_COMMIT = 10

logger = logging.getLogger(__name__)


class _LeaseLost(Exception):
    """Another worker has the job now, or it was erased."""


class ListWorker:
    def __init__(self, services: Services) -> None:
        self._services = services
        self._database = services.database

    def step(self) -> bool:
        """One job, if any is due. After an outage its lease runs out, and it is taken again."""
        with self._database.reading() as connection:
            if not list_jobs.is_any_due(connection, now()):
                return False
        with self._database.writing() as connection:
            job = list_jobs.claim(connection, now(), now() + LEASE)
        if job:
            with suppress(_LeaseLost), self._heartbeat(job):
                self._attempt(job)
        return True

    def _attempt(self, job: Job) -> None:
        if job.attempts > MOST_ATTEMPTS:
            self._end(job, "interrupted")
            return
        try:
            job = self._size(job)
            for name in lists.FILES:
                self._write(job, name)
        except ListError as error:
            self._end(job, "unreadable", notices=[translator(job.language).say(error.phrase)])
        except (StoreUnavailable, _LeaseLost):
            raise
        except Refusal:
            raise _LeaseLost from None
        except Exception as error:
            log_fault(logger, f"List {job.number} failed", error)
            self._end(job, "interrupted")
        else:
            self._end(job, "done")

    def _size(self, job: Job) -> Job:
        content, _ = self._services.content, translator(job.language)
        equipment = self._read(job)
        with self._holding(job, notices=equipment.notices) as connection:
            kept = set(list_contents.positions(connection, job.number))
        total, done = len(equipment.drives), len(kept)
        with self._holding(job, total=total, sized=done):
            pass
        waiting = {at: drive for at, drive in enumerate(equipment.drives) if at not in kept}
        sized = size_list(content, equipment._replace(drives=list(waiting.values())), _)
        stored = map(lists.packed, waiting, sized)
        while some := list(islice(stored, DRIVES_PER_COMMIT)):
            done += len(some)
            # Only the attempts that get nowhere count against it.
            with self._holding(job, sized=done, attempts=0) as connection:
                list_contents.add_drives(connection, job.number, some)
        return job._replace(total=total, sized=done)

    def _read(self, job: Job) -> EquipmentList:
        data = b"".join(lists.stored_file(self._database, job, lists.UPLOAD))
        content, _ = self._services.content, translator(job.language)
        return read_list(content, data, job.file_name, _, job.machines)

    def _write(self, job: Job, name: str) -> None:
        with tempfile.TemporaryFile() as file:
            lists.write_file(self._services, job, name, file)
            file.seek(0)
            for position, data in lists.pieces(file):
                with self._holding(job) as connection:
                    if position == 0:
                        list_contents.remove_file(connection, job.number, name)
                    list_contents.add_piece(connection, job.number, name, position, data)

    def _end(self, job: Job, state: State, **columns: Any) -> None:
        with self._holding(job, state=state, lease=None, due_at=None, **columns) as connection:
            # It is read again when staff pick a machine.
            if state != "done" or not list_contents.machine_names(connection, job.number):
                list_contents.remove_file(connection, job.number, lists.UPLOAD)

    @contextmanager
    def _holding(self, job: Job, **columns: Any) -> Iterator[Connection]:
        """A transaction that renews the lease, and happens only while it is ours."""
        with self._database.writing() as connection:
            if not list_jobs.change_leased(connection, job, **{"due_at": now() + LEASE} | columns):
                raise _LeaseLost
            yield connection

    @contextmanager
    def _heartbeat(self, job: Job) -> Iterator[None]:
        """Reading or writing a large workbook takes longer than a lease."""
        over = threading.Event()

        def beat() -> None:
            while not over.wait(LEASE.total_seconds() / 4):
                with suppress(StoreUnavailable, _LeaseLost), self._holding(job):
                    pass

        threading.Thread(target=beat, name="list lease", daemon=True).start()
        try:
            yield
        finally:
            over.set()
