"""A customer's email, read into the form for staff to review."""

import re
from collections.abc import Mapping, Sequence
from email.utils import parseaddr
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from assistant.answers.fields import Answers
from assistant.files.findings import Findings
from assistant.i18n import Phrase
from assistant.reading.results import Item as ReadItem
from assistant.services.assembly import Services
from assistant.services.desk.drafts import Draft, as_typed, read_draft
from assistant.services.readings import LONGEST_MESSAGE, items_found
from assistant.services.refusals import usable_text
from assistant.settings import Settings
from assistant.text import fold

_NATIONAL_DIGITS = 10


class Question(NamedTuple):
    field: str
    text: Phrase
    options: list[tuple[Phrase | str, Answers]]
    """There are none for a value that cannot be used."""


class FurtherItem(NamedTuple):
    text: str
    answers: Answers
    questions: list[Question]

    def settled(self, picks: Mapping[int, int]) -> "FurtherItem":
        """`picks` has the option that was picked, by the place of its question."""
        answers, still_open = dict(self.answers), []
        for place, question in enumerate(self.questions):
            if 0 <= picks.get(place, -1) < len(question.options):
                answers |= question.options[picks[place]][1]
            else:
                still_open.append(question)
        return FurtherItem(self.text, answers, still_open)


class Pasted(NamedTuple):
    stated: Answers
    """The first item's, which the form holds."""
    questions: list[Question]
    further_items: list[FurtherItem]
    unread: Sequence[str]

    def open_questions(self, known: Answers, draft: Draft) -> list[Question]:
        """Those whose box has been neither filled nor changed since the message was read."""
        answers, before = draft.answers, {**known, **self.stated}
        return [
            each
            for each in self.questions
            if answers.get(each.field) == before.get(each.field)
            and not any(option.items() <= answers.items() for _label, option in each.options)
        ]


def usable_paste(text: str) -> str:
    return usable_text("pasted", text.replace("\r\n", "\n"), LONGEST_MESSAGE)


def read_paste(services: Services, text: str, written_in: str, known: Answers) -> Pasted:
    text = _without_own_contacts(services.settings, text)
    reading = services.interviewer.reader.read(text, written_in, known=known)
    return _pasted(services, reading.items, reading.unread, written_in, text)


def read_found(services: Services, found: Findings, written_in: str) -> Pasted:
    """A file, as if pasted. What was seen in a picture comes as questions."""
    items = items_found(services.interviewer.reader, found, written_in)
    # The seller's own name and address are looked for in what was read.
    text = "\n".join(value for value in items[0].answers.values() if isinstance(value, str))
    return _pasted(services, items, found.unread, written_in, text)


def _pasted(
    services: Services, items: Sequence[ReadItem], unread: Sequence[str], written_in: str, text: str
) -> Pasted:
    settings, contact = services.settings, services.content.vocabulary.contact
    first, *others = items
    stated = {n: v for n, v in _stated(first).items() if not _is_own(settings, n, v, text)}
    further = [
        FurtherItem(
            item.text,
            {name: value for name, value in _stated(item).items() if name not in contact},
            _questions(services, item, written_in),
        )
        for item in others
    ]
    return Pasted(stated, _questions(services, first, written_in), further, unread)


def filled(services: Services, draft: Draft, pasted: Pasted, language: str) -> Draft:
    boxes = {**draft.typed, **as_typed(services.content, pasted.stated, language)}
    return read_draft(services, draft.seen, boxes, language, draft.confirmed)


def _stated(item: ReadItem) -> dict[str, Any]:
    return {name: value for name, value in item.answers.items() if name not in item.estimates}


def _questions(services: Services, item: ReadItem, language: str) -> list[Question]:
    questions = [
        Question(doubt.field, doubt.question, [(o.label, o.answers) for o in doubt.options])
        for doubt in item.doubts
    ]
    for name in item.estimates:
        likely = {name: item.answers[name]}
        shown = Phrase("{value}", value=as_typed(services.content, likely, language)[name])
        asked = Phrase(
            "{label}: the message does not say for sure. Is it this?",
            label=Phrase(services.content.vocabulary[name].label),
        )
        questions.append(Question(name, asked, [(shown, likely)]))
    return questions + [Question(field, problem, []) for field, problem in item.problems.items()]


def _without_own_contacts(settings: Settings, text: str) -> str:
    """A forwarded email names the seller too, and the reader would take whoever comes first."""
    own = [re.escape(parseaddr(each)[1]) for each in (settings.seller_email, settings.mail_from)]
    if site := settings.seller_website:
        host = urlsplit(site if "//" in site else f"//{site}").hostname or ""
        own.append(r"[\w.+-]+@" + re.escape(host.removeprefix("www.")))
    for pattern in filter(None, own):
        named = rf"(?:(?<=:)[^<>:;,@\n]*<|<|(?<![\w.+-])){pattern}(?![\w-]|\.\w)>?"
        text = re.sub(named, "", text, flags=re.IGNORECASE)
    digits = re.sub("[^0-9]", "", settings.seller_phone)
    for length in range(len(digits), _NATIONAL_DIGITS - 1, -1):
        text = re.sub(r"(?<![0-9])[+(]?" + r"[ ().-]{0,3}".join(digits[-length:]), "", text)
    return text


def _is_own(settings: Settings, field: str, value: Any, text: str) -> bool:
    """Whether it was read from the seller's name or address, in whole or in part."""
    if field in ("email", "phone"):
        return _without_own_contacts(settings, value) != str(value)
    own = {"address": settings.seller_address}
    own |= dict.fromkeys(("company", "contact_name"), settings.seller_name)
    if not own.get(field):
        return False
    ours, read = (
        [found.span() for found in re.finditer(re.escape(fold(each)), fold(text))]
        for each in (own[field], value)
    )
    return bool(read) and all(any(a < end and start < b for a, b in ours) for start, end in read)
