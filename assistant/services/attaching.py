"""A file that a customer sends: kept first, then read, and then a turn of the chat."""

from functools import partial
from pathlib import Path

from assistant.files.findings import Findings
from assistant.files.kinds import kind_of
from assistant.files.limits import FileError
from assistant.interview import Arrival, Interviewer
from assistant.services.consultations import Consultations, Key
from assistant.services.file_keeping import FileKeeping, Upload, no_such_attachment
from assistant.services.file_reading import FileReading, needs_a_turn
from assistant.services.refusals import already_submitted, no_such_consultation
from assistant.services.states import Consultation
from assistant.store import Database, consultations, snapshots, transcripts
from assistant.store.attachments import Attachment
from assistant.store.consultations import Record


class Attaching:
    def __init__(
        self,
        database: Database,
        chats: Consultations,
        interviewer: Interviewer,
        reading: FileReading,
        keeping: FileKeeping,
    ) -> None:
        self._database = database
        self._chats = chats
        self._interviewer = interviewer
        self._reading = reading
        self._keeping = keeping

    def attach(self, key: Key, upload: Upload, language: str | None = None) -> Consultation:
        """Sent again with the same `message_id`, it counts once."""
        current = self._chats.get(key)
        record, kept = current.record, self._sent_before(current.record, upload)
        if kept is None:
            self._keeping.require_room(record)
        elif self._was_taken(record, upload):
            return current
        with self._reading.received(upload.stream) as path:
            reads = current.snapshot is None
            with self._reading.turn(needed=needs_a_turn(path, reads=reads)):
                self._reading.clean(path)
                kept = kept or self._keeping.keep(record, path, upload)
                arrival = Arrival(kept.id, kept.is_picture)
                if reads:
                    arrival = self._read(arrival, path, current, language or record.language)
            self._keeping.keep_preview(kept, path)
        step = partial(self._interviewer.take_file, arrival=arrival)
        return self._chats.take_message(key, kept.name, upload.message_id, language, step)

    def find(self, key: Key, attachment_id: str) -> Attachment:
        return self._own(self._chats.get(key).record, attachment_id)

    def remove(self, key: Key, attachment_id: str) -> Consultation:
        """The answers that were taken from it stay; those that still awaited a yes go."""
        attachment = self.find(key, attachment_id)
        with self._database.writing() as connection:
            record = consultations.find(connection, key.id, lock=True)
            if record is None:
                raise no_such_consultation()
            sent = snapshots.find(connection, record.number)
            if sent and attachment.created_at <= sent.submitted_at:
                raise already_submitted()
            self._keeping.remove(connection, record, attachment)
        self._database.scrub()
        return self._chats.revise(
            key, partial(self._interviewer.drop_file, attachment=attachment_id)
        )

    def _own(self, record: Record, attachment_id: str) -> Attachment:
        """What staff attach is theirs."""
        found = self._keeping.find(record, attachment_id)
        if found.author is not None:
            raise no_such_attachment()
        return found

    def _sent_before(self, record: Record, upload: Upload) -> Attachment | None:
        earlier = self._keeping.of(record) if upload.message_id else ()
        return next((each for each in earlier if each.message_id == upload.message_id), None)

    def _was_taken(self, record: Record, upload: Upload) -> bool:
        with self._database.reading() as connection:
            return transcripts.has_message(connection, record.number, upload.message_id or "")

    def _read(self, arrival: Arrival, path: Path, current: Consultation, language: str) -> Arrival:
        """Whatever goes wrong here, the file has been kept and the chat goes on."""
        try:
            frequency = current.conversation.answers.get("supply_frequency")
            found = self._reading.read(path, language, frequency)
        except FileError as error:
            is_only_kept = error.code == "unsupported_file" and kind_of(path).family != "pdf"
            found = Findings(remarks=() if is_only_kept else (error.phrase,))
            return arrival._replace(**found._asdict())
        return arrival._replace(**found._asdict(), was_read=True)
