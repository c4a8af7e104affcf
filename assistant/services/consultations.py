"""A consultation's life, as its customer leads it. Each step is one transaction."""

from collections.abc import Callable, Mapping
from datetime import datetime
from functools import partial
from http import HTTPStatus
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from sqlalchemy import Connection

from assistant.content import Content
from assistant.i18n import Phrase, match_language, translator
from assistant.interview import MOST_ITEMS, Conversation, Interviewer
from assistant.services.follow_ups import heard_from_customer
from assistant.services.outcomes import Outcomes
from assistant.services.refusals import (
    Refusal,
    already_submitted,
    no_such_consultation,
    no_such_item,
    no_such_quotation,
    too_many_items,
)
from assistant.services.standing import acknowledgement
from assistant.services.states import Consultation, choice_label, spoken
from assistant.services.submission import Submission
from assistant.settings import Settings
from assistant.store import Database, consultations, quotations, reply_links, snapshots, transcripts
from assistant.store.consultations import Record
from assistant.store.tokens import hash_token, new_token, token_matches
from assistant.store.transcripts import Turn
from assistant.wording.answers import show_answer

MOST_MESSAGES = 500
MOST_WITH_FOLLOW_UPS = 800

Step = Callable[[Conversation], Conversation]


class Key(NamedTuple):
    """What a customer holds."""

    id: str
    token: str

    @property
    def first_language(self) -> str:
        """Known from the token alone, for when the database cannot tell the present one."""
        return match_language([self.token.partition(".")[0]])


