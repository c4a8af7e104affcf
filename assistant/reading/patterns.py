"""Named patterns over spans.

Each distinct set of classes is given one character, so a message is a string and a pattern is a
regular expression. In a pattern:

    shaft           a span of that class, or of a group in `groups.py`
    a|b  a-b  !a    either class; the first but not the second; any other
    ?  {0,3}        repetition, always bounded, which keeps the time linear
    ( a / b )       alternatives
    x=a  x=( … )    a part that the rule's function can ask for
    (?= ) (?! ) (?<= ) (?<! )   what must or must not follow or precede
    … < … > …       only what is inside is claimed; the rest is context
    $name           a piece of pattern from `groups.py`
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import Any, Generic, NamedTuple, TypeVar

from assistant.reading.groups import GROUPS, PIECES
from assistant.reading.span import CLASSES, Span

C = TypeVar("C")
T = TypeVar("T")
P = TypeVar("P", bound=Iterable[Any] | None)

_SYNTAX = re.compile(
    r"(?P<look>\(\?<?[=!])|(?:(?P<name>\w+)=)?(?:(?P<open>\()|(?P<atom>!?\w[\w|-]*)"
    r"(?P<times>\?|\{\d+(?:,\d+)?\}\??)?)|(?P<sign>\)(?:\?|\{\d+(?:,\d+)?\}\??)?|[/<>])|(?P<bad>\S)"
)
_SIGNS = {"/": "|", "<": "(?P<core>", ">": ")"}
_FIRST_SYMBOL = 0x100


class Match(Generic[C]):
    """Where a pattern fits. `scene` is whatever the stage knows of the whole message."""

    __slots__ = ("_found", "_spans", "end", "scene", "start")

    def __init__(self, found: re.Match[str], spans: Sequence[Span], scene: C) -> None:
        self._found, self._spans, self.scene = found, spans, scene
        self.start, self.end = found.span("core")

    def __getitem__(self, name: str) -> Span:
        return self._spans[self._found.start(name)]

    def all(self, name: str = "core") -> Sequence[Span]:
        """Empty if the part is optional and absent, or is not in this rule's pattern."""
        if name not in self._found.re.groupindex:
            return ()
        start, end = self._found.span(name)
        return self._spans[start:end]

    def around(self, reach: int) -> Sequence[Span]:
        """With so many spans on each side, within its line."""
        before = takewhile(
            lambda span: not span.has("line"),
            reversed(self._spans[max(self.start - reach, 0) : self.start]),
        )
        after = takewhile(
            lambda span: not span.has("line"), self._spans[self.end : self.end + reach]
        )
        return [*reversed(list(before)), *self.all(), *after]

    def has(self, *classes: str, within: str = "core") -> bool:
        return any(not span.classes.isdisjoint(classes) for span in self.all(within))


class Rule(NamedTuple, Generic[C, T]):
    name: str
    pattern: str
    produce: Callable[[Match[C]], Iterable[T] | None]
    """None if the rule does not apply after all; nothing if the spans are of no interest."""
    bonus: float | Callable[[Match[C]], float]
    """What it scores beyond the spans that it accounts for."""


class Rules(list[Rule[C, T]]):
    """Used as a decorator, it makes a function the production of a named pattern."""

    def __call__(
        self, name: str, pattern: str, bonus: float | Callable[[Match[C]], float] = 0
    ) -> Callable[[Callable[[Match[C]], P]], Callable[[Match[C]], P]]:
        def add(produce: Callable[[Match[C]], P]) -> Callable[[Match[C]], P]:
            self.append(Rule(name, pattern, produce, bonus))
            return produce

        return add


class Finding(NamedTuple, Generic[T]):
    rule: str
    start: int
    end: int
    score: float
    products: tuple[T, ...]


