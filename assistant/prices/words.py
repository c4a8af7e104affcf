"""The words of price lists, from locales/<language>/prices.toml."""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from assistant.folders import LOCALES
from assistant.text import fold

_TOKEN = re.compile(r"[a-z]+|[0-9]+")


class Meaning(NamedTuple):
    name: str
    decimal_mark: str
    """Of its language, or empty where several languages have the phrase."""


def tokens(text: str) -> list[str]:
    return _TOKEN.findall(fold(text))


def squashed(text: str) -> str:
    return "".join(tokens(text))


@cache
def phrases(table: str) -> Mapping[tuple[str, ...], Meaning]:
    found: dict[tuple[str, ...], Meaning] = {}
    for path in sorted(LOCALES.glob("*/prices.toml")):
        words = tomllib.loads(path.read_text(encoding="utf-8"))
        for name, listed in words[table].items():
            for phrase in {tuple(tokens(each)) for each in listed.split(",")}:
                found[phrase] = Meaning(name, "" if phrase in found else words["decimal_mark"])
    return found


def meanings(table: str, text: str) -> list[Meaning]:
    """In the order of the text, taking the longest phrase at each place."""
    known, words, found = phrases(table), tokens(text), []
    while words:
        length = next((n for n in (4, 3, 2, 1) if tuple(words[:n]) in known), 0)
        if length:
            found.append(known[tuple(words[:length])])
        del words[: length or 1]
    return found


def names(table: str, text: str) -> list[str]:
    return [each.name for each in meanings(table, text)]