class Consultations:
    def __init__(
        self,
        settings: Settings,
        content: Content,
        database: Database,
        interviewer: Interviewer,
        outcomes: Outcomes,
    ) -> None:
        self._settings = settings
        self._content = content
        self._database = database
        self._interviewer = interviewer
        self._submission = Submission(settings, content, outcomes)
        self._zone = ZoneInfo(settings.time_zone)

    def now(self) -> datetime:
        """In the seller's time zone."""
        return datetime.now(self._zone)

    def start(self, language: str, form: str | None = None) -> tuple[Consultation, str, list[Turn]]:
        """The new consultation, its token, which cannot be had again, and its transcript."""
        conversation = self._interviewer.start(language, form)
        view = self._interviewer.view(conversation)
        token, moment = f"{language}.{new_token()}", self.now()
        greeting = Turn(moment, None, spoken(view))
        with self._database.writing() as connection:
            record = consultations.create(
                connection,
                moment,
                token_hash=hash_token(token),
                language=language,
                conversation=conversation.to_json(),
                turns=1,
            )
            transcripts.append(connection, record.number, 0, greeting)
        return Consultation(record, conversation, view=view), token, [greeting]

    def get(self, key: Key) -> Consultation:
        with self._database.reading() as connection:
            return self._open(connection, key)

    def get_with_transcript(self, key: Key) -> tuple[Consultation, list[Turn]]:
        with self._database.reading() as connection:
            current = self._open(connection, key)
            return current, transcripts.read(connection, current.record.number)

    def language_of(self, key: Key) -> str:
        with self._database.reading() as connection:
            return _unlock(connection, key).language

    def take_message(
        self,
        key: Key,
        text: str,
        message_id: str | None = None,
        language: str | None = None,
        step: Step | None = None,
    ) -> Consultation:
        """`step` is what the turn does where it is not typed: `text` then only names it."""
        step = step or partial(self._interviewer.take_message, text=text)
        with self._database.writing() as connection:
            current = self._open(connection, key, lock=True, language=language)
            record = current.record
            if message_id and transcripts.has_message(connection, record.number, message_id):
                return current
            if current.snapshot:
                return current._replace(record=self._pass_on(connection, record, text, message_id))
            if record.turns > MOST_MESSAGES:
                raise _too_many_messages()
            if record.replied_at:
                # Staff have written in this unsent chat, and it may be them that it answers.
                record = heard_from_customer(connection, self._settings, record, text)
            conversation = step(current.conversation)
            return self._save_turn(connection, record, conversation, text, message_id)

    def revise(self, key: Key, step: Step) -> Consultation:
        """A turn with no message, unless it changes nothing or the enquiry has been sent."""
        with self._database.writing() as connection:
            current = self._open(connection, key, lock=True)
            if current.snapshot or (revised := step(current.conversation)) == current.conversation:
                return current
            return self._save_turn(connection, current.record, revised, None)

    def pick(self, key: Key, field: str, value: str) -> Consultation | None:
        """Take a choice of the open question by its value. None if it has no such choice."""
        with self._database.writing() as connection:
            current = self._open(connection, key, lock=True)
            label = choice_label(self._interviewer.view(current.conversation), field, value)
            if label is None or current.snapshot:
                return None
            conversation = self._interviewer.take_message(current.conversation, label)
            return self._save_turn(connection, current.record, conversation, label)

    def change(
        self,
        key: Key,
        *,
        answers: Mapping[str, Any],
        language: str | None = None,
        form: str | None = None,
        item: str | None = None,
    ) -> Consultation:
        """An answer of None clears its field. `item` is made current first, so the answers are its.

        After submission only the language may change, and `item` only says which one to show.
        """
        with self._database.writing() as connection:
            current = self._open(connection, key, lock=True)
            conversation = current.conversation
            if item and not conversation.has_item(item):
                raise no_such_item()
            if current.snapshot:
                if answers or form:
                    raise already_submitted()
                shown = self._open(connection, key, language=language)
                return shown._replace(conversation=shown.conversation.at(item)) if item else shown
            if item and item != conversation.current:
                conversation = self._interviewer.switch_item(conversation, item)
            elif not (answers or language or form):
                return current
            conversation = self._interviewer.change(
                conversation, answers=answers, language=language, form=form, may_finish=True
            )
            text = self._describe(answers, conversation.language)
            return self._save_turn(connection, current.record, conversation, text)

    def ask_again(self, key: Key, field: str) -> Consultation:
        with self._database.writing() as connection:
            current = self._unsent(connection, key)
            conversation = self._interviewer.edit(current.conversation, field)
            return self._save_turn(connection, current.record, conversation, None)

    def add_item(
        self, key: Key, answers: Mapping[str, Any], copy_of: str | None = None
    ) -> Consultation:
        """With `copy_of`, the answers go on top of that item's."""
        with self._database.writing() as connection:
            current = self._unsent(connection, key, copy_of)
            conversation = current.conversation
            if len(conversation.items) >= MOST_ITEMS:
                raise too_many_items(MOST_ITEMS)
            text = self._describe(answers, conversation.language)
            original = conversation[copy_of] if copy_of else None
            conversation = self._interviewer.add_item(conversation, answers, original)
            return self._save_turn(connection, current.record, conversation, text)

    def remove_item(self, key: Key, item: str) -> Consultation:
        with self._database.writing() as connection:
            current = self._unsent(connection, key, item)
            conversation = self._interviewer.remove_item(current.conversation, item)
            return self._save_turn(connection, current.record, conversation, None)

    def submit(self, key: Key, language: str | None = None) -> Consultation:
        with self._database.writing() as connection:
            current = self._open(connection, key, lock=True, language=language)
            if current.snapshot:
                return current
            return self._submission.record(connection, current, self.now())

    def hand_over(self, connection: Connection, record: Record) -> Record:
        """Staff end the interview. Nobody is notified, and no consent is recorded."""
        conversation = Conversation.from_json(record.conversation)
        self._submission.freeze(connection, record, conversation, self.now())
        return consultations.amend(connection, record, status="submitted")

    def quotation_pdf(self, key: Key, language: str | None = None) -> tuple[str, bytes]:
        """The last one sent, with its file's name."""
        with self._database.reading() as connection:
            record = _unlock(connection, key)
            found = quotations.file(connection, record.number, language or record.language)
        if found is None:
            raise no_such_quotation()
        return found

    def erase(self, key: Key) -> None:
        with self._database.writing() as connection:
            consultations.erase(connection, _unlock(connection, key, lock=True))
        self._database.scrub()

    def _pass_on(
        self, connection: Connection, record: Record, text: str, message_id: str | None
    ) -> Record:
        if not text.strip():
            return record
        if record.turns > MOST_WITH_FOLLOW_UPS:
            phrase = Phrase("This conversation is full. Start a new one, and give this reference.")
            raise Refusal(HTTPStatus.TOO_MANY_REQUESTS, "too_many_messages", phrase)
        turn = Turn(self.now(), text, acknowledgement(record, translator(record.language)))
        transcripts.append(connection, record.number, record.turns, turn, message_id)
        record = consultations.amend(connection, record, turns=record.turns + 1)
        return heard_from_customer(connection, self._settings, record, text)

    def _unsent(self, connection: Connection, key: Key, item: str | None = None) -> Consultation:
        current = self._open(connection, key, lock=True)
        if current.snapshot:
            raise already_submitted()
        if item and not current.conversation.has_item(item):
            raise no_such_item()
        return current

    def _open(
        self, connection: Connection, key: Key, *, lock: bool = False, language: str | None = None
    ) -> Consultation:
        """With `language`, it is switched to that one first."""
        record = _unlock(connection, key, lock=lock)
        if language and language != record.language:
            record = consultations.amend(connection, record, language=language)
        snapshot = None if record.status == "open" else snapshots.find(connection, record.number)
        conversation = Conversation.from_json((snapshot or record).conversation)
        if conversation.language != record.language:
            conversation = self._interviewer.change(conversation, language=record.language)
        sent = quotations.last_sent(connection, record.number) if record.quoted_at else None
        return Consultation(record, conversation, snapshot, quotation=sent)

    def _save_turn(
        self,
        connection: Connection,
        record: Record,
        conversation: Conversation,
        text: str | None,
        message_id: str | None = None,
    ) -> Consultation:
        view, moment, turns = self._interviewer.view(conversation), self.now(), record.turns
        # A full transcript stops messages, but never a correction on the review page.
        if turns <= MOST_MESSAGES:
            turn = Turn(moment, text, spoken(view))
            transcripts.append(connection, record.number, turns, turn, message_id)
            turns += 1
        record = consultations.save(
            connection,
            record,
            moment,
            language=conversation.language,
            conversation=conversation.to_json(),
            turns=turns,
        )
        return Consultation(record, conversation, view=view)

    def _describe(self, answers: Mapping[str, Any], language: str) -> str | None:
        _ = translator(language)
        lines = [
            f"{_(self._content.vocabulary[name].label)}: "
            + ("—" if value is None else show_answer(self._content, name, value, _))
            for name, value in answers.items()
        ]
        return "\n".join(lines) or None


def _unlock(connection: Connection, key: Key, *, lock: bool = False) -> Record:
    """A wrong token and a wrong id look the same from outside."""
    record = consultations.find(connection, key.id, lock=lock)
    if record is None or not (
        token_matches(key.token, record.token_hash)
        or reply_links.opens(connection, record.number, key.token)
    ):
        raise no_such_consultation()
    return record


def _too_many_messages() -> Refusal:
    phrase = Phrase(
        "This conversation has reached its limit of {limit} messages. "
        "You can still review the answers and send the enquiry.",
        limit=MOST_MESSAGES,
    )
    return Refusal(HTTPStatus.TOO_MANY_REQUESTS, "too_many_messages", phrase)
