"""Takes a file in, and has it read outside this process when its turn comes."""

import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from http import HTTPStatus
from pathlib import Path
from typing import IO

from assistant.files.findings import Findings
from assistant.files.kinds import LOCKED, kind_of
from assistant.files.limits import LARGEST_FILE, MEGABYTE, FileError, locked, unsupported
from assistant.files.process import clean_picture, read_apart
from assistant.files.slots import Busy, Slots
from assistant.i18n import Phrase
from assistant.services.refusals import Refusal
from assistant.settings import Settings

_PREFIX = "coupling-assistant-file-"
_ABANDONED_SECONDS = 3600


class FileReading:
    def __init__(self, settings: Settings) -> None:
        self._catalogs = settings.catalogs_dir
        self._slots = Slots(settings.data_dir.resolve(), settings.file_readers)

    def read_upload(self, stream: IO[bytes], language: str) -> Findings:
        """Nothing of it is kept."""
        with self.received(stream) as path, self.turn(needed=needs_a_turn(path, reads=True)):
            return self.read(path, language)

    @contextmanager
    def received(self, stream: IO[bytes]) -> Iterator[Path]:
        """On disk, with a place in the queue. A `FileError` within becomes a refusal."""
        try:
            with self._slots.place(), tempfile.TemporaryDirectory(prefix=_PREFIX) as folder:
                path = Path(folder) / "file"
                with path.open("wb") as file:
                    shutil.copyfileobj(stream, file)
                if path.stat().st_size > LARGEST_FILE:
                    raise too_large()
                if not path.stat().st_size:
                    raise FileError("empty_file", Phrase("The file is empty."))
                yield path
        except Busy:
            phrase = Phrase(
                "Many files are being read right now. Please send it again in a moment."
            )
            raise Refusal(HTTPStatus.SERVICE_UNAVAILABLE, "busy", phrase) from None
        except FileError as error:
            errors = {"file": [error.phrase]}
            raise Refusal(
                HTTPStatus.UNPROCESSABLE_ENTITY, error.code, error.phrase, errors
            ) from None

    @contextmanager
    def turn(self, *, needed: bool = True) -> Iterator[None]:
        """Use it within `received`."""
        with self._slots.turn() if needed else nullcontext():
            yield

    def clean(self, path: Path) -> None:
        """Use it within `turn`. A picture loses its location; any other file stays as it is."""
        if kind_of(path).family == "picture":
            clean_picture(path)

    def read(self, path: Path, language: str, frequency: float | None = None) -> Findings:
        """Use it within `turn`. Raises `FileError`."""
        _require_readable(path)
        return read_apart(path, language, self._catalogs, frequency)


def needs_a_turn(path: Path, *, reads: bool) -> bool:
    """Whether a process will be started for it."""
    family = kind_of(path).family
    return family == "picture" or (reads and family != "other")


def _require_readable(path: Path) -> None:
    kind = kind_of(path)
    if kind.family == "other":
        raise locked() if kind == LOCKED else unsupported()


def too_large() -> Refusal:
    phrase = Phrase(
        "The file is too large: the limit is {limit} MB.", limit=LARGEST_FILE // MEGABYTE
    )
    return Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "too_large", phrase)


def remove_abandoned_folders() -> None:
    """Those of a worker that was killed while it had a file in hand."""
    for folder in Path(tempfile.gettempdir()).glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > _ABANDONED_SECONDS:
                shutil.rmtree(folder)
