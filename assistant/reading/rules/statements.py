"""What words state by themselves: the driver, the coupling's position, the surroundings."""

import re

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, stating
from assistant.reading.rules.scene import Scene, side_of

rules: Rules[Scene, Candidate] = Rules()

_NEARBY = 20
_MARKING = re.compile(
    r"(?:ATEX:? )?(?:II ?[123] ?(?:GD|G|D)\b|E?Ex[ -][a-z]{1,3}(?: [a-z]{1,3})? I{2,3}[ABC]?\b)"
    r"(?: (?:Ex|[a-z]{1,2}(?= I)|I{2,3}[ABC]|T[1-6]|[GD][abc])\b){0,6}"
)
_GEARS = "gearbox|gearmotor"
_OF_BOTH_HUBS = {
    "hub_finish": ("driver_hub_finish", "driven_hub_finish"),
    "hub_fit": ("driver_fit", "driven_fit"),
}
_POSITIONS = {"input": "before_gearbox", "output": "after_gearbox"}


@rules("a statement", "x=term|STATED")
def _says(match: Match[Scene]) -> list[Candidate]:
    span = match["x"]
    said = dict(span.says)
    for name, fields in _OF_BOTH_HUBS.items():
        said |= dict.fromkeys(fields, said.pop(name)) if name in said else {}
    return [stating(field, span, value) for field, value in said.items()]


@rules(
    "the way of a misalignment or a split",
    "( misalignment|parallel|angular|spare_part_word aside? x=term / term misalignment|parallel )",
)
@rules(
    "the plane of a misalignment", "misalignment|parallel|angular !end|owner{0,8} < plane term >"
)
@rules("the way of a misalignment, first", "< term > angular|axial|plane")
@rules("a misalignment, then its way", "misalignment aside{0,2} LENGTH|DEGREES glue{0,2} < term >")
def _not_mounting(match: Match[Scene]) -> list[Candidate]:
    return [Candidate("no_mounting", span) for span in match.all() if "mounting" in span.says]


@rules(
    "a kind of motor",
    "( driver !end{0,6} x=driver_word / driver_word !end{0,3} driver / POWER driver_word )",
)
@rules("a kind of motor, to begin with", "(?<= stop ) x=driver_word")
@rules("a grease that is not wanted", "x=no_lubrication_word")
@rules("how often the peaks come", "x=peak_kind_word")
def _means(match: Match[Scene]) -> list[Candidate] | None:
    span = next(each for each in match.all() if each.means)
    if span.has("no_lubrication_word"):
        # It counts only where it is denied, which turns this round.
        return [stating("no_lubrication", span, False)._replace(side="if_denied")]
    field = "driver" if span.has("driver_word") else "peak_kind"
    if field not in span.means or (field == "peak_kind" and not match.scene.has("peak")):
        return None
    return [stating(field, span, span.means[field])]


@rules("an engine's fuel", "(?<! of|MACHINE ) x=fuel_word (?! MACHINE|word )")
def _fuel(match: Match[Scene]) -> list[Candidate] | None:
    span, scene = match["x"], match.scene
    if not scene.has("engine_maker") or any("fuel" in each.says for each in match.around(_NEARBY)):
        return None
    return [stating("fuel", span, span.means["fuel"])]


