"""Joins each number to its unit."""

from assistant.interview.reading.lexicon import ROLES, SIDES
from assistant.interview.reading.links import link_amount, mend_split, settle_spaced
from assistant.interview.reading.numerals import MULTIPLIERS, NUMBER_WORDS, Numeral, parse_numeral
from assistant.interview.reading.runs import part_pairs, point_units
from assistant.interview.reading.signs import read_minus, read_temperature_sign
from assistant.interview.reading.spelt_numbers import spelt, spelt_fraction
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT, LEADING_UNITS

_EDGE = Token("stop", "", -9, -9)
_MARKS = frozenset(":=()[].-")
_NOT_INCHES = frozenset({"the", "a", "an", "stock", "total", "line", "all", "each", "one", "our"})
_FITS = frozenset({"h", "j", "js", "k", "m", "n", "g", "p"})
_TAG_PREFIXES = frozenset({"p", "m", "c", "b", "v", "tc"})
_GRADES = frozenset("5678")
_PERIODS = frozenset({"per_hour", "per_day"})
_BEFORE_NUMBER = _PERIODS | {"is", "of", "/", "runs"}
_EXTENDS = frozenset({*MULTIPLIERS, "k", "e", "and"})
_PARTS = frozenset({*NUMBER_WORDS, *MULTIPLIERS, "virgula", "point"}) - {"um", "uma"}


def join_amounts(tokens: list[Token], language: str) -> list[Token]:
    """Numbers become tokens tagged `amount`, or `code` when they are part of a name."""
    point_units(tokens)
    padded = tokens + [_EDGE] * 8
    joined = [_EDGE, _EDGE]
    place = 0
    while place < len(tokens):
        token = padded[place]
        place += 1
        if token.tag == "number":
            token.numerals = (parse_numeral(token.text, language),)
            if " " in token.text:
                settle_spaced(token, joined)
            place = _build(token, joined, padded, _extend(token, padded, place))
        elif token.text in NUMBER_WORDS or token.text in MULTIPLIERS:
            value, end = spelt(padded, place - 1)
            ranges = padded[end].tag in ("or", "to") and padded[end + 1].text in NUMBER_WORDS
            alone = place == 1 and end == len(tokens)
            if _counts_something(token, padded[end], alone=alone) or (ranges and value > 1):
                token.numerals, token.end = (Numeral((value,)),), padded[end - 1].end
                # What is left of a number that was not understood whole is not the number.
                token.hedged = joined[-1].tag != "amount" and joined[-1].text in _PARTS
                place = _build(token, joined, padded, end)
        if token.tag == "amount":
            mend_split(joined, token)
            place += read_temperature_sign(token, joined, padded[place])
            if link_amount(joined, token, padded[place : place + 3]):
                continue
        joined.append(token)
    return part_pairs(joined[2:])


def _counts_something(word: Token, following: Token, *, alone: bool) -> bool:
    if word.text in ("ii", "iv", "vi", "viii"):
        return alone or following.unit == "poles"
    return alone or (bool(following.unit) and len(following.text) > 1 and following.text != "in")


def _extend(number: Token, tokens: list[Token], place: int) -> int:
    """As in "12 mil Nm", "15k rpm" and "7 e meio cv"."""
    numeral, word = number.numerals[0], tokens[place]
    if word.text not in _EXTENDS or not numeral.readings:
        return place
    if word.text == "k" and tokens[place + 1].unit:
        values, end = [round(value * 1000, 6) for value in numeral.readings], place + 1
    else:
        values = [spelt(tokens, place, value)[0] for value in numeral.readings]
        end = spelt(tokens, place, numeral.readings[0])[1]
    # "Meia hora" is no part of the number before it.
    if end == place or (word.text in ("e", "and") and tokens[end].unit == "h" and values[0] > 24):
        return place
    number.numerals, number.end = (numeral._replace(readings=tuple(values)),), tokens[end - 1].end
    return end


def _build(number: Token, joined: list[Token], tokens: list[Token], place: int) -> int:
    number.tag, number.unit = "amount", ""
    if _is_in_code(number, joined):
        number.tag = "code"
        return place
    read_minus(number, joined)
    if tokens[place].text in _FITS and tokens[place + 1].text in _GRADES:
        grade = tokens[place + 1]
        if tokens[place].end == grade.start:
            number.end = grade.end
            return place + 2
    if tokens[place].text == "(" and tokens[place + 1].text in NUMBER_WORDS:
        # Purchase orders spell it out too: "02 (dois) acoplamentos".
        place += 3 * (tokens[place + 2].text == ")")
    if _follows_two_units(joined):
        number.tag = "code"
        return place
    leading = _leading_unit(joined)
    hyphen = tokens[place].text in ("-", "(") and tokens[place].start <= number.end + 1
    hyphen = hyphen and (tokens[place].start == number.end or tokens[place + 1].unit != "other")
    unit_at = place + (hyphen and len(tokens[place + 1].text) > 1)
    if _is_unit_of(tokens, unit_at, leading, joined):
        number.unit, number.end = tokens[unit_at].unit, tokens[unit_at].end
        return _add_half(number, tokens, unit_at + 1)
    after = tokens[place]
    if after.start == number.end and after.text.isalpha() and after.tag in ("word", "to", "unit"):
        number.tag = "code"
    elif leading:
        number.unit, leading.tag = leading.unit, "filler"
    return place


