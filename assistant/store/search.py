"""The words by which an enquiry is found, without case, accents or the signs inside a code."""

import re
from collections.abc import Iterable

from sqlalchemy import ColumnElement, Connection, delete, exists, insert, select

from assistant.store.tables import consultations, searched_texts
from assistant.text import fold

# PostgreSQL refuses an index entry much over 2,700 bytes.
_LONGEST_SEARCH_TEXT_BYTES = 2000
_LONGEST_FURTHER_TEXT = 200_000
_MOST_SEARCH_WORDS = 12
_SIGNS = re.compile(r"[-‐-―./_,()]")
_SPACED_TAG = re.compile(r"\b([a-z]{1,4}) ([0-9]\w*)")


def words_of(texts: Iterable[str]) -> list[str]:
    """`BA-101`, `BA 101` and `BA101` all give `ba101`."""
    text = _printable(fold("\n".join(texts)))
    words = [_SIGNS.sub("", word) or word for word in text.split()]
    return list(dict.fromkeys([*words, *map("".join, _SPACED_TAG.findall(text))]))


def search_text(texts: Iterable[str]) -> str:
    """As much as the inbox's index holds. Give the most telling texts first."""
    return " ".join(words_of(texts)).encode()[:_LONGEST_SEARCH_TEXT_BYTES].decode(errors="ignore")


def search_words(typed: str) -> list[str]:
    words = [_SIGNS.sub("", word) or word for word in _printable(fold(typed)).split()]
    return words[:_MOST_SEARCH_WORDS]


def add_texts(connection: Connection, number: int, texts: Iterable[str]) -> None:
    """For what the index has no room for, such as messages. The enquiry must be locked."""
    own = searched_texts.c.consultation == number
    known = connection.scalar(select(searched_texts.c.words).where(own)) or ""
    words = " ".join(dict.fromkeys([*known.split(), *words_of(texts)]))[:_LONGEST_FURTHER_TEXT]
    if words != known:
        connection.execute(delete(searched_texts).where(own))
        connection.execute(insert(searched_texts), {"consultation": number, "words": words})


def has_word(word: str) -> ColumnElement[bool]:
    further = exists().where(
        searched_texts.c.consultation == consultations.c.number,
        searched_texts.c.words.contains(word, autoescape=True),
    )
    return consultations.c.search_text.contains(word, autoescape=True) | further


def _printable(text: str) -> str:
    return "".join(each if each.isprintable() else " " for each in text)
