"""Speeds and gear ratios. Which speed is the coupling's is settled with the whole item."""

from assistant.reading.motors import SLOWEST_MOTOR_RPM, is_motor_speed
from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, something_else
from assistant.reading.rules.scene import Scene, side_of
from assistant.reading.span import Span

rules: Rules[Scene, Candidate] = Rules()

_SLOWEST_BARE_RPM = 10
_ENGINE_RPM = range(1200, 3601, 50)
_SMALLEST_STEP_DOWN = 2.5
_LEAD = "glue|becomes|speed|runs|max|min|port|to"
_WHOSE = "( $owner / coupling )"


def _speed(match: Match[Scene], *, sure: bool = True) -> list[Candidate]:
    scene, span = match.scene, match["x"]
    values = scene.values("speed", span._replace(unit="rpm"))
    if match.has("min", "capacity") and not match.has("nominal"):
        return something_else(span)
    if match.has("max"):
        return [
            Candidate(
                "max_speed", span, values, side_of(match.all()) or _plate_of(scene, span), sure
            )
        ]
    if match.has("input") and match.has("output"):
        # "On the gearbox output, input 1750 rpm": the nearer word has it.
        ports = [each for each in match.all() if each.has("input", "output")]
        return [
            Candidate(
                "rpm",
                span,
                values,
                side_of([min(ports, key=lambda each: abs(each.start - span.start))]),
                sure,
            )
        ]
    if len(values) == 2 and span.link in ("slash", "to") and _steps_down(scene, span, values):
        return [
            Candidate("rpm", span, values[:1], "input"),
            Candidate("rpm", span, values[1:], "output"),
        ]
    setting = scene.settings[span.start]
    side = "coupling" if match.has("coupling") else side_of(match.all())
    side = "input" if side == "gearbox" and match.all()[0] is span and match.has("to") else side
    rated = setting.previous is not None and setting.previous.has("POWER", "POLES")
    if (
        not side
        and rated
        and is_motor_speed(span.figure)
        and setting.subject in ("", "driven", "gearbox", "coupling", "part")
    ):
        side = "rated"
    if not side and (setting.subject == "driver" or not setting.is_distant):
        side = setting.subject
    return [Candidate("rpm", span, values, side, sure)]


def _plate_of(scene: Scene, span: Span) -> str:
    setting = scene.settings[span.start]
    follows_a_speed = setting.previous is not None and setting.previous.has("RPM")
    return "" if follows_a_speed or scene.expecting == "max_speed" else setting.subject


def _steps_down(scene: Scene, span: Span, values: list[float]) -> bool:
    """A two-speed motor's `1760/880` does not."""
    geared = scene.has("gearbox", "gearmotor", "gear_maker", "ratio", "ratio_symbol", "output")
    return geared and values[0] > _SMALLEST_STEP_DOWN * values[1] and is_motor_speed(values[0])


@rules("a speed", "x=RPM")
@rules(
    "a speed after its label",
    f"speed|max|min|port {_LEAD}|capacity{{0,4}} ( {_WHOSE} {_LEAD}|name{{0,4}} )? x=RPM",
    0.1,
)
@rules("a speed after its owner", f"{_WHOSE} {_LEAD}|name{{0,5}} x=RPM", 0.1)
@rules("a speed, then where it is", f"x=RPM on|of|open trail{{0,2}} {_WHOSE} shaft|side?", 0.2)
@rules("a speed into a gearbox", "x=RPM to article gearbox")
@rules("a speed, then what it is", "x=RPM port|max|min|driver|gearmotor speed?")
@rules("a speed, then a word for the usual one", "x=RPM nominal", 1)
def _rpm(match: Match[Scene]) -> list[Candidate]:
    return _speed(match)


@rules(
    "a speed with no unit",
    f"< ( {_WHOSE} glue? )? max|min? speed {_LEAD}{{0,4}} ( {_WHOSE} {_LEAD}{{0,3}} )? x=NUMBER > "
    "next=any",
    0.1,
)
@rules("a speed by its symbol", "< speed_symbol colon x=NUMBER > next=any", 0.1)
@rules(
    "a bare number, then the word for speed",
    "< x=NUMBER of? speed > (?! glue{0,2} value ) next=any",
)
def _bare_speed(match: Match[Scene]) -> list[Candidate]:
    """ "Velocidade da correia 2,5" is in no unit that we know."""
    figure = match["x"].figure
    strange = match["next"].has("word") and not is_motor_speed(figure)
    return _speed(
        match, sure=bool(match.scene.expecting) or not (strange or figure < _SLOWEST_BARE_RPM)
    )


@rules(
    "another speed, with no unit",
    "( max|port / $owner runs|speed ) glue|to|runs{0,3} x=NUMBER (?! word )",
)
@rules("a bare number, then the gearbox's side", "x=NUMBER on|of? port (?! glue{0,2} value|shaft )")
def _following_speed(match: Match[Scene]) -> list[Candidate] | None:
    setting = match.scene.settings[match["x"].start]
    follows = setting.previous is not None and (
        setting.previous.has("RPM") or is_motor_speed(setting.previous.figure)
    )
    if setting.topic == "speed" or (follows and setting.topic != "shaft"):
        return _speed(match)
    return _speed(match) if match.has("runs") and is_motor_speed(match["x"].figure) else None


