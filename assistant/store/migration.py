"""Brings a database up to this version, however many processes try at once."""

import threading
from pathlib import Path

from sqlalchemy import Engine, column, inspect, select, table

from assistant.store.engines import allow_slow_statements
from assistant.store.errors import StoreUnavailable

_SCRIPTS = Path(__file__).parent / "migrations"
_VERSION = table("alembic_version", column("version_num"))
_TAKE_TURNS = {
    "sqlite": "BEGIN IMMEDIATE",
    "postgresql": "SELECT pg_advisory_xact_lock(hashtext('coupling-assistant migration'))",
}
# Alembic keeps the running migration in module globals.
_one_thread = threading.Lock()


def migrate(engine: Engine) -> None:
    # A script's name begins with its revision.
    known = sorted(path.name.partition("_")[0] for path in _SCRIPTS.glob("versions/[0-9]*.py"))
    current = _current_revision(engine)
    if current == known[-1]:
        return
    if current is not None and current not in known:
        raise StoreUnavailable(f"a newer version wrote this database (schema {current})")
    _upgrade(engine)


def _current_revision(engine: Engine) -> str | None:
    with engine.connect() as connection:
        if not inspect(connection).has_table(_VERSION.name):
            return None
        revision: str | None = connection.scalar(select(_VERSION.c.version_num))
    return revision


def _upgrade(engine: Engine) -> None:
    with _one_thread:
        # Imported only when there is work, since it holds about 10 MB.
        from alembic import command
        from alembic.config import Config

    config = Config()
    config.set_main_option("script_location", str(_SCRIPTS).replace("%", "%%"))
    with engine.begin() as connection:
        allow_slow_statements(connection)
        # Alembic reads the revision again behind this lock, so those who waited do nothing.
        connection.exec_driver_sql(_TAKE_TURNS[engine.dialect.name])
        config.attributes["connection"] = connection
        with _one_thread:
            command.upgrade(config, "head")
