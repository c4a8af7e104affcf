"""Every known phrase, with its classes and what it stands for."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from assistant.reading.words.files import COMMON, Language, load_languages
from assistant.reading.words.phrase_index import PhraseIndex
from assistant.reading.words.pieces import phrase_keys
from assistant.reading.words.spelling import plain
from assistant.reading.words.units import KIND_OF_UNIT, LEADING_UNITS

Key = tuple[str, ...]
_BOOLEANS = {"true": True, "false": False}
# Words of these classes are looked up whole, and are no business of the patterns.
_UNMATCHED = frozenset(
    {"connective", "shortened", "month", "total", "unit_column", "header_filler", "header_remark"}
    | {"reply_yes", "reply_no", "reply_unsure", "reply_padding", "mail_header", "sender", "subject"}
    | {
        "reply_none",
        "plain_yes",
        "there_is",
        "motor",
        "blank",
        "direct",
        "geared",
        "plain_factor",
        "seller",
        "no_machine",
        "before_unit",
    }
)
_SHORTEST_PLURAL = 4


class Word(NamedTuple):
    classes: frozenset[str]
    unit: str = ""
    number: float = 0
    says: Mapping[str, Any] = {}
    means: Mapping[str, Any] = {}

    def joined(self, other: "Word") -> "Word":
        return Word(
            self.classes | other.classes,
            self.unit or other.unit,
            self.number or other.number,
            {**self.says, **other.says} if other.says else self.says,
            {**self.means, **other.means} if other.means else self.means,
        )


class Lexicon:
    """A message may mix languages. Where they share a spelling, the message's own decides."""

    def __init__(self, languages: Mapping[str, Language]) -> None:
        self.sources = tuple(languages.values())
        self.languages = {code: each for code, each in languages.items() if code != COMMON}
        own = {code: _words(language) for code, language in languages.items()}
        common = own.pop(COMMON)
        self.words: dict[str, dict[Key, Word]] = {}
        self.phrases: dict[str, PhraseIndex[Word]] = {}
        for code in self.languages:
            words = {key: word for each in (*own.values(), own[code]) for key, word in each.items()}
            for key, word in common.items():
                words[key] = word.joined(own[code][key]) if key in own[code] else word
            self.words[code], self.phrases[code] = words, PhraseIndex()
            for key, word in words.items():
                self.phrases[code].add(key, word)
        owners = Counter(key for words in own.values() for key in words)
        shortened = {short for each in self.sources for short in each.abbreviations}
        self.telling = {
            key[0]: code
            for code, words in own.items()
            for key in words
            if len(key) == 1
            and owners[key] == 1
            and key not in common
            and len(key[0]) > 1
            and key[0] not in shortened
        }
        """The words that only one language has, and which."""
        self._members: dict[str, frozenset[str]] = defaultdict(frozenset)
        for language in self.sources:
            for name, phrases in language.classes.items():
                self._members[name] |= set(phrases)
        self._plurals = [pair for each in self.sources for pair in each.plurals.items()]
        self._units = {
            "".join(key).replace("#", ""): word.unit
            for words in self.words.values()
            for key, word in words.items()
            if word.unit
        }
        self.singular = lru_cache(maxsize=4096)(self._singular)

    def members(self, name: str) -> frozenset[str]:
        """The phrases of a class, in every language."""
        return self._members.get(name, frozenset())

    def unit_named(self, text: str) -> str:
        """Our name for a unit as a header spells it, or "" if it is none."""
        if text in KIND_OF_UNIT:
            return text
        spelling = "".join(plain(text).split()).strip("()[]")
        return self._units.get(spelling) or self._units.get(spelling.rstrip("."), "")

    def _singular(self, word: str) -> str:
        if len(word) < _SHORTEST_PLURAL or word[-1] != "s":
            return word
        for plural, ending in self._plurals:
            if word.endswith(plural):
                return word.removesuffix(plural) + ending
        return word[:-1]


@cache
def load_lexicon(locales: Path) -> Lexicon:
    return Lexicon(load_languages(locales))


def _words(language: Language) -> dict[Key, Word]:
    words: dict[Key, Word] = {}
    for phrases, word in (*_classed(language), *_field_words(language)):
        for key in map(phrase_keys, phrases):
            words[key] = words[key].joined(word) if key in words else word
    return words


def _classed(language: Language) -> Iterator[tuple[Iterable[str], Word]]:
    for name, phrases in language.classes.items():
        if name not in _UNMATCHED:
            yield phrases, Word(frozenset({"word" if name == "everyday" else name}))
    for unit, phrases in language.units.items():
        leading = {phrase for phrase in phrases if unit in LEADING_UNITS and len(phrase) > 1}
        yield phrases, Word(frozenset({"unit"}), unit)
        yield leading, Word(frozenset({"leading_unit"}))
    numbers = {
        "number_word": language.numbers,
        "multiplier": language.multipliers,
        "denominator": language.denominators,
    }
    for name, table in numbers.items():
        for value, phrases in table.items():
            yield phrases, Word(frozenset({name}), number=float(value))
    for machine, phrases in language.brands.items():
        yield phrases, Word(frozenset({"brand"}), means={"driven": machine})


def _field_words(language: Language) -> Iterator[tuple[Iterable[str], Word]]:
    for field, words in language.fields.items():
        # "Steam turbine" also says whose shaft or speed follows.
        classes = frozenset({"term", "driver"} if field == "driver" else {"term"})
        for value, phrases in words.says.items():
            yield phrases, Word(classes, says={field: _value(value)})
        for value, phrases in words.means.items():
            yield phrases, Word(frozenset({f"{field}_word"}), means={field: _value(value)})


def _value(text: str) -> Any:
    return int(text) if text.isdecimal() else _BOOLEANS.get(text, text)
