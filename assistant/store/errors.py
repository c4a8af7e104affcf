"""The one way in which the store fails that callers are expected to handle."""

import sqlite3

from sqlalchemy import exc

_OUR_MISTAKES = (exc.DataError, exc.IntegrityError, exc.ProgrammingError)
DRIVER_ERRORS = (exc.DBAPIError, exc.TimeoutError, sqlite3.Error)


class StoreUnavailable(Exception):
    """The database is down, locked or unusable. The message is safe to log."""


def as_outage(error: Exception) -> Exception:
    """`StoreUnavailable` for a driver's error, unless a statement of ours was at fault."""
    if isinstance(error, _OUR_MISTAKES):
        return error
    # Lines after the first may quote a row.
    reason = str(getattr(error, "orig", error)).partition("\n")[0]
    return StoreUnavailable(reason)
