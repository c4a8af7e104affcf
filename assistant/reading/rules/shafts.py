"""The diameter of each shaft, and whose it is."""

from collections.abc import Sequence

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate
from assistant.reading.rules.scene import Scene, side_of
from assistant.reading.span import Span
from assistant.reading.words.numerals import Numeral
from assistant.units import Quantity

rules: Rules[Scene, Candidate] = Rules()

SHAFTS = ("driver_shaft", "driven_shaft")
_LARGEST_UNLABELLED_MM = 200
_LARGEST_STEP = 3
_LONGER_THAN_WIDE = 1.45
_FINE_FRACTION = 32

_ADJECTIVE = "shaft_form_word|nominal|filler"
_TAIL = "glue|diameter|shaft|shaft_form_word|unit{0,6}"
_SIZE = "diameter? x=size ( trail? diameter (?! glue|owner{0,4} size ) )? ( by y=size long? )?"
_OWNER = "o=( $sided / part )"


def _millimetres(scene: Scene, span: Span) -> float:
    values = scene.values("driver_shaft", span)
    return Quantity.from_json(values[-1]).base if values else 0


def _alike(scene: Scene, first: Span, second: Span) -> bool:
    """Two shafts that one coupling joins are not far apart in size."""
    sizes = sorted(_millimetres(scene, span) for span in (first, second))
    return sizes[1] <= _LARGEST_STEP * sizes[0]


def _one(scene: Scene, span: Span, side: str, unit: str = "", *numerals: Numeral) -> Candidate:
    fraction = any(each.fraction for each in numerals or span.numerals)
    values = scene.values("driver_shaft", span, numerals, "" if fraction else unit)
    return Candidate("shaft", span, values, side)


def _lent_unit(scene: Scene, bare: Span, other: Span) -> str:
    """In "55 e 45 mm" the unit serves both; in '48 e 2"' it does not."""
    sizes = sorted((bare.figure, other.figure))
    return other.unit if sizes[1] <= _LARGEST_STEP * sizes[0] else ""


def _side(spans: Sequence[Span]) -> str:
    return side_of(spans) or ("driven" if any(span.has("part") for span in spans) else "")


def _sized(match: Match[Scene], side: str) -> list[Candidate]:
    """One size, a size by its length, or two sizes."""
    scene, span, second = match.scene, match["x"], match.all("y")
    plural = match.has("shafts") and side in ("", "both")
    numerals = span.numerals
    if (
        plural
        and numerals[0].parts
        and numerals[0].parts[1] >= _FINE_FRACTION
        and span.unit != "in"
    ):
        numerals = tuple(Numeral((part,)) for part in numerals[0].parts)
    if (
        len(numerals) == 2
        and (span.link == "slash" or numerals != span.numerals)
        and side in ("", "both", "near")
    ):
        return [
            _one(scene, span, each, "", n)
            for each, n in zip(("first", "second"), numerals, strict=True)
        ]
    side = "both" if plural else side
    if not second:
        return [_one(scene, span, side)]
    unit = span.unit or second[0].unit
    is_length = _millimetres(scene, second[0]) >= _LONGER_THAN_WIDE * _millimetres(scene, span)
    two_bores = (
        match.has("bore", "shafts")
        and _alike(scene, span, second[0])
        and not match.has("long", "both")
    )
    if side in ("", "both") and (not is_length or (two_bores and match.has("bore"))):
        return [_one(scene, span, "first", unit), _one(scene, second[0], "second", unit)]
    length = scene.values("driver_shaft_length", second[0], unit=unit)
    return [
        _one(scene, span, side, unit),
        Candidate("shaft_length", second[0], length, side or "last"),
    ]


