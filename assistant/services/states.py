"""A consultation as its customer sees it."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, TypedDict

import orjson

from assistant.answers.fields import ActiveAnswers, Vocabulary
from assistant.i18n import Translator, translator
from assistant.interview import Conversation, Interviewer
from assistant.interview.view import ConversationView
from assistant.services.selections import SelectionCache
from assistant.store.consultations import Record, Status
from assistant.store.snapshots import Snapshot
from assistant.store.transcripts import Turn
from assistant.wording.report import SelectionReport, recommended_result


class Consultation(NamedTuple):
    record: Record
    conversation: Conversation
    """Once submitted, the snapshot's: the staff's corrections do not reach the customer."""
    snapshot: Snapshot | None = None
    view: ConversationView | None = None
    """Set where a change has already worded it."""


class TranscriptEntry(TypedDict):
    role: Literal["customer", "assistant"]
    text: str


class State(ConversationView):
    id: str
    reference: str
    language: str
    form: str | None
    status: Status
    has_earlier_side: bool
    """Another coupling was sized first, on the other side of a gearbox."""
    earlier_designation: str | None
    """What is recommended for that side."""
    selection: SelectionReport | None


class WholeState(State):
    transcript: list[TranscriptEntry]


class NewState(WholeState):
    token: str


class States:
    def __init__(
        self, vocabulary: Vocabulary, interviewer: Interviewer, selections: SelectionCache
    ) -> None:
        self._vocabulary = vocabulary
        self._interviewer = interviewer
        self._selections = selections

    def of(self, consultation: Consultation) -> State:
        """For orjson only: the selection may come ready encoded."""
        record, conversation, snapshot, view = consultation
        view = view or self._interviewer.view(conversation)
        state: State = {
            "id": record.id,
            "reference": record.reference,
            "language": record.language,
            "form": conversation.form,
            "status": record.status,
            "has_earlier_side": bool(conversation.earlier_sides),
            "earlier_designation": self._earlier_designation(consultation),
            **view,
            "selection": self.selection(consultation) if snapshot else self._encoded(view, record),
        }
        if snapshot:
            state["reply"] = receipt(record.reference, translator(record.language))
            state["question"] = None
            state["stage"] = "review"
            state["suggestions"] = []
            state["show_result"] = state["selection"] is not None
        return state

    def selection(self, consultation: Consultation) -> SelectionReport | None:
        language = consultation.record.language
        if consultation.snapshot:
            return consultation.snapshot.selections.get(language)
        conversation = consultation.conversation
        answers = self._vocabulary.active(conversation.answers)
        return self._selections.report(answers, language, conversation.estimates)

    def _encoded(self, view: ConversationView, record: Record) -> Any:
        answers = ActiveAnswers(view["answers"])
        encoded = self._selections.as_json(answers, record.language, view["estimates"])
        return orjson.Fragment(encoded)

    def _earlier_designation(self, consultation: Consultation) -> str | None:
        record, conversation, snapshot, _view = consultation
        if not conversation.earlier_sides:
            return None
        if snapshot:
            selection = snapshot.earlier_selections.get(record.language)
        else:
            answers = self._vocabulary.active(conversation.earlier_sides[0])
            selection = self._selections.report(answers, record.language)
        result = recommended_result(selection)
        return result["designation"] if result else None


def receipt(reference: str, _: Translator) -> str:
    return _(
        "Your enquiry has been sent to our team. Its reference number is {reference}.",
        reference=reference,
    )


def spoken(view: ConversationView) -> str:
    """The assistant's side of a turn, for the transcript."""
    question = view["question"]
    return "\n".join(filter(None, (view["reply"], question["text"] if question else "")))


def choice_label(view: ConversationView, field: str, value: str) -> str | None:
    question = view["question"]
    choices = question["choices"] if question and question["field"] == field else []
    return next((choice["label"] for choice in choices if choice["value"] == value), None)


def transcript_entries(turns: Sequence[Turn]) -> list[TranscriptEntry]:
    entries: list[TranscriptEntry] = []
    for turn in turns:
        if turn.text:
            entries.append({"role": "customer", "text": turn.text})
        if turn.reply:
            entries.append({"role": "assistant", "text": turn.reply})
    return entries
