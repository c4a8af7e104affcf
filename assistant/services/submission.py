"""Submitting a consultation: everything here lands in one transaction, or nothing does."""

from datetime import datetime

from sqlalchemy import Connection

from assistant.content import Content
from assistant.i18n import LANGUAGES, translator
from assistant.interview import Conversation
from assistant.services.outcomes import Outcome, Outcomes
from assistant.services.states import Consultation, receipt
from assistant.services.summaries import sum_up
from assistant.settings import Settings
from assistant.store import consultations, outbox, snapshots, transcripts
from assistant.store.consultations import Record
from assistant.store.snapshots import KeptItem, Snapshot
from assistant.store.transcripts import Turn


class Submission:
    def __init__(self, settings: Settings, content: Content, outcomes: Outcomes) -> None:
        self._settings = settings
        self._content = content
        self._outcomes = outcomes

    def record(self, connection: Connection, draft: Consultation, moment: datetime) -> Consultation:
        """Runs once for a consultation, with its row locked."""
        record, conversation = draft.record, draft.conversation
        snapshot, standing = self.freeze(connection, record, conversation, moment)
        closing = Turn(moment, None, receipt(record.reference, translator(record.language)))
        transcripts.append(connection, record.number, record.turns, closing)
        if record.choices:
            standing = self._outcomes.all_present(conversation, record.language, record.choices)
        record = consultations.save(
            connection,
            record,
            moment,
            status="submitted",
            stage="new",
            turns=record.turns + 1,
            consented_at=moment,
            received_at=moment,
            queued_at=moment,
            **sum_up(connection, self._content, record._replace(stage="new"), standing),
        )
        if self._settings.smtp_host:
            outbox.add(connection, record.number, "notification", moment)
        return Consultation(record, conversation, snapshot)

    def freeze(
        self, connection: Connection, record: Record, conversation: Conversation, moment: datetime
    ) -> tuple[Snapshot, list[Outcome]]:
        """Stores the snapshot. Gives it, and its items in the customer's language."""
        outcomes = {
            language: self._outcomes.all_present(conversation, language, {})
            for language in LANGUAGES
        }
        kept = {item.id: _kept(outcomes, place) for place, item in enumerate(conversation.items)}
        catalogs = (line.catalog for line in self._content.lines.values())
        revisions = {catalog.id: catalog.revision for catalog in catalogs}
        snapshot = Snapshot(moment, record.conversation, revisions, kept)
        snapshots.add(connection, record.number, snapshot)
        return snapshot, outcomes[record.language]


def _kept(outcomes: dict[str, list[Outcome]], place: int) -> KeptItem:
    own = {language: each[place] for language, each in outcomes.items()}
    selections = {language: each.selection for language, each in own.items()}
    return KeptItem.of(selections, {key: each.report for key, each in own.items() if each.report})
