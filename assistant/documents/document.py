"""What a document is made from, and which coupling it shows."""

import datetime
from collections.abc import Collection
from typing import NamedTuple

from assistant.answers.fields import ActiveAnswers
from assistant.wording.report import ResultReport, SelectionReport


class StaffChoice(NamedTuple):
    result: ResultReport
    reason: str


class Document(NamedTuple):
    form: str
    language: str
    answers: ActiveAnswers
    selection: SelectionReport | None
    date: datetime.date
    reference: str = ""
    line: str | None = None
    estimates: Collection[str] = ()
    """The fields whose answers are estimates."""
    choice: StaffChoice | None = None
    paper: str = "a4"
    editable: bool = False


def shown_result(document: Document, catalog: str) -> ResultReport | None:
    """The coupling to print. A maker's form names its `catalog`, and shows no other."""
    if document.choice and catalog in ("", document.choice.result["catalog"]):
        return document.choice.result
    if document.selection is None:
        return None
    results = document.selection["results"]
    if not catalog:
        wanted = document.line or document.selection["recommended"]
        return next((result for result in results if result["line"] == wanted), None)
    own = [result for result in results if result["catalog"] == catalog]
    asked_for = [result for result in own if result["line"] == document.line]
    return next(iter(asked_for or own), None)
