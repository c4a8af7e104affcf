"""Reads typed text into answers, and asks about whatever it cannot tell for sure."""

from assistant.interview.reading.candidates import accepts_unit
from assistant.interview.reading.plausibility import implausible
from assistant.interview.reading.reader import Reader
from assistant.interview.reading.results import Doubt, Option, Reading
from assistant.interview.reading.spelling import plain, words_of
from assistant.interview.reading.unit_words import KIND_OF_UNIT
from assistant.interview.reading.values import unit_named

__all__ = [
    "KIND_OF_UNIT",
    "Doubt",
    "Option",
    "Reader",
    "Reading",
    "accepts_unit",
    "implausible",
    "plain",
    "unit_named",
    "words_of",
]
