"""Brings a database up to this version, however many processes try at once."""

import threading
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Engine

from assistant.store.errors import StoreUnavailable

_SCRIPTS = Path(__file__).parent / "migrations"
_TAKE_TURNS = {
    "sqlite": "BEGIN IMMEDIATE",
    "postgresql": "SELECT pg_advisory_xact_lock(hashtext('coupling-assistant migration'))",
}
# Alembic keeps the running migration in module globals.
_one_thread = threading.Lock()


def migrate(engine: Engine) -> None:
    config = Config()
    config.set_main_option("script_location", str(_SCRIPTS).replace("%", "%%"))
    with engine.connect() as connection:
        current = MigrationContext.configure(connection).get_current_revision()
    with _one_thread:
        known = [each.revision for each in ScriptDirectory.from_config(config).walk_revisions()]
    if current == known[0]:
        return
    if current is not None and current not in known:
        raise StoreUnavailable(f"a newer version wrote this database (schema {current})")
    with engine.begin() as connection:
        # Alembic reads the revision again behind this lock, so those who waited do nothing.
        connection.exec_driver_sql(_TAKE_TURNS[engine.dialect.name])
        config.attributes["connection"] = connection
        with _one_thread:
            command.upgrade(config, "head")