class Alphabet:
    def __init__(self, class_sets: Iterable[frozenset[str]]) -> None:
        distinct = dict.fromkeys((*CLASSES.values(), *class_sets))
        self._symbols = {each: chr(_FIRST_SYMBOL + n) for n, each in enumerate(distinct)}
        self._named: dict[str, frozenset[str]] = {}

    def spell(self, spans: Iterable[Span]) -> str:
        symbols = self._symbols
        return "".join([symbols[span.classes] for span in spans])

    def symbols(self, atom: str) -> frozenset[str]:
        if atom not in self._named:
            self._named[atom] = self._work_out(atom)
        return self._named[atom]

    def _work_out(self, atom: str) -> frozenset[str]:
        if atom.startswith("!"):
            return frozenset(self._symbols.values()) - self.symbols(atom[1:])
        if "-" in atom:
            kept, _, dropped = atom.partition("-")
            return self.symbols(kept) - self.symbols(dropped)
        if "|" in atom:
            return frozenset().union(*map(self.symbols, atom.split("|")))
        if atom in GROUPS:
            return self.symbols(GROUPS[atom])
        found = frozenset(symbol for classes, symbol in self._symbols.items() if atom in classes)
        if not found:
            raise ValueError(f"No word is of the class {atom!r}.")
        return found


class Matcher(Generic[C, T]):
    """A set of rules, compiled for one alphabet."""

    def __init__(self, rules: Iterable[Rule[C, T]], alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        self._compiled = [(rule, *_compile(rule.pattern, alphabet)) for rule in rules]
        self._weightless = alphabet.symbols("weightless")

    def find(self, spans: Sequence[Span], scene: C) -> list[Finding[T]]:
        """Each rule's match at each place, overlapping or not."""
        text = self._alphabet.spell(spans)
        lacks, weightless = frozenset(text).isdisjoint, self._weightless.__contains__
        findings = []
        for rule, pattern, needs in self._compiled:
            if any(map(lacks, needs)):
                continue
            for found in pattern.finditer(text):
                match = Match(found, spans, scene)
                if (products := rule.produce(match)) is not None:
                    core = found["core"]
                    score = len(core) - sum(map(weightless, core))
                    bonus = rule.bonus(match) if callable(rule.bonus) else rule.bonus
                    findings.append(
                        Finding(rule.name, match.start, match.end, score + bonus, tuple(products))
                    )
        return findings

    def products(self, spans: Sequence[Span], scene: C) -> Iterator[T]:
        """For rules that do not compete."""
        return (product for each in self.find(spans, scene) for product in each.products)


class _Group:
    """Works out which symbols any match of a group needs."""

    def __init__(self, *, negative: bool = False) -> None:
        self.negative = negative
        self.branches: list[list[frozenset[str]]] = [[]]

    def needs(self) -> list[frozenset[str]]:
        if self.negative or not all(self.branches):
            return []
        if len(self.branches) == 1:
            return self.branches[0]
        return [frozenset().union(*(min(branch, key=len) for branch in self.branches))]


def _compile(pattern: str, alphabet: Alphabet) -> tuple[re.Pattern[str], list[frozenset[str]]]:
    """Also gives the symbols that any match needs, which spare most messages the search."""
    while "$" in pattern:
        pattern = re.sub(r"\$(\w+)", lambda name: f"( {PIECES[name[1]]} )", pattern)
    parts, groups = [], [_Group()]
    for token in _SYNTAX.finditer(pattern):
        name, times, sign = token["name"], token["times"] or "", token["sign"] or ""
        if token["bad"]:
            raise ValueError(f"Cannot read {token[0]!r} in the pattern {pattern!r}.")
        needs = []
        if token["atom"]:
            needs = [alphabet.symbols(token["atom"])]
            part = f"[{_ranges(needs[0])}]{times}"
            parts.append(f"(?P<{name}>{part})" if name else part)
        elif sign:
            parts.append(_SIGNS.get(sign, sign))
            needs, times = (groups.pop().needs(), sign[1:]) if sign[0] == ")" else ([], "")
            groups[-1].branches += [[]] * (sign == "/")
        else:
            parts.append(token["look"] or (f"(?P<{name}>" if name else "(?:"))
            groups.append(_Group(negative=token[0].endswith("!")))
        if not times.startswith(("?", "{0")):
            groups[-1].branches[-1] += needs
    body = "".join(parts)
    body = body if "<core>" in body else f"(?P<core>{body})"
    return re.compile(f"(?={body})"), sorted(groups[0].needs(), key=len)


@lru_cache(maxsize=1024)
def _ranges(symbols: frozenset[str]) -> str:
    """`a-d` for `abcd`: it compiles several times faster."""
    codes = sorted(map(ord, symbols))
    starts = [code for code in codes if chr(code - 1) not in symbols]
    ends = [code for code in codes if chr(code + 1) not in symbols]
    return "".join(f"{chr(a)}-{chr(b)}" for a, b in zip(starts, ends, strict=True))
