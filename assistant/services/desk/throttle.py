"""Slows the guessing of passwords, without handing strangers a way to lock staff out."""

import hmac
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from http import HTTPStatus

from sqlalchemy import Connection

from assistant.i18n import Phrase
from assistant.services.desk.accounts import normal_name
from assistant.services.refusals import Refusal
from assistant.store import Database, attempts
from assistant.store.attempts import Caller
from assistant.store.column_types import now

WINDOW = timedelta(minutes=5)
ADDRESS_STAYS_KNOWN = timedelta(days=30)
MOST_PER_ACCOUNT_AND_ADDRESS = 5
MOST_PER_ACCOUNT = 20
MOST_PER_ADDRESS = 30


class Throttle:
    def __init__(self, database: Database, secret_key: str) -> None:
        self._database = database
        self._key = secret_key.encode()

    @contextmanager
    def attempt(self, name: str, address: str) -> Iterator[None]:
        """Refuses to enter after too many failures. Leaving by an exception is a failure."""
        caller = Caller(self._hash(normal_name(name)), self._hash(address))
        number = self._admit(caller)
        yield
        with self._database.writing() as connection:
            attempts.succeed(connection, caller, number)

    def _admit(self, caller: Caller) -> int:
        with self._database.reading() as connection:
            if _is_over(connection, caller, pending=1):
                raise _too_many()
        with self._database.writing() as connection:
            forget_old_attempts(connection)
            number = attempts.add(connection, caller, now())
        # Counted again once it is stored, so that simultaneous attempts see one another.
        with self._database.writing() as connection:
            if not _is_over(connection, caller, pending=0):
                return number
            attempts.withdraw(connection, number)
        raise _too_many()

    def _hash(self, text: str) -> str:
        return hmac.digest(self._key, text.encode(errors="replace"), "sha256").hex()


def forget_old_attempts(connection: Connection) -> None:
    attempts.forget(connection, now() - WINDOW, succeeded=False)
    attempts.forget(connection, now() - ADDRESS_STAYS_KNOWN, succeeded=True)


def _is_over(connection: Connection, caller: Caller, pending: int) -> bool:
    failed = attempts.failures(connection, caller, now() - WINDOW) + [caller] * pending
    if failed.count(caller) > MOST_PER_ACCOUNT_AND_ADDRESS:
        return True
    if sum(each.address == caller.address for each in failed) > MOST_PER_ADDRESS:
        return True
    # Failures elsewhere never shut out an address from which the account has signed in.
    on_account = sum(each.account == caller.account for each in failed)
    return on_account > MOST_PER_ACCOUNT and not attempts.has_succeeded(connection, caller)


def _too_many() -> Refusal:
    phrase = Phrase(
        "Too many failed attempts. Wait {minutes} minutes and try again.",
        minutes=WINDOW // timedelta(minutes=1),
    )
    return Refusal(HTTPStatus.TOO_MANY_REQUESTS, "throttled", phrase)