def _is_in_code(number: Token, joined: list[Token]) -> bool:
    """As in W22, IP55 and P-101, but not "eixo42"."""
    before = joined[-1]
    if before.end != number.start:
        return False
    if before.tag in ("-", "/") and joined[-2].end == before.start:
        return joined[-2].tag in ("word", "code") or joined[-2].text in _TAG_PREFIXES
    if before.text == "^":
        return True
    if before.tag == "unit":
        return before.unit not in LEADING_UNITS or len(before.text) == 1
    return before.tag == "code" or (before.tag in ("word", "other") and before.text.isalpha())


def _follows_two_units(joined: list[Token]) -> bool:
    """In "cv/rpm 30/1770", the nearest unit is not the first number's."""
    words = joined[-4:-1] if joined[-1].text == ":" else joined[-3:]
    if words[-1].tag != "unit" or [token.tag for token in words] != ["unit", "/", "unit"]:
        return False
    return (
        KIND_OF_UNIT[words[0].unit] != KIND_OF_UNIT[words[2].unit]
        and words[2].unit in LEADING_UNITS
    )


def _leading_unit(joined: list[Token]) -> Token | None:
    """As in "RPM: 1750". Of "kW (cv) 11 (15)", the first unit goes with the first number."""
    found = None
    headed = joined[-1].text in (":", "=", ")", "]") or joined[-1].tag in _PERIODS
    for token in reversed(joined[-8:]):
        if token.tag == "unit" and (headed or token.unit in LEADING_UNITS) and len(token.text) > 1:
            if found and KIND_OF_UNIT[found.unit] != KIND_OF_UNIT[token.unit]:
                break
            found = token
        elif token.text not in _MARKS and token.tag not in _BEFORE_NUMBER and token.text != "is":
            break
    if found:
        for token in joined[-8:]:
            if token.tag == "unit" and token.start > found.start:
                token.tag = "filler"
    return found


def _is_unit_of(
    tokens: list[Token], place: int, leading: Token | None, joined: list[Token]
) -> bool:
    unit, following = tokens[place], tokens[place + 1]
    if not unit.unit or unit.leads or (unit.text == "in" and following.text in _NOT_INCHES):
        return False
    if leading and leading.leads and following.tag == "number":
        return False
    if len(unit.text) == 1 and unit.text.isalpha() and following.start == unit.end:
        return following.tag != "number"
    if unit.unit not in LEADING_UNITS or unit.start == tokens[place - 1].end:
        return True
    # In "HP 50 RPM 1775" and "FS 1,15 RPM 1760", the unit belongs to the next number.
    labels_next = following.text in (":", "=") and tokens[place + 2].tag == "number"
    if following.tag != "number" and not labels_next:
        return True
    label = joined[-2] if joined[-1].text in _MARKS else joined[-1]
    has_label = leading is not None or label.tag in (ROLES | SIDES) - _MAY_PRECEDE_UNITS
    next_has_unit = bool(tokens[place + 2].unit) and tokens[place + 3].tag != "number"
    return not (has_label or (label.tag, label.unit) == ("unit", "other")) or (
        next_has_unit and not labels_next
    )


_MAY_PRECEDE_UNITS = SIDES | {"power", "speed", "torque", "peak", "brake", "slip"}


def _add_half(number: Token, tokens: list[Token], place: int) -> int:
    """As in "uma polegada e meia" and "2 pol e 3/8"."""
    if tokens[place].text not in ("e", "and"):
        return place
    extra, end = spelt_fraction(tokens, place + 1)
    at = end - 1 if extra else place + 1
    part, readings = tokens[at], number.numerals[0].readings
    if len(readings) != 1 or readings[0] % 1 or tokens[at + 1].unit:
        return place
    if number.unit == "in" and part.tag == "number" and "/" in part.text:
        extra = sum(value for value in parse_numeral(part.text, "").readings if value < 1)
    if not extra:
        return place
    number.numerals, number.end = (Numeral((readings[0] + extra,), fraction=True),), part.end
    return at + 1
