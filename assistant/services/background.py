"""Work that a serving process does by itself, beside its requests."""

import atexit
import logging
import os
import sys
import threading
import time
from collections.abc import Callable
from typing import NamedTuple

from assistant.logs import log_fault
from assistant.store import Database, StoreUnavailable

_FIRST_WAIT_SECONDS = 1
_RETRY_SECONDS = 60
_EXIT_SECONDS = 8

logger = logging.getLogger(__name__)


class Job(NamedTuple):
    """Every worker of every host runs it, so what must happen once is claimed in the database."""

    name: str
    step: Callable[[], object]
    """Does a little of the work. A true result means that there may be more, to do at once."""
    pause_seconds: float


class Background:
    """Each job has a thread of its own, so that a slow one holds up no other."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._jobs: list[Job] = []
        self._threads: list[threading.Thread] = []
        self._stopping = threading.Event()
        self._starting = threading.Lock()
        self._running_in: int | None = None
        self._has_served = False
        self._loading_thread: int | None = None

    def add(self, job: Job) -> None:
        """Call it while the application is being built."""
        self._jobs.append(job)

    def start(self) -> None:
        with self._starting:
            if self._running_in == os.getpid():
                return
            self._running_in, self._stopping = os.getpid(), threading.Event()
            self._threads = [
                threading.Thread(
                    target=_repeat, args=(job, self._stopping), name=job.name, daemon=True
                )
                for job in self._jobs
            ]
            for thread in self._threads:
                thread.start()
        # A step that is under way, such as sending a mail, gets the chance to be recorded.
        atexit.register(self.stop, _EXIT_SECONDS)

    def stop(self, patience: float = _EXIT_SECONDS) -> None:
        self._stopping.set()
        deadline = time.monotonic() + patience
        for thread in self._threads:
            thread.join(max(0, deadline - time.monotonic()))
        self._running_in, self._threads = None, []
        atexit.unregister(self.stop)

    def start_here_or_in_workers(self) -> None:
        """Where it is unknown whether this process will serve, or fork into workers that do."""
        self._loading_thread = threading.get_ident()
        self.start()
        if sys.platform != "win32":
            os.register_at_fork(before=self._before_fork, after_in_child=self._after_fork)

    def note_request(self) -> None:
        """Whatever the server did before, a process that takes a request is a worker."""
        self._has_served = True
        if self._running_in != os.getpid():
            self.start()

    def _forks_a_worker(self) -> bool:
        """As against a helper process that a request or a job wants."""
        return not self._has_served and threading.get_ident() == self._loading_thread

    def _before_fork(self) -> None:
        if self._forks_a_worker():
            # Neither a held lock nor a connection may cross it.
            self.stop(threading.TIMEOUT_MAX)
            self._database.close()

    def _after_fork(self) -> None:
        if self._forks_a_worker():
            self.start()


def _repeat(job: Job, stopping: threading.Event) -> None:
    pause: float = _FIRST_WAIT_SECONDS
    troubled = False
    while not stopping.wait(pause):
        try:
            pause = 0 if job.step() else job.pause_seconds
        except Exception as error:
            if not troubled:
                _report(job, error)
            pause, troubled = min(job.pause_seconds, _RETRY_SECONDS), True
        else:
            troubled = False


def _report(job: Job, error: Exception) -> None:
    if isinstance(error, StoreUnavailable):
        logger.warning("The %s job waits for the database: %s", job.name, error)
    else:
        log_fault(logger, f"The {job.name} job failed", error)
