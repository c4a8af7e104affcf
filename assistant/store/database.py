"""Transactions on the database. Any of them may raise `StoreUnavailable`."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from typing import cast

from sqlalchemy import URL, Connection, update

from assistant.store.admission import Admission
from assistant.store.engines import PATIENCE_SECONDS, begin_sqlite, open_engine
from assistant.store.errors import DRIVER_ERRORS, StoreUnavailable, as_outage
from assistant.store.migration import migrate
from assistant.store.tables import consultations

_WRITE_NOTHING = update(consultations).where(consultations.c.number == -1).values(version=0)


class Database:
    """Connects and migrates on first use, so one that is down at the start is picked up later."""

    def __init__(self, url: str | URL) -> None:
        self.engine = open_engine(url)
        self.is_sqlite = self.engine.dialect.name == "sqlite"
        self._migrated = False
        self._writer = threading.Lock()
        self._seat = nullcontext if self.is_sqlite else Admission().seat

    def migrate(self) -> None:
        try:
            migrate(self.engine)
        except DRIVER_ERRORS as error:
            raise as_outage(error) from None
        self._migrated = True

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with self._seat(), self._transaction(writes=False) as connection:
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """Commits on leaving; never nest it. Read what you will change with `lock=True`."""
        # Threads queue here, so that only one of them at a time polls for SQLite's lock.
        if self.is_sqlite and not self._writer.acquire(timeout=PATIENCE_SECONDS):
            raise StoreUnavailable("database is locked")
        try:
            with self._seat(), self._transaction(writes=True) as connection:
                yield connection
        finally:
            if self.is_sqlite:
                self._writer.release()

    def check(self) -> None:
        """Raise unless an answer could be stored right now."""
        with self.writing() as connection:
            connection.execute(_WRITE_NOTHING)

    def scrub(self) -> None:
        """After erasing: empty SQLite's log, which still holds the old pages."""
        if not self.is_sqlite:
            return
        with suppress(*DRIVER_ERRORS), self.engine.connect() as connection:
            # Writers wait while this does, so it gives way to a long reader such as a backup.
            connection.exec_driver_sql("PRAGMA busy_timeout = 250")
            try:
                connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").close()
            finally:
                connection.exec_driver_sql(f"PRAGMA busy_timeout = {PATIENCE_SECONDS * 1000}")

    def close(self) -> None:
        """Drop the idle connections, as before a fork. It reconnects when next used."""
        self.engine.dispose()

    @contextmanager
    def _transaction(self, *, writes: bool) -> Iterator[Connection]:
        if not self._migrated:
            self.migrate()
        try:
            with self.engine.connect() as connection, connection.begin():
                if self.is_sqlite:
                    driver = cast(sqlite3.Connection, connection.connection.dbapi_connection)
                    begin_sqlite(driver, writes)
                yield connection
        except DRIVER_ERRORS as error:
            raise as_outage(error) from None