@rules(
    "a shaft, its owner and its size",
    f"shaft|diameter {_TAIL} {_OWNER} name|CODE? {_TAIL} ( and (?= size break ) )? {_SIZE}",
    0.1,
)
@rules(
    "an owner's shaft and its size",
    f"( diameter glue{{0,2}} )? {_OWNER} link=glue|shaft_form_word{{0,3}} shaft {_TAIL} {_SIZE}",
    0.1,
)
@rules(
    "an owner's side and its size",
    f"o=( side glue{{0,2}} $owner / $owner side / first|second|port shaft? ) {_TAIL} {_SIZE}",
    0.05,
)
@rules("a size, then its owner's shaft", f"{_SIZE} {_ADJECTIVE}{{0,2}} {_OWNER} shaft")
@rules(
    "a size, then its shaft and owner",
    f"{_SIZE} of|article? {_ADJECTIVE}{{0,2}} shaft ( comma? on / trail{{0,2}} ) article? {_OWNER}",
)
@rules(
    "a shaft's size, then where it is",
    f"shaft|diameter {_TAIL} {_SIZE} comma? on|of|open|at|to trail{{0,2}} {_OWNER} (?! glue? shaft )",
    0.2,
)
@rules(
    "a shaft's size, then its side",
    f"shaft|diameter {_TAIL} {_SIZE} o=( side glue{{0,2}} $owner / $owner side / both|first|second side? )",
    0.05,
)
@rules(
    "a size, then its side",
    f"{_SIZE} trail{{0,3}} o=( side glue{{0,2}} $owner / $owner side / both side )",
)
def _owned(match: Match[Scene]) -> list[Candidate] | None:
    scene, span, owner = match.scene, match["x"], match.all("o")
    side = _side(owner)
    if not match.has("shaft") and not _is_of_a_shaft(match, side):
        return None
    if owner[-1].has("MACHINE") and owner[0].start < span.start and _is_only_named(match):
        side = "near"
    return _sized(match, side)


def _is_of_a_shaft(match: Match[Scene], side: str) -> bool:
    """With no word for a shaft, "diâmetro do motor 350" and "saída 45" are something else."""
    scene, span = match.scene, match["x"]
    setting = scene.settings[span.start]
    if match.has("part", within="o"):
        return False
    if match.has("side") or scene.expecting in SHAFTS:
        return (
            setting.topic in ("shaft", "")
            or span.has("LENGTH")
            or match.has("diameter")
            or match.has("side")
        )
    small = _millimetres(scene, span) <= _LARGEST_UNLABELLED_MM
    if match.has("diameter"):
        is_sign = any(each.text == "ø" for each in match.all())
        return small and (is_sign or side == "driver" or setting.topic == "shaft")
    if side in ("first", "second") and span.has("LENGTH"):
        return small and setting.topic in ("shaft", "")
    return _follows_a_shaft(match)


def _is_only_named(match: Match[Scene]) -> bool:
    """In "motor 20 cv na bomba eixo 42", the shaft need not be the pump's."""
    follows = any(
        a.has("MACHINE") and b.has("shaft")
        for a, b in zip(match.all(), match.all()[1:], strict=False)
    )
    return (
        follows and match.scene.language.head_noun == "first" and not match.has("diameter", "side")
    )


def _follows_a_shaft(match: Match[Scene]) -> bool:
    scene, span = match.scene, match["x"]
    setting = scene.settings[span.start]
    if setting.topic != "shaft":
        return False
    previous = setting.previous
    if previous is None or not previous.has("LENGTH", "NUMBER"):
        return (
            span.has("LENGTH")
            and _millimetres(scene, span) <= _LARGEST_UNLABELLED_MM
            or _is_under_heading(match)
        )
    return _alike(scene, previous, span)


def _is_under_heading(match: Match[Scene]) -> bool:
    return (
        match.scene.has("shafts")
        and _millimetres(match.scene, match["x"]) <= _LARGEST_UNLABELLED_MM
    )


@rules(
    "a shaft's size, then its owner",
    f"shaft {_TAIL} {_SIZE} o=$owner (?= break|and|slash|shaft|size )",
)
def _owner_after(match: Match[Scene]) -> list[Candidate] | None:
    """In "eixo 48 bomba centrífuga", the pump is only the next thing to be named."""
    mention = match["o"].mention
    return None if mention and len(mention.words) > 1 else _sized(match, _side(match.all("o")))


