"""The desk's part of `purge`."""

from assistant.services.desk import lists
from assistant.services.desk.throttle import forget_old_attempts
from assistant.store import Database, staff
from assistant.store.column_types import now


def purge_desk(database: Database, list_days: int) -> int:
    """Gives the number of equipment lists erased."""
    with database.writing() as connection:
        staff.forget_expired(connection, now())
        forget_old_attempts(connection)
    return lists.purge(database, list_days)
