"""Puts numbers together: "mil e quinhentos", "7 e meio", "3 and 7/16", "42/35", "1:25"."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from assistant.reading.patterns import Match, Rules
from assistant.reading.span import CLASSES, Span
from assistant.reading.words.numerals import Numeral

rules: Rules[str, Span] = Rules()

_SPELT = "number_word|multiplier|denominator"
_ANY = 1e9
_SPOKEN_HUNDREDS = range(11, 37)


def number(spans: Sequence[Span], *numerals: Numeral, link: str = "") -> Span:
    text = " ".join(span.text for span in spans)
    return Span(CLASSES["NUMBER"], text, spans[0].start, spans[-1].end, "", numerals, link=link)


def touch(spans: Sequence[Span]) -> bool:
    return all(left.end == right.start for left, right in pairwise(spans))


def _ways_to_spell() -> Iterator[str]:
    """A rule gives its longest match alone, and "quarenta e dois e trinta" is two numbers."""
    for more in range(7):
        yield (
            "before=any < number_word|multiplier|NUMBER "
            f"( and|dash|point? article? {_SPELT}|NUMBER ){{{more}}} > next=any"
        )


def _spelt(match: Match[str]) -> list[Span] | None:
    words, following = match.all(), match["next"]
    if not match.has("number_word", "multiplier") or (value := _value(words)) is None:
        return None
    counts = following.unit and len(following.text) > 1 and not following.has("also_a_preposition")
    alone = match.start == 1 and following.start == following.end
    counts = counts or (
        following.has("coupling", "spare_part_word", "only", "OWN_CODE", "maker", "range", "demand")
        and not match.has("article")
        and value == 1
    )
    counts = counts or (
        match["before"].has("want")
        and following.has("on", "stop", "comma", "line", "deadline", "polite", "term")
        and not match.has("article")
    )
    if len(words) == 1 and value <= 1 and not (counts or alone):
        # "Um", "one" and "meia" are mostly no numbers.
        return None
    numeral = Numeral((value,), fraction=match.has("denominator"))
    return [number(words, numeral)]


for _more, _pattern in enumerate(_ways_to_spell()):
    rules("a number in words", f"(?= any{{0,3}} {_SPELT} ) {_pattern}", 0.1 + _more / 2)(_spelt)


def _value(words: Sequence[Span]) -> float | None:
    """None unless all the words make one number."""
    point = next((n for n, word in enumerate(words) if word.has("point")), None)
    if point is not None:
        whole, decimals = _whole(words[:point]), _decimals(words[point + 1 :])
        return None if whole is None or decimals is None else round(whole + decimals, 6)
    *rest, last = words
    if last.has("denominator") and rest:
        *rest, count = rest
        above = count.figure if count.numerals else 1
        part = above / last.figure if above < last.figure else 0
    else:
        part = last.figure if last.figure == 0.5 and last.has("number_word") else 0
        rest = rest if part else list(words)
    rest = list(rest)
    while part and rest and not rest[-1].numerals:
        rest.pop()
    whole = _whole(rest) if rest else 0
    if whole is None or (part and whole % 1):
        return None
    return whole + part * (1000 if rest and rest[-1].figure == 1000 else 1)


def _whole(words: Sequence[Span]) -> float | None:
    thousands, rest, room, joined = 0.0, 0.0, _ANY, False
    for word in words:
        value = word.figure
        if not word.numerals:
            joined = True
            continue
        if word.has("denominator") or (word.has("NUMBER") and room not in (_ANY, 1000)):
            return None
        if word.has("multiplier") and not joined:
            rest, room = (rest or 1) * value, value
            if value == 1000:
                thousands, rest = rest, 0
        elif (
            value < room
            and (value >= 1 or room == _ANY)
            and (joined or word is words[0] or not word.has("NUMBER"))
        ):
            rest += value
            room = 1 if word.has("NUMBER") else 100 if value >= 100 else 10 if value >= 20 else 1
        elif rest in _SPOKEN_HUNDREDS and 20 <= value < 100 and not joined and room <= 10:
            # "Seventeen fifty"
            if words[0].has("NUMBER"):
                return None
            rest, room = rest * 100 + value, 10
        else:
            return None
        joined = False
    return thousands + rest


def _decimals(words: Sequence[Span]) -> float | None:
    if not all(word.has("number_word", "and", "NUMBER") for word in words):
        return None
    whole = _whole(words)
    digits = [whole] if whole else [word.figure for word in words if word.numerals]
    return (
        None
        if any(each % 1 for each in digits)
        else float("0." + "".join(f"{d:.0f}" for d in digits))
    )


@rules("an article for one", "< article > unit and number_word|denominator|article", 0.1)
def _an_inch(match: Match[str]) -> list[Span]:
    return [number(match.all(), Numeral((1,)))]


@rules("a fraction in words", "article denominator")
def _a_quarter(match: Match[str]) -> list[Span]:
    return [number(match.all(), Numeral((1 / match.all()[1].figure,), fraction=True))]


@rules("a whole number and a fraction", "whole=NUMBER and part=NUMBER")
def _mixed(match: Match[str]) -> list[Span] | None:
    whole, part = match["whole"], match["part"]
    if not (whole.text.isdecimal() and whole.figure < 20 and part.numerals[0].parts):
        return None
    return [number(match.all(), Numeral((whole.figure + part.figure,), fraction=True))]


@rules("thousands by a letter", "< x=NUMBER thousands_symbol > leading_unit")
def _thousands(match: Match[str]) -> list[Span]:
    return [number(match.all(), Numeral((round(match["x"].figure * 1000, 6),)))]


@rules("a number said again in words", "x=NUMBER open number_word close", 1)
@rules("a number said again in digits", "number_word open x=NUMBER close", 1)
def _repeated(match: Match[str]) -> list[Span]:
    return [number(match.all(), *match["x"].numerals)]


@rules("numbers that touch", "NUMBER link=slash|dash|colon|to NUMBER ( slash|dash NUMBER ){0,3}")
def _linked(match: Match[str]) -> list[Span] | None:
    spans, link = match.all(), match["link"]
    if link.text == "=" or link.text.isalpha() or not (touch(spans) or link.text == "~"):
        return None
    kind = next(name for name in ("slash", "colon", "to", "dash") if link.has(name))
    return [number(spans, *(n for span in spans for n in span.numerals), link=kind)]


@rules(
    "a number that a stray space may have cut",
    "(?<! shaft|side|diameter ) (?<! shaft of ) end|power|speed|torque|driver glue{0,2} "
    "< a=NUMBER comma|stop|filler? b=NUMBER > leading_unit",
)
def _cut(match: Match[str]) -> list[Span] | None:
    first, digits = match["a"].text, match["b"].text.lstrip(",.")
    marks = "".join(span.text for span in match.all()[1:-1]) or match["b"].text[0]
    if marks not in ",.'" or len(first) > 2 or not (first + digits).isdecimal():
        return None
    whole = {1: int(first + digits) / 10, 3: int(first + digits)}.get(len(digits))
    return (
        [number(match.all(), Numeral((whole,)), Numeral((int(digits),)), link="or")]
        if whole
        else None
    )


@rules("a spaced number after its label", "power|torque|peak|brake|speed glue{0,2} < x=NUMBER >")
def _spaced(match: Match[str]) -> list[Span] | None:
    """ "Torque 12 500 Nm" is one number, but "bomba 2 880 rpm" may be two."""
    span = match["x"]
    return [number([span], span.numerals[0]._replace(settled=True))] if " " in span.text else None


@rules("a spaced number after a name", "MACHINE|driver|quantity|other|item|word < x=NUMBER >")
def _numbered(match: Match[str]) -> list[Span] | None:
    span, readings = match["x"], match["x"].numerals[0].readings
    if " " not in span.text or len(readings) < 2:
        return None
    return [number([span], *(Numeral((each,)) for each in readings), link="or")]
