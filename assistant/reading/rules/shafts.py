"""The diameter of one shaft, and whose it is."""

from itertools import pairwise

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate
from assistant.reading.rules.scene import Scene, side_of
from assistant.reading.rules.sizes import (
    ADJECTIVE,
    SHAFTS,
    SIZE,
    TAIL,
    follows_a_shaft,
    is_small,
    millimetres,
    sized,
)

rules: Rules[Scene, Candidate] = Rules()

_THINNEST_AFTER_A_WORD = 12
_OWNER = "o=( $sided / part )"
_SIDE = "side glue{0,2} $owner / $owner side"


def _has_sign(match: Match[Scene]) -> bool:
    return any(span.text == "ø" for span in match.all())


@rules(
    "a shaft, its owner and its size",
    f"shaft|diameter {TAIL} {_OWNER} name|CODE|present? {TAIL} "
    f"( and|comma (?= size break|and ) )? {SIZE}",
    0.1,
)
@rules(
    "an owner's shaft and its size",
    f"( diameter glue{{0,2}} )? {_OWNER} glue|shaft_form_word{{0,3}} shaft {TAIL} "
    f"( comma (?= size break|and ) )? {SIZE}",
    0.1,
)
@rules("a label turned round", f"(?<= end ) shaft diameter? comma o=$sided sign {TAIL} {SIZE}", 0.1)
@rules("a diameter, then the gearbox's side", "x=size diameter o=port (?= break|and )", 0.05)
@rules("an owner's diameter", f"o=$sided diameter {TAIL} {SIZE}", 0.05)
@rules(
    "an owner's side and its size", f"o=( {_SIDE} / first|second|port shaft? ) {TAIL} {SIZE}", 0.05
)
@rules(
    "an owner with a shaft of some size",
    f"{_OWNER} ( comma? which|feeds )? with article? {SIZE} {ADJECTIVE}{{0,2}} shaft-shafts",
    0.1,
)
@rules("a size, then its owner's shaft", f"{SIZE} {ADJECTIVE}|word{{0,2}} {_OWNER} shaft")
@rules(
    "a size on an owner's shaft",
    f"{SIZE} on article? o=( $owner shaft / shaft of article? $owner )",
    0.2,
)
@rules(
    "a size, then its shaft and owner",
    f"{SIZE} of|article? {ADJECTIVE}{{0,2}} shaft ( comma? on / trail{{0,2}} ) article? {_OWNER}",
)
@rules(
    "a shaft's size, then where it is",
    f"shaft|diameter {TAIL} {SIZE} comma? on|of|open|at|to trail{{0,2}} {_OWNER} (?! glue? shaft )",
    0.2,
)
@rules(
    "a shaft's size, then its side",
    f"shaft|diameter {TAIL} {SIZE} o=( {_SIDE} / both|first|second side? )",
    0.05,
)
@rules("a size, then its side", f"{SIZE} trail{{0,3}} o=( {_SIDE} / both side )")
def _owned(match: Match[Scene]) -> list[Candidate] | None:
    side = side_of(match.all("o")) or ("driven" if match.has("part", within="o") else "")
    if not match.has("shaft") and not _is_of_a_shaft(match, side):
        return None
    if match.has("word") and millimetres(match.scene, match["x"]) < _THINNEST_AFTER_A_WORD:
        # The word may be a verb: "the pump shaft grows 2 mm".
        return None
    # In "motor 20 cv na bomba eixo 42", the shaft need not be the pump's.
    only_named = any(a.has("MACHINE") and b.has("shaft") for a, b in pairwise(match.all()))
    if (
        only_named
        and match.scene.language.head_noun == "first"
        and not match.has("diameter", "side")
    ):
        setting = match.scene.settings[match["x"].start]
        side = "near" if setting.is_beside_driver and side == "driven" else side
    return sized(match, side)


def _is_of_a_shaft(match: Match[Scene], side: str) -> bool:
    """With no word for a shaft, "diâmetro do motor 350" and "saída 45" are something else."""
    scene, span = match.scene, match["x"]
    topic = scene.settings[span.start].topic
    if match.has("part", within="o"):
        return False
    if match.has("side") or scene.expecting in SHAFTS or follows_a_shaft(scene, span):
        return True
    if match.has("diameter"):
        return is_small(scene, span) and (
            _has_sign(match) or side in ("driver", "input", "output") or topic == "shaft"
        )
    return (
        side in ("first", "second")
        and span.has("LENGTH")
        and is_small(scene, span)
        and topic in ("shaft", "")
    )


