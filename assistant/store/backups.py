"""A consistent copy of the database, made while it is in use."""

import os
import shutil
import sqlite3
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path

from sqlalchemy import Engine

from assistant.store.database import Database
from assistant.store.errors import StoreUnavailable, as_outage


def backup_suffix(database: Database) -> str:
    return ".sqlite3" if database.is_sqlite else ".dump"


def back_up(database: Database, target: Path) -> None:
    """The file appears whole or not at all, and only its owner can read it."""
    copy = _copy_sqlite if database.is_sqlite else _dump_postgresql
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:
        draft = Path(folder) / "backup"
        draft.touch(mode=0o600)
        copy(database.engine, draft)
        draft.replace(target)


def _copy_sqlite(engine: Engine, draft: Path) -> None:
    # An absent database must be an error, not a new and empty one.
    existing = Path(engine.url.database or "").resolve().as_uri() + "?mode=rw"
    try:
        with (
            closing(sqlite3.connect(existing, uri=True)) as source,
            closing(sqlite3.connect(draft)) as copy,
        ):
            # Reading first fixes the moment copied, and fails where the copy would wait for ever.
            source.execute("BEGIN")
            source.execute("SELECT count(*) FROM sqlite_master").fetchall()
            source.backup(copy)
            copy.execute("PRAGMA journal_mode = DELETE")
    except sqlite3.Error as error:
        raise as_outage(error) from None


def _dump_postgresql(engine: Engine, draft: Path) -> None:
    program = shutil.which("pg_dump")
    if program is None:
        raise StoreUnavailable("pg_dump is not installed")
    # Imported here, since psycopg is an extra.
    from psycopg.conninfo import make_conninfo

    # SQLAlchemy has its own way to write several hosts, so it does the translating.
    _arguments, place = engine.dialect.create_connect_args(engine.url)
    place = {name: value for name, value in place.items() if name != "context"}
    # Other users can read a command line, so the password goes in the environment.
    password = place.pop("password", None)
    environment = {"PGCONNECT_TIMEOUT": "10", **os.environ}
    if password:
        environment["PGPASSWORD"] = str(password)
    options = ["--format=custom", "--no-owner", "--no-password", f"--file={draft}"]
    done = subprocess.run(
        [program, *options, f"--dbname={make_conninfo(**place)}"],
        env=environment,
        capture_output=True,
        text=True,
        errors="replace",
    )
    if done.returncode:
        raise StoreUnavailable(done.stderr.strip())
