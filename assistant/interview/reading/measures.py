"""Gives each amount in a message to the field that its unit and its label call for."""

from collections.abc import Sequence

from assistant.interview.reading.candidates import accepts_unit, candidates
from assistant.interview.reading.claims import Claim
from assistant.interview.reading.clauses import Message, adjacent, first_tag
from assistant.interview.reading.lengths import Lengths
from assistant.interview.reading.lexicon import BREAKS, GLUE, ROLES, SIDES
from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.rules import CHATTER, RULES
from assistant.interview.reading.speeds import Speeds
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
        if not amount.unit and _continues(kind, before, previous):
            kind, amount.unit = KIND_OF_UNIT[previous], previous
        previous = "rpm" if kind == "rpm" else amount.unit
        if kind == "rpm" or (not kind and _is_motor_speed(message, place, before)):
            speeds.add(place)
        elif kind in ("length", "") and lengths.add(place):
            pass
        elif field := _field_of(message, place, kind, before):
            _claim(message, field, amount, _numerals(field, amount))
    lengths.finish()
    speeds.finish()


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
        rated = KIND_OF_UNIT.get(rating.unit) == "power"
    slipping = any(0.94 * rpm <= readings[0] < rpm for rpm in _SYNCHRONOUS_RPM)
    return rated and slipping and message.expecting != "power"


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
        if first_tag(nearby, {"gearbox", "gearmotor", "ratio"}) and role in ("", "ratio"):
            return "ratio"
    if not role and not first_tag(near, SIDES):
        after = message.after(place)[:2]
        role = first_tag(after, {"factor", "ratio", "ambient", "power", "speed"})
        if role and message.tag_at(place + len(message.after(place)) + 1) != "amount":
            return _KIND_OF_ROLE[role]
        wanted = first_tag(near[:2], {"want"}) and message.tag_at(place + 1) in BREAKS | {"of"}
        return "pieces" if wanted and message.expecting in (None, "quantity") else ""
    if role == "factor" or not first_tag(before[:1], SIDES) or role in ("speed", "power", "ratio"):
        return _KIND_OF_ROLE.get(role, "")
    return ""


def _field_of(message: Message, place: int, kind: str, before: list[Token]) -> str:
    rule = RULES.get(kind)
    field = rule(message, place, before) if rule else ""
    if field or not message.expecting:
        return field
    expected = message.vocabulary[message.expecting]
    if expected.kind not in ("quantity", "number", "integer"):
        return ""
    amount = message.tokens[place]
    bare = all(token.tag in CHATTER for token in before) and not _has_own_label(message, place)
    ends = amount.unit or message.tag_at(place + 1) in CHATTER
    return expected.id if bare and ends and accepts_unit(expected, amount.unit) else ""


def _numerals(field: str, amount: Token) -> Sequence[Numeral]:
    if field == "gear_ratio" and len(amount.numerals) == 2 and amount.link != "or":
        return [each for each in amount.numerals if each.readings != (1,)] or amount.numerals[:1]
    return amount.numerals


def _claim(message: Message, field: str, amount: Token, numerals: Sequence[Numeral]) -> None:
    values = candidates(message.vocabulary[field], numerals, amount.unit, message.language)
    message.claims.add(field, Claim(values, amount.start))