@rules(
    "a shaft's size, then its owner",
    f"shaft {TAIL} {SIZE} o=$owner (?= break|and|slash|shaft|size )",
)
def _owner_after(match: Match[Scene]) -> list[Candidate] | None:
    """In "eixo 48 bomba centrífuga", the pump is only the next thing to be named."""
    mention = match["o"].mention
    return None if mention and len(mention.words) > 1 else sized(match, side_of(match.all("o")))


@rules(
    "the other owner's size",
    f"before=any < o=( $owner / part ) link=glue|number_word{{0,3}} {SIZE} > "
    "(?! on article? owner|part )",
)
@rules(
    "the other owner's size, further on",
    "and|break article? before=of|on < o=$owner "
    "( comma ( stray{1,5} comma )? / is? stray{1,3} comma / word|correction{1,4} is ) "
    f"{SIZE} >",
)
@rules(
    "a size on the other owner",
    f"before=any < {SIZE} on|open|of trail{{0,2}} o=( $owner / part ) >",
    0.05,
)
@rules(
    "the other owner, which has one too",
    "shaft and|comma before=article < o=( $owner / part ) with article x=LENGTH number_word >",
)
@rules(
    "a size, then the other owner",
    "size $owner shaft break|and|to|onto{0,2} < x=size o=$owner > break|and",
)
@rules(
    "a size, then the gearbox's side", "before=break|and|with|article < x=LENGTH o=port > break|and"
)
def _elliptic(match: Match[Scene]) -> list[Candidate] | None:
    """ "…e da bomba 35", where "bomba de 50 mm" would be the pump's own size."""
    scene, span, side = match.scene, match["x"], side_of(match.all("o"))
    is_elided = match.has("of", "on", within="before") or match.all("o")[0].start > span.start
    sizes_it = match.has("of", within="link") and not is_elided
    is_elided = is_elided or match.all()[-1].has("number_word")
    if (sizes_it and side != "driver") or (not side and not is_elided):
        return None
    measured = (
        side in ("driver", "input", "output", "gearbox")
        and span.unit in ("mm", "in")
        and not sizes_it
        and is_small(scene, span)
    )
    measured = measured and scene.settings[span.start].topic not in ("gap", "long", "other")
    if measured or scene.expecting in SHAFTS or follows_a_shaft(scene, span):
        return sized(match, side or "driven")
    return None


@rules(
    "a numbered bore",
    f"shaft|diameter|side {TAIL} side? n=NUMBER colon|dash|diameter|close {TAIL} {SIZE}",
    0.3,
)
@rules("a lettered bore", f"shaft|side n=article|to|word|unit close? colon|dash {TAIL} {SIZE}", 0.3)
@rules("a numbered bore, with its unit", "shaft|side side? n=NUMBER x=LENGTH (?! by )", 0.3)
@rules("a numbered bore, with its unit in brackets", "shaft|diameter n=NUMBER open x=LENGTH", 0.3)
def _numbered(match: Match[Scene]) -> list[Candidate] | None:
    side = {"1": "first", "2": "second", "a": "first", "b": "second"}.get(
        match["n"].text.lstrip("#0")
    )
    return sized(match, side) if side else None