@rules("the other owner's size", f"before=any < o=$owner link=glue|number_word{{0,3}} {_SIZE} >")
@rules(
    "a size on the other owner", f"before=any < {_SIZE} on|open|of trail{{0,2}} o=$owner >", 0.05
)
def _elliptic(match: Match[Scene]) -> list[Candidate] | None:
    """ "…e da bomba 35", where "bomba de 50 mm" would be the pump's own size."""
    scene, span, side = match.scene, match["x"], side_of(match.all("o"))
    sizes_it = match.has("of", within="link") and not match["before"].has("of", "on")
    if sizes_it and side != "driver":
        return None
    measured = side == "driver" and span.unit in ("mm", "in") and not sizes_it
    measured = measured and _millimetres(scene, span) <= _LARGEST_UNLABELLED_MM
    if scene.expecting in SHAFTS or _follows_a_shaft(match):
        return _sized(match, side)
    return (
        _sized(match, side)
        if measured and scene.settings[span.start].topic not in ("gap", "long", "other")
        else None
    )


@rules(
    "two sizes, each before its owner",
    "a=size trail{0,3} p=$sided break|and|slash|by|to{0,2} b=size trail{0,3} q=$sided (?! shaft )",
    0.1,
)
@rules(
    "two owners, each before its size",
    "p=$sided glue{0,2} a=size break|and|slash|by{0,2} trail{0,2} q=$sided glue{0,2} b=size",
    0.15,
)
def _two_owners(match: Match[Scene]) -> list[Candidate] | None:
    scene, first, second = match.scene, match["a"], match["b"]
    sides = side_of(match.all("p")), side_of(match.all("q"))
    topic = scene.settings[first.start].topic
    if sides[0] == sides[1] or not _alike(scene, first, second) or topic in ("gap", "long"):
        return None
    measured = (
        first.unit
        or second.unit
        or scene.has("LENGTH", "gap", "shaft")
        or first.numerals[0].fraction
    )
    small = _millimetres(scene, first) <= _LARGEST_UNLABELLED_MM
    if (
        topic != "shaft"
        and scene.expecting not in SHAFTS
        and not (measured and small and "driver" in sides)
    ):
        return None
    return _pair(match, *sides)


def _pair(match: Match[Scene], *sides: str) -> list[Candidate]:
    scene, first, second = match.scene, match["a"], match["b"]
    return [
        _one(scene, span, side, _lent_unit(scene, span, other))
        for span, other, side in ((first, second, sides[0]), (second, first, sides[1]))
    ]


_PAIR = "diameter? a=size and|slash|comma|to|onto glue|diameter|first|second{0,3} b=size"
_BOTH_OWNERS = "p=$owner and|slash|by trail{0,2} q=$owner"


@rules("two shafts", f"shaft {_TAIL} {_PAIR}", 0.1)
@rules("two shafts, both named", f"both {_TAIL} shaft {_TAIL} {_PAIR}", 0.1)
@rules("two sizes with a diameter's sign", "diameter a=size and|slash|by diameter b=size")
@rules("two sizes side by side", "< shafts glue{0,3} a=size b=size > (?! unit|word )")
@rules("two sizes, then the shafts", f"{_PAIR} of? {_ADJECTIVE}? shafts")
@rules(
    "a shaft to another", "a=size shaft and|to|onto article? b=size shaft? (?! trail{0,3} owner )"
)
@rules("two shafts after their owners", f"( shaft {_TAIL} {_BOTH_OWNERS} ) {_TAIL} {_PAIR}", 0.2)
@rules("two owners' shafts", f"{_BOTH_OWNERS} shaft {_TAIL} {_PAIR}", 0.2)
@rules(
    "two shafts before their owners",
    f"shaft {_TAIL} {_PAIR} comma? trail{{0,3}} {_BOTH_OWNERS}",
    0.2,
)
def _two_shafts(match: Match[Scene]) -> list[Candidate] | None:
    if not _alike(match.scene, match["a"], match["b"]) and not (
        match.has("shafts") and match["b"].unit
    ):
        return None
    if match.has("comma") and not match.has("shafts") and not match.all("p"):
        return None
    return _pair(match, side_of(match.all("p")) or "first", side_of(match.all("q")) or "second")


