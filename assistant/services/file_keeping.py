"""Keeps an enquiry's files in the database, where every host, backup and erasure finds them."""

import secrets
from collections.abc import Iterator
from datetime import timedelta
from http import HTTPStatus
from itertools import count
from pathlib import Path
from typing import IO, NamedTuple, TypedDict

from sqlalchemy import Connection

from assistant.files.kinds import kind_of
from assistant.files.limits import MEGABYTE
from assistant.files.process import preview_of
from assistant.i18n import Phrase
from assistant.services.file_names import file_name
from assistant.services.refusals import Refusal, no_such_consultation
from assistant.settings import Settings
from assistant.store import Database, attachments, consultations
from assistant.store.attachments import Attachment, Part
from assistant.store.column_types import now
from assistant.store.consultations import Record

MOST_FILES = 40
_PIECE = 64 * 1024
# A transaction this short lets other customers' turns in between.
_PIECES_AT_A_TIME = 16
_LONGEST_WRITING = timedelta(minutes=10)


class Upload(NamedTuple):
    stream: IO[bytes]
    name: str
    message_id: str | None = None
    author: str | None = None


class AttachmentEntry(TypedDict):
    id: str
    name: str
    type: str
    size: int


class FileKeeping:
    def __init__(self, settings: Settings, database: Database) -> None:
        self._database = database
        self._most_bytes = settings.storage_megabytes * MEGABYTE

    def of(self, record: Record) -> list[Attachment]:
        with self._database.reading() as connection:
            return attachments.read(connection, record.number)

    def find(self, record: Record, attachment_id: str) -> Attachment:
        with self._database.reading() as connection:
            found = attachments.find(connection, record.number, attachment_id)
        if found is None:
            raise no_such_attachment()
        return found

    def require_room(self, record: Record) -> None:
        """Before any work is spent on a file. `keep` asks again."""
        with self._database.reading() as connection:
            self._check_room(connection, attachments.read(connection, record.number), 1)

    def keep(self, record: Record, path: Path, upload: Upload) -> Attachment:
        kind, size = kind_of(path), path.stat().st_size
        with self._database.writing() as connection:
            _locked(connection, record)
            attachments.forget_unfinished(connection, now() - _LONGEST_WRITING)
            others = attachments.read(connection, record.number, whole_only=False)
            self._check_room(connection, others, size)
            name = file_name(upload.name, kind, {each.name for each in others})
            identity = secrets.token_hex(16), name, kind.media_type, size
            kept = Attachment(*identity, now(), upload.author, upload.message_id)
            attachments.add(connection, record.number, kept)
        self._write(kept, "file", path)
        kept = self.keep_preview(kept, path)
        with self._database.writing() as connection:
            locked = _locked(connection, record)
            attachments.mark(connection, kept.id, is_whole=True)
            _list_anew(connection, locked)
        return kept._replace(is_whole=True)

    def keep_preview(self, kept: Attachment, path: Path) -> Attachment:
        """If cleaning or reading the file at `path` has left one."""
        if kept.has_preview or not preview_of(path).exists():
            return kept
        self._write(kept, "preview", preview_of(path))
        with self._database.writing() as connection:
            attachments.mark(connection, kept.id, has_preview=True)
        return kept._replace(has_preview=True)

    def remove(self, connection: Connection, record: Record, attachment: Attachment) -> Record:
        """The record must be locked. Call `Database.scrub` after the commit."""
        attachments.remove(connection, attachment.id)
        return _list_anew(connection, record)

    def content(self, attachment: Attachment, part: Part = "file") -> Iterator[bytes]:
        """It holds no connection between pieces."""
        for position in count():
            with self._database.reading() as connection:
                data = attachments.piece(connection, attachment.id, part, position)
            if data is None:
                return
            yield data

    def _write(self, kept: Attachment, part: Part, path: Path) -> None:
        with path.open("rb") as file:
            for first in range(0, -(-path.stat().st_size // _PIECE), _PIECES_AT_A_TIME):
                with self._database.writing() as connection:
                    if not attachments.exists(connection, kept.id):
                        raise no_such_attachment()
                    for position in range(first, first + _PIECES_AT_A_TIME):
                        if data := file.read(_PIECE):
                            attachments.add_piece(connection, kept.id, part, position, data)

    def _check_room(self, connection: Connection, others: list[Attachment], size: int) -> None:
        if len(others) >= MOST_FILES:
            phrase = Phrase(
                "An enquiry takes up to {limit} files. Remove one first.", limit=MOST_FILES
            )
            raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "too_many_files", phrase)
        if attachments.total_size(connection) + size > self._most_bytes:
            phrase = Phrase("There is no room for more files at present. Please type the details.")
            raise Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, "storage_full", phrase)


def _locked(connection: Connection, record: Record) -> Record:
    found = consultations.find(connection, record.id, lock=True)
    if found is None:
        raise no_such_consultation()
    return found


def _list_anew(connection: Connection, record: Record) -> Record:
    """The record lists the customer's own files, so that no chat turn needs a query for them."""
    entries = [
        AttachmentEntry(id=each.id, name=each.name, type=each.type, size=each.size)
        for each in attachments.read(connection, record.number)
        if each.author is None
    ]
    return consultations.amend(connection, record, attachments=entries)


def no_such_attachment() -> Refusal:
    phrase = Phrase("This file was not found. It may have been removed.")
    return Refusal(HTTPStatus.NOT_FOUND, "no_such_attachment", phrase)
