"""A consultation as its customer sees it."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, TypedDict

import orjson

from assistant.answers.fields import ActiveAnswers, Vocabulary
from assistant.i18n import Translator, translator
from assistant.interview import Conversation, Interviewer, Item
from assistant.interview.view import ConversationView
from assistant.services.file_keeping import AttachmentEntry
from assistant.services.outcomes import Outcome, Outcomes
from assistant.services.pricing import Pricing
from assistant.services.selections import SelectionCache
from assistant.services.standing import (
    ChosenReport,
    QuotationReport,
    StandingReport,
    chosen,
    quotation,
    standing,
)
from assistant.store.consultations import Record, Status
from assistant.store.quotations import Revision
from assistant.store.snapshots import Snapshot
from assistant.store.transcripts import Turn
from assistant.wording.report import ItemReport, SelectionReport


class Consultation(NamedTuple):
    record: Record
    conversation: Conversation
    """Once submitted, the snapshot's: the staff's corrections do not reach the customer."""
    snapshot: Snapshot | None = None
    view: ConversationView | None = None
    """Set where a change has already worded it."""
    quotation: Revision | None = None
    """The last one sent."""


class TranscriptEntry(TypedDict):
    role: Literal["customer", "assistant", "staff"]
    text: str


class ItemEntry(TypedDict):
    id: str
    answers: dict[str, Any]
    designation: str | None
    chosen: ChosenReport | None


class State(ConversationView):
    id: str
    reference: str
    language: str
    form: str | None
    status: Status
    items: list[ItemEntry]
    item: str
    """The id of the current one, whose are `answers`, `selection`, `outcome` and `question`."""
    open_points: list[str]
    attachments: list[AttachmentEntry]
    has_earlier_side: bool
    """Another item sits across the gearbox from the current one."""
    earlier_designation: str | None
    selection: SelectionReport | None
    outcome: ItemReport | None
    """What a part, a spare or a replacement comes to. Null where the selection says it all."""
    standing: StandingReport | None
    """Where it stands with staff. Null until it is submitted."""
    chosen: ChosenReport | None
    """What staff chose for the current item."""
    quotation: QuotationReport | None


class WholeState(State):
    transcript: list[TranscriptEntry]


class NewState(WholeState):
    token: str


class States:
    def __init__(
        self,
        vocabulary: Vocabulary,
        interviewer: Interviewer,
        selections: SelectionCache,
        outcomes: Outcomes,
        pricing: Pricing,
    ) -> None:
        self._pricing = pricing
        self._vocabulary = vocabulary
        self._interviewer = interviewer
        self._selections = selections
        self._outcomes = outcomes

    def of(self, consultation: Consultation) -> State:
        """For orjson only: the selection may come ready encoded."""
        record, conversation, snapshot, view, sent = consultation
        _ = translator(record.language)
        view = view or self._interviewer.view(conversation)
        item, items = conversation.item, self._items(consultation)
        across = next((each for each in items if each["id"] == item.other_side), None)
        is_unpacked = snapshot or item.need != "size" or self._pricing.is_public
        outcome = self._priced(self.outcome(consultation), _) if is_unpacked else None
        state: State = {
            "id": record.id,
            "reference": record.reference,
            "language": record.language,
            "form": conversation.form,
            "status": record.status,
            "items": items,
            "item": item.id,
            "open_points": list(conversation.open_points),
            "attachments": record.attachments or [],
            "has_earlier_side": across is not None,
            "earlier_designation": across["designation"] if across else None,
            **view,
            "selection": outcome.selection if outcome else self._encoded(view, record, item),
            "outcome": outcome.report if outcome and item.need != "size" else None,
            "standing": standing(record, _),
            "chosen": next(each["chosen"] for each in items if each["id"] == item.id),
            "quotation": quotation(sent, _),
        }
        if snapshot:
            state["reply"] = receipt(record.reference, _)
            state["question"] = None
            state["stage"] = "review"
            state["suggestions"] = []
            state["show_result"] = state["selection"] is not None
        return state

    def outcome(self, consultation: Consultation) -> Outcome:
        """The current item's."""
        record, conversation, snapshot = consultation[:3]
        if snapshot:
            return self._outcomes.submitted(
                snapshot, conversation, conversation.item, record.language
            )
        return self._outcomes.present(conversation, conversation.item, record.language)

    def _priced(self, outcome: Outcome, _: Translator) -> Outcome:
        pricing, selection, report = self._pricing, outcome.selection, outcome.report
        if not pricing.is_public:
            return outcome
        if report:
            results = pricing.public_results(report["results"], _, outcome.spare_part)
            parts = (
                report["parts"] if outcome.spare_part else pricing.public_parts(report["parts"], _)
            )
            report = {**report, "results": results, "parts": parts}
        selection = selection and pricing.public_selection(selection, _)
        return outcome._replace(selection=selection, report=report)

    def _encoded(self, view: ConversationView, record: Record, item: Item) -> Any:
        answers = ActiveAnswers(view["answers"])
        encoded = self._selections.as_json(answers, record.language, item.estimates, item.no_load)
        return orjson.Fragment(encoded)

    def _items(self, consultation: Consultation) -> list[ItemEntry]:
        record, conversation, snapshot = consultation[:3]
        return [
            {
                "id": item.id,
                "answers": self._vocabulary.active(item.answers),
                "designation": self._outcomes.designation(item, record.language, snapshot),
                "chosen": chosen(self._outcomes, record, item.id, translator(record.language)),
            }
            for item in conversation.items
        ]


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
            entries.append({"role": "staff" if turn.author else "assistant", "text": turn.reply})
    return entries
