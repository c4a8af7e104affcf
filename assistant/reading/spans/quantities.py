"""Gives each number its unit, which a plate may write before it: "HP 10 R.P.M. 3525"."""

from collections.abc import Sequence

from assistant.reading.motors import is_motor_speed
from assistant.reading.patterns import Match, Rules
from assistant.reading.span import CLASSES, Span
from assistant.reading.words.numerals import Numeral
from assistant.reading.words.units import CLASS_OF_UNIT, KIND_OF_UNIT

rules: Rules[str, Span] = Rules()

MARGIN = 0.55
"""A reading that comes this close to the best one makes the quantity a doubt."""
_MOST_USUAL_POLES, _MOST_HOLES = 12, 24
_MARKS = ("colon", "close", "question")


def quantity(spans: Sequence[Span], numerals: tuple[Numeral, ...], unit: str, of: Span) -> Span:
    classes = CLASSES[CLASS_OF_UNIT[unit]]
    return of._replace(
        classes=classes, start=spans[0].start, end=spans[-1].end, unit=unit, numerals=numerals
    )


def _suits(unit: Span, number: Span) -> float:
    """How much the size of the number speaks for this unit, or against it."""
    figure = number.figure
    if unit.unit == "rpm":
        return 0.5 * is_motor_speed(figure)
    if unit.unit == "Hz":
        return 0.5 if figure in (50, 60) else -1.5
    if unit.unit == "poles":
        return 0 if figure <= 48 and not figure % 2 else -1.5
    return -0.5 * (KIND_OF_UNIT[unit.unit] == "power" and is_motor_speed(figure))


def _trailing(match: Match[str]) -> float:
    gap = match["u"].start - match["n"].end
    return (
        0.2
        + _suits(match["u"], match["n"])
        + 2 * (gap == 0)
        - 1.5 * (gap > 1 and len(match.all()) == 2)
    )


def _leading(match: Match[str]) -> float:
    unit, number = match["u"], match["n"]
    if match.has(*_MARKS):
        return _suits(unit, number) + match.has("colon")
    # Whoever speaks a number puts its unit after it.
    is_far = (number.start - unit.end > 1 and len(match.all()) == 2) + 2 * number.text[0].isalpha()
    return (
        _suits(unit, number)
        - is_far
        - 0.5 * (unit.unit == "rpm" and not is_motor_speed(number.figure))
    )


@rules("a number, then its unit", "(?<! zone ) n=NUMBER u=unit (?! colon NUMBER )", _trailing)
@rules(
    "a number, then a unit that has a number after it",
    "< n=NUMBER u=unit > colon NUMBER unit (?! colon )",
    _trailing,
)
@rules("a number, then its unit after a hyphen", "n=NUMBER dash u=unit", _trailing)
@rules("a number, then its unit in brackets", "n=NUMBER open u=unit close (?! glue{0,1} NUMBER )")
@rules("a number of a unit", "n=NUMBER of u=leading_unit (?! NUMBER )")
def _number_first(match: Match[str]) -> list[Span] | None:
    number, unit = match["n"], match["u"]
    if (
        unit.unit == "poles"
        and len(unit.text) == 1
        and number.end < unit.start
        and number.figure > _MOST_USUAL_POLES
    ):
        return None
    if unit.has("shaft") and number.figure > _MOST_HOLES:
        return None
    in_a_code = match.around(1)[0].has("NUMBER") and match.around(1)[-1].has("NUMBER")
    if unit.text == "p" and number.end < unit.start and in_a_code:
        return None
    if match.has("dash") and (unit.start > number.end + 1 or len(unit.text) == 1):
        return None
    return [quantity(match.all(), number.numerals, unit.unit, number)]


@rules(
    "a unit, then its number",
    "before=any < u=leading_unit dash|slash|is? n=NUMBER > after=any",
    _leading,
)
@rules(
    "a unit after its label's comma",
    "label|owner < comma u=unit dash|colon? n=NUMBER > (?! unit !NUMBER ) after=any",
    1,
)
@rules(
    "a unit as a label",
    "< open? u=unit close? colon|close|question-heading close|colon-heading? filler|is{0,2} "
    "n=NUMBER > after=any",
    _leading,
)
def _unit_first(match: Match[str]) -> list[Span] | None:
    number, unit, after = match["n"], match["u"], match["after"]
    marked = match.has("comma", *_MARKS)
    if marked and after.unit and KIND_OF_UNIT[after.unit] == KIND_OF_UNIT[unit.unit]:
        return None
    if match.has("comma") and KIND_OF_UNIT[unit.unit] == "other":
        return None
    if len(unit.text) == 1 and unit.text.isalpha() and not match.has("open"):
        return None
    span = quantity(match.all(), number.numerals, unit.unit, number)
    # "Britador HP 200" and "transportador CV 12" are names.
    beside = not marked and (
        match["before"].has("MACHINE", "word", "model") or after.has("MACHINE")
    )
    named = beside and unit.unit in ("hp", "cv", "Nm") and not after.has("unit", "other", "frame")
    return [span._replace(hedged=named or number.hedged)]


