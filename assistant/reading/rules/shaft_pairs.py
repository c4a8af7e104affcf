"""Two shafts in one breath. With no owners named, the driver's comes first."""

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate
from assistant.reading.rules.scene import Scene, side_of
from assistant.reading.rules.sizes import ADJECTIVE, SHAFTS, TAIL, are_alike, is_small, pair, shaft

rules: Rules[Scene, Candidate] = Rules()

_PAIR = (
    "diameter? a=size and|slash|comma|to|onto glue|diameter|first|second{0,3} b=size "
    "(?! of word|parallel|axial|gap|long|outside )"
)
_OWNERS = "p=$owner and|slash|by trail{0,2} q=$owner"
_LARGEST_UNLABELLED_STEP = 1.7
_LARGEST_STEP_TO_A_PART = 1.35
_NEARBY = 8
_LARGEST_ORDINAL = 12
_HARMLESS_TOPICS = ("", "shaft", "speed", "power")


def _sides(match: Match[Scene]) -> tuple[str, str]:
    return side_of(match.all("p")) or "first", side_of(match.all("q")) or "second"


@rules(
    "two sizes, each before its owner",
    "a=size trail{0,3} p=$sided close? break|and|slash|by|to{0,2} of? b=size trail{0,3} "
    "q=( $sided / part ) (?! shaft )",
    0.1,
)
@rules(
    "two owners, each before its size",
    "p=$sided glue{0,2} a=size close? break|and|slash|by|to{0,2} trail{0,2} q=$sided glue{0,2} "
    "b=size",
    0.15,
)
def _two_owners(match: Match[Scene]) -> list[Candidate] | None:
    scene, first, second, sides = match.scene, match["a"], match["b"], _sides(match)
    setting = scene.settings[first.start]
    topic = setting.topic
    is_of_another_thing = topic in ("gap", "long") or (
        topic in ("other", "key") and setting.awaits_value
    )
    if sides[0] == sides[1] or not are_alike(scene, first, second) or is_of_another_thing:
        return None
    measured = (
        scene.has("LENGTH", "gap", "shaft")
        or "first" in sides
        or (scene.has("POWER") and first.figure > _LARGEST_ORDINAL)
        or first.numerals[0].fraction
    )
    is_plain = (
        measured
        and is_small(scene, first)
        and not {"driver", "gearbox", "output", "first"}.isdisjoint(sides)
    )
    return (
        pair(scene, first, second, sides)
        if is_plain or topic == "shaft" or scene.expecting in SHAFTS
        else None
    )


@rules(
    "a gearbox's size, then a part's",
    "p=( gearbox output? / output ) glue{0,2} a=LENGTH comma|and|slash|to{1,2} trail{0,2} "
    "part-length_thing|other glue-of{0,2} b=LENGTH",
    0.15,
)
def _gearbox_and_part(match: Match[Scene]) -> list[Candidate] | None:
    """A drum or a pinion that is about as thick as the gearbox's shaft is a shaft too."""
    scene, first, second = match.scene, match["a"], match["b"]
    if scene.settings[first.start].topic not in _HARMLESS_TOPICS:
        return None
    fits = are_alike(scene, first, second, _LARGEST_STEP_TO_A_PART)
    return pair(scene, first, second, (_sides(match)[0], "driven")) if fits else None


@rules(
    "a size on the gearbox, and one on what it turns",
    "break < a=size on p=gearbox comma|and{1,2} b=size on part-length_thing|other > break",
    0.1,
)
@rules(
    "the motor's one, and the machine's",
    "break article of < p=driver is|and a=size comma|and{1,2} article? of q=$owner is|and? "
    "b=size > break",
    0.2,
)
def _unnamed_shafts(match: Match[Scene]) -> list[Candidate] | None:
    """With no word for a shaft, they are only likely to be the shafts."""
    scene, first, second = match.scene, match["a"], match["b"]
    sides = side_of(match.all("p")), side_of(match.all("q")) or "driven"
    topic = scene.settings[first.start].topic
    if topic not in ("", "shaft") or sides[0] == sides[1] or not is_small(scene, first):
        return None
    if not are_alike(scene, first, second, _LARGEST_UNLABELLED_STEP):
        return None
    likely = not (topic or second.unit or scene.expecting in SHAFTS)
    return [each._replace(estimate=likely) for each in pair(scene, first, second, sides)]


@rules(
    "one hub and the other",
    "( article|number_word side|bore / first ) glue|shaft|diameter|to{0,3} a=size comma|and{1,2} "
    "article? another|second side|bore? glue|shaft|diameter|to{0,3} b=size (?! trail{1,2} owner )",
    0.1,
)
@rules(
    "two sizes after the two that are joined",
    "coupling sits|is? between article? $owner and article? ( $owner / part ) comma|colon|open "
    "< a=size and|slash b=size > break|close",
    -0.3,
)
@rules("two shafts", f"shaft {TAIL} {_PAIR}", 0.2)
@rules("two shafts, both named", f"both {TAIL} shaft {TAIL} {_PAIR}", 0.1)
@rules("two sizes with a diameter's sign", "diameter a=size and|slash|by diameter b=size", 0.1)
@rules("two sizes side by side", "< shafts glue{0,3} a=size b=size > (?! unit|word )")
@rules("two sizes, then the shafts", f"{_PAIR} of? {ADJECTIVE}? shafts")
@rules("one shaft and another", "between article a=size and article b=size shaft", 0.1)
@rules(
    "a shaft to another", "a=size shaft and|to|onto article? b=size shaft? (?! trail{0,3} owner )"
)
@rules("two shafts after their owners", f"shaft {TAIL} {_OWNERS} {TAIL} {_PAIR}", 0.2)
@rules("two owners' shafts", f"{_OWNERS} shaft {TAIL} {_PAIR}", 0.2)
@rules("two shafts before their owners", f"shaft {TAIL} {_PAIR} comma? trail{{0,3}} {_OWNERS}", 0.2)
def _two_shafts(match: Match[Scene]) -> list[Candidate] | None:
    scene, first, second = match.scene, match["a"], match["b"]
    if not are_alike(scene, first, second) and not (match.has("shafts") and second.unit):
        return None
    if len(set(_sides(match))) == 1:
        return None
    if match.has("comma") and not match.has("shafts") and not match.all("p"):
        return None
    return pair(scene, first, second, _sides(match))


