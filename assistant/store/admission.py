"""Keeps a database that hangs from taking every thread of a worker with it."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from assistant.store.errors import StoreUnavailable

# Two fewer than a worker's threads, which leaves those for the routes that store nothing.
SEATS = 6
STALL_SECONDS = 2.0


class Admission:
    """A thread waits for a seat only while transactions keep ending.

    Once one has waited in vain, a single thread at a time finds out whether the database is back.
    """

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._seated: set[int] = set()
        self._hanging = False
        self._moved_at = time.monotonic()

    @contextmanager
    def seat(self) -> Iterator[None]:
        thread = threading.get_ident()
        if thread in self._seated:
            yield
            return
        self._enter(thread)
        entered_at, in_vain = time.monotonic(), False
        try:
            yield
        except StoreUnavailable:
            in_vain = time.monotonic() - entered_at > STALL_SECONDS
            raise
        finally:
            self._leave(thread, in_vain)

    def _enter(self, thread: int) -> None:
        with self._changed:
            if not self._seated and not self._hanging:
                self._moved_at = time.monotonic()
            while len(self._seated) >= (1 if self._hanging else SEATS):
                patience = self._moved_at + STALL_SECONDS - time.monotonic()
                if patience <= 0:
                    raise StoreUnavailable("the database is not answering")
                self._changed.wait(patience)
            self._seated.add(thread)

    def _leave(self, thread: int, in_vain: bool) -> None:
        with self._changed:
            self._seated.discard(thread)
            self._hanging = in_vain
            if not in_vain:
                self._moved_at = time.monotonic()
            self._changed.notify_all()
