"""Numbers written wholly or partly in words: "mil e quinhentos", "3 mil e 500", "7 e meio"."""

from assistant.interview.reading.numerals import MULTIPLIERS, NUMBER_WORDS
from assistant.interview.reading.tokens import Token

_HALVES = frozenset({"meio", "meia", "half"})
_PARTS = {
    word + plural: size
    for size, words in ((4, "quarto quarter fourth"), (8, "oitavo eighth"), (16, "sixteenth"))
    for word in words.split()
    for plural in ("", "s")
}
_ARTICLES = frozenset({"a", "an"})
_JOINERS = frozenset({"e", "and", "-"})
_POINTS = frozenset({"virgula", "ponto", "point"})
_MOST_WORDS = 10
_ANY = 1e9


def spelt(tokens: list[Token], place: int, digits: float | None = None) -> tuple[float, int]:
    """The value and where it ends. `digits` is a number just before, for the words to extend."""
    thousands, rest, room = 0.0, digits or 0.0, _ANY if digits is None else 1
    for _ in range(_MOST_WORDS):
        word = tokens[place].text
        at = place + (word in _JOINERS)
        part, end = spelt_fraction(tokens, at)
        value = _value(tokens[at], after_thousands=room == 1000 and at > place)
        if MULTIPLIERS.get(word) == 1000 and not thousands:
            thousands, rest, room = (rest or 1) * 1000, 0, 1000
        elif word == "hundred":
            rest, room = (rest or 1) * 100, 100
        elif word in _POINTS and digits is None and tokens[place + 1].text in NUMBER_WORDS:
            decimals, place = _decimals(tokens, place + 1)
            return thousands + rest + decimals, place
        elif part and (at > place or room == _ANY):
            return thousands + rest + part * (1000 if room == 1000 else 1), end
        elif 1 <= value < room or (value == 0 and room == _ANY):
            rest, room, place = rest + value, 100 if value >= 100 else 10 if value >= 20 else 1, at
        elif digits is None and at == place and 11 <= rest <= 36 and word.endswith("ty"):
            # "Seventeen fifty"
            rest, room = rest * 100 + NUMBER_WORDS.get(word, 0), 10
        else:
            break
        place += 1
    return round(thousands + rest, 6), place


def spelt_fraction(tokens: list[Token], place: int) -> tuple[float, int]:
    """As in "meia", "a quarter" and "três oitavos"; 0 if there is none."""
    word = tokens[place].text
    if word in _HALVES:
        # "Half an inch"
        return 0.5, place + 1 + (word == "half" and tokens[place + 1].text in ("a", "one"))
    count = 1 if word in _ARTICLES else NUMBER_WORDS.get(word, 0)
    at = place + 1 + (tokens[place + 1].text == "-")
    size = 2 if count == 1 and tokens[at].text == "half" else _PARTS.get(tokens[at].text, 0)
    return (count / size, at + 1) if 0 < count < size else (0, place)


def _value(token: Token, *, after_thousands: bool) -> float:
    if after_thousands and token.text.isdecimal() and len(token.text) == 3:
        return int(token.text) if token.tag == "number" else _ANY
    return NUMBER_WORDS.get(token.text, _ANY)


def _decimals(tokens: list[Token], place: int) -> tuple[float, int]:
    digits = ""
    while len(digits) < 4 and (value := NUMBER_WORDS.get(tokens[place].text, 0.5)) % 1 == 0:
        digits += str(int(value))
        place += 1
        if value >= 20 and tokens[place].text == "e" and tokens[place + 1].text in NUMBER_WORDS:
            digits, place = digits[:-1], place + 1
    return float(f"0.{digits}"), place
