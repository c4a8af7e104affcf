"""A connection that gives up on a server that has stopped answering.

libpq's timeouts cover connecting and a dead network. A server that hangs still acknowledges
every packet, and its own `statement_timeout` hangs with it.
"""

import time
from typing import Any

import psycopg
from psycopg.abc import RV, PQGen


class ImpatientConnection(psycopg.Connection[Any]):
    silence_seconds: float | None = None
    """How long an answer may take. None is for ever."""

    def wait(self, gen: PQGen[RV], *arguments: Any, **options: Any) -> RV:
        return super().wait(self._within_deadline(gen), *arguments, **options)

    def _within_deadline(self, steps: PQGen[RV]) -> PQGen[RV]:
        """psycopg resumes a waiting step several times a second, with nothing ready."""
        heard_at = time.monotonic()
        try:
            wanted = next(steps)
            while True:
                if ready := (yield wanted):
                    heard_at = time.monotonic()
                elif self.silence_seconds and time.monotonic() - heard_at > self.silence_seconds:
                    break
                wanted = steps.send(ready)
        except StopIteration as done:
            result: RV = done.value
            return result
        # Closed, it counts as a lost connection, and the pool drops the others too.
        self.pgconn.finish()
        raise psycopg.OperationalError("the server stopped answering")
