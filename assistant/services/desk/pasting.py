"""A customer's email, read into the form for staff to review."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from assistant.i18n import Phrase
from assistant.services.assembly import Services
from assistant.services.desk.drafts import Draft, as_typed, read_draft
from assistant.services.readings import LONGEST_MESSAGE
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
    further_items: list[str]
    """The form holds one item. These are the others, in the customer's words."""
    unread: Sequence[str]


def usable_paste(text: str) -> str:
    return usable_text("pasted", text.replace("\r\n", "\n"), LONGEST_MESSAGE)


def paste(services: Services, draft: Draft, text: str, written_in: str, language: str) -> Pasted:
    """The text is `written_in` the customer's language; `language` is the form's."""
    content = services.content
    known = content.vocabulary.active(draft.answers)
    reading = services.interviewer.reader.read(text, written_in, known=known)
    stated = {
        name: value for name, value in reading.answers.items() if name not in reading.estimates
    }
    filled = as_typed(content, stated, language)
    questions = [
        Question(
            doubt.field,
            doubt.question,
            [(each.label, as_typed(content, each.answers, language)) for each in doubt.options],
        )
        for doubt in reading.doubts
    ]
    if "driven" in reading.estimates:
        usual = as_typed(content, {"driven": reading.answers["driven"]}, language)
        text_asked = Phrase("The message does not say which kind. Is it the usual one?")
        questions.append(Question("driven", text_asked, [(usual["driven"], usual)]))
    questions += [Question(field, problem, []) for field, problem in reading.problems.items()]
    boxes = {**draft.typed, **filled}
    read = read_draft(services, draft.seen, boxes, language, draft.confirmed)
    further = [item.text for item in reading.further_items]
    return Pasted(read, filled, questions, further, reading.unread)
