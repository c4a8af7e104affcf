"""Where writers take something back: "30 cv, digo, 40" and "não são 30 cv, são 40"."""

from assistant.interview.reading.clauses import Message, first_tag
from assistant.interview.reading.lexicon import BREAKS, GLUE, ROLES, SIDES
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_BETWEEN = GLUE | BREAKS | {"correction", "not", "and"}
_REACH = 10
_LARGEST_CHANGE = 10


def apply_corrections(message: Message) -> None:
    """A bare amount after a retraction takes the place, and so the label, of the one before."""
    if message.tags.isdisjoint(("not", "correction")):
        return
    tokens, previous = message.tokens, -_REACH
    for place, token in enumerate(tokens):
        lone = message.tag_at(place - 1) in BREAKS and message.tag_at(place + 1) in BREAKS
        if token.tag == "not" and lone:
            token.tag = "correction"
        if token.tag == "correction":
            message.claims.corrections.append(token.start)
        elif token.tag == "amount":
            if place - previous < _REACH and _replaces(message, previous, place):
                _replace(tokens, previous, place)
            else:
                previous = place


def _replaces(message: Message, previous: int, place: int) -> bool:
    old, new = message.tokens[previous], message.tokens[place]
    between = {token.tag for token in message.tokens[previous + 1 : place]}
    if not between <= _BETWEEN or message.is_denied(place):
        return False
    if new.unit and old.unit and KIND_OF_UNIT[new.unit] != KIND_OF_UNIT[old.unit]:
        return False
    if new.unit and not old.unit and KIND_OF_UNIT[new.unit] != "length":
        return False
    sizes = sorted(max(each.numerals[0].readings, default=0) for each in (old, new))
    if not new.unit and sizes[1] > _LARGEST_CHANGE * sizes[0]:
        return False
    if first_tag(message.after(place)[:3], ROLES | SIDES):
        return False
    return "correction" in between or message.is_denied(previous)


def _replace(tokens: list[Token], previous: int, place: int) -> None:
    old, new = tokens[previous], tokens[place]
    old.numerals, old.link, old.unit = new.numerals, new.link, new.unit or old.unit
    new.tag = "filler"
    for token in tokens[max(previous - 4, 0) : place]:
        if token.tag in ("not", "former"):
            token.tag = "filler"