@rules("a maker of motors or of engines", "(?<! MACHINE|gearbox|term ) x=motor_maker|engine_maker")
def _by_maker(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    if not match.scene.has("driver", "POWER"):
        return None
    kind = "electric_motor" if span.has("motor_maker") else "combustion_engine"
    return [stating("driver", span, kind)._replace(side="implied")]


@rules(
    "a machine that is down",
    "MACHINE|driven|driver|place|item aside|value|code{0,4} x=urgent_word "
    "(?! to|glue|value{0,2} HOURS|DEGREES )",
)
def _down(match: Match[Scene]) -> list[Candidate] | None:
    return None if match.has("former", "on") else [stating("urgent", match["x"], True)]


@rules("a gearbox, which may be denied", "x=gearbox")
def _no_gearbox(match: Match[Scene]) -> list[Candidate]:
    return [stating("coupling_position", match["x"], "geared")._replace(side="if_denied")]


_TO_GEARS = f"glue|word|gear_maker|shaft{{0,4}} {_GEARS}"
_A_MOTOR = "( glue|POWER|RPM|name{0,5} driver glue|POWER|RPM|LENGTH|name|shaft{0,6} / filler )"


@rules("after the gearbox", f"x=after glue|NUMBER{{0,3}} {_GEARS}")
@rules(
    "between the gearbox and the machine",
    f"x=between|joins glue|output|shaft{{0,4}} {_GEARS} output? shaft? and|to|on|with "
    "(?! glue{0,2} driver )",
)
@rules(
    "from the gearbox to the machine",
    f"coupling|output aside|comma{{0,3}} x={_GEARS} output? to|slash|dash|by article? "
    "driven|MACHINE|part",
)
@rules("before the gearbox", f"x=before glue{{0,3}} {_GEARS}")
@rules(
    "between the motor and the gearbox", f"x=between|joins {_A_MOTOR} and|to|on|with {_TO_GEARS}"
)
@rules(
    "a motor that is joined to the gearbox",
    "x=joins word|filler|dash{0,2} to|on|with article? gearbox (?! output|and|to )",
)
@rules("between the gearbox and the motor", "x=between glue{0,2} gearbox and glue{0,2} driver")
@rules(
    "from the motor to the gearbox",
    "( coupling|input aside|comma{0,3} x=driver to|on|slash|dash|by article? gearbox / driver "
    "to|slash|dash gearbox coupling )",
)
def _beside_gearbox(match: Match[Scene]) -> list[Candidate]:
    before = (
        match.has("before", "driver")
        or not match.all()[-1].has("and", "to", "on", "with", "driven", "MACHINE", "part")
    ) and not match.has("after")
    return [
        stating(
            "coupling_position", match.all()[0], "before_gearbox" if before else "after_gearbox"
        )
    ]


@rules(
    "a coupling on the gearbox's side",
    f"coupling|sits glue|sits|shaft|side|want|{_GEARS}{{0,6}} x=port "
    "(?! glue{0,2} driver|driven|MACHINE )",
)
@rules(
    "a coupling for the gearbox's side",
    f"coupling to article? shaft? of? ( x=port glue{{0,2}} {_GEARS} / {_GEARS} port )",
)
@rules("the gearbox's side, then the coupling", "x=port shaft|side? coupling")
@rules(
    "the one of the gearbox's side",
    f"coupling aside|broken|feeds|want{{0,4}} is article of? x=port glue{{0,2}} {_GEARS}",
)
@rules(
    "on the gearbox's side",
    "(?<! value|shaft|speed|torque ) on article? "
    f"( x=port shaft|side? glue{{0,2}} {_GEARS} / {_GEARS} port ) "
    "(?! shaft? glue{0,2} value-RPM )",
)
def _on_port(match: Match[Scene]) -> list[Candidate] | None:
    scene = match.scene
    if (
        not scene.has("gearbox", "gearmotor", "gear_maker", "ratio", "ratio_symbol")
        and "gear_ratio" not in scene.known
    ):
        return None
    port = next(span for span in match.all() if span.has("input", "output"))
    return [stating("coupling_position", port, _POSITIONS[side_of([port])])]


@rules(
    "a coupling on the motor's or the machine's side",
    "( x=driver|driven dash? side coupling / coupling is|sits|on|of|article{1,4} "
    "( side of? driver|driven / driver|driven dash? side ) (?! glue{0,2} size|shaft ) )",
)
def _on_side(match: Match[Scene]) -> list[Candidate] | None:
    if not match.scene.has("gearbox") or match.scene.has("gearmotor", "between"):
        return None
    position = "before_gearbox" if match.has("driver") else "after_gearbox"
    return [stating("coupling_position", match.all()[0], position)]


@rules(
    "before it, or after it",
    f"{_GEARS} !line{{0,12}} coupling glue|sits{{1,4}} x=before|after filler|of? break",
)
@rules(
    "the side of the gearbox, in answer",
    f"{_GEARS} !end{{0,6}} question glue|sits{{0,3}} x=before|after|port",
)
def _side_answered(match: Match[Scene]) -> list[Candidate]:
    span = match["x"]
    return [
        stating(
            "coupling_position",
            span,
            "before_gearbox" if span.has("before", "input") else "after_gearbox",
        )
    ]


@rules(
    "a shaft that is not round",
    "( $sided glue{0,2} )? shaft glue|owner|part|size|diameter|side{0,6} x=shaft_form_word",
)
@rules("splines", "x=splines")
@rules("a form, then its shaft", "x=shaft_form_word size? $owner? shaft ( trail{1,2} $sided )?")
def _shaft_form(match: Match[Scene]) -> list[Candidate]:
    span = match["x"]
    return [
        stating("shaft_form", span, span.means["shaft_form"])._replace(
            side=side_of(match.all()) or "driven" * match.has("part")
        )
    ]


@rules("a tapered shaft", "( $sided glue{0,2} )? shaft glue|owner{0,4} x=tapered_shaft_word")
@rules("tapered, then its shaft", "x=tapered_shaft_word $owner? shaft ( trail{1,2} $sided )?")
def _tapered(match: Match[Scene]) -> list[Candidate] | None:
    side = side_of(match.all()) or ("both" if match.has("shafts") else "")
    return (
        [stating("tapered_shaft", match["x"], side)]
        if side in ("driver", "driven", "both")
        else None
    )


_ZONE = "( ( other value|word|ratio_symbol comma? )? zone NUMBER )"


@rules(
    "a hazardous area",
    "(?<! hazard ) (?<! hazard glue|comma ) "
    f"x=( hazard ( glue|comma{{0,2}} ( hazard / {_ZONE} ) ){{0,2}} )",
)
@rules(
    "a hazardous zone",
    f"(?<! hazard ) (?<! hazard glue|comma ) x=( {_ZONE} ( glue|comma{{0,2}} hazard )? )",
)
def _hazard(match: Match[Scene]) -> list[Candidate] | None:
    spans = match.all("x")
    figures = [span for span in spans if span.has("NUMBER")]
    if any(span.figure not in (0, 1, 2, 20, 21, 22) for span in figures):
        return None
    text = match.scene.page.typed(spans)
    if marking := _MARKING.match(match.scene.page.text, spans[0].start):
        text = max(text, marking[0], key=len)
    return [
        stating("area_classification", spans[0], text),
        *(Candidate("", span) for span in figures),
    ]


@rules("a marking for explosive atmospheres", "x=ex_mark")
def _marked(match: Match[Scene]) -> list[Candidate] | None:
    marking = _MARKING.match(match.scene.page.text, match["x"].start)
    return [stating("area_classification", match["x"], marking[0])] if marking else None


@rules(
    "harsh surroundings",
    "x=( ambient|place|surroundings aside-place{0,4} harsh "
    "( and|comma|with|of|word{1,2} harsh|word ){0,2} )",
)
@rules("a corrosive thing", "x=corrosive")
@rules(
    "a harsh word, then the surroundings",
    "x=( harsh ( and|comma? harsh|word )? ambient|place|surroundings )",
)
def _environment(match: Match[Scene]) -> list[Candidate]:
    return [stating("environment", match["x"], match.scene.page.typed(match.all("x")))]
