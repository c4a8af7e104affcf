"""Submitting a consultation: everything here lands in one transaction, or nothing does."""

from collections.abc import Collection
from datetime import datetime

from sqlalchemy import Connection

from assistant.answers.fields import Answers
from assistant.content import Content
from assistant.i18n import LANGUAGES, translator
from assistant.services.selections import SelectionCache
from assistant.services.states import Consultation, receipt
from assistant.services.summaries import inbox_summary, standing_result
from assistant.settings import Settings
from assistant.store import consultations, outbox, snapshots, transcripts
from assistant.store.snapshots import Snapshot
from assistant.store.transcripts import Turn
from assistant.wording.report import SelectionReport


class Submission:
    def __init__(self, settings: Settings, content: Content, selections: SelectionCache) -> None:
        self._settings = settings
        self._content = content
        self._selections = selections

    def record(self, connection: Connection, draft: Consultation, moment: datetime) -> Consultation:
        """Runs once for a consultation, with its row locked."""
        record, conversation = draft.record, draft.conversation
        selections = self._in_each_language(conversation.answers, conversation.estimates)
        sides = conversation.earlier_sides
        estimates = next(iter(conversation.earlier_estimates), ())
        earlier = self._in_each_language(sides[0], estimates) if sides else {}
        catalogs = (line.catalog for line in self._content.lines.values())
        revisions = {catalog.id: catalog.revision for catalog in catalogs}
        snapshot = Snapshot(moment, record.conversation, revisions, selections, earlier)
        snapshots.add(connection, record.number, snapshot)
        closing = Turn(moment, None, receipt(record.reference, translator(record.language)))
        transcripts.append(connection, record.number, record.turns, closing)
        answers = self._content.vocabulary.active(conversation.answers)
        result = standing_result(self._content, record, answers, selections[record.language])
        record = consultations.save(
            connection,
            record,
            moment,
            status="submitted",
            stage="new",
            turns=record.turns + 1,
            consented_at=moment,
            received_at=moment,
            **inbox_summary(self._content, record.reference, conversation, result),
        )
        if self._settings.smtp_host:
            outbox.add(connection, record.number, "notification", moment)
        return Consultation(record, conversation, snapshot)

    def _in_each_language(
        self, answers: Answers, estimates: Collection[str]
    ) -> dict[str, SelectionReport | None]:
        active = self._content.vocabulary.active(answers)
        return {
            language: self._selections.report(active, language, estimates) for language in LANGUAGES
        }
