"""Reads typed text into answers, and asks about whatever it cannot tell for sure.

A message goes through four stages: `shape`, `spans`, `rules` and `resolve`.
`python -m assistant.reading TEXT` prints what each makes of it.
"""

from assistant.reading.candidate_sizes import harshest_if_alike
from assistant.reading.reader import Reader, reader_for
from assistant.reading.resolve import implausible
from assistant.reading.results import Doubt, Item, Option, Reading
from assistant.reading.shape import Block, Heading, Headings
from assistant.reading.words.spelling import plain, words_of

__all__ = [
    "Block",
    "Doubt",
    "Heading",
    "Headings",
    "Item",
    "Option",
    "Reader",
    "Reading",
    "harshest_if_alike",
    "implausible",
    "plain",
    "reader_for",
    "words_of",
]
