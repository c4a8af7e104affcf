"""Words that make a number something other than the value: "mais de 100 cv", "o dobro de 20"."""

from assistant.interview.reading.clauses import Message
from assistant.interview.reading.lexicon import BREAKS
from assistant.interview.reading.spelling import word_set
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_BEFORE = word_set(
    "dobro triplo metade terco double triple half over under exceeds exceeding beyond than "
    "superior inferior passa passar passou ultrapassa mais menos extra additional aumentou "
    "diminuiu caiu perde perdeu faltam falta sobra sobram diferenca difference lost drops dropped "
    "gastou desgaste worn north upwards"
) | {"<", "≤", "≥"}
_AFTER = word_set("mais menos more less higher lower up above poucos pouco tantos")
_ADJECTIVES = word_set("maior menor larger bigger smaller")
_WRONG = word_set("errado errada incorreto wrong incorrect")
_SUBDIVISIONS = {("ft", "in"), ("m", "cm"), ("cm", "mm")}
_LEADS_IN = frozenset({"de", "do", "da", "dos", "das", "que", "a", "of", "the", "uns", "=", "by"})
_CEILINGS = frozenset({"ate", "up to"})
_HEDGING = _BEFORE | _AFTER | _WRONG | _CEILINGS | {">", "twice"}
_DIVISIBLE = frozenset(unit for unit, _ in _SUBDIVISIONS)
_EXACT_KINDS = frozenset({"power", "length"})
_DISTANCES = frozenset({"gap", "spacer"})


def is_hedged(message: Message, place: int, before: list[Token]) -> bool:
    amount = message.tokens[place]
    kind = KIND_OF_UNIT.get(amount.unit)
    if amount.hedged or (amount.unit in _DIVISIBLE and _goes_on(message, place)):
        return True
    if "unsure" in message.tags and _is_wondered(before):
        return True
    if _HEDGING.isdisjoint(message.words) and "than" not in message.tags:
        return False
    if _is_open_ended(message, place) or _goes_on(message, place):
        return True
    word = next((token for token in before[:4] if token.text not in _LEADS_IN), None)
    if word is None:
        return place > len(before) and message.tokens[place - len(before) - 1].text == "twice"
    if kind == "pieces":
        return False
    if word.text in _CEILINGS:
        # The highest speed, temperature or torque is the one to design for; a size is not.
        return kind in _EXACT_KINDS and not any(token.tag in _DISTANCES for token in before[:3])
    if word.text == ">":
        # At the start of a line it quotes an email.
        return word is not before[-1]
    if word.text in _ADJECTIVES and word is before[0]:
        return False
    return word.tag == "than" or word.text in _BEFORE


def _is_wondered(before: list[Token]) -> bool:
    """As in "não sei se são 50 cv", but not "não sei o eixo mas o motor é de 50 cv"."""
    words = [token for token in before if token.tag not in ("filler", "is", "of")]
    return [token.tag for token in words if token.text not in ("se", "if")][:1] == ["unsure"]


def _goes_on(message: Message, place: int) -> bool:
    """As in "1 ft 2 in" and "50 cv tá errado"."""
    amount, *following = message.tokens[place : place + 3]
    for token in following:
        if token.text in _WRONG or (amount.unit, token.unit) in _SUBDIVISIONS:
            return True
        if token.tag not in ("and", "filler", "word"):
            break
    return False


def _is_open_ended(message: Message, place: int) -> bool:
    """As in "50 cv ou mais" and "100 cv e pouco"."""
    if message.tag_at(place + 1) == "than" and message.tag_at(place + 2) in BREAKS:
        return True
    if message.tag_at(place + 1) not in ("or", "and") or message.tag_at(place + 3) not in BREAKS:
        return False
    return any(token.text in _AFTER for token in message.tokens[place + 2 : place + 3])