@rules(
    "a label, its unit and its number",
    "shaft|gap|long|diameter|ambient|temperature owner? < u=unit-leading_unit stop? n=NUMBER > "
    "(?! unit )",
    0.5,
)
def _after_label(match: Match[str]) -> list[Span] | None:
    number, unit = match["n"], match["u"]
    is_measure = KIND_OF_UNIT[unit.unit] in ("length", "temperature")
    return [quantity(match.all(), number.numerals, unit.unit, number)] if is_measure else None


@rules(
    "a load's label, its unit and its number",
    "l=torque|peak|power < u=leading_unit n=NUMBER >",
    1.5,
)
def _after_load(match: Match[str]) -> list[Span] | None:
    number, unit = match["n"], match["u"]
    fits = KIND_OF_UNIT[unit.unit] == ("power" if match["l"].has("power") else "torque")
    return [quantity(match.all(), number.numerals, unit.unit, number)] if fits else None


@rules("a word for pieces, then how many", "(?<= break ) u=unit n=NUMBER (?= break )")
def _counted(match: Match[str]) -> list[Span] | None:
    number = match["n"]
    return (
        [quantity(match.all(), number.numerals, "pieces", number)]
        if match["u"].unit == "pieces" and not match["u"].has("item")
        else None
    )


@rules("two units, then two numbers", "a=leading_unit slash b=leading_unit sign{0,2} n=NUMBER", 1)
@rules(
    "two numbers, then two units",
    "n=NUMBER a=leading_unit slash b=leading_unit (?! sign{0,2} NUMBER )",
    3,
)
def _paired(match: Match[str]) -> list[Span] | None:
    number, units = match["n"], (match["a"].unit, match["b"].unit)
    if len(number.numerals) != 2:
        same = set(units) == {"hp", "cv"}
        return [quantity(match.all(), number.numerals, units[0], number)] if same else None
    first, second = (
        quantity(match.all(), (numeral,), unit, number._replace(link=""))
        for numeral, unit in zip(number.numerals, units, strict=True)
    )
    return [first, second._replace(start=number.end - 1)]


_BRACKETED = "u=leading_unit open leading_unit ( dash|slash leading_unit )? close"


@rules("a second unit in brackets", f"{_BRACKETED} colon? n=NUMBER ( open NUMBER close )?", 1)
@rules("a second number in brackets", f"n=NUMBER open NUMBER close {_BRACKETED}", 1)
def _bracketed(match: Match[str]) -> list[Span]:
    number = match["n"]
    numerals = number.numerals[:1] if len(number.numerals) == 2 else number.numerals
    return [quantity(match.all(), numerals, match["u"].unit, number._replace(link=""))]


@rules(
    "a rating, then a motor's bare speed", "n=NUMBER u=leading_unit speed=NUMBER (?! unit )", 0.8
)
def _rated(match: Match[str]) -> list[Span] | None:
    number, unit, speed = match["n"], match["u"], match["speed"]
    if KIND_OF_UNIT[unit.unit] not in ("power", "poles") or not is_motor_speed(speed.figure):
        return None
    return [quantity([number, unit], number.numerals, unit.unit, number), speed]


_CAPTION = "unit|other|factor|current_symbol"


def _whole_run(match: Match[str]) -> float:
    return len(match.all())


@rules(
    "labels and numbers in turn",
    f"(?<! NUMBER ) ( {_CAPTION} colon? NUMBER ){{3,16}} (?! {_CAPTION} )",
    _whole_run,
)
@rules(
    "numbers and labels in turn",
    f"(?<! {_CAPTION} ) ( NUMBER {_CAPTION} ){{3,16}} (?! colon|NUMBER )",
    _whole_run,
)
def _in_turn(match: Match[str]) -> list[Span] | None:
    """A plate keeps to one order along a line. It is the one that gives the motor its speed."""
    spans = [span for span in match.all() if not span.has("colon")]
    pairs = list(zip(spans[::2], spans[1::2], strict=True))
    products: list[Span] = []
    for pair in pairs:
        label, number = pair[::-1] if pair[0].has("NUMBER") else pair
        products += [quantity(pair, number.numerals, label.unit, number)] if label.unit else pair
    is_a_plate = any(span.unit == "rpm" and is_motor_speed(span.figure) for span in products)
    return products if is_a_plate else None


@rules(
    "another thing's label and number",
    "other|factor|ratio|ratio_symbol|quantity|frame|shaft|gap sign{0,2} NUMBER",
)
@rules("another thing's label and two numbers", "other sign{0,2} NUMBER NUMBER", -0.3)
@rules(
    "a symbol and its number",
    "u=current_symbol sign? NUMBER{1,2} (?= leading_unit|other|current_symbol sign? NUMBER / end )",
)
@rules("a rate's label and its number", "unit per_hour|per_day sign? NUMBER", -0.5)
@rules("a foreign unit and its number", "u=unit-leading_unit NUMBER (?= unit|label|end )", -0.1)
def _labelled(match: Match[str]) -> Sequence[Span] | None:
    """Changes nothing, but counts for the reading in which every label has a number."""
    unit = match.all("u")
    if unit and unit[0].has("unit") and KIND_OF_UNIT[unit[0].unit] != "other":
        return None
    if unit and not match.scene[unit[0].start : unit[0].end].isupper():
        return None
    return match.all()
