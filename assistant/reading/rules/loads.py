"""Powers and torques."""

from assistant.reading.motors import is_motor_speed
from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, something_else
from assistant.reading.rules.scene import Scene, side_of
from assistant.reading.words.units import KIND_OF_UNIT

rules: Rules[Scene, Candidate] = Rules()

_TORQUES = {"brake": "brake_torque", "slip": "slip_torque", "peak": "peak_torque"}
_TORQUE_LABEL = "torque|peak|brake|slip"
_LARGEST_BARE_POWER = 500
_LEAST_PEAK_SHARE, _MOST_PEAK_SHARE = 1, 10


@rules(
    "a power",
    "label=( power|peak|max|driver|gearmotor|brake glue|power|max|driver|name{0,5} )? x=POWER",
    0.1,
)
@rules("a power, then its motor", "x=POWER label=( term? driver|gearmotor )")
def _power(match: Match[Scene]) -> list[Candidate]:
    scene, span = match.scene, match["x"]
    if span.unit == "W" and (match.has("brake") or scene.settings[span.start].topic == "other"):
        return something_else(span)
    # Beside a motor's rating, watts are a heater's or a coil's.
    minor = span.unit == "W" and any(
        each.unit in ("kW", "cv", "hp") for each in scene.page.spans[:200]
    )
    is_peak = match.has("peak") or (match.has("max") and match.has("power"))
    setting = scene.settings[span.start]
    side = side_of(match.all("label")) or (
        setting.subject if setting.is_beside_driver or not setting.is_distant else ""
    )
    field = "max_power" if is_peak or scene.expecting == "max_power" else "power"
    return [scene.candidate(field, span, sure=not minor)._replace(side=side)]


@rules(
    "a power's unit as its label",
    "u=leading_unit glue|driver|power|MACHINE{1,5} x=NUMBER (?! word|unit )",
    0.2,
)
def _by_unit(match: Match[Scene]) -> list[Candidate] | None:
    """As in "cv do motor: 30" and "Quantos cv tem? 30"."""
    span, unit = match["x"], match["u"].unit
    if KIND_OF_UNIT[unit] != "power" or not match.has("colon", "question", "is", "driver"):
        return None
    return [
        Candidate("power", span, match.scene.values("power", span, unit=unit), side_of(match.all()))
    ]


@rules("a power with no unit", "power aside|driver{0,5} x=NUMBER", 0.1)
@rules("a motor of so much", "driver is? of x=NUMBER")
@rules("a motor, a number and its speed", "< driver x=NUMBER > break? RPM|POLES", -0.6)
def _bare_power(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    if not match.has("power") and (
        span.figure > _LARGEST_BARE_POWER or is_motor_speed(span.figure)
    ):
        return None
    if not match.has("power") and match.scene.settings[span.start].topic == "shaft":
        return None
    return [match.scene.candidate("power", span, sure=False)]


def _torque_field(match: Match[Scene]) -> str:
    labelled = next((field for name, field in _TORQUES.items() if match.has(name)), "")
    if labelled or match.has("max"):
        return labelled or "peak_torque"
    expected = match.scene.expecting or ""
    return expected if expected.endswith("_torque") and not match.has("torque") else "torque"


@rules(
    "a torque",
    f"( $owner glue? )? {_TORQUE_LABEL} aside|{_TORQUE_LABEL}|owner|coupling{{0,6}} x=TORQUE",
    0.1,
)
@rules(
    "a torque that another word qualifies",
    "peak|brake|slip term|family_word|peak_kind_word? x=TORQUE",
    0.1,
)
@rules("a torque with no label", "x=TORQUE")
@rules("a torque, then its label", f"x=TORQUE trail{{0,2}} {_TORQUE_LABEL}|max|port trail? torque?")
@rules("a torque, then a word for the usual one", "x=TORQUE nominal", 1)
@rules("a torque with no unit", f"{_TORQUE_LABEL} glue|torque|max|port|to{{0,4}} x=NUMBER")
def _torque(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    previous = scene.settings[span.start].previous
    # In "500 Nm e pico de 1200", the unit carries on.
    unit = previous.unit if previous and previous.has("TORQUE") else ""
    if not span.unit and not unit and (not match.has("torque") or span.figure < _MOST_PEAK_SHARE):
        return None
    field = _torque_field(match)
    if (
        field == "peak_torque"
        and match.has("up_to")
        and not match.has("peak")
        and match.has("torque")
    ):
        field = "torque"
    values = scene.values(field, span, unit=unit)
    return [Candidate(field, span, values, side_of(match.all()), sure=bool(span.unit or unit))]


_OF_RATED = "( of? article|filler? nominal|torque{1,2} )?"


@rules(
    "a peak as a share",
    f"peak aside|torque|peak|max|driver{{0,7}} x=PERCENT|TIMES {_OF_RATED}",
    0.5,
)
@rules("a peak as a multiple", f"peak aside|torque|peak|max{{0,7}} x=NUMBER by|slash? {_OF_RATED}")
@rules(
    "a torque that reaches a share",
    "torque max|is glue{0,2} x=PERCENT|TIMES of? article? nominal torque?",
    0.5,
)
@rules("a share, then its peak", f"x=PERCENT|TIMES {_OF_RATED} trail{{0,3}} peak", 0.4)
@rules("a multiple, then its peak", f"x=NUMBER by {_OF_RATED} trail{{0,2}} peak", 0.4)
def _peak_share(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    scale = 100 if span.has("PERCENT") else 1
    shares = [min(numeral.readings, default=0) / scale for numeral in span.numerals]
    if not all(_LEAST_PEAK_SHARE <= share <= _MOST_PEAK_SHARE for share in shares):
        return None
    return [Candidate("peak_share", span, shares)]
