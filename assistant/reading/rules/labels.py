"""A value under a field's own label, in reply to a question, or under another thing's label."""

from assistant.reading.amounts import accepts_unit
from assistant.reading.patterns import Match, Rules
from assistant.reading.rules.candidates import Candidate, something_else
from assistant.reading.rules.scene import Scene

rules: Rules[Scene, Candidate] = Rules()

_OUTRANKS_PROSE = 8
_SHAFT_SIDES = {"driver_shaft": "first", "driven_shaft": "second"}
_LARGEST_ORDINAL = 20
_VOLTAGES = frozenset(
    {110, 115, 127, 208, 220, 230, 240, 380, 400, 415, 440, 460, 480, 660, 690, 760}
)


@rules(
    "a field's own label",
    "h=heading filler|diameter{0,2} x=value (?! by|and|slash|of|on|comma value ) (?! by )",
    _OUTRANKS_PROSE,
)
def _headed(match: Match[Scene]) -> list[Candidate] | None:
    scene, span, field = match.scene, match["x"], match["h"].text
    if not scene.vocabulary[field].is_numeric or not accepts_unit(
        scene.vocabulary[field], span.unit
    ):
        return None
    found = Candidate(field, span, scene.values(field, span, unit=match["h"].means["unit"]))
    if field == "motor_speed":
        return [found, found._replace(field="rpm", side="driver")]
    return [found]


@rules("a reply to the open question", "end chatter{0,6} < x=value > next=any", 0.15)
def _reply(match: Match[Scene]) -> list[Candidate] | None:
    scene, span = match.scene, match["x"]
    field = scene.vocabulary.get(scene.expecting or "")
    if field is None or not field.is_numeric or field.id in _SHAFT_SIDES or span.has("RPM"):
        return None
    if not accepts_unit(field, span.unit) or (
        not span.unit and match["next"].has("word", "MACHINE")
    ):
        return None
    return [scene.candidate(field.id, span)]


_MEASURE = "size|DEGREES|FOREIGN|PERCENT|HOURS"
_MEASURES = f"x=( {_MEASURE} ( by|slash {_MEASURE} (?! on? article? gap|owner|shaft ) ){{0,2}} )"


@rules(
    "another thing's measure",
    "other|length_thing|heat_thing|model|address glue|other|diameter|long|max|min|to|unit{0,4} "
    f"{_MEASURES} (?! coupling|spare_part_word )",
)
@rules(
    "the distance to another thing",
    "broad_gap aside|between|shaft|owner{0,5} length_thing|other|word|bore glue|to{0,2} "
    f"{_MEASURES}",
)
@rules(
    "a measure, then another thing",
    f"{_MEASURES} trail{{0,2}} diameter? other|length_thing|heat_thing",
    -0.1,
)
@rules("a measure in a unit of no use", "x=FOREIGN|PERCENT", -0.5)
@rules("a count in another period", "x=value per_day|per_other|per_hour", -0.5)
def _foreign(match: Match[Scene]) -> list[Candidate]:
    return something_else(*match.all("x"))


@rules("a machine's own size", f"MACHINE|part glue|diameter|name|code{{0,3}} {_MEASURES}", -1.5)
def _machines_size(match: Match[Scene]) -> list[Candidate] | None:
    """Where shafts are being spoken of, it may well be one, so it is left unread."""
    span = match["x"]
    may_be_a_shaft = span.has("NUMBER", "LENGTH") and match.scene.settings[span.start].topic in (
        "shaft",
        "long",
    )
    return None if may_be_a_shaft and span.unit != "m" else _foreign(match)


@rules("volts or amperes", "x=NUMBER u=current_symbol", -0.9)
@rules("volts or amperes after their letter", "u=current_symbol colon? x=NUMBER", -0.9)
def _electrical(match: Match[Scene]) -> list[Candidate] | None:
    is_symbol = match.scene.page.typed(match.all("u")).isupper() and match.scene.has("POWER")
    return something_else(match["x"]) if is_symbol else None


@rules("voltages with no unit", "x=NUMBER", -0.9)
@rules("a second voltage", "first=FOREIGN < x=NUMBER >", -0.9)
def _voltages(match: Match[Scene]) -> list[Candidate] | None:
    numerals = (each for span in (*match.all("first"), match["x"]) for each in span.numerals)
    figures = [numeral.readings[0] for numeral in numerals if numeral.readings]
    return (
        something_else(match["x"]) if len(figures) > 1 and _VOLTAGES.issuperset(figures) else None
    )


@rules("a date", "x=( ( NUMBER of? )? date_word ( of|comma? NUMBER ){0,2} )", -0.6)
def _date(match: Match[Scene]) -> list[Candidate]:
    return []


@rules("an ordinal", "< x=DEGREES > word|MACHINE|item|driver|shaft", -0.9)
def _ordinal(match: Match[Scene]) -> list[Candidate] | None:
    span = match["x"]
    return something_else(span) if span.unit == "deg" and span.figure <= _LARGEST_ORDINAL else None


@rules("the number of a question or a clause", "end < x=NUMBER > stop|close !end|value", -0.9)
@rules("a number in a name", "name|item|place|driver|CODE|maker|range < x=NUMBER >", -0.9)
def _in_a_name(match: Match[Scene]) -> list[Candidate] | None:
    """As in "linha 2" and "Meganorm 65-200"."""
    span = match["x"]
    ordinal = span.text.isdecimal() and (span.figure <= _LARGEST_ORDINAL or span.text[0] == "0")
    return something_else(span) if ordinal or span.link == "dash" else None
