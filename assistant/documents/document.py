"""What a document is made from, and which coupling it shows."""

import datetime
from collections.abc import Collection, Sequence
from typing import NamedTuple

from assistant.answers.fields import ActiveAnswers
from assistant.wording.report import ItemReport, ResultReport, SelectionReport, is_what_was_asked


class StaffChoice(NamedTuple):
    result: ResultReport
    reason: str


class Photo(NamedTuple):
    name: str
    jpeg: bytes
    """In RGB."""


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
    item: ItemReport | None = None
    """What it comes to by its need. Without it, the selection alone decides."""
    open_points: Sequence[str] = ()
    """What the customer said that the chat could not deal with."""
    photos: Sequence[Photo] = ()


def shown_result(document: Document, catalog: str) -> ResultReport | None:
    """The coupling to print. A maker's form names its `catalog`, and shows no other."""
    if document.choice and catalog in ("", document.choice.result["catalog"]):
        return document.choice.result
    results, first = _candidates(document)
    if not catalog:
        return next((each for each in results if each["line"] == (document.line or first)), None)
    own = [result for result in results if result["catalog"] == catalog]
    asked_for = [result for result in own if result["line"] == document.line]
    return next(iter(asked_for or [*filter(is_what_was_asked, own), *own]), None)


def _candidates(document: Document) -> tuple[list[ResultReport], str | None]:
    """The results that may be printed, and the line to print unless another is asked for."""
    item, selection = document.item, document.selection
    if item and (item["results"] or item["need"] == "spare"):
        results = item["results"]
        # Where a part was checked against its drive, any line of that selection can be printed.
        others = selection["results"] if selection and item["need"] != "spare" else []
        asked_for = [each for each in others if each["line"] == document.line]
        return [*results, *asked_for], results[0]["line"] if results else None
    return (selection["results"], selection["recommended"]) if selection else ([], None)
