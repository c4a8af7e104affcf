"""Gives each amount in a message to the field that its unit and its label call for."""

from collections.abc import Sequence

from assistant.interview.reading.candidates import accepts_unit, candidates, numerals_for
from assistant.interview.reading.claims import Claim
from assistant.interview.reading.clauses import Message, adjacent, first_tag
from assistant.interview.reading.hedges import is_hedged
from assistant.interview.reading.lengths import Lengths
from assistant.interview.reading.lexicon import BREAKS, CHATTER, GLUE, ROLES, SIDES
from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.rules import RULES
from assistant.interview.reading.speeds import Speeds
from assistant.interview.reading.subjects import is_of_another_thing, may_be_of_another_thing
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_KIND_OF_ROLE = dict.fromkeys(("torque", "peak"), "torque") | {
    "power": "power",
    "speed": "rpm",
    "ambient": "temperature",
    "temperature": "temperature",
    "quantity": "pieces",
    "ratio": "ratio",
    "factor": "factor",
}
_SYNCHRONOUS_RPM = (900, 1200, 1500, 1800, 3000, 3600)
_SLIP = 0.94
_SLOWEST_BARE_RPM = 10
_ENGINE_RPM = (1500, 1800, 2000, 2100, 2200, 2500, 2600, 2800, 3000, 3600)
_MOST_UNLABELLED_PIECES = 50


def read_amounts(message: Message) -> None:
    lengths, speeds = Lengths(message), Speeds(message)
    previous = ""
    for place, amount in enumerate(message.tokens):
        if amount.tag != "amount":
            continue
        before = message.before(place)
        if message.is_denied(place):
            continue
        kind = KIND_OF_UNIT.get(amount.unit) or _kind_by_label(message, place, before)
        if is_of_another_thing(message, place, kind, before):
            continue
        if is_hedged(message, place, before) or may_be_of_another_thing(message, place, before):
            message.claims.hedged.add(amount.start)
        if not amount.unit and _continues(kind, before, previous):
            kind, amount.unit = KIND_OF_UNIT[previous], previous
        previous = "rpm" if kind == "rpm" else amount.unit
        if kind == "rpm" and not amount.unit and _may_be_linear(message, place):
            message.claims.hedged.add(amount.start)
        if kind == "rpm" or (not kind and _is_motor_speed(message, place, before)):
            speeds.add(place)
        elif kind in ("length", "") and lengths.add(place):
            pass
        elif field := _field_of(message, place, kind, before):
            _claim(message, field, amount, numerals_for(field, amount))
    lengths.finish()
    speeds.finish()


def _may_be_linear(message: Message, place: int) -> bool:
    """A "speed" with no unit that we know, as in "velocidade da correia 2,5"."""
    value = max(message.tokens[place].numerals[0].readings, default=0)
    strange = message.tag_at(place + 1) == "word" and value < _SYNCHRONOUS_RPM[0] * _SLIP
    return (strange or value < _SLOWEST_BARE_RPM) and not message.expecting


def _is_motor_speed(message: Message, place: int, before: list[Token]) -> bool:
    """In "100 cv 3560" and "motor de 1750", the number is a speed that only motors have."""
    amount, words = message.tokens[place], [token for token in before if token.tag not in GLUE]
    readings = amount.numerals[0].readings
    if len(amount.numerals) > 1 or not readings or message.tag_at(place + 1) == "word":
        return False
    if words:
        rated = len(words) == 1 and words[0].tag == "driver"
    else:
        start = place - len(before) - 1
        rating = message.tokens[max(start - (message.tag_at(start) == "comma"), 0)]
        rated = KIND_OF_UNIT.get(rating.unit) in ("power", "poles")
    slipping = any(_SLIP * rpm <= readings[0] < rpm for rpm in _SYNCHRONOUS_RPM)
    governed = readings[0] in _ENGINE_RPM and any(t.text in ("at", "a", "@") for t in before[:1])
    return rated and (slipping or governed) and message.expecting != "power"


def _continues(kind: str, before: list[Token], unit: str) -> bool:
    """In "500 Nm e pico de 1200" and "1750 rpm, máxima 2100", the unit carries on."""
    if unit == "rpm":
        return not kind and first_tag(adjacent(before), ROLES | {"max"}) == "max"
    return kind == "torque" == KIND_OF_UNIT.get(unit)


def _has_own_label(message: Message, place: int) -> bool:
    return bool(first_tag(message.after(place), ROLES | SIDES))


def _kind_by_label(message: Message, place: int, before: list[Token]) -> str:
    amount, near = message.tokens[place], adjacent(before)
    role = first_tag(near, ROLES)
    is_ratio = len(amount.numerals) == 2 and Numeral((1,)) in amount.numerals
    if is_ratio and amount.link in ("ratio", "to", "/", "x"):
        nearby = message.tokens[max(place - 6, 0) : place + 4]
        geared = first_tag(nearby, {"gearbox", "gearmotor", "ratio", "input", "output"})
        if geared and role in ("", "ratio"):
            return "ratio"
    if not role and not first_tag(near, SIDES):
        after = message.after(place)[:2]
        role = first_tag(after, {"factor", "ratio", "ambient", "power", "speed"})
        if role and message.tag_at(place + len(message.after(place)) + 1) != "amount":
            return _KIND_OF_ROLE[role]
        return "pieces" if _is_wanted_count(message, place, near) else ""
    if role == "factor" or not first_tag(before[:1], SIDES) or role in ("speed", "power", "ratio"):
        return _KIND_OF_ROLE.get(role, "")
    return ""


def _is_wanted_count(message: Message, place: int, near: list[Token]) -> bool:
    """As in "preciso de 2"."""
    if not first_tag(near[:2], {"want"}) or message.expecting not in (None, "quantity"):
        return False
    few = max(message.tokens[place].numerals[0].readings, default=0) <= _MOST_UNLABELLED_PIECES
    counts = message.tag_at(place + 1) in BREAKS | {"of", "coupling"}
    return few and counts and not first_tag(message.after(place)[:2], ROLES)


def _field_of(message: Message, place: int, kind: str, before: list[Token]) -> str:
    rule = RULES.get(kind)
    field = rule(message, place, before) if rule else ""
    if field or not message.expecting:
        return field
    expected = message.vocabulary[message.expecting]
    if not expected.is_numeric:
        return ""
    amount = message.tokens[place]
    bare = all(token.tag in CHATTER for token in before) and not _has_own_label(message, place)
    ends = amount.unit or message.tag_at(place + 1) in CHATTER
    return expected.id if bare and ends and accepts_unit(expected, amount.unit) else ""


def _claim(message: Message, field: str, amount: Token, numerals: Sequence[Numeral]) -> None:
    values = candidates(message.vocabulary[field], numerals, amount.unit, message.language)
    message.claims.add(field, Claim(values, amount.start))
