"""The thread in which a server process sends mail."""

import atexit
import logging
import os
import sys
import threading

from assistant.logs import log_fault
from assistant.mail.courier import Courier
from assistant.store import Database, StoreUnavailable

POLL_SECONDS = 1.0
_EXIT_SECONDS = 8

logger = logging.getLogger(__name__)


class MailThread:
    """Without a courier, as when no SMTP server is set, it never starts."""

    def __init__(self, courier: Courier | None, database: Database) -> None:
        self._courier = courier
        self._database = database
        self._thread: threading.Thread | None = None
        self._stopping = threading.Event()

    def start(self) -> None:
        if self._courier is None or self._thread:
            return
        self._stopping = threading.Event()
        self._thread = threading.Thread(
            target=self._run, args=(self._courier, self._stopping), name="mail", daemon=True
        )
        self._thread.start()
        # A mail that is on its way gets the chance to be recorded as sent.
        atexit.register(self.stop, _EXIT_SECONDS)

    def start_in_every_worker(self) -> None:
        """Where it is unknown whether this process is a worker, or will fork into workers."""
        self.start()
        if self._courier and sys.platform != "win32":
            os.register_at_fork(before=self._make_way_for_fork, after_in_child=self.start)

    def stop(self, patience: float | None = None) -> None:
        if self._thread:
            self._stopping.set()
            self._thread.join(patience)
            self._thread = None
            atexit.unregister(self.stop)

    def _make_way_for_fork(self) -> None:
        """Neither a held lock nor a connection may cross it."""
        self.stop()
        self._database.close()

    def _run(self, courier: Courier, stopping: threading.Event) -> None:
        troubled = False
        while not stopping.wait(POLL_SECONDS):
            try:
                while not stopping.is_set() and courier.deliver_next():
                    pass
            except Exception as error:
                if not troubled:
                    _report(error)
                troubled = True
            else:
                troubled = False


def _report(error: Exception) -> None:
    if isinstance(error, StoreUnavailable):
        logger.warning("Mail waits for the database: %s", error)
    else:
        log_fault(logger, "The mail queue could not be read", error)
