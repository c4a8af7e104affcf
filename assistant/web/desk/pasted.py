"""A pasted message or a file's reading, as the editor's form carries it between posts."""

from typing import Any, NamedTuple

from flask import abort, current_app, request
from itsdangerous import BadData, URLSafeSerializer

from assistant.answers.fields import Answers
from assistant.files.findings import Findings
from assistant.interview import Item
from assistant.services.desk.drafts import Draft
from assistant.services.desk.edits import Extras
from assistant.services.desk.pasting import FurtherItem, Pasted, Question, read_found, read_paste
from assistant.web.context import services
from assistant.web.desk import wording
from assistant.web.desk.visit import desk_translator


class Carried(NamedTuple):
    """What was read. Reading it again gives the same, so nothing else need be kept."""

    text: str
    written_in: str
    known: Answers
    file: dict[str, Any] | None = None
    """In place of a text: a file's `id`, `name`, whether it `is_picture`, and what was `found`."""

    def packed(self) -> str:
        return signer().dumps(self)

    def read(self) -> Pasted:
        if self.file:
            return read_found(services(), self.found, self.written_in)
        return read_paste(services(), *self[:3])

    @property
    def found(self) -> Findings:
        return Findings.from_json(self.file["found"]) if self.file else Findings()


def carried() -> Carried | None:
    return Carried(*signed("read")) if request.form.get("read") else None


def extras(text: str, message: Carried | None, draft: Draft) -> Extras:
    """The further items that are still ticked, and the doubts that nobody has settled."""
    if message is None:
        return Extras(text)
    _, pasted = desk_translator(), message.read()
    doubts = [_worded(each) for each in pasted.open_questions(message.known, draft)]
    items = []
    for place, item in enumerate(pasted.further_items):
        if request.form.get(f"further-{place}"):
            settled = _settled(place, item)
            items.append(Item("", settled.answers))
            name = _("Item {number}", number=place + 2)
            doubts += [f"{name}, {_worded(each)}" for each in settled.questions]
    return Extras(text or message.text, items, doubts)


def signed(name: str) -> Any:
    try:
        return signer().loads(request.form[name])
    except BadData:
        abort(400)


def signer() -> URLSafeSerializer:
    return URLSafeSerializer(current_app.config["SECRET_KEY"], salt="desk answers")


def _settled(place: int, item: FurtherItem) -> FurtherItem:
    asked = range(len(item.questions))
    return item.settled({n: request.form.get(f"further-{place}-{n}", -1, int) for n in asked})


def _worded(question: Question) -> str:
    return wording.question(question.field, question.text)
