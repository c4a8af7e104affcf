"""Erases whatever has been kept for as long as the settings allow."""

from datetime import timedelta
from typing import NamedTuple

from assistant.services.desk.throttle import forget_old_attempts
from assistant.settings import Settings
from assistant.store import Database, attachments, list_jobs, price_lists, retention, staff
from assistant.store.column_types import now

_UNFINISHED_WAITS = timedelta(days=1)


class Erased(NamedTuple):
    abandoned_chats: int
    expired_enquiries: int
    lists: int


def purge_expired(database: Database, settings: Settings) -> Erased:
    with database.writing() as connection:
        staff.forget_expired(connection, now())
        forget_old_attempts(connection)
        attachments.forget_unfinished(connection, now() - _UNFINISHED_WAITS)
        price_lists.forget_waiting(connection, now() - _UNFINISHED_WAITS)
    lists = _purge_lists(database, settings.keep_abandoned_days)
    # Last, since it ends by scrubbing the database's log.
    purged = retention.purge(database, settings.keep_abandoned_days, settings.keep_submitted_days)
    return Erased(purged.abandoned, purged.expired, lists)


def _purge_lists(database: Database, days: int) -> int:
    """Zero days keeps them for ever."""
    with database.reading() as connection:
        old = list_jobs.older_than(connection, now() - timedelta(days=days)) if days else []
    for job in old:
        with database.writing() as connection:
            list_jobs.remove(connection, job)
    return len(old)
