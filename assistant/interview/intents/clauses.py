"""A message cut where one intent may end and another begin."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from assistant.interview import wordbook

_SENTENCE = re.compile(r".+?(?:[.!;]+(?:\s+|$)|\?+\s*|\n+|$)", re.DOTALL)
_PART = re.compile(r".+?(?:,\s+|$)", re.DOTALL)
_WORD = re.compile(r"\S+\s*")
_EDGES = " \n,.;!"


class Clause(NamedTuple):
    typed: str
    """With its punctuation, so that all of them together are the message."""
    in_question: bool
    """Its sentence ends in a question mark."""

    @property
    def text(self) -> str:
        bare = self.typed.strip(_EDGES)
        return wordbook.after("contrast", bare) or bare

    @property
    def asks(self) -> bool:
        text = self.text
        return (
            self.in_question or wordbook.starts("asking", text) or wordbook.has("asks_within", text)
        )


def clauses_of(text: str) -> list[Clause]:
    return [
        Clause(piece, sentence.rstrip().endswith("?"))
        for sentence in _SENTENCE.findall(text)
        for part in _PART.findall(sentence)
        for piece in split_before("contrast", part)
    ]


def split_before(name: str, text: str) -> list[str]:
    """Each piece but the first begins with one of those words."""
    if not wordbook.has(name, text):
        return [text]
    pieces = [""]
    for word in _WORD.findall(text):
        if pieces[-1] and wordbook.is_all(name, word):
            pieces.append("")
        pieces[-1] += word
    return pieces


def joined(clauses: Iterable[Clause]) -> str:
    return "".join(clause.typed for clause in clauses).strip(_EDGES)
