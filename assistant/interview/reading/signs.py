"""Tells a minus from a dash or a bullet, and reads the words that stand for one."""

from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_DEGREES = ("temperature", "deg")


def read_minus(number: Token, joined: list[Token]) -> None:
    """Not a bullet at the start of a later line, nor the dash of a range."""
    before, dash = joined[-2:]
    if dash.tag != "-" or dash.end != number.start or before.tag in ("amount", "code"):
        return
    if before.end != dash.start or before.text in (":", "=", "("):
        _negate(number)
        number.start = joined.pop().start


def read_temperature_sign(number: Token, joined: list[Token], following: Token) -> bool:
    """As in "menos 15 graus", "5 graus negativos" and "4 polos -10 °C".

    Tells whether the following word was used up.
    """
    if number.unit and KIND_OF_UNIT[number.unit] not in _DEGREES:
        return False
    before, sign = joined[-2:]
    if following.tag == "negative":
        _negate(number)
    elif sign.tag == "negative" or (sign.text == "menos" and number.unit):
        joined.pop()
        _negate(number)
    elif number.unit and sign.tag == "-" and sign.end == number.start:
        if before.tag == "amount" and KIND_OF_UNIT.get(before.unit, "deg") in _DEGREES:
            number.hedged = before.end != sign.start
        elif before.text == "\n":
            either = number.numerals[0].readings[:1]
            number.numerals = (Numeral((*(-x for x in either), *either), settled=False),)
        elif before.end != sign.start:
            joined.pop()
            _negate(number)
    return following.tag == "negative"


def _negate(number: Token) -> None:
    numeral = number.numerals[0]
    number.numerals = (numeral._replace(readings=tuple(-abs(x) for x in numeral.readings)),)
