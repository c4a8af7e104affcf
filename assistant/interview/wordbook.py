"""The chat's words, from locales/*/chat.toml. A customer may use any language's at any time."""

import re
import tomllib
from collections.abc import Iterator
from functools import cache, lru_cache

from assistant.folders import LOCALES
from assistant.text import fold

_PUNCTUATION = re.compile(r"[^\w/]+")
_TOKEN = re.compile(r"[\w/'’]+")
_REFERENCE = re.compile(r"<([a-z_]+)>")

Book = dict[str, dict[str, str]]


@lru_cache(maxsize=64)
def plain_words(text: str) -> str:
    """Lower-case words without accents or punctuation, which is what the patterns are about."""
    return _PUNCTUATION.sub(" ", fold(text).replace("'", "").replace("’", "")).strip()


def is_all(name: str, text: str) -> bool:
    return bool(pattern("words", name).fullmatch(plain_words(text)))


def has(name: str, text: str) -> bool:
    return bool(pattern("words", name).search(plain_words(text)))


def starts(name: str, text: str) -> bool:
    return bool(pattern("words", name).match(plain_words(text)))


def after(name: str, text: str) -> str | None:
    """What follows those words at the start of the text, as it was typed."""
    found = pattern("words", name).match(plain_words(text))
    ends = [token.end() for token in _TOKEN.finditer(text)] if found else []
    count = len(found[0].split()) if found else 0
    return text[ends[count - 1] :].lstrip(" ,;:.!") if 0 < count <= len(ends) else None


def entry_for(table: str, words: str) -> str | None:
    """The first entry of a table that is the whole of these plain words."""
    if not pattern(table).fullmatch(words):
        return None
    return next(name for name in names(table) if pattern(table, name).fullmatch(words))


def entries_in(table: str, text: str) -> list[str]:
    words = plain_words(text)
    if not pattern(table).search(words):
        return []
    return [name for name in names(table) if pattern(table, name).search(words)]


@cache
def names(table: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for book in _books() for name in book[table]))


@cache
def pattern(table: str, name: str | None = None) -> re.Pattern[str]:
    """One entry in every language; without a name, the whole table."""
    wanted = [name] if name else names(table)
    entries = [
        _expanded(book, book[table][n]) for book in _books() for n in wanted if n in book[table]
    ]
    if not entries:
        raise KeyError(f"No chat.toml has {name} under [{table}]")
    return re.compile(rf"\b(?:{'|'.join(entries)})\b")


def _expanded(book: Book, entry: str) -> str:
    return "(?:" + "|".join(_lines(book, entry)) + ")"


def _lines(book: Book, entry: str) -> Iterator[str]:
    for line in filter(None, entry.splitlines()):
        bare = re.sub(r"\((?!\?)", "(?:", line)
        yield _REFERENCE.sub(lambda found: _expanded(book, book["words"][found[1]]), bare)


@cache
def _books() -> list[Book]:
    paths = sorted(LOCALES.glob("*/chat.toml"))
    return [tomllib.loads(path.read_text(encoding="utf-8")) for path in paths]
