"""A customer's email, read into the form for staff to review."""

from collections.abc import Mapping
from typing import NamedTuple

from assistant.i18n import Phrase
from assistant.services.assembly import Services
from assistant.services.consultations import LONGEST_MESSAGE
from assistant.services.desk.drafts import Draft, as_typed, read_draft
from assistant.services.refusals import usable_text


class Question(NamedTuple):
    field: str
    text: Phrase
    options: list[tuple[Phrase | str, dict[str, str]]]
    """Each with what it puts in the boxes. There are none for a value that cannot be used."""


class Pasted(NamedTuple):
    draft: Draft
    filled: Mapping[str, str]
    questions: list[Question]


def usable_paste(text: str) -> str:
    return usable_text("pasted", text.replace("\r\n", "\n"), LONGEST_MESSAGE)


def paste(services: Services, draft: Draft, text: str, written_in: str, language: str) -> Pasted:
    """The text is `written_in` the customer's language; `language` is the form's."""
    content = services.content
    known = content.vocabulary.active(draft.answers)
    reading = services.interviewer.reader.read(text, written_in, known=known)
    filled = as_typed(content, reading.answers, language)
    questions = [
        Question(
            doubt.field,
            doubt.question,
            [(each.label, as_typed(content, each.answers, language)) for each in doubt.options],
        )
        for doubt in reading.doubts
    ]
    questions += [Question(field, problem, []) for field, problem in reading.problems.items()]
    boxes = {**draft.typed, **filled}
    return Pasted(
        read_draft(services, draft.seen, boxes, language, draft.confirmed), filled, questions
    )
