"""Takes mail from the stored queue and sends it. Any number of couriers may share a queue."""

import logging
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial

from sqlalchemy import Connection

from assistant.logs import log_fault
from assistant.mail import smtp
from assistant.mail.letters import Letter
from assistant.mail.problems import Undelivered
from assistant.settings import Settings
from assistant.store import Database, StoreUnavailable, outbox
from assistant.store.column_types import now
from assistant.store.outbox import Mail

# Longer than a server can take over one mail by answering each step at the last moment.
LEASE = timedelta(seconds=10 * smtp.PATIENCE_SECONDS)
_FIRST_WAIT, _LONGEST_WAIT = timedelta(seconds=5), timedelta(minutes=15)

logger = logging.getLogger(__name__)


def back_off(attempts: int) -> timedelta:
    return min(_FIRST_WAIT * (1 << min(attempts - 1, 16)), _LONGEST_WAIT)


class Courier:
    """For one thread. `write` gives a mail's letter, or None if its enquiry is gone."""

    def __init__(
        self,
        settings: Settings,
        database: Database,
        write: Callable[[Mail], Letter | None],
        clock: Callable[[], datetime] = now,
    ) -> None:
        self._settings = settings
        self._database = database
        self._write = write
        self._clock = clock
        self._unrecorded: Callable[[Connection], object] | None = None

    def deliver_next(self) -> bool:
        """False when nothing is due. After `StoreUnavailable`, call it again."""
        self._record()
        # A read first, so that an idle queue never takes SQLite's write lock.
        with self._database.reading() as connection:
            due = outbox.next_due(connection, self._clock())
        if due is None:
            return False
        with self._database.writing() as connection:
            mail = outbox.claim(connection, due, self._clock(), self._clock() + LEASE)
        if mail:
            self._attempt(mail)
            self._record()
        return True

    def _attempt(self, mail: Mail) -> None:
        # Should the database fail before the mail goes, the lease is given back.
        self._unrecorded = partial(outbox.renew, mail=mail, until=self._clock())
        try:
            self._send(mail)
        except StoreUnavailable:
            raise
        except Undelivered as problem:
            # The seller's address is a setting, so someone can mend whatever is wrong with it.
            problem.permanent &= mail.recipient is not None
            self._note(mail, problem)
        except Exception as error:
            log_fault(logger, f"Mail {mail.id} could not be prepared", error)
            self._note(mail, Undelivered("unwritten", permanent=True))

    def _send(self, mail: Mail) -> None:
        letter = self._write(mail)
        if letter is None:
            return
        with smtp.connect(self._settings, letter.sender.domain) as client:
            with self._database.writing() as connection:
                still_ours = outbox.renew(connection, mail, self._clock() + LEASE)
            if still_ours:
                smtp.send(client, letter)
                self._unrecorded = partial(outbox.mark_sent, mail=mail, moment=self._clock())
                self._record()

    def _note(self, mail: Mail, problem: Undelivered) -> None:
        if problem.permanent:
            logger.error("Mail %s failed: %s", mail.id, problem)
            self._unrecorded = partial(outbox.mark_failed, mail=mail, error=str(problem))
        else:
            logger.warning("Mail %s waits after attempt %d: %s", mail.id, mail.attempts, problem)
            until = self._clock() + back_off(mail.attempts)
            self._unrecorded = partial(outbox.postpone, mail=mail, error=str(problem), until=until)

    def _record(self) -> None:
        """An outcome is remembered until it is stored, so that an outage causes no repeat."""
        if self._unrecorded:
            with self._database.writing() as connection:
                self._unrecorded(connection)
            self._unrecorded = None
