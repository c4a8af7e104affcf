"""Tells the service factor that a customer asks for from the one on a motor's nameplate."""

from itertools import takewhile

from assistant.interview.reading.clauses import Message, first_tag
from assistant.interview.reading.lexicon import BREAKS
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_COMMONEST_ON_PLATES, _USUAL_ON_PLATES, _HIGHEST_ON_PLATES = 1.15, 1.25, 1.4
_REACH = 60
_ELECTRICAL = frozenset({"Hz", "other"})
_MOTOR_DATA = _ELECTRICAL | {"power", "rpm", "poles"}


def factor_field(message: Message, place: int, before: list[Token]) -> str:
    amount = message.tokens[place]
    following = takewhile(lambda t: t.tag not in BREAKS, message.tokens[place + 1 : place + 4])
    if first_tag([*before, *following], {"demand", "want", "min", "coupling"}):
        return "service_factor"
    owner = first_tag(before + message.after(place)[:2], {"driver", "gearbox", "gearmotor"})
    value = max(amount.numerals[0].readings, default=0)
    if value > _HIGHEST_ON_PLATES:
        if owner in ("gearbox", "gearmotor"):
            message.claims.hedged.add(amount.start)
        return "service_factor"
    if owner or "nameplate" in message.tags:
        return ""
    if message.expecting == "service_factor":
        return "service_factor"
    nearby = message.tokens[max(place - _REACH, 0) : place + _REACH]
    kinds = {KIND_OF_UNIT.get(token.unit) for token in nearby}
    if value <= _USUAL_ON_PLATES and (kinds & _MOTOR_DATA or first_tag(nearby, {"driver", "code"})):
        return ""
    if value == _COMMONEST_ON_PLATES or kinds & _ELECTRICAL:
        message.claims.hedged.add(amount.start)
    return "service_factor"
