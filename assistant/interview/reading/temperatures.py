"""Tells the temperature of the surroundings from that of the oil, the product or a bearing."""

from assistant.interview.reading.clauses import Message, first_tag, take
from assistant.interview.reading.lexicon import CHATTER, GLUE, SIDES
from assistant.interview.reading.other_things import ANGLES, PLACES, TIMES_OF_DAY
from assistant.interview.reading.tokens import Token

# A "working temperature" is as often the process's.
_ABOUT_THE_ROOM = (CHATTER | {"temperature", "min"}) - {"runs"}
_HOTTEST_WEATHER_C, _HOTTEST_WEATHER_F = 60, 140


def temperature_field(message: Message, place: int, before: list[Token]) -> str:
    amount, after = message.tokens[place], message.after(place)[:3]
    label = first_tag(before, {"ambient", "other"}) or first_tag(after, {"ambient", "other"})
    if label:
        take(after, {label} if not first_tag(before, {label}) else ())
        return "ambient_temperature" if label == "ambient" else ""
    if not _is_of_a_place(message, place, before) and not _is_unowned(message, place, before):
        return ""
    if amount.unit == "deg" and any(token.text in ANGLES for token in before):
        return ""
    hottest = _HOTTEST_WEATHER_F if amount.unit == "F" else _HOTTEST_WEATHER_C
    if max(amount.numerals[0].readings, default=0) > hottest and not message.expecting:
        message.claims.hedged.add(amount.start)
    return "ambient_temperature"


def _is_of_a_place(message: Message, place: int, before: list[Token]) -> bool:
    """As in "sala que chega a 42 °C", "110 F in the shop" and "faz 40 graus"."""
    if not message.tokens[place].unit and not first_tag(before, {"temperature"}):
        return False
    after = message.tokens[place + 1 : place + 2 + len(message.after(place))]
    for token in before + after:
        if token.text in PLACES or (token.text == "faz" and token in before[:2]):
            return True
        if token.tag in SIDES:
            break
    return False


def _is_unowned(message: Message, place: int, before: list[Token]) -> bool:
    named = first_tag(before, {"temperature"}) or message.tokens[place].unit in ("C", "F")
    if not named or any(token.tag not in _ABOUT_THE_ROOM for token in before):
        return False
    for token in message.tokens[place + 1 : place + 4]:
        if token.tag in ("with", "-") or (token.tag not in GLUE and token.text != "in"):
            owned = token.tag == "word" or (
                token.tag in SIDES and message.tag_at(place + 1) in GLUE
            )
            return not owned or token.text in TIMES_OF_DAY
    return True
