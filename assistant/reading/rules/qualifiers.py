"""Words that deny a value, hedge it, or give it to another thing. They hold whatever reads it."""

from collections.abc import Callable
from itertools import takewhile
from typing import NamedTuple

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.scene import Scene


class Mark(NamedTuple):
    start: int
    kind: str
    """`denied`; `other`, when it is not the drive's; or `hedged`, when it may not be."""


rules: Rules[Scene, Mark] = Rules()


def _marking(kind: str) -> Callable[[Match[Scene]], list[Mark]]:
    return lambda match: [Mark(span.start, kind) for span in match.all("x")]


def _each(kind: str, patterns: dict[str, str]) -> None:
    for name, pattern in patterns.items():
        rules(name, pattern)(_marking(kind))


_THING = (
    "term|MACHINE|gearbox|code|driver_word|family_word|spare_part_word|no_lubrication_word|hazard"
    "|maker|range|equivalent|whole"
)
_UNDER_NOT = "filler|article|of|on|is|want|demand|runs|coupling|side|installed"
_NEARBY = "!value|break|owner|coupling|want|peak|brake|dash|slash|not"

_each(
    "denied",
    {
        "a denied thing": f"not with? {_UNDER_NOT}{{0,4}} x={_THING}",
        "a grease that must not be": "not aside|want{1,6} x=no_lubrication_word",
        "a refused equivalent": "not word x=equivalent",
        "a denied thing, after a hyphen": f"not dash x={_THING}",
        "a denied value": f"not {_UNDER_NOT}|label|driver{{0,6}} x=value",
        "a thing, then no": f"x={_THING}|urgent_word close? sign|question|filler{{0,2}} not break",
        "a question answered with no": (
            f"x={_THING} !break|value{{0,5}} question not (?! want|offer|unsure )"
        ),
        "a thing that was removed": "removed article? x=term",
        "a thing, removed": "x=term is? removed",
        "a thing that was there, and was removed": (
            "past article? x=term comma|and? filler|is|word{0,3} removed (?! article|term|owner )"
        ),
        "a part that is still good": (
            "x=( spare_part_word ( and article? spare_part_word )? ) glue{0,3} "
            "( fine / in_hand (?! value|article|code|of ) )"
        ),
    },
)
_each(
    "other",
    {
        "a thing that is wondered about": f"unsure|if glue|if|not{{0,5}} x={_THING}-MACHINE",
        "a question that was not answered": "x=!break{1,14} asked (?! yes|not ) (?<! value asked )",
        "a choice that is put to someone": (
            "x=( before|after|input|output or on? before|after|input|output )"
        ),
        "a fastener's torque": f"torque_thing {_NEARBY}{{0,8}} x=TORQUE",
        "a torque on a fastener": "x=TORQUE on|of|unit filler|article? torque_thing (?! TORQUE )",
        "a starter's or a heater's power": (
            f"(?<! with|on|by|not ) power_thing {_NEARBY}|on|present{{0,4}} x=POWER (?! driver )"
        ),
        "a power before its heater": "x=POWER power_thing-starter (?! value )",
        "a pulley's or a bearing's speed": (
            f"(?<! with|on|by|not ) speed_thing-part {_NEARBY}{{0,4}} x=RPM"
        ),
        "a pulley's speed": f"(?<! with|on|by|not ) speed_thing {_NEARBY}{{0,4}} x=RPM",
        "where an engine's torque peaks": "POWER at RPM !end{0,8} TORQUE at x=RPM",
        "a bare speed of another thing": (
            "( speed_thing speed / speed glue? speed_thing ) glue{0,3} x=NUMBER"
        ),
        "a size on another thing": (
            "x=size on|of filler|article? length_thing-part (?! glue{0,2} size )"
        ),
        "a part of a shaft": (
            "length_thing-part of|on article? $owner? shaft glue{0,2} $owner? glue{0,3} x=size"
        ),
        "a flange's holes": (
            "length_thing-part with|of NUMBER? bore glue{0,2} x=( size ( and|by size )? )"
        ),
        "a shaft's part": "shaft length_thing-part glue{0,2} x=size",
        "a pulley on a shaft": (
            "length_thing on article? $owner? shaft glue{0,2} $owner? glue{0,3} x=size"
        ),
        "a breaker's poles": f"poles_thing {_NEARBY}{{0,3}} x=POLES",
        "poles before their breaker": "x=POLES poles_thing",
        "another ratio": "( ratio_thing ratio? / ratio glue{0,2} ratio_thing ) glue{0,3} x=NUMBER",
        "hours of standing still": f"hours_thing {_NEARBY}{{0,3}} x=HOURS",
        "pieces that are not wanted": (
            "count_thing filler|article{0,2} x=PIECES|NUMBER (?! unit ) (?! gearbox )"
        ),
        "what was there before today": (
            "past article? coupling? of|model? x=term|family_word "
            "(?! comma|and? filler|is|word{0,3} removed ) (?= any{0,12} today )"
        ),
        "so many papers": "x=NUMBER papers",
        "pieces in a period": "x=PIECES per_hour|per_day|per_other",
        "a gearbox's or a bearing's code": (
            "gearbox|gearmotor|length_thing x=( maker word? code|NUMBER? )"
        ),
        "a code before its gearbox": "x=( maker any{1,2} ) gearbox|gearmotor",
        "a rating in brackets after its code": (
            "OWN_CODE open !close|end|POWER|MACHINE|driver{0,12}? (?= TORQUE ) "
            "x=!close|end|POWER|MACHINE|driver{1,16} close"
        ),
        "a difference": "(?! (?<= want ) NUMBER ) x=value than (?! of|value|label )",
        "a torque or a size per unit": (
            "x=TORQUE|LENGTH slash unit-leading_unit (?! sign{0,2} value )"
        ),
    },
)
_each(
    "hedged",
    {
        "a value that is wondered about": "unsure if|is|filler|of|article{1,4} x=value",
        "a bound": "(?<! line|and ) bound|than of|filler|article|by|to{0,3} x=value-PIECES",
        "a gearbox's rated torque": "rated_torque glue{0,2} x=TORQUE",
        "the first figure after a row of headers": (
            "leading_unit !value|break|colon{0,3} leading_unit !value|break|colon{0,5} "
            "shaft|gap x=NUMBER (?= !end{0,8} value|code value|code )"
        ),
        "a length with a sum still to do": "x=size less size (?! owner|label )",
        "room to work in": "broad_gap glue{0,3} x=size to|on? article? to_work_in",
        "a speed before a belt's ratio": (
            "x=RPM !RPM{0,12} ( belt aside{0,2} ratio / ratio glue{0,3} belt "
            "/ ratio glue{0,2} NUMBER glue|by{0,2} belt / belt glue{0,3} NUMBER / NUMBER belt )"
        ),
        "a multiple": "twice article? x=value",
        "a product": "(?<! key ) NUMBER by ( NUMBER stop )? x=POWER|TORQUE|RPM",
        "a range of temperatures": "x=DEGREES to|and{1,2} value",
        "a ceiling on a power": "up_to x=POWER",
        "a ceiling on a shaft": "shaft glue|owner{0,4} up_to|max x=size",
        "an open end": "x=value open_end|than break",
        "a value called wrong": "x=value glue|word{0,2} wrong",
        "the rest of a number in words": "number_word|multiplier|point-article x=value-NUMBER",
        "what a machine draws": "absorbed-word glue|power|unit{0,4} x=POWER",
        "a plant's power": "plant glue{0,2} x=POWER",
        "what a coupling or a gearbox can take": (
            "(?<! want|which|demand ) (?<! want|which|demand any ) coupling|gearbox|OWN_CODE "
            "stray{0,3} capacity aside|max|torque|speed|power{0,4} x=TORQUE|RPM|POWER "
            "(?! !end{0,10} question )"
        ),
        "a rating": (
            "( capacity-nominal torque|speed|power / torque|speed|power max? capacity-nominal ) "
            "glue{0,3} x=value"
        ),
        "the most that a gearbox gives": "max port torque glue{0,3} x=value",
        "what used to be": (
            "(?<! coupling|code ) former (?! coupling|code|maker|range ) "
            "word|present|MACHINE|glue{1,6} x=term"
        ),
        "what sticks out of a shaft": "shaft glue|owner{0,4} sticks_out glue{0,2} x=size",
    },
)


