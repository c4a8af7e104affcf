"""Which coupling an enquiry stands at: the staff's choice, judged anew, or the recommendation."""

from collections.abc import Collection
from typing import NamedTuple

from assistant import sizing
from assistant.answers.fields import ActiveAnswers, Answers
from assistant.documents import StaffChoice
from assistant.interview import Conversation
from assistant.services.assembly import Services
from assistant.store.consultations import Record
from assistant.store.snapshots import Snapshot
from assistant.wording.report import ResultReport, SelectionReport, recommended_result


class Side(NamedTuple):
    """One coupling of an enquiry. A drive with a gearbox may have two."""

    answers: ActiveAnswers
    estimates: Collection[str]
    selection: SelectionReport | None
    choice: StaffChoice | None = None

    @property
    def result(self) -> ResultReport | None:
        return self.choice.result if self.choice else recommended_result(self.selection)

    @property
    def missing(self) -> list[str]:
        return sizing.missing_for_selection(self.answers)


def present_sides(
    services: Services, conversation: Conversation, record: Record | None, language: str
) -> list[Side]:
    """From today's answers and catalogs. The side that the staff's choice is for comes first."""
    sides = [
        Side(answers, estimates, services.selections.report(answers, language, estimates))
        for answers, estimates in _sides(services, conversation)
    ]
    if record is not None:
        choice = services.paperwork.staff_choice(
            record, sides[0].answers, sides[0].estimates, language
        )
        sides[0] = sides[0]._replace(choice=choice)
    return sides


def submitted_sides(services: Services, snapshot: Snapshot, language: str) -> list[Side]:
    kept = (snapshot.selections, snapshot.earlier_selections)
    sides = _sides(services, Conversation.from_json(snapshot.conversation))
    return [
        Side(answers, estimates, selections.get(language))
        for (answers, estimates), selections in zip(sides, kept, strict=False)
    ]


def _sides(
    services: Services, conversation: Conversation
) -> list[tuple[ActiveAnswers, Collection[str]]]:
    pairs: list[tuple[Answers, Collection[str]]] = [(conversation.answers, conversation.estimates)]
    if conversation.earlier_sides:
        estimates = next(iter(conversation.earlier_estimates), ())
        pairs.append((conversation.earlier_sides[0], estimates))
    return [(services.content.vocabulary.active(answers), each) for answers, each in pairs]
