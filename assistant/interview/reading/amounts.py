"""Joins each number to its unit, and to the numbers that it forms a range or a pair with."""

from assistant.interview.reading.lexicon import ROLES, SIDES
from assistant.interview.reading.numerals import MULTIPLIERS, NUMBER_WORDS, Numeral, parse_numeral
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT, LEADING_UNITS

_EDGE = Token("stop", "", -9, -9)
_LINKS = frozenset({"or", "to", "-", "/", "x", "and"})
_MARKS = frozenset(":=()[].-")
_NOT_INCHES = frozenset({"the", "a", "an", "stock", "total", "line", "all", "each", "one", "our"})
_FITS = frozenset({"h", "j", "js", "k", "m", "n", "g", "p"})
_GRADES = frozenset("5678")
_PERIODS = frozenset({"per_hour", "per_day"})
_BEFORE_NUMBER = _PERIODS | {"is", "of", "/", "runs"}
_MOST_LINKED = 4


def join_amounts(tokens: list[Token], language: str) -> list[Token]:
    """Numbers become tokens tagged `amount`, or `code` when they are part of a name."""
    padded = tokens + [_EDGE] * 6
    joined = [_EDGE, _EDGE]
    place = 0
    while place < len(tokens):
        token = padded[place]
        place += 1
        if token.tag == "number":
            token.numerals = (parse_numeral(token.text, language),)
            place = _build(token, joined, padded, _scale(token, padded, place))
        elif token.text in NUMBER_WORDS or token.text == "mil":
            value, end = _spelt(padded, place - 1)
            if _counts_something(token, padded[end], alone=place == 1 and end == len(tokens)):
                token.numerals, token.end = (Numeral((value,)),), padded[end - 1].end
                place = _build(token, joined, padded, end)
        if token.tag != "amount" or not _link(joined, token):
            joined.append(token)
    return joined[2:]


def _spelt(tokens: list[Token], place: int) -> tuple[float, int]:
    total, room = 0.0, 1e9
    for _ in range(8):
        word = tokens[place].text
        if word in MULTIPLIERS:
            total, room = (total or 1) * MULTIPLIERS[word], MULTIPLIERS[word]
        elif NUMBER_WORDS.get(word, room) < room:
            value = NUMBER_WORDS[word]
            total, room = total + value, 100 if value >= 100 else 10 if value >= 20 else 1
        elif (
            word not in ("e", "and", "-") or NUMBER_WORDS.get(tokens[place + 1].text, room) >= room
        ):
            break
        place += 1
    return total, place


def _counts_something(word: Token, following: Token, *, alone: bool) -> bool:
    if word.text in ("ii", "iv", "vi", "viii"):
        return alone or following.unit == "poles"
    return alone or (bool(following.unit) and len(following.text) > 1 and following.text != "in")


def _scale(number: Token, tokens: list[Token], place: int) -> int:
    """As in "12 mil Nm" and "15k rpm"."""
    word = tokens[place]
    if word.text in ("mil", "thousand", "k") and tokens[place + 1].unit:
        numeral = number.numerals[0]
        scaled = tuple(round(value * 1000, 6) for value in numeral.readings)
        number.numerals = (numeral._replace(readings=scaled),)
        number.end = word.end
        return place + 1
    return place


def _build(number: Token, joined: list[Token], tokens: list[Token], place: int) -> int:
    before = joined[-1]
    number.tag, number.unit = "amount", ""
    if _is_in_code(number, joined):
        number.tag = "code"
        return place
    if before.tag == "-" and before.end == number.start and _is_sign(joined[-2], before):
        numeral = number.numerals[0]
        number.numerals = (numeral._replace(readings=tuple(-x for x in numeral.readings)),)
        number.start = joined.pop().start
    if tokens[place].text in _FITS and tokens[place + 1].text in _GRADES:
        grade = tokens[place + 1]
        if tokens[place].end == grade.start:
            number.end = grade.end
            return place + 2
    if tokens[place].text == "(" and tokens[place + 1].text in NUMBER_WORDS:
        # Purchase orders spell it out too: "02 (dois) acoplamentos".
        place += 3 * (tokens[place + 2].text == ")")
    leading = _leading_unit(joined)
    hyphen = tokens[place].text in ("-", "(") and tokens[place].start <= number.end + 1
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
        return joined[-2].tag in ("word", "code") or joined[-2].text in ("p", "m", "c", "b", "v")
    if before.tag == "unit":
        return before.unit not in LEADING_UNITS or len(before.text) == 1
    return before.tag == "code" or (before.tag in ("word", "other") and before.text.isalpha())


