"""What each item of an enquiry comes to: as it stands today, or as it was submitted."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import orjson

from assistant import sizing
from assistant.answers.fields import ActiveAnswers
from assistant.content import Content
from assistant.documents import StaffChoice
from assistant.i18n import translator
from assistant.interview import Conversation, Item
from assistant.prices import Price, PriceBook
from assistant.services.selections import SelectionCache
from assistant.store.consultations import Choice
from assistant.store.snapshots import Snapshot
from assistant.wording.report import (
    ItemReport,
    ResultReport,
    SelectionReport,
    fits,
    recommended_result,
)
from assistant.wording.spares import SAME_IN_EVERY_TYPE

_CACHED_DESIGNATIONS = 4096


class Outcome(NamedTuple):
    id: str
    number: int
    answers: ActiveAnswers
    """With the contact details."""
    estimates: tuple[str, ...]
    selection: SelectionReport | None
    report: ItemReport | None
    """None only if it was submitted before enquiries had items."""
    choice: StaffChoice | None = None

    @property
    def need(self) -> str:
        return str(self.answers.get("need", "size"))

    @property
    def result(self) -> ResultReport | None:
        """The staff's choice; without one, what is to be quoted."""
        if self.choice:
            return self.choice.result
        if self.report:
            return next(iter(self.report["results"]), None)
        return recommended_result(self.selection)

    @property
    def candidates(self) -> list[ResultReport]:
        """What staff can pick from, one for each line. A spare's are all that spare."""
        own = self.report["results"] if self.report else []
        sized = self.selection["results"] if self.selection and self.need != "spare" else []
        lines = {each["line"] for each in own}
        return [*own, *(each for each in sized if each["line"] not in lines)]

    @property
    def spare_part(self) -> str | None:
        return str(self.answers.get("spare_part", "other")) if self.need == "spare" else None

    def price_of(self, result: ResultReport, book: PriceBook) -> Price | None:
        return book.of_result(result, self.spare_part)

    @property
    def designation(self) -> str | None:
        if result := self.result:
            return result["designation"] or result["size"]
        return self.report["designation"] if self.report else None

    @property
    def needs_engineer(self) -> bool:
        """Another maker's spare has no result, and still only needs a price."""
        return not fits(self.result) and (self.need != "spare" or self.result is not None)

    @property
    def missing(self) -> list[str]:
        return sizing.missing_for_selection(self.answers)


class Outcomes:
    def __init__(self, content: Content, selections: SelectionCache) -> None:
        self._content = content
        self._selections = selections
        self._designation = lru_cache(_CACHED_DESIGNATIONS)(self._designate)

    def present(
        self, conversation: Conversation, item: Item, language: str, choice: Choice | None = None
    ) -> Outcome:
        """From today's answers and catalogs, against which the staff's choice is judged anew."""
        answers = self._content.vocabulary.active(conversation.answers_of(item))
        selection = self._selections.report(answers, language, item.estimates, item.no_load)
        report = self._selections.item_report(answers, language, item.estimates, item.no_load)
        number = conversation.number_of(item.id)
        outcome = Outcome(item.id, number, answers, item.estimates, selection, report)
        return (
            outcome._replace(choice=self._judged(outcome, choice, language)) if choice else outcome
        )

    def all_present(
        self, conversation: Conversation, language: str, choices: Mapping[str, Choice]
    ) -> list[Outcome]:
        return [
            self.present(conversation, item, language, choices.get(item.id))
            for item in conversation.items
        ]

    def submitted(
        self, snapshot: Snapshot, conversation: Conversation, item: Item, language: str
    ) -> Outcome:
        """`conversation` is the snapshot's. Nothing is selected again."""
        kept, number = snapshot.items[item.id], conversation.number_of(item.id)
        answers = self._content.vocabulary.active(conversation.answers_of(item))
        selection, report = kept.selection(language), kept.report(language)
        return Outcome(item.id, number, answers, item.estimates, selection, report)

    def all_submitted(self, snapshot: Snapshot, language: str) -> list[Outcome]:
        conversation = Conversation.from_json(snapshot.conversation)
        return [
            self.submitted(snapshot, conversation, each, language) for each in conversation.items
        ]

    def designation(self, item: Item, language: str, snapshot: Snapshot | None) -> str | None:
        """Remembered, since every turn lists all the items and changes one at most."""
        if snapshot is None:
            key = orjson.dumps([item.answers, item.estimates, item.no_load])
            return self._designation(key, language)
        kept = snapshot.items[item.id]
        if kept.designations is not None:
            return kept.designations.get(language)
        result = recommended_result(kept.selection(language))
        return result["designation"] if result else None

    def with_maker(self, result: ResultReport, spare_part: str | None) -> ResultReport:
        """A spare that every type takes is named for all its makers, until one is picked."""
        named = result.copy()
        if spare_part in SAME_IN_EVERY_TYPE:
            named["name"] = self._content.known_lines[result["line"]].catalog.maker
        return named

    def _designate(self, key: bytes, language: str) -> str | None:
        stated, estimates, no_load = orjson.loads(key)
        answers = self._content.vocabulary.active(stated)
        return self._selections.item_report(answers, language, estimates, no_load)["designation"]

    def _judged(self, outcome: Outcome, choice: Choice, language: str) -> StaffChoice | None:
        if outcome.missing or outcome.need == "spare":
            # With no load to judge by, only what the item itself offers can be chosen.
            wanted = choice["line"], choice["size"]
            offered = (r for r in outcome.candidates if (r["line"], r["size"]) == wanted)
            named = (self.with_maker(each, outcome.spare_part) for each in offered)
            return next((StaffChoice(each, choice["reason"]) for each in named), None)
        result = sizing.assess_size(
            self._content,
            outcome.answers,
            translator(language),
            choice["line"],
            choice["size"],
            estimates=outcome.estimates,
        )
        return StaffChoice(result, choice["reason"]) if result else None
