"""Lets a few files be read at a time on this host, and a few more wait."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

# Half of a worker's threads: the others are always free for customers who are typing.
MOST_IN_A_WORKER = 4
PATIENCE_SECONDS = 20
_POLL_SECONDS = 0.05


class Busy(Exception):
    """Too many files are waiting."""


class Slots:
    """Workers share the slots through locks on files, which a crash releases."""

    def __init__(self, folder: Path, count: int) -> None:
        self._folder = folder
        self._slots = [threading.Lock() for _ in range(count)]
        self._waiting: list[object] = []
        self._places = threading.BoundedSemaphore(MOST_IN_A_WORKER)

    @contextmanager
    def place(self) -> Iterator[None]:
        """A place in the queue. Raises `Busy` at once if there is none."""
        if not self._places.acquire(blocking=False):
            raise Busy
        try:
            yield
        finally:
            self._places.release()

    @contextmanager
    def turn(self) -> Iterator[None]:
        """Waits for a slot. Raises `Busy` if none comes free in time."""
        with self._wait():
            yield

    def _wait(self) -> ExitStack:
        deadline, ticket = time.monotonic() + PATIENCE_SECONDS, object()
        self._waiting.append(ticket)
        try:
            while time.monotonic() < deadline:
                # Only the first in line looks, so that no newcomer gets ahead of it.
                for number in range(len(self._slots)) if self._waiting[0] is ticket else ():
                    with ExitStack() as held:
                        if self._take(number, held):
                            return held.pop_all()
                time.sleep(_POLL_SECONDS)
        finally:
            self._waiting.remove(ticket)
        raise Busy

    def _take(self, number: int, held: ExitStack) -> bool:
        if not self._slots[number].acquire(blocking=False):
            return False
        held.callback(self._slots[number].release)
        if sys.platform != "win32":
            import fcntl

            # Where the folder cannot be written, each worker counts for itself.
            with suppress(OSError):
                self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
                file = held.enter_context((self._folder / f"reading-{number}.lock").open("a"))
                try:
                    fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                except BlockingIOError:
                    return False
        return True
