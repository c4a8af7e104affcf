"""What a free text says about a drive, outside any conversation."""

from typing import Any, TypedDict

from assistant.answers.fields import Vocabulary
from assistant.i18n import Translator
from assistant.reading import Reader, implausible


class OptionReport(TypedDict):
    label: str
    answers: dict[str, Any]


class DoubtReport(TypedDict):
    field: str
    text: str
    options: list[OptionReport]
    """Empty where a value was stated but cannot be used."""


class ReadingReport(TypedDict):
    answers: dict[str, Any]
    doubts: list[DoubtReport]


def read_text(reader: Reader, vocabulary: Vocabulary, text: str, _: Translator) -> ReadingReport:
    reading = reader.read(text, _.language)
    doubts: list[DoubtReport] = [
        {
            "field": doubt.field,
            "text": _.say(doubt.question),
            "options": [
                {"label": _.say(option.label), "answers": option.answers}
                for option in doubt.options
            ],
        }
        for doubt in (*reading.doubts, *implausible(vocabulary.active(reading.answers)))
    ]
    for field, problem in reading.problems.items():
        doubts.append({"field": field, "text": _.say(problem), "options": []})
    return {"answers": reading.answers, "doubts": doubts}