@rules("two owners and two sizes", f"shaft {TAIL} {_OWNERS} {TAIL} x=size", 0.2)
@rules("two owners' shafts and two sizes", f"(?<! value ) {_OWNERS} shaft {TAIL} x=size", 0.2)
@rules(
    "two sizes and two owners",
    f"shaft {TAIL} x=size trail{{0,3}} {_OWNERS} (?! glue{{0,2}} value )",
    0.2,
)
def _slashed(match: Match[Scene]) -> list[Candidate] | None:
    span, sides = match["x"], _sides(match)
    if sides[0] == sides[1] or len(span.numerals) > 2 or span.link not in ("", "slash"):
        return None
    numerals = span.numerals * (2 // len(span.numerals))
    return [shaft(match.scene, span, *each) for each in zip(sides, numerals, strict=True)]


@rules(
    "two sizes beside a coupling",
    "(?<! by ) (?<! other|key|length_thing|model|MACHINE ) (?<! MACHINE of ) < a=size by "
    "b=size > (?! by|key|other )",
    -0.4,
)
@rules(
    "two lengths with no label",
    "(?<! by|between ) (?<! other|key|length_thing|model|MACHINE|of ) < a=size and|slash|to|onto "
    "b=LENGTH > (?! by|key|other|of|long )",
    -0.4,
)
def _bores(match: Match[Scene]) -> list[Candidate] | None:
    """As in "L150, 1-5/8 X 1-3/8". An element is measured like that too."""
    scene, first, second = match.scene, match["a"], match["b"]
    setting = scene.settings[first.start]
    if (
        setting.subject not in ("", "coupling")
        and not setting.is_rated
        and not setting.is_beside_driver
    ) or (
        setting.topic not in _HARMLESS_TOPICS
        and not (setting.previous and setting.previous.has("POWER", "RPM"))
    ):
        return None
    if not (
        scene.has("coupling", "OWN_CODE", "maker", "range", "POWER") and is_small(scene, first)
    ):
        return None
    if not are_alike(scene, first, second, _LARGEST_UNLABELLED_STEP):
        return None
    of_a_part = any(
        span.means.get("spare_part") == "element" and not span.has("family_word")
        for span in match.around(_NEARBY)
    )
    bushed = any("taper_bush" in span.says for span in match.around(_NEARBY))
    return [each._replace(sure=bushed or not of_a_part) for each in pair(scene, first, second)]


@rules(
    "two sizes in one, after a rating",
    "POWER|RPM|POLES|code break|dash|open? < x=size > break|close|dash|PIECES",
    -0.4,
)
def _slashed_bores(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    if span.link != "slash" or len(span.numerals) != 2:
        return None
    first, second = (span._replace(numerals=(each,)) for each in span.numerals)
    fits = is_small(scene, first) and are_alike(scene, first, second, _LARGEST_UNLABELLED_STEP)
    if span.unit:
        return pair(scene, first, second) if fits else None
    # With no unit they are only likely to be the shafts, and on a plate they are not.
    figures = (first.figure, second.figure)
    is_likely = (
        not any(each % 1 for each in figures)
        and figures != (50, 60)
        and not scene.has("HERTZ", "FOREIGN", "other", "shaft")
    )
    return (
        [each._replace(estimate=True) for each in pair(scene, first, second)]
        if fits and is_likely
        else None
    )


@rules("two fractions by themselves", "break < a=NUMBER and|slash|to b=NUMBER > break", -0.4)
def _fractions(match: Match[Scene]) -> list[Candidate] | None:
    """Little but a shaft is measured as "1-3/8 and 1-1/8"."""
    scene, first, second = match.scene, match["a"], match["b"]
    if not all(span.numerals[0].fraction and span.figure > 1 for span in (first, second)):
        return None
    if scene.settings[first.start].topic not in _HARMLESS_TOPICS or scene.has("shaft"):
        return None
    return [each._replace(estimate=True) for each in pair(scene, first, second)]


@rules("shafts A and B", "shaft article|to a=size break|and|slash shaft letter=word b=size", 0.3)
def _lettered(match: Match[Scene]) -> list[Candidate] | None:
    return pair(match.scene, match["a"], match["b"]) if match["letter"].text == "b" else None


@rules("two sizes in reply", f"end chatter{{0,4}} < {_PAIR} >")
def _reply(match: Match[Scene]) -> list[Candidate] | None:
    return pair(match.scene, match["a"], match["b"]) if match.scene.expecting in SHAFTS else None
