"""Joins the numbers that form a range, a pair or a list of alternatives."""

from assistant.interview.reading.lexicon import GLUE
from assistant.interview.reading.numerals import Numeral
from assistant.interview.reading.tokens import Token
from assistant.interview.reading.unit_words import KIND_OF_UNIT

_LINKS = frozenset({"or", "to", "-", "/", "x", "and"})
_BEFORE_A_VALUE = frozenset({"stop", "power", "speed", "torque"})
_MEASURED = frozenset({"power", "torque", "peak", "brake", "speed"})
_NUMBERED = frozenset({"driver", "driven", "quantity", "other", "word"})
_MOST_LINKED = 4


def link_amount(joined: list[Token], amount: Token, following: list[Token]) -> bool:
    """Merge "40 ou 50 cv" or "48 x 110" into the earlier amount, if they are one thing."""
    if joined[-1].tag == "or" and joined[-2].text == "," and joined[-3].tag == "amount":
        del joined[-2]
    word, first = joined[-1], joined[-2]
    link = "to" if word.text == "ate" else "ratio" if word.text == ":" else word.tag
    if first.tag != "amount" or (link not in _LINKS and link != "ratio"):
        return False
    if len(first.numerals) >= _MOST_LINKED or not _agree(first, word, amount, link):
        return False
    if _has_own_label(joined, amount, following):
        return False
    if link == "and" and any(token.tag == "between" for token in joined[-4:-2]):
        link = "to"
    if word.text in ("para", "pra", "to") and any(token.tag == "change" for token in joined[-9:]):
        first.numerals, link = (), ""
    first.numerals += amount.numerals
    first.hedged |= amount.hedged
    first.unit, first.link, first.end = amount.unit or first.unit, link, amount.end
    joined.pop()
    return True


def settle_spaced(number: Token, joined: list[Token]) -> None:
    """ "Torque 12 500 Nm" is one number, but "bomba 2 880 rpm" may be two."""
    numeral = number.numerals[0]
    if len(numeral.readings) < 2:
        return
    if any(word.tag in _MEASURED for word in joined[-2:]):
        number.numerals = (numeral._replace(settled=True),)
    elif joined[-1].tag in _NUMBERED:
        number.numerals = tuple(Numeral((value,)) for value in numeral.readings)


def mend_split(joined: list[Token], amount: Token) -> None:
    """A stray space may have cut one number in two, as in "7, 5 cv" and "1. 750 rpm"."""
    at = -2 if joined[-1].text in (",", ".", "'") else -1
    first, digits = joined[at], amount.text.lstrip(",.")
    if (
        first.tag != "amount"
        or first.unit
        or not amount.unit
        or (at == -1 and digits == amount.text)
    ):
        return
    if not (first.text + digits).isdecimal() or len(first.numerals) > 1 or len(first.text) > 2:
        return
    lead = joined[at - 1 : at - 5 : -1]
    label = next((token.tag for token in lead if token.tag not in GLUE), "")
    owns = label in _BEFORE_A_VALUE or (label == "driver" and lead[0].tag == "of")
    if len(digits) in (1, 3) and owns and KIND_OF_UNIT[amount.unit] in ("power", "rpm", "torque"):
        whole = int(first.text + digits) / 10 if len(digits) == 1 else int(first.text + digits)
        amount.numerals = (Numeral((whole,)), Numeral((int(digits),)))
        del joined[at:]


def _agree(first: Token, word: Token, second: Token, link: str) -> bool:
    if first.unit and second.unit:
        spaced_dash = link in ("-", "/") and first.end != word.start
        if KIND_OF_UNIT[first.unit] == "torque" and (spaced_dash or link == "and"):
            return False
        return first.unit == second.unit and not (spaced_dash and first.unit in ("mm", "in"))
    if link == "ratio":
        return not first.unit and not second.unit
    if link in ("-", "/") and first.end != word.start:
        # A spaced dash mostly parts the items of a list: "eixo 42 - 1750 rpm".
        low, high = (sum(each.numerals[0].readings[:1]) for each in (first, second))
        return not first.unit and low < high <= 2.5 * low
    if KIND_OF_UNIT.get(first.unit or second.unit) in ("temperature", "deg"):
        return not first.unit or link in ("or", "to")
    if first.unit:
        return link in ("or", "x") or (link == "and" and KIND_OF_UNIT[first.unit] == "length")
    return link != "and" or KIND_OF_UNIT.get(second.unit) in (None, "length", "power", "rpm")


def _has_own_label(joined: list[Token], second: Token, following: list[Token]) -> bool:
    """As in "qtd 2 / 4 polos" and "eixo de 48 mm e 100 mm entre pontas"."""
    first, word = joined[-2:]
    label = next((token.tag for token in joined[-3:-7:-1] if token.tag not in GLUE), "")
    if label in ("factor", "quantity", "other") and second.unit and not first.unit:
        listed = word.tag in ("and", "to") or (word.tag in ("-", "/") and first.end != word.start)
        return listed and (label != "other" or KIND_OF_UNIT[second.unit] in ("power", "rpm"))
    if word.tag != "and" or label in ("between", "gap", "shafts", ""):
        return False
    tags = [token.tag for token in following if token.tag not in GLUE]
    return tags[:1] in (["gap"], ["length"]) and tags[1:2] != ["number"]