@rules("two owners and two sizes", f"shaft {_TAIL} {_BOTH_OWNERS} {_TAIL} x=size", 0.2)
@rules("two owners' shafts and two sizes", f"{_BOTH_OWNERS} shaft {_TAIL} x=size", 0.2)
@rules(
    "two sizes and two owners",
    f"shaft {_TAIL} x=size trail{{0,3}} {_BOTH_OWNERS} (?! glue{{0,2}} value )",
    0.2,
)
def _slashed(match: Match[Scene]) -> list[Candidate] | None:
    span, sides = match["x"], (side_of(match.all("p")), side_of(match.all("q")))
    if sides[0] == sides[1] or len(span.numerals) > 2 or span.link not in ("", "slash"):
        return None
    numerals = span.numerals * (2 // len(span.numerals))
    return [_one(match.scene, span, side, "", n) for side, n in zip(sides, numerals, strict=True)]


@rules(
    "a numbered bore",
    f"shaft|diameter|side {_TAIL} side? n=NUMBER colon|dash|diameter|close {_TAIL} {_SIZE}",
    0.3,
)
@rules("a numbered bore, with its unit", f"shaft|side side? n=NUMBER x=LENGTH (?! by )", 0.3)
def _numbered(match: Match[Scene]) -> list[Candidate] | None:
    side = {"1": "first", "2": "second", "01": "first", "02": "second"}.get(match["n"].text)
    return _sized(match, side) if side else None


@rules("a shaft of no stated owner", f"( diameter glue{{0,2}} )? shaft {_TAIL} {_SIZE}", 0.1)
@rules("a size, then a shaft", f"{_SIZE} of? {_ADJECTIVE}{{0,2}} shaft")
@rules("a diameter", f"diameter glue{{0,3}} {_SIZE}")
@rules("a size, then a diameter", "x=LENGTH of? diameter")
@rules("equal shafts", "shafts glue{0,2} both comma x=size")
@rules(
    "the shaft of a rated motor", "shaft glue{0,2} driver glue{0,2} POWER < with|is{1,2} x=size >"
)
@rules(
    "a shaft with a word between",
    f"shaft glue{{0,2}} $sided? word{{1,2}} glue{{0,3}} x=LENGTH",
    -0.5,
)
def _unowned(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    setting = scene.settings[span.start]
    if not match.has("shaft", "with", "is") or match.has("diameter") and not match.has("shaft"):
        is_sign = any(each.text == "ø" for each in match.all())
        wanted = (
            setting.topic == "shaft"
            or scene.expecting in SHAFTS
            or (is_sign and setting.topic != "other")
        )
        if not wanted or _millimetres(scene, span) > 2 * _LARGEST_UNLABELLED_MM:
            return None
    found = _sized(match, side_of(match.all()))
    side = "near" if setting.subject == "driven" else setting.subject
    if side == "near" and not (setting.is_rated or setting.is_distant and scene.has("driver")):
        side = side if match.has("shaft") and scene.has("driver", "POWER") else "driven"
    if side == "near" and match.has("its") and not scene.has("driver"):
        side = "driven"
    side = "" if side in ("coupling", "part") else side
    return [
        each._replace(side=each.side or (f"{side}?" if side else ""), sure=not match.has("word"))
        for each in found
    ]


@rules("two sizes in reply", f"end chatter{{0,4}} < {_PAIR} >")
@rules("a size in reply", f"end chatter{{0,6}} < {_SIZE} > (?! word )")
def _reply(match: Match[Scene]) -> list[Candidate] | None:
    if match.scene.expecting not in SHAFTS:
        return None
    return _pair(match, "first", "second") if match.all("a") else _sized(match, "")


@rules("the same on the other side", "$owner glue|shaft{0,4} x=same (?! of|label|value )")
@rules("the same, then the other side", "x=same shaft? on trail{0,2} $owner")
@rules("the same, in reply", "end chatter{0,3} < x=same >")
def _same(match: Match[Scene]) -> list[Candidate] | None:
    scene = match.scene
    replies = scene.expecting == "driven_shaft" and not scene.has("LENGTH", "NUMBER")
    about_shafts = scene.has("shaft") and side_of(match.all()) in ("driven", "second")
    return (
        [Candidate("same_shaft", match["x"])]
        if (replies or about_shafts) and not scene.has("not")
        else None
    )
