"""Turns answers, or a stored consultation, into a `Document` to render."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from datetime import datetime
from http import HTTPStatus
from typing import TYPE_CHECKING, NamedTuple
from zoneinfo import ZoneInfo

from assistant import sizing
from assistant.answers.fields import ActiveAnswers, Answers
from assistant.content import Content
from assistant.documents import Document, StaffChoice
from assistant.documents.layouts import layouts
from assistant.i18n import Phrase, translator
from assistant.interview import Conversation
from assistant.services.refusals import Refusal, invalid
from assistant.services.selections import require_offered
from assistant.settings import Settings
from assistant.wording.report import SelectionReport

# `select` prints forms with no database.
if TYPE_CHECKING:
    from assistant.store.consultations import Record
    from assistant.store.snapshots import Snapshot


class Wanted(NamedTuple):
    """Which document, and how it is printed."""

    form: str
    language: str
    line: str | None = None
    paper: str = "a4"
    editable: bool = False
    side: str = "current"
    """Or `earlier`: the coupling that was sized first, on the other side of a gearbox."""


class Paperwork:
    """Each method raises `Refusal` for a form or a line that is not on offer."""

    def __init__(self, content: Content, settings: Settings) -> None:
        self._content = content
        self._zone = ZoneInfo(settings.time_zone)
        catalogs = {"", *(line.catalog.id for line in content.lines.values())}
        self.forms = tuple(name for name, form in layouts().items() if form.catalog in catalogs)

    def from_answers(
        self, wanted: Wanted, answers: Answers, estimates: Collection[str] = ()
    ) -> Document:
        self._require(wanted)
        active = self._content.vocabulary.active(answers)
        selection = self._select(wanted, active, estimates)
        document = self._document(wanted, active, estimates, selection, datetime.now(self._zone))
        _ = translator(wanted.language)
        item = sizing.describe_item(self._content, active, selection, _, estimates=estimates)
        return document._replace(item=item)

    def as_submitted(self, wanted: Wanted, record: Record, snapshot: Snapshot) -> Document:
        """Nothing is selected again, so a later catalog cannot change what was sent."""
        self._require(wanted)
        answers, estimates = _side(Conversation.from_json(snapshot.conversation), wanted)
        kept = snapshot.earlier_selections if wanted.side == "earlier" else snapshot.selections
        selection = kept.get(wanted.language)
        if selection is None:
            require_offered(self._content, filter(None, [wanted.line]), "line")
        elif wanted.line and not _includes(selection, wanted.line):
            raise invalid({"line": [Phrase("That product line is not part of this selection.")]})
        active = self._content.vocabulary.active(answers)
        document = self._document(wanted, active, estimates, selection, snapshot.submitted_at)
        return document._replace(reference=record.reference)

    def as_it_stands(self, wanted: Wanted, record: Record) -> Document:
        """From the present answers and catalogs, with the staff's choice if they made one."""
        answers, estimates = _side(Conversation.from_json(record.conversation), wanted)
        document = self.from_answers(wanted, answers, estimates)
        choice = None
        if wanted.side == "current":
            choice = self.staff_choice(record, document.answers, estimates, wanted.language)
        return document._replace(reference=record.reference, choice=choice)

    def staff_choice(
        self, record: Record, answers: ActiveAnswers, estimates: Collection[str], language: str
    ) -> StaffChoice | None:
        if not (record.chosen_line and record.chosen_size):
            return None
        result = sizing.assess_size(
            self._content,
            answers,
            translator(language),
            record.chosen_line,
            record.chosen_size,
            estimates=estimates,
        )
        return StaffChoice(result, record.choice_reason or "") if result else None

    def require_form(self, form: str) -> None:
        if form not in self.forms:
            options = ", ".join(self.forms)
            phrase = Phrase("That form is not on offer. Choose from: {forms}.", forms=options)
            raise Refusal(HTTPStatus.NOT_FOUND, "unknown_form", phrase, {"form": [phrase]})

    def _require(self, wanted: Wanted) -> None:
        self.require_form(wanted.form)
        line = self._content.known_lines.get(wanted.line or "")
        if line and layouts()[wanted.form].catalog not in ("", line.catalog.id):
            raise invalid({"line": [Phrase("That product line belongs on another maker's form.")]})

    def _select(
        self, wanted: Wanted, answers: ActiveAnswers, estimates: Collection[str]
    ) -> SelectionReport | None:
        """The usual comparison, or the wanted line alone where that leaves it out."""
        _ = translator(wanted.language)
        require_offered(self._content, [] if wanted.line is None else [wanted.line], "line")
        selection = sizing.select(self._content, answers, _, estimates=estimates)
        if selection and wanted.line and not _includes(selection, wanted.line):
            return sizing.select(self._content, answers, _, [wanted.line], estimates=estimates)
        return selection

    def _document(
        self,
        wanted: Wanted,
        answers: ActiveAnswers,
        estimates: Iterable[str],
        selection: SelectionReport | None,
        moment: datetime,
    ) -> Document:
        return Document(
            form=wanted.form,
            language=wanted.language,
            answers=answers,
            selection=selection,
            date=moment.astimezone(self._zone).date(),
            estimates=tuple(name for name in estimates if name in answers),
            line=wanted.line,
            paper=wanted.paper,
            editable=wanted.editable,
        )


def file_name(document: Document) -> str:
    return "-".join(filter(None, (document.form, document.reference, document.language))) + ".pdf"


def _side(conversation: Conversation, wanted: Wanted) -> tuple[Answers, Collection[str]]:
    """Its answers and which of them are estimates."""
    if wanted.side == "current":
        return conversation.answers, conversation.estimates
    if not conversation.earlier_sides:
        raise invalid({"side": [Phrase("This enquiry has only one coupling.")]})
    return conversation.earlier_sides[0], next(iter(conversation.earlier_estimates), ())


def _includes(selection: SelectionReport, line: str) -> bool:
    return any(result["line"] == line for result in selection["results"])
