"""Turns answers into a `Document` to render."""

from collections.abc import Collection, Iterable, Sequence
from datetime import datetime
from http import HTTPStatus
from typing import NamedTuple
from zoneinfo import ZoneInfo

from assistant import sizing
from assistant.answers.fields import ActiveAnswers, Answers
from assistant.content import Content
from assistant.documents import Document
from assistant.documents.layouts import layouts
from assistant.i18n import Phrase, translator
from assistant.services.refusals import Refusal, invalid
from assistant.services.selections import require_offered
from assistant.settings import Settings
from assistant.wording.report import ResultReport, SelectionReport


class Wanted(NamedTuple):
    """Which document, and how it is printed."""

    form: str
    language: str
    line: str | None = None
    paper: str = "a4"
    editable: bool = False
    item: str | None = None
    """An item's id, or `all`. By default, the current one."""
    side: str = "current"
    """Or `earlier`: the item across the gearbox from that one."""


class Paperwork:
    """Each method raises `Refusal` for a form or a line that is not on offer."""

    def __init__(self, content: Content, settings: Settings) -> None:
        self._content = content
        self._zone = ZoneInfo(settings.time_zone)
        catalogs = {"", *(line.catalog.id for line in content.lines.values())}
        self.forms = tuple(name for name, form in layouts().items() if form.catalog in catalogs)

    def from_answers(
        self,
        wanted: Wanted,
        answers: Answers,
        estimates: Collection[str] = (),
        no_load: bool = False,
    ) -> Document:
        """With `no_load`, the shafts alone choose the size where the load is unknown."""
        self.require(wanted)
        active, _ = self._content.vocabulary.active(answers), translator(wanted.language)
        selection = self._select(wanted, active, estimates)
        if selection is None and no_load:
            selection = sizing.select_by_shafts(self._content, active, _, estimates=estimates)
        item = sizing.describe_item(self._content, active, selection, _, estimates=estimates)
        document = self.document(wanted, active, estimates, selection, datetime.now(self._zone))
        return document._replace(item=item)

    def require_line(self, line: str | None, results: Sequence[ResultReport]) -> None:
        """For results that are not selected again."""
        if not results:
            require_offered(self._content, filter(None, [line]), "line")
        elif line and all(result["line"] != line for result in results):
            raise invalid({"line": [Phrase("That product line is not part of this selection.")]})

    def require_form(self, form: str) -> None:
        if form not in self.forms:
            options = ", ".join(self.forms)
            phrase = Phrase("That form is not on offer. Choose from: {forms}.", forms=options)
            raise Refusal(HTTPStatus.NOT_FOUND, "unknown_form", phrase, {"form": [phrase]})

    def require(self, wanted: Wanted) -> None:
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

    def document(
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


def _includes(selection: SelectionReport, line: str) -> bool:
    return any(result["line"] == line for result in selection["results"])
