"""Reads one input box or spreadsheet cell, whose field is known."""

import re
from typing import Any

from assistant.answers.checking import AnswerError, check_answer
from assistant.answers.fields import Field
from assistant.content import Content
from assistant.i18n import Phrase, translator
from assistant.interview.reading.amounts import join_amounts
from assistant.interview.reading.candidates import accepts_unit, candidates, numerals_for
from assistant.interview.reading.choices import Choices
from assistant.interview.reading.claims import Claim, Claims, not_a_number
from assistant.interview.reading.machines import MachineIndex
from assistant.interview.reading.spelling import plain
from assistant.interview.reading.tokens import Token, Tokeniser
from assistant.interview.reading.unit_words import KIND_OF_UNIT, UNIT_WORDS
from assistant.units import DIMENSION_OF, Quantity

_HARMLESS = frozenset(
    {"filler", "diameter", "ratio", "stop", "comma", "of", "is", "between", "factor"}
)
_PERIODS = {"hours_per_day": "per_day", "stops_per_day": "per_day", "starts_per_hour": "per_hour"}
_NOT_IN_UNIT = re.compile(r"[^a-z0-9°\"]")
_LONGEST_VALUE = 200


def unit_named(text: str) -> str:
    """Our name for a unit as a header spells it, or "" if it is none."""
    return text if text in KIND_OF_UNIT else UNIT_WORDS.get(_NOT_IN_UNIT.sub("", plain(text)), "")


class Values:
    def __init__(self, content: Content, machines: MachineIndex, tokeniser: Tokeniser) -> None:
        self._content = content
        self._machines = machines
        self._tokeniser = tokeniser
        self._choices = Choices(content.vocabulary)

    def claims(self, field: Field, text: str, language: str, unit: str = "") -> list[Claim]:
        """What the text means if all of it is this field's value; nothing if it is not."""
        if field.is_free_text:
            return [Claim((text,), 0)]
        if len(text) > _LONGEST_VALUE:
            return []
        if field.is_numeric:
            return [
                Claim(self._numbers(field, amount, language, unit), 0)
                for amount in self._amounts(field, text, language)
            ]
        if field.kind == "machine":
            name = self._machines.named(text)
            return [Claim((name,), 0)] if name else []
        values = self._choices.pick(field, text)
        return [Claim(values, 0)] if values else []

    def _amounts(self, field: Field, text: str, language: str) -> list[Token]:
        tokens = join_amounts(self._tokeniser.tokenise(plain(text), text, language), language)
        amounts = [token for token in tokens if token.tag == "amount"]
        period = _PERIODS.get(field.id)
        if any(t.tag not in _HARMLESS and t.tag not in ("amount", period) for t in tokens):
            return []
        if any(token.hedged or token.text in ("mais", ">") for token in tokens):
            return []
        if any(amount.link in ("x", "and") for amount in amounts) and field.dimension == "length":
            return []
        if len(amounts) > 1 and not all(amount.unit for amount in amounts):
            return []
        return amounts if all(accepts_unit(field, amount.unit) for amount in amounts) else []

    @staticmethod
    def _numbers(field: Field, amount: Token, language: str, unit: str) -> list[Any]:
        numerals = numerals_for(field.id, amount)
        if unit == "mm" and any(numeral.fraction for numeral in numerals):
            # Nobody writes millimetres as a fraction, whatever the column's header says.
            unit = "in"
        return candidates(field, numerals, amount.unit or unit, language)

    def printed(self, field: Field, text: str, language: str) -> Any:
        """The value that the product itself prints as this text: "1.125 kW" is then no doubt."""
        if not field.is_numeric or len(text) > _LONGEST_VALUE:
            return None
        amounts = self._amounts(field, text, language)
        if len(amounts) != 1 or len(amounts[0].numerals[0].readings) != 2:
            return None
        value, unit = amounts[0].numerals[0].readings[0], amounts[0].unit
        if not (unit in DIMENSION_OF if field.kind == "quantity" else unit == field.unit):
            return None
        if translator(language).quantity(Quantity(value, unit)).strip() != text:
            return None
        if unit == "rpm" and 1 <= value < 4:
            # "1.755 rpm" is how a crawl prints, and how a motor's speed is typed abroad.
            raise AnswerError(_ambiguous(translator(language).number(value * 1000), text))
        return {"value": value, "unit": unit} if field.kind == "quantity" else value

    def settle(self, field: Field, found: list[Claim], language: str) -> Any:
        """The one value that the claims come to. Raises `AnswerError` otherwise."""
        if not found:
            raise AnswerError(_unreadable(field, language))
        if len(found) == 1 and len(found[0].values) == 1 and found[0].sure:
            return check_answer(field, found[0].values[0])
        claims = Claims()
        claims.by_field[field.id] = found
        reading = claims.settle(self._content, language)
        if reading.doubts:
            labels = [translator(language).say(each.label) for each in reading.doubts[0].options]
            raise AnswerError(_ambiguous(*labels))
        if reading.problems:
            raise AnswerError(reading.problems[field.id])
        return reading.answers[field.id]


def _ambiguous(*readings: str) -> Phrase:
    return Phrase("This is not clear. Write the one you mean: {list}.", list="; ".join(readings))


def _unreadable(field: Field, language: str) -> Phrase:
    _ = translator(language)
    if field.kind == "quantity":
        units = _.join([_.unit(unit) for unit in field.units], alternatives=True)
        return Phrase("Write one number and its unit: {units}.", units=units)
    if field.kind == "boolean":
        return Phrase("Answer yes or no.")
    if field.kind == "machine":
        return Phrase("That machine is not on the list of driven machines.")
    if field.kind == "choice":
        labels = "; ".join(_(choice.label) for choice in field.choices)
        return Phrase("Choose one of: {options}.", options=labels)
    return not_a_number()
