"""What the rules about shafts share: pieces of pattern, and turning a size into candidates."""

import re

from assistant.reading.patterns import Match
from assistant.reading.rules.candidates import Candidate
from assistant.reading.rules.scene import Scene
from assistant.reading.span import Span
from assistant.reading.words.numerals import Numeral
from assistant.units import Quantity

SHAFTS = ("driver_shaft", "driven_shaft")
ADJECTIVE = "shaft_form_word|nominal|filler|FOREIGN"
TAIL = (
    "glue|diameter|shaft|shaft_form_word|unit|becomes{0,6} "
    "( (?<= on ) article? coupling side? glue{0,3} )?"
)
"""What may stand between the word for a shaft and its size."""
SIZE = (
    "diameter? x=size (?! of|on|unit? long (?! glue{0,3} size ) ) "
    "( trail? diameter (?! glue|owner{0,4} size ) )? "
    "( by diameter? y=size long? )?"
)

_LARGEST_UNLABELLED_MM = 200
_LARGEST_SHAFT_MM = 1000
_LARGEST_STEP = 3
_LONGER_THAN_WIDE = 1.45
_FINE_FRACTION = 32
_FIT = re.compile(r" ?((?:js|[hjkmn])[5-8])\b")


def millimetres(scene: Scene, span: Span) -> float:
    values = scene.values("driver_shaft", span)
    return Quantity.from_json(values[-1]).base if values else 0


def is_small(scene: Scene, span: Span) -> bool:
    """Small enough to be a shaft even where no word says so."""
    return millimetres(scene, span) <= _LARGEST_UNLABELLED_MM


def are_alike(scene: Scene, first: Span, second: Span, step: float = _LARGEST_STEP) -> bool:
    """Two shafts that one coupling joins are not far apart in size."""
    sizes = sorted(millimetres(scene, span) for span in (first, second))
    return sizes[1] <= step * sizes[0]


def follows_a_shaft(scene: Scene, span: Span) -> bool:
    setting = scene.settings[span.start]
    if setting.topic not in ("shaft", "diameter"):
        return False
    previous = setting.previous
    # A pump's model number may come between two shafts.
    if previous and previous.has("LENGTH", "NUMBER") and previous.figure < _LARGEST_SHAFT_MM:
        return are_alike(scene, previous, span)
    return (
        setting.topic == "shaft"
        and is_small(scene, span)
        and (span.has("LENGTH") or scene.has("shafts"))
    )


def shaft(scene: Scene, span: Span, side: str, *numerals: Numeral, unit: str = "") -> Candidate:
    fraction = any(each.fraction for each in numerals or span.numerals)
    values = scene.values("driver_shaft", span, numerals, "" if fraction else unit)
    return Candidate("shaft", span, values, side)


def pair(
    scene: Scene, first: Span, second: Span, sides: tuple[str, str] = ("first", "second")
) -> list[Candidate]:
    """In "55 e 45 mm" the unit serves both; in '48 e 2"' it does not."""
    figures = sorted((first.figure, second.figure))
    only_inches = any(
        {each["unit"] for each in scene.values("driver_shaft", span)} == {"in"}
        for span in (first, second)
    )
    unit = (
        first.unit or second.unit or "in" * only_inches
        if figures[1] <= _LARGEST_STEP * figures[0]
        else ""
    )
    return [
        shaft(scene, span, side, unit=unit)
        for span, side in zip((first, second), sides, strict=True)
    ]


def sized(match: Match[Scene], side: str) -> list[Candidate]:
    """From a match of `SIZE`: one size, two sizes, or a size by its length."""
    scene, span = match.scene, match["x"]
    plural = match.has("shafts") and side in ("", "both")
    numerals, parts = span.numerals, span.numerals[0].parts
    if plural and parts and parts[1] >= _FINE_FRACTION and span.unit != "in":
        numerals = tuple(Numeral((part,)) for part in parts)
    is_two = len(numerals) == 2 and (span.link == "slash" or bool(parts))
    if is_two and side in ("", "both", "near"):
        return [shaft(scene, span, "first", numerals[0]), shaft(scene, span, "second", numerals[1])]
    owner = "each" if plural and not side else side
    fit = _FIT.match(scene.page.text, span.end)
    tolerance = (
        [Candidate("shaft_tolerance", span._replace(start=span.end), (fit[1],), "last")]
        if fit
        else []
    )
    if not match.all("y"):
        return [shaft(scene, span, owner), *tolerance]
    second = match["y"]
    is_length = millimetres(scene, second) >= _LONGER_THAN_WIDE * millimetres(scene, span)
    two_bores = (
        match.has("bore") and are_alike(scene, span, second, 2) and not match.has("long", "both")
    )
    # In "bore 48 x 42 for a pump", the pump is only what the coupling is for.
    serves = side == "driven" or match.has("to") or second.figure <= span.figure
    is_open = side in ("", "both") or (two_bores and not is_length and serves)
    if is_open and (two_bores or not is_length):
        return pair(scene, span, second)
    unit = span.unit or second.unit
    length = scene.values("driver_shaft_length", second, unit=unit)
    return [
        shaft(scene, span, owner, unit=unit),
        Candidate("shaft_length", second, length, "last"),
        *tolerance,
    ]
