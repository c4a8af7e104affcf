"""What the words beside a length say: which dimension it is, and on which side."""

from assistant.interview.reading.clauses import adjacent, first_tag
from assistant.interview.reading.lexicon import GLUE, ROLES, SIDES
from assistant.interview.reading.tokens import Token

LABELS = ROLES | {"spacer"}
OWNERS = (SIDES - {"coupling"}) | {"both"}
_MOST_STRAY_WORDS = 2


def is_alike(first: Token, second: Token) -> bool:
    """Two shafts that one coupling joins are not far apart in size."""
    if first.unit and second.unit and first.unit != second.unit:
        return second.numerals[0].fraction or first.numerals[0].fraction
    one, other = (min(each.numerals[0].readings, default=0) for each in (first, second))
    return max(one, other) <= 3 * min(one, other)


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


def role_before(before: list[Token], amount: Token) -> str:
    near = adjacent(before)
    if amount.unit and not first_tag(near, LABELS):
        strays = [place for place, token in enumerate(before) if token.tag == "word"]
        near = before[: strays[_MOST_STRAY_WORDS]] if len(strays) > _MOST_STRAY_WORDS else before
    return role_of(near)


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