@rules(
    "a former motor's values",
    "( former driver / driver former ) x=!end|correction|change|present|MACHINE{1,16}",
)
@rules(
    "former values",
    "(?<! coupling|code ) (?<! is article ) former (?! coupling|code|maker|range|word ) "
    "x=( glue|driver|word-present{0,5} value ( glue{0,2} value )? )",
)
def _former(match: Match[Scene]) -> list[Mark]:
    return [
        Mark(span.start, "hedged")
        for span in takewhile(lambda span: span.link != "correction", match.all("x"))
    ]


@rules("a row of figures that no header explains", "x=NUMBER{3,12}")
def _unexplained(match: Match[Scene]) -> list[Mark] | None:
    return None if match.scene.has("phone") else _marking("hedged")(match)


@rules("a coupling's rating per 100 rpm", "x=( POWER slash|per|at speed=RPM )")
def _per_hundred(match: Match[Scene]) -> list[Mark] | None:
    is_rating = match["speed"].figure == 100 and (
        not match.has("at") or match.scene.has("capacity")
    )
    return (
        _marking("other")(match)
        if is_rating and not match.scene.has("MACHINE", "driver", "gearmotor")
        else None
    )


@rules("a length in two units", "a=LENGTH and? b=LENGTH")
def _subdivided(match: Match[Scene]) -> list[Mark] | None:
    if (match["a"].unit, match["b"].unit) not in (("ft", "in"), ("m", "cm"), ("cm", "mm")):
        return None
    return [Mark(match[name].start, "hedged") for name in "ab"]


@rules("a number spoken in two parts", "a=NUMBER x=POWER|RPM|TORQUE")
def _in_two_parts(match: Match[Scene]) -> list[Mark] | None:
    """ "Two fifty horse" is more than fifty, and "ten fifteen horse" is a guess."""
    first, second = match["a"], match["x"]
    spoken = first.text[0].isalpha() and second.text[0].isalpha() and first.figure < second.figure
    return [Mark(second.start, "hedged")] if spoken else None


@rules(
    "spares that go with a coupling yet to be sized", "coupling and|with x=NUMBER spare_part_word"
)
def _spares_besides(match: Match[Scene]) -> list[Mark] | None:
    is_sizing = match.scene.has("POWER") and not match.scene.has("OWN_CODE", "maker", "range")
    return _marking("hedged")(match) if is_sizing else None
