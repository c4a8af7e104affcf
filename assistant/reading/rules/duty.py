"""How the drive runs: hours, starts, temperature, and the margin that the customer asks for."""

from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, something_else, stating
from assistant.reading.rules.scene import Scene
from assistant.units import Quantity

rules: Rules[Scene, Candidate] = Rules()

_LONGEST_SHIFT, _DAY = 12, 24
_HOTTEST_WEATHER_C = 60
# Every motor's plate gives this, as the most that it is rated for.
_RATED_AMBIENT = ((40, "C"), (40, "deg"), (40, ""), (104, "F"))
_COMMONEST_ON_PLATES, _USUAL_ON_PLATES, _HIGHEST_ON_PLATES = 1.15, 1.25, 1.4
_HIGHEST_FACTOR = 20


@rules("hours a day", "x=HOURS runs|of{0,2} per_day")
@rules("a day's hours", "per_day glue{0,2} x=HOURS")
@rules("hours a day, as a label", "u=unit runs|glue{0,4} per_day aside{0,5} x=NUMBER|HOURS", 0.1)
@rules("hours of running", "runs comma? glue{0,3} x=HOURS (?! per_other|per_day )")
@rules("hours, then running", "x=HOURS of? runs|nominal")
@rules("hours by themselves", "(?<! SHIFTS break ) (?<= break ) x=HOURS (?= break )")
def _hours(match: Match[Scene]) -> list[Candidate] | None:
    span, unit = match["x"], match.all("u")
    if (unit and unit[0].unit != "h") or (span.figure > _DAY and not match.has("per_day")):
        return None
    return [match.scene.candidate("hours_per_day", span)]


@rules("shifts of so many hours", "n=SHIFTS break|glue{0,2} x=HOURS per_day?", 0.5)
@rules("so many shifts, of hours", "n=NUMBER x=HOURS dash? u=unit per_day?", 0.5)
def _shifts(match: Match[Scene]) -> list[Candidate] | None:
    hours = match["x"]
    if match.all("u") and match["u"].unit != "shifts":
        return None
    if hours.figure > _LONGEST_SHIFT:
        return [match.scene.candidate("hours_per_day", hours), *something_else(match["n"])]
    total = stating("hours_per_day", hours, match["n"].figure * hours.figure)
    return [total._replace(sure=not match.has("comma")), *something_else(match["n"])]


@rules("starts an hour", "x=STARTS|TIMES per_hour")
@rules("an hour's starts", "u=unit open? per_hour aside{0,5} x=NUMBER|STARTS", 0.1)
def _starts(match: Match[Scene]) -> list[Candidate] | None:
    if match.all("u") and match["u"].unit not in ("starts", "times"):
        return None
    return [match.scene.candidate("starts_per_hour", match["x"])]


_WARMTH = "aside|temperature|ambient"


@rules("the ambient temperature", f"temperature? max? ambient {_WARMTH}{{0,6}} x=DEGREES", 0.2)
@rules(
    "an ambient temperature with no unit",
    "temperature? ambient glue|temperature|max{0,4} x=NUMBER",
    0.2,
)
@rules("a temperature, then the ambient", "x=DEGREES trail? temperature? ambient", 0.1)
@rules(
    "a place's temperature",
    f"place {_WARMTH}-heat_thing|angle{{0,6}} x=DEGREES (?! of article? owner )",
)
@rules("a temperature, then its place", "x=DEGREES aside|port{0,4} place")
@rules(
    "a temperature of nothing named",
    "(?<= break ) temperature glue|max{0,4} x=DEGREES (?! trail{1,2} !break|value )",
)
@rules("a temperature by itself", "(?<= break ) max? x=DEGREES (?= break )")
def _ambient(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    if span.unit == "deg" and not match.has("ambient", "place", "temperature"):
        return None
    on_plate = scene.has("HERTZ", "motor_maker", "nameplate", "FRAME") and not match.has("is", "of")
    if on_plate and (span.figure, span.unit) in _RATED_AMBIENT:
        return something_else(span)
    near = [each for each in match.around(3) if each.has("DEGREES", "NUMBER")]
    figures = {figure for each in near for numeral in each.numerals for figure in numeral.readings}
    is_rated_range = 40 in figures and min(figures) < 0
    if is_rated_range and (on_plate or scene.has("datasheet", "FRAME", "nameplate")):
        return something_else(span)
    if match.has("ambient"):
        return [scene.candidate("ambient_temperature", span)]
    is_weather = Quantity(span.figure, "F" if span.unit == "F" else "C").base <= _HOTTEST_WEATHER_C
    return [scene.candidate("ambient_temperature", span, sure=is_weather or bool(scene.expecting))]


_ASKED = "demand|want|min|coupling"


@rules(
    "a service factor",
    f"( {_ASKED}|driver|gearbox|gearmotor|nameplate aside{{0,4}} )? factor "
    f"aside|owner|coupling|factor{{0,6}} x=NUMBER ( trail{{0,2}} {_ASKED} )?",
    0.1,
)
@rules("a number, then a service factor", f"( {_ASKED} glue|min{{0,3}} )? x=NUMBER of? factor min?")
def _factor(match: Match[Scene]) -> list[Candidate] | None:
    """A motor's plate has a service factor too, which is no demand on the coupling."""
    scene, span = match.scene, match["x"]
    figure = min(span.numerals[0].readings, default=0)
    if figure > _HIGHEST_FACTOR:
        return None
    asked = scene.candidate("service_factor", span)
    owned = match.has("driver", "gearbox", "gearmotor", "nameplate")
    if match.has(*_ASKED.split("|")) and not (owned and figure <= _USUAL_ON_PLATES):
        return [asked]
    if figure > _HIGHEST_ON_PLATES:
        on_its_plate = scene.has("gearbox") and scene.has("nameplate")
        geared = (
            on_its_plate
            or match.has("gearbox", "gearmotor")
            or (scene.has("gear_maker") and scene.settings[span.start].subject != "coupling")
        )
        return [asked._replace(sure=not geared)]
    if scene.expecting == "service_factor" and not owned:
        return [asked]
    among_motor_data = scene.has("POWER", "RPM", "POLES", "HERTZ", "FOREIGN", "driver", "CODE")
    if owned or scene.has("nameplate") or (figure <= _USUAL_ON_PLATES and among_motor_data):
        return something_else(span)
    return [
        asked._replace(sure=figure != _COMMONEST_ON_PLATES and not scene.has("HERTZ", "FOREIGN"))
    ]
