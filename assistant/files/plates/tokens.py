"""Cuts a plate's words into labels, numbers and the rest, each with its place."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from assistant.files.layout import Word
from assistant.folders import LOCALES
from assistant.text import fold

POWER_UNITS = ("kW", "cv", "hp")
NUMBER, FRAME, WORD, OTHER = "number", "frame_code", "word", "other"

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_GROUP = rf"{_NUMBER}(?: ?[-/(]{{1,2}} ?{_NUMBER}\)?)*"
# 132S, 225S/M, 160 L, 404TS, 444/5TSD, 284JM.
_FRAME = (
    r"(?:63|71|80|90|100|112|132|160|180|200|225|250|280|315|355|400|450) ?[sml](?:/[ml])?[abx]?"
    r"|(?:14|18|21|25|28|32|36|40|44|50|58)[2-9](?:/[0-9]{1,3})?(?:t[sczd]{0,3}|j[mp]|u[sc]?)"
)
# What OCR puts for a digit, between or after digits.
_FOR_DIGITS = re.compile(r"(?<=[0-9])[oil]+(?=[0-9])|(?<=[0-9])o+(?![a-z])|\bl(?=[0-9][0-9o]{2}\b)")
_DIGITS = str.maketrans("oil", "011")
_REPAIRS = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?<=[0-9])(?: ?[·:] ?|[.,] )(?=[0-9]{1,2}\b)", "."),
        (r"(?<![0-9.,])([1-9])[- ]+1/2(?![0-9])", r"\1.5"),
        # Three phases, which are no power.
        (r"(?<![0-9.,])[13] ?~|^~ ?3|^3(?=[- ]{0,2}kw ?\()", "x "),
        (r"(?<![0-9.,])([1-3]) ([0-9]{3})(?= ?(?:rpm|r/|tr/|/?min))", r"\1\2"),
        (r"(?<![0-9])([0-9]{4})(1/min)", r"\1 \2"),
        # OCR often loses the space beside a label.
        (r"(?<=[a-z])(rpm|hz)", r" \1"),
        (r"(rpm|hz)(?=[a-z])", r"\1 "),
    )
)
_LONGEST_NUMBER = 6


class Token(NamedTuple):
    kind: str
    """`NUMBER`, `FRAME`, `WORD`, or what a label names: a group in plates.toml."""
    place: Word
    source: Word
    """The run of text that it was cut from."""
    units: tuple[str, ...] = ()
    """A power's label may name several: `kW(HP-cv)`."""

    @property
    def is_label(self) -> bool:
        return self.kind not in (NUMBER, FRAME, WORD)

    @property
    def numbers(self) -> list[str]:
        return re.findall(_NUMBER, self.place.text)


@cache
def _labels(table: str = "labels") -> dict[str, str]:
    """What each spelling names. Spaces and dots do not count."""
    names = {}
    for path in sorted(LOCALES.glob("*/reading/plates.toml")):
        for name, spellings in (
            tomllib.loads(path.read_text(encoding="utf-8")).get(table, {}).items()
        ):
            names.update({_key(each): name for each in spellings.split(",") if each.strip()})
    return names


def _key(text: str) -> str:
    return re.sub(r"[\s.]", "", fold(text))


@cache
def _pattern() -> re.Pattern[str]:
    spellings = sorted(_labels(), key=len, reverse=True)
    label = "|".join(r"[. ]{0,2}".join(map(re.escape, each)) for each in spellings)
    return re.compile(
        rf"(?P<frame>(?<![0-9.,])(?:{_FRAME})(?![a-z]))"
        rf"|(?P<label>(?<![a-z])(?:{label})(?![a-z])\.?|(?:hp|kw|cv)(?=[a-z]{{2}}\b)|(?<=hp|kw)(?:cv|hp|kw)\b)"
        rf"|(?P<number>{_GROUP})|[a-z]+"
    )


def tokens_of(words: Sequence[Word]) -> list[Token]:
    tokens = [token for word in words for token in _joined(list(_cut(word)))]
    if any(token.kind == "power" for token in tokens):
        return tokens
    guessed = {word: unit for word in words if (unit := _labels("misread").get(_key(word.text)))}
    kept = [token for token in tokens if token.source not in guessed]
    return kept + [Token("power", word, word, (unit,)) for word, unit in guessed.items()]


def _mended(text: str) -> str:
    text = fold(unicodedata.normalize("NFKC", text.replace("½", " 1/2"))).replace("−", "-")
    text = _FOR_DIGITS.sub(lambda found: found[0].translate(_DIGITS), text)
    for pattern, replacement in _REPAIRS:
        text = pattern.sub(replacement, text)
    return text


def _cut(word: Word) -> Iterator[Token]:
    text = _mended(word.text)
    step = (word.right - word.left) / max(len(text), 1)
    for found in _pattern().finditer(text):
        left, right = (word.left + step * at for at in found.span())
        place = word._replace(text=found[0], left=left, right=right)
        if found["label"]:
            name = _labels()[_key(found[0])]
            is_power = name in POWER_UNITS
            yield Token("power" if is_power else name, place, word, (name,) * is_power)
        elif found["number"]:
            is_serial = max(map(len, re.findall("[0-9]+", found[0]))) > _LONGEST_NUMBER
            yield Token(WORD if is_serial else NUMBER, place, word)
        else:
            yield Token(FRAME if found["frame"] else WORD, place, word)


def _joined(tokens: list[Token]) -> Iterator[Token]:
    """`HP(kW)` is one label, and so is `Speed (rpm)`. The digits of `W22` are no number."""
    kept: list[Token] = []
    for token in tokens:
        last = kept[-1] if kept else None
        if last and last.kind == token.kind and token.is_label:
            place = last.place._replace(right=token.place.right)
            kept[-1] = last._replace(place=place, units=last.units + token.units)
        elif last and last.kind == WORD and token.kind == NUMBER and _touch(last, token):
            kept.append(token._replace(kind=WORD))
        else:
            kept.append(token)
    yield from kept


def _touch(one: Token, other: Token) -> bool:
    return other.place.left - one.place.right < 0.01
