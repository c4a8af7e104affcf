"""Joins quantities that are one thing: a range, a sign, or a value and the one that corrects it."""

from assistant.reading.patterns import Match, Rules
from assistant.reading.span import CLASSES, Span
from assistant.reading.words.numerals import Numeral
from assistant.reading.words.units import KIND_OF_UNIT

rules: Rules[str, Span] = Rules()

# In "shaft 38 - 50 hp", the first number is no power.
_NO_SIZE = "(?<! shaft|gap|diameter|by ) (?<! shaft|diameter|side owner|is ) (?<! shaft of owner )"
_LARGEST_CHANGE = 10
_MOST_WEAR = 0.02
_WIDEST_SPACED_RANGE = 2.5
_LARGEST_UNLABELLED_STEP = 3


def _merged(match: Match[str], *numerals: Numeral, link: str = "") -> list[Span]:
    """One span for all that was matched, in the unit of the last value that has one."""
    spans = match.all()
    values = [span for span in spans if span.numerals and not span.has("number_word")]
    model = next((span for span in reversed(values) if span.unit), values[-1])
    return [model._replace(start=spans[0].start, end=spans[-1].end, numerals=numerals, link=link)]


def _alike(first: Span, second: Span) -> bool:
    return not (first.unit and second.unit) or first.unit == second.unit


@rules("alternatives", "a=value comma? or glue{0,2} b=value")
@rules("a range", f"( {_NO_SIZE} / (?! value to POWER|RPM ) ) a=value to b=value")
@rules("a range between two", "between a=value and b=value", 0.1)
def _range(match: Match[str]) -> list[Span] | None:
    first, second = match["a"], match["b"]
    if not _alike(first, second) or first.has("PIECES"):
        return None
    if match.has("to") and second.has("LENGTH") and first.figure > second.figure:
        # "24 mm to 19 mm" are two shafts.
        return None
    unlabelled = match.around(1)[0].has("comma") and match.around(1)[-1].has("comma", "stop")
    if match.has("to") and first.has("LENGTH") and second.has("LENGTH") and unlabelled:
        return None
    if match.has("to") and first.unit and not second.unit:
        # "30 cv a 1750" is a rating at a speed.
        return None
    if match.has("to") and second.unit and not first.unit:
        sizes = sorted((first.figure, second.figure))
        if second.has("RPM", "HERTZ") and sizes[1] > _LARGEST_CHANGE * sizes[0] and sizes[0] < 100:
            return None
    link = "or" if match.has("or") else "to"
    return _merged(match, *first.numerals, *second.numerals, link=link)


@rules(
    "a range with a spaced dash",
    f"(?<! other|quantity|factor|MACHINE|word|driven ) {_NO_SIZE} a=NUMBER dash|slash b=value",
)
def _spaced_range(match: Match[str]) -> list[Span] | None:
    """Such a dash mostly parts the items of a list: "eixo 42 - 1750 rpm"."""
    first, second = match["a"], match["b"]
    if not second.has("POWER", "RPM") or match.start == 1:
        return None
    if not first.figure < second.figure <= _WIDEST_SPACED_RANGE * first.figure:
        return None
    return _merged(match, *first.numerals, *second.numerals, link="to")


@rules(
    "two ratings with one unit",
    f"(?<! other|quantity|factor|MACHINE|word|of ) {_NO_SIZE} a=NUMBER and b=POWER|RPM",
)
@rules("two ratings of something", "driver|power|speed of < a=NUMBER and b=POWER|RPM >")
def _two_ratings(match: Match[str]) -> list[Span]:
    return _merged(match, *match["a"].numerals, *match["b"].numerals, link="or")


@rules(
    "a change from one value to another",
    "change aside|label|owner{0,6} < a=value to|onto b=value >",
    1,
)
def _changed(match: Match[str]) -> list[Span] | None:
    return _merged(match, *match["b"].numerals) if _alike(match["a"], match["b"]) else None


@rules(
    "a measured size and its nominal one",
    "LENGTH open ( nominal glue? size / size nominal ) close",
    1,
)
def _nominal(match: Match[str]) -> list[Span] | None:
    measured, nominal = (span for span in match.all() if span.has("LENGTH", "NUMBER"))
    is_close = abs(measured.figure - nominal.figure) <= _MOST_WEAR * nominal.figure
    return _merged(match, *nominal.numerals) if is_close and _alike(measured, nominal) else None


