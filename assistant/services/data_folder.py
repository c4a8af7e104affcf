"""What lives in DATA_DIR unless a setting says otherwise: the database and the secret key."""

import os
import secrets
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sqlalchemy import URL
from sqlalchemy.exc import ArgumentError

from assistant.settings import Settings, SettingsError
from assistant.store import Database

DATABASE_FILE = "assistant.sqlite3"
SECRET_KEY_FILE = "secret-key"


def open_database(settings: Settings, *, create: bool = True) -> Database:
    if settings.database_url:
        try:
            return Database(settings.database_url)
        except (ArgumentError, ValueError):
            raise SettingsError("ASSISTANT_DATABASE_URL: this is not a valid URL") from None
    path = settings.data_dir.resolve() / DATABASE_FILE
    if create:
        # Closing a file drops the process's SQLite locks on it, so an existing one is not opened.
        with _data_folder(settings), suppress(FileExistsError):
            path.touch(mode=0o600, exist_ok=False)
    return Database(URL.create("sqlite", database=str(path)))


def secret_key(settings: Settings) -> str:
    if settings.secret_key:
        return settings.secret_key
    with _data_folder(settings) as folder:
        path = folder / SECRET_KEY_FILE
        if not path.exists():
            _write_once(path, secrets.token_urlsafe(48))
        key = path.read_text(encoding="utf-8").strip()
    if not key:
        raise SettingsError(f"ASSISTANT_SECRET_KEY: {path} is empty; delete it to get a new key")
    return key


def _write_once(path: Path, text: str) -> None:
    """A link appears whole and never replaces, so every process reads the first one's key."""
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft = Path(folder) / path.name
        draft.touch(mode=0o600)
        with draft.open("w", encoding="utf-8") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        with suppress(FileExistsError):
            path.hardlink_to(draft)


@contextmanager
def _data_folder(settings: Settings) -> Iterator[Path]:
    folder = settings.data_dir.resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        yield folder
    except OSError as error:
        raise SettingsError(f"ASSISTANT_DATA_DIR: cannot use {folder}: {error.strerror}") from None
