"""Reads one cell as the answer to its column's field."""

import re
from collections.abc import Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

from assistant.answers.checking import AnswerError, check_answer
from assistant.answers.fields import Field
from assistant.batch.cells import Cell, Number, Unusable
from assistant.batch.descriptions import describe
from assistant.batch.workbooks import BECAME_A_DATE, FORMULA_ERROR
from assistant.content import Content
from assistant.i18n import Phrase, Translator
from assistant.reading import reader_for
from assistant.text import fold

_BLANK = re.compile(r"[-–—−_?. ]*|n ?[/.] ?[adi]\.?|s/i", re.IGNORECASE)
_ERROR = re.compile(r"#[A-ZÚ/0]+[!?]|#N/[AD]|#{3,}", re.IGNORECASE)
_DATE = re.compile(
    r"[0-9]{1,2}[-/ ](?P<month>[a-z]{3})\b.*|(?P<first>[a-z]{3})[-/ ][0-9]+"
    r"|[0-9]{1,2}/[0-9]{1,2}/[0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2}.*",
    re.IGNORECASE,
)
_EITHER = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9/]|[.,][0-9])")
_SPACED = re.compile(r"[1-9][0-9]{0,2}(?:[ '’][0-9]{3})+(?![0-9/])")
_EXPONENT = re.compile(r"[0-9](?:[.,][0-9]+)?[eE][+-]?[0-9]{1,2}")
_BARE = re.compile(r"[0-9.,]+")
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，", "0123456789.,")
_MOTOR_SPEEDS = range(1000, 4000)
_SUGGESTIONS = 4


class Style(NamedTuple):
    """How a column's cells are written."""

    language: str
    decimal_mark: str
    may_crawl: bool
    """Whether a speed of a few rpm is to be expected, so that `1.125` may be one."""


def is_blank(text: str) -> bool:
    return _BLANK.fullmatch(text) is not None


class CellReader:
    def __init__(self, content: Content, _: Translator) -> None:
        self._machines = content.machines
        self._reader = reader = reader_for(content)
        self._translator = _
        # Lists repeat their machines, powers and speeds.
        self.read = lru_cache(maxsize=4096)(self._read)
        self.describe = lru_cache(maxsize=4096)(partial(describe, reader))
        self._blanks, self._months = map(reader.lexicon.members, ("blank", "month"))

    def _read(self, field: Field, cell: Cell, unit: str, style: Style) -> tuple[Any, str]:
        """The value, or None and what is wrong. An empty cell gives neither."""
        try:
            return self._value(field, cell, unit, style), ""
        except AnswerError as error:
            return None, self._translator.say(error.phrase)

    def _value(self, field: Field, cell: Cell, unit: str, style: Style) -> Any:
        text = str(cell)
        if isinstance(cell, Unusable) and not (cell.serves_as_text and field.is_free_text):
            raise AnswerError(cell.reason)
        if _ERROR.fullmatch(text):
            raise AnswerError(FORMULA_ERROR)
        if is_blank(text) or (not field.is_free_text and fold(text) in self._blanks):
            return None
        if field.kind == "machine":
            return self._machine(field, text, style)
        if not field.is_numeric:
            return self._ask(field, text, "", style)
        if isinstance(cell, Number):
            unit = self._reader.lexicon.unit_named(cell.suffix) or unit
            if field.kind == "quantity" and unit in field.units:
                return check_answer(field, {"value": round(cell.value, 9), "unit": unit})
            if field.unit == "rpm" and unit in ("", "rpm"):
                return check_answer(field, round(cell.value, 9))
            return self._number(field, _digits(cell.value), unit, style)
        return self._written_number(field, text, unit, style)

    def _written_number(self, field: Field, text: str, unit: str, style: Style) -> Any:
        text = text.translate(_FULL_WIDTH)
        date = _DATE.fullmatch(text)
        month = date and (date["month"] or date["first"])
        if date and (not month or month.lower() in self._months):
            raise AnswerError(BECAME_A_DATE)
        if _EXPONENT.fullmatch(text):
            text = _digits(float(text.replace(",", ".")))
        elif spaced := _SPACED.match(text):
            text = re.sub("[ '’]", "", spaced[0]) + text[spaced.end() :]
        if either := _EITHER.search(text):
            return self._either(field, either, unit, style)
        return self._number(field, text, unit, style)

    def _either(self, field: Field, match: re.Match[str], unit: str, style: Style) -> Any:
        """`1.500` is one and a half, or fifteen hundred."""
        whole, mark, rest = match.groups()
        as_decimal = _EITHER.sub(r"\1.\g<3>0", match.string)
        try:
            as_thousands = self._number(field, _EITHER.sub(r"\1\3", match.string), unit, style)
        except AnswerError:
            # No shaft measures 1875 inches.
            return self._number(field, as_decimal, unit, style)
        if style.decimal_mark not in (mark, ""):
            return as_thousands
        if field.unit == "rpm" and int(whole + rest) in _MOTOR_SPEEDS:
            if field.id == "motor_speed" or not style.may_crawl:
                return as_thousands
        elif style.decimal_mark:
            return self._number(field, as_decimal, unit, style)
        decimal = _digits(float(f"{whole}.{rest}")).replace(".", mark)
        raise AnswerError(
            Phrase(
                "The mark could be for thousands or for decimals. Write {whole} or {decimal}.",
                whole=whole + rest,
                decimal=decimal,
            )
        )

    def _number(self, field: Field, text: str, unit: str, style: Style) -> Any:
        if field.dimension in ("power", "torque") and not unit and _BARE.fullmatch(text):
            _ = self._translator
            raise AnswerError(
                Phrase(
                    "The unit is missing. Put it in the header or in the cell: {units}.",
                    units=_.join([_.unit(each) for each in field.units], alternatives=True),
                )
            )
        return self._ask(field, text, unit, style)

    def _machine(self, field: Field, text: str, style: Style) -> Any:
        try:
            return self._reader.read_value(field.id, text, style.language)
        except AnswerError:
            nearest = self.describe(text, style.language).machines or [
                machine.id for machine in self._reader.search_machines(text, style.language)
            ]
            if not nearest:
                raise
        raise AnswerError(self.unclear_machine(nearest))

    def unclear_machine(self, nearest: Sequence[str]) -> Phrase:
        if not nearest:
            return Phrase("It names no machine that I know. Add a column with the driven machine.")
        language = self._translator.language
        names = "; ".join(self._machines[name].names[language] for name in nearest[:_SUGGESTIONS])
        return Phrase(
            "It is not clear which machine this is. The nearest are: {names}.", names=names
        )

    def _ask(self, field: Field, text: str, unit: str, style: Style) -> Any:
        """The file's language decides the value; the user's only words the error."""
        try:
            return self._reader.read_value(field.id, text, style.language, unit or None)
        except AnswerError:
            self._reader.read_value(field.id, text, self._translator.language, unit or None)
            raise


def _digits(value: float) -> str:
    """Never with three decimals, which could be taken for a thousands mark."""
    text = f"{value:.9f}".rstrip("0").rstrip(".")
    return text + "0" if len(text.partition(".")[2]) == 3 else text
