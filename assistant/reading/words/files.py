"""Loads each language's words from locales/<language>/reading/."""

import re
import tomllib
from collections.abc import Iterator, Mapping
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from assistant.reading.words.spelling import plain

COMMON = "common"
_BRACES = re.compile(r"\{([^{}]*)\}")

Lists = Mapping[str, tuple[str, ...]]


class FieldWords(NamedTuple):
    labels: tuple[str, ...]
    says: Lists
    means: Lists
    replies: Lists


class Language(NamedTuple):
    """Each phrase is in its `plain` form."""

    code: str
    decimal_mark: str
    head_noun: str
    largest_bare_inches: float
    customary_units: bool
    endings: tuple[str, ...]
    plurals: Mapping[str, str]
    accented: Mapping[str, str]
    abbreviations: Mapping[str, str]
    numbers: Lists
    multipliers: Lists
    denominators: Lists
    units: Lists
    columns: Lists
    classes: Lists
    fields: Mapping[str, FieldWords]
    machines: Lists
    brands: Lists


def load_languages(locales: Path) -> dict[str, Language]:
    """By language code. The one called `COMMON` holds what all of them share."""
    languages = map(_language, sorted(locales.glob("*/reading")))
    return {language.code: language for language in languages}


def _language(folder: Path) -> Language:
    settings, machines = _read(folder / "language.toml"), _read(folder / "machines.toml")
    return Language(
        code=folder.parent.name.replace("_", "-"),
        decimal_mark=settings.get("decimal_mark", ","),
        head_noun=settings.get("head_noun", "first"),
        largest_bare_inches=settings.get("largest_bare_inches", 8),
        customary_units=settings.get("customary_units", False),
        endings=tuple(_phrases(settings.get("endings", ""))),
        plurals=settings.get("plurals", {}),
        accented=settings.get("accented", {}),
        abbreviations={
            short: plain(word) for short, word in settings.get("abbreviations", {}).items()
        },
        numbers=_lists(settings.get("numbers", {})),
        multipliers=_lists(settings.get("multipliers", {})),
        denominators=_lists(settings.get("denominators", {})),
        units=_lists(settings.get("units", {})),
        columns=_lists(settings.get("columns", {})),
        classes=_lists(_read(folder / "words.toml")),
        fields={
            name: FieldWords(
                tuple(_phrases(words.get("labels", ""))),
                *(_lists(words.get(part, {})) for part in ("says", "means", "replies")),
            )
            for name, words in _read(folder / "fields.toml").items()
        },
        machines=_lists(machines.get("names", {})),
        brands=_lists(machines.get("brands", {})),
    )


def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


def _lists(table: Mapping[str, str]) -> Lists:
    return {name: tuple(_phrases(text)) for name, text in table.items()}


def _phrases(text: str) -> Iterator[str]:
    """`a {b|c}, d` is three phrases. The comma itself is written `COMMA`."""
    for entry in text.split(","):
        parts = _BRACES.split(entry.strip())
        options = [part.split("|") if place % 2 else [part] for place, part in enumerate(parts)]
        for chosen in product(*options):
            if phrase := "".join(chosen).replace("COMMA", ",").strip():
                yield plain(phrase)
