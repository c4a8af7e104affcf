"""Reads one input box or spreadsheet cell, whose field is known."""

from typing import Any

from assistant.answers.checking import AnswerError, check_answer
from assistant.answers.fields import Field
from assistant.content import Content
from assistant.i18n import Phrase, translator
from assistant.reading.amounts import Habits, accepts_unit, values_for
from assistant.reading.resolve import not_a_number, settle
from assistant.reading.rules import Candidate
from assistant.reading.scanner import Scanner
from assistant.reading.shape import Block
from assistant.reading.span import CLASSES, VALUES, Span
from assistant.reading.spans import Outright, SpanFinder
from assistant.reading.words.choices import Choices
from assistant.units import DIMENSION_OF, Quantity

_HARMLESS = frozenset(
    {
        "filler",
        "article",
        "diameter",
        "ratio",
        "ratio_symbol",
        "stop",
        "comma",
        "of",
        "is",
        "factor",
    }
    | {"colon", "open", "close", "nominal", "question"}
)
_PERIODS = {"hours_per_day": "per_day", "stops_per_day": "per_day", "starts_per_hour": "per_hour"}
_LONGEST_VALUE = 200
_WHOLE_TEXT = Span(CLASSES["STATED"], "", 0, 0)


def whole(field: str, values: list[Any], *, sure: bool = True) -> Candidate:
    return Candidate(field, _WHOLE_TEXT, values, sure=sure)


class Values:
    def __init__(self, content: Content, scanner: Scanner, finder: SpanFinder) -> None:
        self._content, self._scanner, self._finder = content, scanner, finder
        self._choices = Choices(content.vocabulary, scanner.lexicon)

    def candidates(self, field: Field, text: str, language: str, unit: str = "") -> list[Candidate]:
        """What the text means if all of it is this field's value; nothing if it is not."""
        if field.is_free_text:
            return [whole(field.id, [text])]
        if len(text) > _LONGEST_VALUE:
            return []
        if field.is_numeric:
            return [
                whole(field.id, self._numbers(field, amount, language, unit))
                for amount in self._amounts(field, text, language)
            ]
        if field.kind == "machine":
            name = self._scanner.machines.named(text)
            return [whole(field.id, [name])] if name else []
        values = self._choices.pick(field, text)
        return [whole(field.id, values)] if values else []

    def _amounts(self, field: Field, text: str, language: str) -> list[Span]:
        mark = self._scanner.lexicon.languages[language].decimal_mark
        words = self._scanner.language_of(text, language)
        spans = self._finder.find([Block("prose", text)], words, mark, lambda _: Outright()).spans
        amounts = [span for span in spans if span.classes <= VALUES]
        harmless = _HARMLESS | {_PERIODS.get(field.id, "stop")}
        if any(span.hedged or (harmless | VALUES).isdisjoint(span.classes) for span in spans):
            return []
        if any(amount.link == "slash" for amount in amounts) and field.dimension == "length":
            return []
        if len(amounts) > 1 and not all(amount.unit for amount in amounts):
            return []
        return amounts if all(accepts_unit(field, amount.unit) for amount in amounts) else []

    def _numbers(self, field: Field, amount: Span, language: str, unit: str) -> list[Any]:
        if unit == "mm" and any(numeral.fraction for numeral in amount.numerals):
            # Nobody writes millimetres as a fraction, whatever the column's header says.
            unit = "in"
        source = self._scanner.lexicon.languages[language]
        habits = Habits(source.largest_bare_inches, source.customary_units)
        return values_for(field, amount.numerals, amount.unit or unit, habits)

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

    def settle(self, field: Field, found: list[Candidate], language: str) -> Any:
        """The one value that the candidates come to. Raises `AnswerError` otherwise."""
        if not found:
            raise AnswerError(_unreadable(field, language))
        if len(found) == 1 and len(found[0].values) == 1 and found[0].sure:
            return check_answer(field, found[0].values[0])
        item = settle({field.id: found}, self._content, language)
        if item.doubts:
            labels = [translator(language).say(each.label) for each in item.doubts[0].options]
            raise AnswerError(_ambiguous(*labels))
        if item.problems:
            raise AnswerError(item.problems[field.id])
        return item.answers[field.id]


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
