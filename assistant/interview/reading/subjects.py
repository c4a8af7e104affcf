"""Whether a number is about something else: a bolt, a pulley, the old motor, a part's rating."""

from itertools import pairwise

from assistant.interview.reading.clauses import Message, first_tag
from assistant.interview.reading.lexicon import BREAKS, GLUE, SIDES
from assistant.interview.reading.other_things import (
    CAPACITY,
    OTHER_THINGS,
    PLANTS,
    SIZE_WORDS,
    STARTERS,
    WISHES,
)
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_NONE: frozenset[str] = frozenset()
_OF_A_MOTOR = frozenset({"power", "rpm", "poles", "length", None})
_NEW_SUBJECT = (BREAKS | SIDES | {"amount"}) - {"driver"}
_ENDS_SUBJECT = SIDES | {"want", "peak", "brake", "-", "/"}
_OWN_LENGTHS = frozenset({"shaft", "shafts", "gap"})
_FAR_SIDES = {"before_gearbox": ("output", "driven"), "after_gearbox": ("input", "driver")}
_OF_RATINGS = PLANTS | CAPACITY
_PRESENT = frozenset(
    {
        "novo",
        "nova",
        "new",
        "atual",
        "current",
        "hoje",
        "today",
        "este",
        "this",
        "por",
        "for",
        "our",
        "nosso",
    }
)
_NO_NOUNS = frozenset(
    {"here", "came", "might", "could", "would", "will", "still", "stub", "itself"}
)
_BROAD_GAPS = frozenset({"distancia", "dist", "distance", "folga", "espaco", "spacing"})
_TOWARDS = frozenset({"ate", "to", "from", "ao", "entre", "between", "da", "do"})


def is_of_another_thing(message: Message, place: int, kind: str, before: list[Token]) -> bool:
    """The nearest thing named is one whose torque, power, speed or size is not the drive's."""
    things = OTHER_THINGS.get(kind, _NONE)
    if kind == "torque" and _is_across_the_gearbox(message, place, before):
        return True
    if things.isdisjoint(message.words) or (kind, message.tag_at(place + 1)) == ("power", "driver"):
        return False
    for count, token in enumerate(before):
        if token.text in things:
            # "Motor com polia, 1750 rpm" is still about the motor.
            aside = first_tag(before[count + 1 : count + 3], {"with", "on", "x", "not"})
            return aside != "not" and (not aside or kind not in ("power", "rpm"))
        if token.tag in _ENDS_SUBJECT or (kind == "length" and token.tag in _OWN_LENGTHS):
            break
    if kind in ("power", "poles") and message.tag_at(place + 2) != "amount":
        following = message.tokens[place + 1 : place + 2]
        if any(token.text in things and token.text not in STARTERS for token in following):
            return True
    return _is_placed_on(message, place, things)


def _is_across_the_gearbox(message: Message, place: int, before: list[Token]) -> bool:
    far = _FAR_SIDES.get(str(message.current("coupling_position")))
    if not far:
        return False
    words = [token for token in before + message.after(place)[:3] if not token.statement]
    return first_tag(words, SIDES - {"gearbox"}) in far


def _is_placed_on(message: Message, place: int, things: frozenset[str]) -> bool:
    """As in "120 Nm nos parafusos"."""
    after = message.tokens[place + 1 : place + 4]
    if not after or (after[0].tag not in ("on", "of") and after[0].text != "in"):
        return False
    at = next((n for n, token in enumerate(after) if n and token.tag != "filler"), 0)
    return after[at].text in things and message.tag_at(place + at + 2) != "amount"


def may_be_of_another_thing(message: Message, place: int, before: list[Token]) -> bool:
    kind = KIND_OF_UNIT.get(message.tokens[place].unit)
    if "former" in message.tags and kind in _OF_A_MOTOR and _is_of_another_motor(message, place):
        return True
    if not before:
        return False
    if kind in ("length", None):
        return ("shaft" in message.tags and _is_part_of_shaft(before)) or (
            "gap" in message.tags and _is_another_distance(before)
        )
    if _OF_RATINGS.isdisjoint(message.words):
        return False
    if kind == "power" and not first_tag(before, SIDES):
        nearest = next((token.text for token in before if token.tag not in GLUE), "")
        if nearest in PLANTS:
            return True
    return _is_a_capacity(before) and not _is_asked(message, place)


def _is_of_another_motor(message: Message, place: int) -> bool:
    """It lasts to the end of the sentence, or until the present motor is brought in."""
    words = message.sentence_before(place)
    for count, token in enumerate(words):
        if token.tag in ("correction", "change") or token.text in _PRESENT or token.mention:
            return False
        if token.tag == "former":
            beside = words[max(count - 1, 0) : count + 2]
            if first_tag(beside, {"coupling"}) or any(word.text == "§" for word in beside):
                return False
            of_motor = first_tag(beside, {"driver"}) or "motor" in token.text
            return bool(of_motor) or not first_tag(words[:count], _NEW_SUBJECT)
    return False


def _is_a_capacity(before: list[Token]) -> bool:
    """What a gearbox or the present coupling can take is not the load."""
    if not any(token.text in CAPACITY for token in before):
        return False
    wished = any(token.tag in ("want", "demand") or token.text in WISHES for token in before)
    coded = any(token.text == "§" for token in before) and before[0].text != "rated"
    return (coded or bool(first_tag(before, {"coupling", "gearbox"}))) and not wished


def _is_asked(message: Message, place: int) -> bool:
    ahead = message.tokens[place : place + 12]
    return next((token.text for token in ahead if token.tag == "stop"), "") == "?"


def _is_part_of_shaft(before: list[Token]) -> bool:
    """As in "raio do eixo", "shaft shoulder" and "pulley on the motor shaft"."""
    at = next((n for n, token in enumerate(before) if token.tag == "shaft"), None)
    if at is None:
        return False
    if any(token.text in ("out", "sai") for token in before[:at]):
        return True
    if at and before[at].text == "shaft" and _may_be_a_noun(before[at - 1]):
        return True
    outer = [t for t in before[at + 1 : at + 5] if t.tag not in SIDES and t.tag != "filler"]
    if len(outer) < 2 or outer[0].tag not in ("of", "on"):
        return False
    if outer[1].text in OTHER_THINGS["length"]:
        return True
    belongs = outer[0].text in ("do", "of") and outer[0] in before[at + 1 : at + 4]
    return belongs and outer[1].tag == "word" and outer[1].text not in SIZE_WORDS


def _may_be_a_noun(word: Token) -> bool:
    verb_or_adverb = word.text.endswith(("s", "ed", "ing", "ly")) or word.text in _NO_NOUNS
    return word.tag == "word" and len(word.text) > 3 and not verb_or_adverb


def _is_another_distance(before: list[Token]) -> bool:
    """As in "distância até a parede"."""
    at = next((n for n, token in enumerate(before) if token.tag == "gap"), None)
    if at is None or before[at].text not in _BROAD_GAPS:
        return False
    words = [t for t in before[:at] if t.tag not in GLUE or t.text in _TOWARDS]
    return any(
        (thing.tag in ("word", "other") or thing.text == "furos") and link.text in _TOWARDS
        for thing, link in pairwise(words)
    )