def _is_sign(before: Token, dash: Token) -> bool:
    """Not a bullet at the start of a later line, nor the dash of a range."""
    if before.tag in ("amount", "code"):
        return False
    return before.end != dash.start or before.text in (":", "=", "(")


def _leading_unit(joined: list[Token]) -> Token | None:
    """As in "RPM: 1750". Of "kW (cv) 11 (15)", the first unit goes with the first number."""
    found = None
    headed = joined[-1].text in (":", "=", ")") or joined[-1].tag in _PERIODS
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
    if not unit.unit or (unit.text == "in" and following.text in _NOT_INCHES):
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
    return not (has_label or label.unit == "other") or (next_has_unit and not labels_next)


_MAY_PRECEDE_UNITS = SIDES | {"power", "speed", "torque", "peak", "brake", "slip"}


def _add_half(number: Token, tokens: list[Token], place: int) -> int:
    """As in "uma polegada e meia" and "2 pol e 3/8"."""
    if tokens[place].text not in ("e", "and"):
        return place
    at = place + 1 + (tokens[place + 1].text == "a")
    part, readings = tokens[at], number.numerals[0].readings
    if len(readings) != 1 or readings[0] % 1 or tokens[at + 1].unit:
        return place
    if part.text in ("meio", "meia", "half"):
        extra = 0.5
    elif number.unit == "in" and part.tag == "number" and "/" in part.text and len(part.text) == 3:
        extra = parse_numeral(part.text, "").readings[0]
    else:
        return place
    number.numerals, number.end = (Numeral((readings[0] + extra,), fraction=True),), part.end
    return at + 1


def _link(joined: list[Token], amount: Token) -> bool:
    """Merge "40 ou 50 cv" or "48 x 110" into the earlier amount, if they are one thing."""
    if joined[-1].tag == "or" and joined[-2].text == "," and joined[-3].tag == "amount":
        del joined[-2]
    word, first = joined[-1], joined[-2]
    link = "to" if word.text == "ate" else "ratio" if word.text == ":" else word.tag
    if first.tag != "amount" or (link not in _LINKS and link != "ratio"):
        return False
    if len(first.numerals) >= _MOST_LINKED or not _agree(first, word, amount, link):
        return False
    if link == "and" and any(token.tag == "between" for token in joined[-4:-2]):
        link = "to"
    if word.text in ("para", "pra", "to") and any(token.tag == "change" for token in joined[-9:]):
        first.numerals, link = (), ""
    first.numerals += amount.numerals
    first.unit, first.link, first.end = amount.unit or first.unit, link, amount.end
    joined.pop()
    return True


def _agree(first: Token, word: Token, second: Token, link: str) -> bool:
    if first.unit and second.unit:
        spaced_dash = link in ("-", "/") and first.end != word.start
        return first.unit == second.unit and not (spaced_dash and first.unit in ("mm", "in"))
    if link == "ratio":
        return not first.unit and not second.unit
    if link in ("-", "/") and first.end != word.start:
        # A spaced dash mostly parts the items of a list: "eixo 42 - 1750 rpm".
        low, high = (sum(each.numerals[0].readings[:1]) for each in (first, second))
        return not first.unit and low < high <= 2.5 * low
    if first.unit:
        return link in ("or", "x") or (link == "and" and KIND_OF_UNIT[first.unit] == "length")
    return link != "and" or KIND_OF_UNIT.get(second.unit) in (None, "length", "power", "rpm")