@rules(
    "a motor's speed after its rating",
    "POWER|POLES break|glue|to|slash|runs{0,3} < x=NUMBER > (?! unit )",
    0.1,
)
@rules(
    "a motor's speed after another word",
    "speed word|length_thing{1,2} glue{0,2} x=NUMBER (?! unit )",
    0.1,
)
@rules(
    "a motor's speed before its rating",
    "end|comma|driver|MACHINE < x=NUMBER > comma|slash|dash? POWER",
    0.05,
)
@rules(
    "a motor's speed, as the next entry", "POWER !break|value{1,6} comma < x=NUMBER > break", -0.2
)
@rules("a motor of some speed", "< driver-shaft glue{0,3} x=NUMBER > (?! word|unit )", 0.1)
@rules("what it runs at", "( runs glue{1,3} / nominal at ) x=NUMBER (?! word|unit )")
@rules("a speed, then its motor", "x=NUMBER driver (?! shaft|side )")
def _motor_speed(match: Match[Scene]) -> list[Candidate] | None:
    """In "100 cv 3560", the number is a speed that only motors have."""
    scene, span = match.scene, match["x"]
    speeds = scene.values("speed", span)
    governed = span.figure in _ENGINE_RPM and scene.has("at") and not match.has("driver")
    if (
        len(speeds) != 1
        or scene.expecting == "power"
        or not (is_motor_speed(speeds[0]) or governed)
    ):
        return None
    previous = scene.settings[span.start].previous
    # A gearbox's slow output is no rival to the speed that stands with the motor's rating.
    is_rating = previous is not None and previous.has("POWER") and is_motor_speed(speeds[0])
    sure = not scene.has("RPM") or (
        is_rating and scene.has("output") and scene.fastest < SLOWEST_MOTOR_RPM
    )
    return [Candidate("rpm", span, speeds, "driver", sure=sure)]


@rules("the usual speed, beside another", "nominal glue|and{0,2} x=NUMBER (?! word|unit )", 0.2)
def _usual_speed(match: Match[Scene]) -> list[Candidate] | None:
    previous = match.scene.settings[match["x"].start].previous
    follows = previous is not None and previous.has("RPM") and is_motor_speed(match["x"].figure)
    return _speed(match) if follows else None


@rules(
    "a speed after the gearbox",
    f"after glue{{0,2}} gearbox {_LEAD}|comma-input{{0,3}} x=RPM (?! on? article? driver|input )",
    0.2,
)
@rules("a speed, then that it is after the gearbox", "x=RPM after glue{0,2} gearbox", 0.2)
def _after_gearbox(match: Match[Scene]) -> list[Candidate]:
    return [each._replace(side="output") for each in _speed(match)]


@rules(
    "so many in, so many out", "a=LENGTH|NUMBER input? slash|comma|and? b=NUMBER|RPM output", 0.2
)
def _in_and_out(match: Match[Scene]) -> list[Candidate] | None:
    first, second = match["a"], match["b"]
    if (
        not is_motor_speed(first.figure)
        or first.unit not in ("", "in")
        or second.figure >= first.figure
    ):
        return None
    ends = ((first, "input"), (second, "output"))
    return [
        Candidate("rpm", span, match.scene.values("speed", span._replace(unit="rpm")), side)
        for span, side in ends
    ]


@rules("one by so many", "ratio|gearbox glue{0,2} one=NUMBER by x=NUMBER", 0.2)
@rules("so many by one", "ratio|gearbox glue{0,2} x=NUMBER by one=NUMBER", 0.2)
@rules(
    "one by so many, further on",
    "gearbox|gearmotor !end|POWER|shaft|key{1,5} of|comma < one=NUMBER by x=NUMBER >",
    0.2,
)
def _one_by(match: Match[Scene]) -> list[Candidate] | None:
    return _ratio(match) if match["one"].figure == 1 else None


@rules("a ratio", "ratio glue|gearbox|ratio|ratio_symbol{0,5} x=NUMBER", 0.1)
@rules("a ratio by its symbol", "ratio_symbol close? colon? x=NUMBER", 0.1)
@rules("a ratio, then its label", "x=NUMBER of? ratio (?! glue{0,2} NUMBER )")
def _ratio(match: Match[Scene]) -> list[Candidate]:
    return [match.scene.candidate("gear_ratio", match["x"])]


@rules("so many to one", "x=NUMBER")
def _to_one(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    if len(span.numerals) != 2 or span.link not in ("colon", "to", "slash"):
        return None
    geared = scene.has("gearbox", "gearmotor", "gear_maker", "ratio", "output")
    if not geared or all(numeral.readings != (1,) for numeral in span.numerals):
        return None
    return [scene.candidate("gear_ratio", span)]
