"""Recognises a coupling's code, however it is written."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from assistant.selection.catalog import Catalog, Line
from assistant.selection.designation import designation
from assistant.selection.sizes import Size
from assistant.text import fold

_TOKEN = re.compile(r"[a-z]+|\d+")
# The trade calls a 1070T by its older name, 70T.
_SHORT_SIZE_OFFSET = 1000
_REINFORCED = frozenset({"reforcado", "reinforced"})
# Words that may stand around a code and say nothing against it. B marks a balanced Victory.
_HARMLESS_WORDS = (
    "a acoplamento antigo atual b be com coupling cubo da de disc disco do e elemento element "
    "espacador grade grid hub lamina laminas marca mm model modelo normal o old original padrao "
    "sae serie series size spacer standard tam tamanho the tipo type um with"
)
_HARMLESS = _REINFORCED.union(_HARMLESS_WORDS.split())


class Match(NamedTuple):
    line: Line
    size: Size
    strange_words: tuple[str, ...]
    """Words beside the code that may mean another make or another product."""


def is_reinforced(model: str) -> bool:
    return not _REINFORCED.isdisjoint(_spaced(model).split())


def recognise(model: str, maker: str, lines: Iterable[Line]) -> list[Match]:
    """The sizes that explain most of the text, the likeliest first."""
    model, maker = _spaced(model), _spaced(maker)
    scored = []
    for line in lines:
        names_maker = any(alias in model + maker for alias in _aliases(line.catalog))
        type_words = [alias for alias in map(_spaced, line.aliases) if alias in model]
        for spelling, size in _spellings(line):
            if spelling not in model or _has_other_type(model, spelling):
                continue
            rest = model.replace(spelling, " ", 1) + maker
            strange = _strange_words(rest, (*_aliases(line.catalog), *type_words))
            # A number alone is a size only beside its maker's name, and nothing else.
            if spelling.strip().isdigit() and (strange or not names_maker):
                continue
            score = (names_maker, bool(type_words), spelling.count(" "))
            scored.append((score, Match(line, size, strange)))
    best = max((score for score, _ in scored), default=None)
    # Where two makers share a code and neither is named, the one that created it comes first.
    return sorted(
        (match for score, match in scored if score == best),
        key=lambda match: (not match.line.catalog.short_sizes, bool(match.line.need)),
    )


def _spaced(text: str) -> str:
    """`1070T10` and `1070 t-10` both become ` 1070 t 10 `, so that `in` matches whole tokens."""
    return f" {' '.join(_TOKEN.findall(fold(text)))} "


def _strange_words(text: str, known: Iterable[str]) -> tuple[str, ...]:
    explained = _HARMLESS.union(*(each.split() for each in known))
    return tuple(word for word in text.split() if word.isalpha() and word not in explained)


def _has_other_type(model: str, spelling: str) -> bool:
    """Whether a grid size is followed by a type that is not this line's: `1070T99`."""
    return spelling.endswith(" t ") and bool(re.match(r"\d\d ", model.split(spelling, 1)[1]))


@cache
def _aliases(catalog: Catalog) -> tuple[str, ...]:
    return tuple(_spaced(name) for name in (catalog.maker, *catalog.aliases))


@cache
def _spellings(line: Line) -> tuple[tuple[str, Size], ...]:
    return tuple(
        (spelling, size)
        for size in line.sizes
        for spelling in dict.fromkeys(_ways_to_write(line, size))
    )


def _ways_to_write(line: Line, size: Size) -> Iterator[str]:
    for spelling in map(_spaced, (designation(line.designation, size), size.name)):
        yield spelling
        first, _, rest = spelling[1:].partition(" ")
        if first.isdigit():
            if rest == "t ":
                yield f" {first} "
            if line.catalog.short_sizes:
                yield f" {int(first) - _SHORT_SIZE_OFFSET} {rest}"
    if "/" in size.name:
        yield _spaced(size.name.split("/")[0])