_RETRACTS = (
    "( break|glue|and|not{0,4} correction / break not break / question not ) "
    "break|glue|not|correction{0,5}"
)


@rules("a value taken back", f"< a=value {_RETRACTS} b=value > next=trail{{0,2}} then=any", 1)
@rules(
    "a value taken back, in more words",
    "< a=value aside|not{0,4} correction-later aside|not|correction|break{1,8} b=NUMBER > "
    "then=break|and|later|filler",
    0.5,
)
@rules(
    "a value denied for another",
    "< not glue{0,3} a=value not? break|glue{1,4} b=value > then=any",
    1,
)
@rules("a choice between two, answered", "< a=value asked glue{0,2} b=value > then=any", 1)
@rules(
    "a former value for a new one",
    "< former glue{0,2} a=value filler|is{1,4} b=value > then=any",
    1,
)
def _corrected(match: Match[str]) -> list[Span] | None:
    old, new = match["a"], match["b"]
    if old.unit and new.unit and KIND_OF_UNIT[old.unit] != KIND_OF_UNIT[new.unit]:
        return None
    sizes = sorted((old.figure, new.figure))
    if not (old.unit and new.unit) and sizes[1] > _LARGEST_CHANGE * sizes[0]:
        return None
    if (
        new.unit
        and not old.unit
        and not new.has("LENGTH")
        and sizes[1] > _LARGEST_UNLABELLED_STEP * sizes[0]
    ):
        return None
    if (
        match.all("next")
        and match["then"].has("shaft", "gap", "driver", "MACHINE")
        and new.has("LENGTH", "NUMBER")
    ):
        return None
    return _merged(match, *new.numerals, link=new.link or "correction")


@rules("a unit and a part of it", "(?<! value ) u=unit and b=NUMBER|number_word (?! unit )")
def _one_and_a_half(match: Match[str]) -> list[Span] | None:
    """As in "inch and a half" and "polegada e meia"."""
    unit, part = match["u"], match["b"]
    if unit.unit != "in" or not 0 < part.figure < 1:
        return None
    return [
        Span(
            CLASSES["LENGTH"],
            part.text,
            unit.start,
            part.end,
            "in",
            (Numeral((1 + part.figure,), fraction=True),),
        )
    ]


@rules("a quantity and a part of its unit", "< a=value and b=NUMBER|number_word > (?! unit )")
def _and_a_half(match: Match[str]) -> list[Span] | None:
    whole, part = match["a"], match["b"]
    spelt = part.text[0].isalpha() or (whole.unit == "in" and part.numerals[0].fraction)
    if not (whole.unit and spelt and 0 < part.figure < 1) or whole.figure % 1:
        return None
    return _merged(match, Numeral((whole.figure + part.figure,), fraction=whole.unit == "in"))


def _negated(span: Span) -> list[Numeral]:
    first, *rest = span.numerals
    return [first._replace(readings=tuple(-abs(each) for each in first.readings)), *rest]


@rules("a minus in words", "minus x=DEGREES")
@rules(
    "a minus in words, before a bare temperature",
    "ambient|temperature glue{0,3} < minus x=NUMBER >",
)
@rules("a minus after its number", "x=DEGREES|NUMBER negative")
def _below_zero(match: Match[str]) -> list[Span]:
    return _merged(match, *_negated(match["x"]))


@rules("a minus sign", "before=any < sign=dash x=value >")
def _minus(match: Match[str]) -> list[Span] | None:
    before, sign, value = match["before"], match["sign"], match["x"]
    if sign.end != value.start or (before.end == sign.start and before.text.isalnum()):
        return None
    if before.has("line"):
        # It may be a bullet.
        either = Numeral((-value.figure, value.figure), settled=False)
        return _merged(match, either) if value.has("DEGREES") else None
    if before.numerals and not value.has("DEGREES"):
        return None
    [span] = _merged(match, *_negated(value), link=value.link)
    return [span._replace(hedged=before.has("DEGREES", "NUMBER"))]


@rules("once or twice", "< x=once|twice > per_hour")
def _times(match: Match[str]) -> list[Span]:
    word = match["x"]
    count = Numeral((2 if word.has("twice") else 1,))
    return [word._replace(classes=CLASSES["TIMES"], unit="times", numerals=(count,))]
