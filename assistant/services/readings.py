"""What a free text or a file says about each item that it asks for, outside any conversation."""

from collections.abc import Sequence
from typing import Any, TypedDict

from assistant.answers.fields import Vocabulary
from assistant.files.findings import Findings
from assistant.i18n import Translator
from assistant.reading import Item, Reader, implausible

LONGEST_MESSAGE = 10_000


class OptionReport(TypedDict):
    label: str
    answers: dict[str, Any]


class DoubtReport(TypedDict):
    field: str
    text: str
    options: list[OptionReport]
    """Empty where a value was stated but cannot be used."""


class ReadItemReport(TypedDict):
    answers: dict[str, Any]
    doubts: list[DoubtReport]
    estimates: list[str]


class ReadingReport(TypedDict):
    answers: dict[str, Any]
    """The first item's, with the contact details."""
    doubts: list[DoubtReport]
    items: list[ReadItemReport]
    unread: list[str]


def read_text(reader: Reader, vocabulary: Vocabulary, text: str, _: Translator) -> ReadingReport:
    reading = reader.read(text, _.language)
    return _report_all(vocabulary, reading.items, reading.unread, _)


def report_file(
    reader: Reader, vocabulary: Vocabulary, found: Findings, _: Translator
) -> ReadingReport:
    unread = [*found.unread, *map(_.say, found.remarks)]
    return _report_all(vocabulary, items_found(reader, found, _.language), unread, _)


def items_found(reader: Reader, found: Findings, language: str) -> list[Item]:
    """One at least. What was seen in a picture becomes doubts."""
    items = list(found.items)
    seen = [
        tuple(reader.doubt_among(field, values, language) for field, values in sighting.items())
        for sighting in found.sightings
    ]
    if len(items) == len(seen) == 1:
        items = [items[0]._replace(doubts=(*items[0].doubts, *seen.pop()))]
    items += [Item({}, doubts, {}) for doubts in seen]
    return items or [Item({}, (), {})]


def _report_all(
    vocabulary: Vocabulary, items: Sequence[Item], unread: Sequence[str], _: Translator
) -> ReadingReport:
    first, *further = (_report(vocabulary, item, _) for item in items)
    impersonal: ReadItemReport = {
        "answers": {
            n: value for n, value in first["answers"].items() if not vocabulary[n].personal
        },
        "doubts": [doubt for doubt in first["doubts"] if not vocabulary[doubt["field"]].personal],
        "estimates": first["estimates"],
    }
    return {
        "answers": first["answers"],
        "doubts": first["doubts"],
        "items": [impersonal, *further],
        "unread": list(unread),
    }


def _report(vocabulary: Vocabulary, item: Item, _: Translator) -> ReadItemReport:
    doubts: list[DoubtReport] = [
        {
            "field": doubt.field,
            "text": _.say(doubt.question),
            "options": [
                {"label": _.say(option.label), "answers": option.answers}
                for option in doubt.options
            ],
        }
        for doubt in (*item.doubts, *implausible(vocabulary.active(item.answers)))
    ]
    for field, problem in item.problems.items():
        doubts.append({"field": field, "text": _.say(problem), "options": []})
    return {"answers": item.answers, "doubts": doubts, "estimates": list(item.estimates)}
