"""How each database is connected to, so that it is durable and fails promptly."""

import sqlite3
import time
from typing import Any

import orjson
from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url

PATIENCE_SECONDS = 3
SILENCE_SECONDS = 10
_POLL_SECONDS = 0.001
_SQLITE_CACHE_KIB = 512
_COMMON: dict[str, Any] = {
    "hide_parameters": True,
    "json_serializer": lambda value: orjson.dumps(value).decode(),
    "json_deserializer": orjson.loads,
    "pool_size": 8,
    "max_overflow": 8,
    "pool_timeout": PATIENCE_SECONDS,
    # The connection used last has the warmest cache.
    "pool_use_lifo": True,
}
_POSTGRESQL_TIMEOUTS = {
    "connect_timeout": PATIENCE_SECONDS,
    "tcp_user_timeout": 2000 * PATIENCE_SECONDS,
    "keepalives_idle": PATIENCE_SECONDS,
    "keepalives_interval": 1,
}


def open_engine(address: str | URL) -> Engine:
    url = make_url(address)
    return _sqlite(url) if url.get_backend_name() == "sqlite" else _postgresql(url)


def _sqlite(url: URL) -> Engine:
    # The driver's own transactions begin too late to protect a read-modify-write.
    arguments = {"timeout": PATIENCE_SECONDS, "isolation_level": None}
    engine = create_engine(url, connect_args=arguments, **_COMMON)
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    # SQLite does not wait its turn for this when several processes create the file at once.
    _execute_patiently(connection, "PRAGMA journal_mode = WAL")
    for pragma in ("synchronous = FULL", "foreign_keys = ON", "secure_delete = ON"):
        connection.execute(f"PRAGMA {pragma}")
    # Each pooled connection has a cache of its own, which any other's write empties.
    connection.execute(f"PRAGMA cache_size = -{_SQLITE_CACHE_KIB}")


def begin_sqlite(connection: sqlite3.Connection, writes: bool) -> None:
    if not writes:
        connection.execute("BEGIN")
        return
    # SQLite waits with ever longer sleeps, and a busy process would starve the others meanwhile.
    connection.execute("PRAGMA busy_timeout = 0")
    try:
        _execute_patiently(connection, "BEGIN IMMEDIATE")
    finally:
        connection.execute(f"PRAGMA busy_timeout = {PATIENCE_SECONDS * 1000}")


def _execute_patiently(connection: sqlite3.Connection, statement: str) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while True:
        try:
            connection.execute(statement)
        except sqlite3.OperationalError as error:
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
            time.sleep(_POLL_SECONDS)
        else:
            return


def _postgresql(url: URL) -> Engine:
    engine = create_engine(
        url.set(drivername="postgresql+psycopg"),
        connect_args={k: v for k, v in _POSTGRESQL_TIMEOUTS.items() if k not in url.query},
        pool_pre_ping=True,
        **_COMMON,
    )
    event.listen(engine, "do_connect", _connect_postgresql)
    event.listen(engine, "connect", _prepare_postgresql)
    return engine


def _connect_postgresql(
    _dialect: object, _record: object, arguments: list[Any], options: dict[str, Any]
) -> Any:
    # Imported here, since psycopg is an extra.
    from assistant.store.postgresql import ImpatientConnection

    connection = ImpatientConnection.connect(*arguments, **options)
    connection.silence_seconds = SILENCE_SECONDS
    return connection


def allow_slow_statements(connection: Connection) -> None:
    """For a migration, which may work for minutes. Until the connection is closed."""
    if connection.dialect.name == "postgresql":
        driver: Any = connection.connection.dbapi_connection
        driver.silence_seconds = None
        connection.detach()


def _prepare_postgresql(connection: Any, _record: object) -> None:
    connection.execute(f"SET lock_timeout = '{PATIENCE_SECONDS}s'")
    # A host that dies in mid-turn must not keep its row locked.
    connection.execute("SET idle_in_transaction_session_timeout = '60s'")
    connection.commit()
