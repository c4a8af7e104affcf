"""The gap between the shafts, their lengths, their keys and their misalignment."""

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, something_else, stating
from assistant.reading.rules.scene import Scene, side_of
from assistant.reading.rules.sizes import are_alike

rules: Rules[Scene, Candidate] = Rules()

_AN_END = "glue|shaft|owner|side{1,6}"


@rules("a gap", "gap glue|gap|gap_symbol|shaft|spacer|up_to|unit|demand|becomes{0,7} x=size", 0.1)
@rules(
    "a gap by its symbol",
    "(?<! filler|word|to|demand|not|sits ) gap_symbol close? colon|of? x=size",
    0.1,
)
@rules("a gap between two ends", f"gap glue{{0,2}} between? {_AN_END} and|to {_AN_END} x=size", 0.1)
@rules(
    "from one shaft to the other",
    "of|on|between article? $owner? shaft glue|owner{0,3} to|and article? $owner? shaft "
    "glue|owner{0,4} x=size",
    0.1,
)
@rules(
    "a size, then the gap", "(?! NUMBER gap{1,2} glue? size ) x=size trail{0,2} gap|gap_symbol{1,2}"
)
@rules("a size, and that it is the gap", "x=LENGTH comma gap (?= break )")
@rules("a size between two ends", "x=size between article? $owner shaft? and article? $owner")
@rules("shafts that stand apart", "shaft glue{1,3} x=size gap", 0.1)
@rules("a spacer for a gap", "spacer glue|to{0,3} x=size gap", 0.1)
def _gap(match: Match[Scene]) -> list[Candidate] | None:
    if match.all()[0].has("of", "on", "between") and match.has("and") and not match.has("between"):
        return None
    return [match.scene.candidate("shaft_gap", match["x"])]


@rules(
    "the play of a fit",
    "gap glue{0,3} x=size between article? "
    "( shaft and article? side|key|length_thing|bore "
    "/ side|key|length_thing|bore and article? shaft )",
    0.3,
)
def _play(match: Match[Scene]) -> list[Candidate]:
    return something_else(match["x"])


@rules("a spacer's length", "spacer glue|long|to{0,4} x=size", 0.1)
@rules("a size, then the spacer", "x=size spacer")
def _spacer(match: Match[Scene]) -> list[Candidate]:
    """Makers name a spacer for the gap that it bridges, but someone may have measured the part."""
    return [match.scene.candidate("shaft_gap", match["x"])._replace(estimate=True)]


@rules("a gap with a word between", "gap-broad_gap glue{0,3} word{1,2} glue{0,3} x=LENGTH", -0.5)
def _loose_gap(match: Match[Scene]) -> list[Candidate]:
    return [match.scene.candidate("shaft_gap", match["x"], sure=False)]


@rules("a shaft's length", "long glue{0,2} shaft glue{0,2} $sided? glue{0,3} x=size", 0.2)
@rules(
    "an owner's shaft's length",
    "( $sided glue{0,2} )? shaft ( glue{0,2} $sided )? glue{0,2} long ( glue{0,2} $sided )? "
    "glue{0,3} x=size",
    0.2,
)
@rules("a length", "long glue{0,3} x=size", 0.1)
@rules("a size, then a length", "x=size trail? long")
def _length(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    previous = scene.settings[span.start].previous
    follows = (
        previous is not None
        and previous.has("LENGTH", "NUMBER")
        and scene.has("shaft")
        and scene.settings[span.start].subject != "coupling"
    )
    if (
        not match.has("shaft")
        and not follows
        and not (scene.expecting or "").endswith(("_shaft", "_length"))
    ):
        return something_else(span)
    side = side_of(match.all()) or "last"
    return [Candidate("shaft_length", span, scene.values("driver_shaft_length", span), side)]


_KEY = "k=( size by size ( by size )? )"


@rules("a key", f"key glue|key|shaft|owner|side{{0,6}} {_KEY}", 0.3)
@rules("a size, then a key", f"{_KEY} key", 0.2)
def _key(match: Match[Scene]) -> list[Candidate]:
    spans = match.all("k")
    key = stating("key", spans[0], match.scene.page.typed(spans))
    return [key._replace(side=side_of(match.all()) or "last"), *something_else(*spans[1:])]


@rules("two keys' widths", "key glue|key{0,3} a=size and|slash b=size (?= break )", 0.3)
def _key_widths(match: Match[Scene]) -> list[Candidate] | None:
    """In "eixo 42 chaveta 12 e 38", the last is too big for the other shaft's key."""
    first, second = match["a"], match["b"]
    return something_else(first, second) if are_alike(match.scene, first, second, 2) else None


@rules("a key's width", "key glue|key{0,3} x=size", 0.1)
@rules("a width, then a key", "x=size key")
def _key_width(match: Match[Scene]) -> list[Candidate]:
    return [
        stating("key", match["x"], match.scene.page.typed(match.all("x")))._replace(side="last")
    ]


_WAY = "parallel|angular|axial"


@rules(
    "a misalignment",
    f"( misalignment aside{{0,2}} {_WAY} / {_WAY} misalignment? ) aside|term{{0,4}} "
    "x=LENGTH|DEGREES",
    0.1,
)
@rules(
    "a size, then a misalignment",
    f"x=LENGTH|DEGREES trail? term? misalignment? {_WAY} misalignment?",
)
def _misalignment(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    way = next(name for name in ("angular", "axial", "parallel") if match.has(name))
    if not scene.has("misalignment") or (way == "angular") != (span.unit == "deg"):
        return None
    return [scene.candidate(f"{way}_misalignment", span)]


@rules(
    "the most room that there is",
    "( max outside / outside max / outside glue{0,2} up_to|capacity ) glue|max{0,3} x=size",
    0.3,
)
@rules("a limit on the diameter", "limits article? outside to|glue{1,3} x=size", 0.3)
@rules("room for so much", "room glue|max{0,3} x=size of? diameter|outside", 0.3)
@rules(
    "an outside diameter that it must not pass",
    "outside aside|not|coupling{0,4} bound glue{0,2} < x=size >",
    2.3,
)
def _room(match: Match[Scene]) -> list[Candidate]:
    return [match.scene.candidate("max_outside_diameter", match["x"])]


@rules("the most that fits", "x=LENGTH outside? is most_room", 0.3)
@rules("the most that fits, first", "most_room glue{0,3} x=LENGTH", 0.3)
def _most_room(match: Match[Scene]) -> list[Candidate] | None:
    return _room(match) if match.scene.has("outside") else None


@rules("the most that it may weigh", "heaviest glue|coupling{0,4} x=value", 0.3)
def _heaviest(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    is_ours = span.unit == "kg" and scene.settings[span.start].subject in ("", "coupling")
    return [scene.candidate("max_mass", span)] if is_ours else None
