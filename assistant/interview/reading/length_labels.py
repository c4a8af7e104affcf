"""What the words beside a length say: which dimension it is, and on which side."""

from itertools import takewhile

from assistant.interview.reading.clauses import Message, adjacent, first_tag
from assistant.interview.reading.lexicon import BREAKS, GLUE, ROLES, SIDES
from assistant.interview.reading.tokens import Token

LABELS = ROLES | {"spacer"}
OWNERS = (SIDES - {"coupling"}) | {"both"}
LENGTH_ROLES = frozenset({"shaft", "shafts", "diameter", "length", "gap", "spacer"})
_OTHER_MEASURES = LABELS - LENGTH_ROLES - {"other"}
_AFTER_A_LABEL = BREAKS | _OTHER_MEASURES | {"and"}
_UP_TO = frozenset({"to", "ate"})
_MOST_STRAY_WORDS = 2


def is_alike(first: Token, second: Token) -> bool:
    """Two shafts that one coupling joins are not far apart in size."""
    if first.unit and second.unit and first.unit != second.unit:
        return second.numerals[0].fraction or first.numerals[0].fraction
    one, other = (min(each.numerals[0].readings, default=0) for each in (first, second))
    return max(one, other) <= 3 * min(one, other)


def is_first_of_two_sides(message: Message, place: int) -> bool:
    """As in "42 no motor e 32 na bomba", in a message that speaks of lengths."""
    tags = [token.tag for token in message.tokens[place : place + 11] if token.tag != "filler"]
    if tags[:3] != ["amount", "on", "driver"] or tags[4:6] != ["amount", "on"]:
        return False
    if tags[6:7] not in (["driven"], ["gearbox"]):
        return False
    return "mm" in message.units or not message.tags.isdisjoint(("gap", "shaft", "shafts"))


def sizes_the_machine(words: list[Token]) -> bool:
    """ "Bomba de 50 mm" is the pump's size, where "e da bomba de 50 mm" is its shaft's."""
    return [token.tag for token in words[:2]] == ["of", "driven"] and not first_tag(
        words[2:3], {"of"}
    )


def label_words(before: list[Token]) -> list[Token]:
    """The label nearest to the number: "bomba centrífuga eixo do motor" has only the motor."""
    words: list[Token] = []
    for token in before:
        owned = first_tag(words, OWNERS)
        if owned and first_tag(words, LABELS) and token.tag not in GLUE | {"both", "gearbox"}:
            break
        if token.tag == "and" and first_tag(words, LABELS):
            break
        if token.tag == "word" and (owned or first_tag(words, LABELS)):
            break
        words.append(token)
    return words


def trailing_label(
    message: Message, place: int, after: list[Token], role: str, side: str
) -> list[Token]:
    """The words after a number are its label only if they are not the next number's."""
    if first_tag(after if message.tokens[place].unit else after[1:], _OTHER_MEASURES):
        after = list(takewhile(lambda token: token.tag not in _OTHER_MEASURES, after))
    if not after:
        return after
    ends_clause = message.tag_at(place + len(after) + 1) in _AFTER_A_LABEL
    leads_on = message.tag_at(place + len(after) + 1) == "amount"
    introduced = after[0].tag in ("of", "on") or after[0].text in (
        "(",
        "in",
        "para",
        "long",
        "apart",
    )
    if role and not side and after[0].tag in OWNERS and leads_on:
        # In "eixo 60 motor eixo 42 bomba", the last word shows that sides follow numbers.
        second = place + len(after) + 1
        closes = message.tag_at(second + 1) in OWNERS and message.tag_at(second + 2) in BREAKS
        return after[:1] if closes else []
    if role and not introduced:
        names_machine = any(t.mention and len(t.mention.words) > 1 for t in after)
        return after if ends_clause and not names_machine and not (side and side_of(after)) else []
    if role and side:
        opposite = {side, side_of(after[:3])} == {"driver", "driven"}
        if opposite and after[0].tag == "on" and not leads_on:
            return after[:3]
        return after[:2] if role_of(after[:2]) else []
    if leads_on and not introduced and (side or not message.tokens[place].unit):
        return []
    if leads_on and after[0].tag == "gap":
        return after[:1]
    cut = next((n for n, t in enumerate(after) if t.tag in ("gap", "other") and n > 1), None)
    return after[:cut] if cut and first_tag(after[:cut], LABELS | OWNERS) else after


def role_before(before: list[Token], amount: Token) -> str:
    near = adjacent(before)
    if len(near) > 2 and _spans_two_shafts(near):
        return "gap"
    if amount.unit and not first_tag(near, LABELS):
        strays = [place for place, token in enumerate(before) if token.tag == "word"]
        near = before[: strays[_MOST_STRAY_WORDS]] if len(strays) > _MOST_STRAY_WORDS else before
    role = role_of(near)
    # In "20 kW de potência 3 mm de folga", the unit shows that the label is not this number's.
    return "" if amount.unit and role in _OTHER_MEASURES else role


def _spans_two_shafts(words: list[Token]) -> bool:
    """As in "do eixo do motor até o eixo da bomba"."""
    path = [
        t.tag if t.tag in LABELS else "to" for t in words if t.tag in LABELS or t.text in _UP_TO
    ]
    return path[:3] == ["shaft", "to", "shaft"]


def role_of(words: list[Token]) -> str:
    """ "Comprimento do eixo" is a length, "chaveta do eixo" something else."""
    labels = [token for token in words if token.tag in LABELS]
    if not labels:
        return ""
    role = labels[0].tag
    for label in labels[1:3]:
        if role == "diameter":
            role = label.tag if label.tag in ("shaft", "shafts", "other") else role
        elif role in ("shaft", "shafts") and label.tag in ("gap", "length"):
            role = label.tag
        elif role in ("shaft", "gap") and label.tag == "other":
            low, high = sorted((words.index(label), words.index(labels[0])))
            return "other" if high - low == 2 and words[low + 1].tag == "of" else role
    return role


def side_of(words: list[Token]) -> str:
    tags = [token.tag for token in words if token.tag in OWNERS]
    if not tags:
        return ""
    if "both" in tags[:2]:
        return "both"
    if {"driver", "driven"} == set(tags[:2]) and first_tag(words, {"and", "/"}):
        owners = sorted((t for t in words if t.tag in OWNERS), key=lambda token: token.start)
        return "both" if owners[0].tag == "driver" else "driven_first"
    if tags[0] in ("input", "output") and tags[1:2] in (["driver"], ["driven"]):
        # "Pump input shaft" is the pump's.
        return tags[1]
    if tags[0] in ("gearbox", "gearmotor") and tags[1:2] in (["input"], ["output"]):
        return tags[1]
    return tags[0]