@rules(
    "a shaft of no stated owner",
    f"before=any < ( diameter glue{{0,2}} )? shaft {TAIL} ( comma (?= size break ) )? {SIZE} >",
    0.1,
)
@rules("a size, then a shaft", f"{SIZE} of? {ADJECTIVE}{{0,2}} shaft")
@rules("equal shafts", "shafts glue{0,2} both comma x=size")
@rules("a shaft with a word between", "shaft glue{0,2} $sided? word{1,3} glue{0,3} x=LENGTH", -0.5)
@rules(
    "a shaft, a few words, and its size",
    "shaft glue{0,2} $sided word{1,3} is|with glue{0,2} x=size",
    -0.4,
)
def _unowned(match: Match[Scene]) -> list[Candidate]:
    """Its side, marked with `?`, is whatever the sentence was about."""
    scene, setting = match.scene, match.scene.settings[match["x"].start]
    side = "" if setting.subject in ("coupling", "part") else setting.subject
    if side == "driven" and (
        setting.is_rated or (setting.is_beside_driver and not match.has("its"))
    ):
        side = "driven" if match.has("its") and not scene.has("driver") else "near"
    if (
        match.has("word", within="before")
        and scene.language.head_noun == "last"
        and not match.has("bore", "shafts")
    ):
        # A "prop shaft" is not the shaft of whatever was named last.
        side = "other"
    sure = not match.has("word") or bool(side_of(match.all()) and match.has("is", "with"))
    found = sized(match, side_of(match.all()))
    return [each._replace(side=each.side or f"{side}?", sure=sure) for each in found]


@rules("a diameter", f"diameter glue{{0,3}} {SIZE}")
@rules("a size, then a diameter", "x=LENGTH of? diameter")
def _diameter(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    topic = scene.settings[span.start].topic
    signed = _has_sign(match) and topic != "other" and is_small(scene, span)
    return _unowned(match) if topic == "shaft" or scene.expecting in SHAFTS or signed else None


@rules("a size after a motor's rating", "POWER|RPM|POLES|driver comma < x=LENGTH > break")
def _after_rating(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    setting = scene.settings[span.start]
    is_motors = (
        setting.subject == "driver" and setting.is_beside_driver and span.unit in ("mm", "in")
    )
    return (
        sized(match, "driver")
        if is_motors and is_small(scene, span) and len(span.numerals) == 1
        else None
    )


@rules(
    "the shaft of a rated motor", "shaft glue{0,2} driver glue{0,2} POWER < with|is{1,2} x=size >"
)
def _of_a_rated_motor(match: Match[Scene]) -> list[Candidate]:
    return sized(match, "driver")


@rules(
    "a shaft that was machined to another size",
    f"shaft {TAIL} o=$owner? {TAIL} size comma|and{{0,2}} glue|shaft{{0,3}} "
    "remade to|on|with x=size",
    0.5,
)
def _remade(match: Match[Scene]) -> list[Candidate]:
    return sized(match, side_of(match.all("o")) or "?")


@rules(
    "a shaft's length, then its diameter",
    f"shaft {TAIL} o=$owner {TAIL} y=size of|on? long comma|and|by x=size of|on? diameter",
    0.3,
)
def _length_first(match: Match[Scene]) -> list[Candidate]:
    return sized(match, side_of(match.all("o")))


@rules(
    "a shaft's size, then its diameter",
    "( o=$owner )? shaft glue{0,2} size comma|and diameter glue{0,2} x=size (?= break )",
    0.5,
)
def _diameter_last(match: Match[Scene]) -> list[Candidate] | None:
    """As in "shaft extension 110 mm, diameter 48 mm", where the first is its length."""
    first = next(span for span in match.all() if span.has("LENGTH", "NUMBER"))
    if _has_sign(match) or millimetres(match.scene, first) <= millimetres(match.scene, match["x"]):
        return None
    return [each._replace(sure=False) for each in sized(match, side_of(match.all("o")) or "?")]


@rules("a size in reply", f"end chatter{{0,6}} < {SIZE} > (?! word )")
def _reply(match: Match[Scene]) -> list[Candidate] | None:
    return sized(match, "") if match.scene.expecting in SHAFTS else None


@rules("the same on the other side", "$owner glue|shaft{0,4} x=same (?! of|label|value )")
@rules("the same, then the other side", "x=same shaft? on trail{0,2} $owner")
@rules("the same, in reply", "end chatter{0,3} < x=same >")
def _same(match: Match[Scene]) -> list[Candidate] | None:
    scene = match.scene
    replies = scene.expecting == "driven_shaft" and not scene.has("LENGTH", "NUMBER")
    about_shafts = scene.has("shaft") and side_of(match.all()) in ("driven", "second", "gearbox")
    if scene.has("not") or not (replies or about_shafts):
        return None
    return [Candidate("same_shaft", match["x"])]
