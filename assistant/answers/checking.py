"""Whether a value can stand as the answer to a field, and if not, why."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import Any

import phonenumbers
from email_validator import EmailNotValidError, validate_email

from assistant.answers.fields import Field
from assistant.i18n import Phrase
from assistant.units import BASE_UNITS, DIMENSIONS, Quantity

_UNSTORABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_LINE_BREAKS = re.compile(r"\r\n?|[\v\f]")
_LARGEST_NUMBER = 1e15
_HOME_REGIONS = ("BR", "US")


class AnswerError(ValueError):
    def __init__(self, phrase: Phrase) -> None:
        super().__init__(phrase.message)
        self.phrase = phrase


def check_answer(field: Field, value: Any) -> Any:
    """The value as it is stored, or None for blank text. Raises `AnswerError`."""
    return _CHECKS[field.kind](field, value)


def check_text(value: Any, longest: int) -> str:
    """Text that every page, file and database can hold."""
    if not isinstance(value, str):
        raise AnswerError(Phrase("This must be text."))
    if len(value) > longest:
        raise AnswerError(
            Phrase("This is too long: the limit is {limit} characters.", limit=longest)
        )
    if _UNSTORABLE.search(value):
        raise AnswerError(Phrase("The text has broken or invisible characters. Please retype it."))
    return unicodedata.normalize("NFC", _LINE_BREAKS.sub("\n", value)).strip()


def _text(field: Field, value: Any) -> str | None:
    text = check_text(value, int(field.maximum))
    return (text if field.multiline else " ".join(text.split())) or None


def _email(field: Field, value: Any) -> str | None:
    text = _text(field, value)
    if text is None:
        return None
    try:
        return validate_email(text, check_deliverability=False, test_environment=True).normalized
    except EmailNotValidError:
        raise AnswerError(Phrase("That does not look like an email address.")) from None


def _phone(field: Field, value: Any) -> str | None:
    text = _text(field, value)
    if text is None or any(_is_phone_in(region, text) for region in _HOME_REGIONS):
        return text
    raise AnswerError(Phrase("That does not look like a phone number. Include the area code."))


def _is_phone_in(region: str, text: str) -> bool:
    try:
        reason = phonenumbers.is_possible_number_with_reason(phonenumbers.parse(text, region))
    except phonenumbers.NumberParseException:
        return False
    return reason == phonenumbers.ValidationResult.IS_POSSIBLE


def _boolean(field: Field, value: Any) -> bool:
    if not isinstance(value, bool):
        raise AnswerError(Phrase("This must be true or false."))
    return value


def _choice(field: Field, value: Any) -> str:
    for choice in field.choices:
        if choice.value == value:
            return choice.value
    if field.kind == "machine":
        raise AnswerError(Phrase("That machine is not on the list of driven machines."))
    options = ", ".join(choice.value for choice in field.choices)
    raise AnswerError(Phrase("Choose one of: {options}.", options=options))


def _finite(value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise AnswerError(Phrase("This must be a number."))
    if abs(value) > _LARGEST_NUMBER or math.isnan(value):
        raise AnswerError(Phrase("This number is too large, or is not a real number."))
    return int(value) if value == int(value) else value


def _within(field: Field, value: float, unit: str) -> None:
    if field.minimum <= value <= field.maximum:
        return
    low, high = (Quantity(x, unit) if unit else x for x in (field.minimum, field.maximum))
    raise AnswerError(Phrase("The value must be between {low} and {high}.", low=low, high=high))


def _number(field: Field, value: Any) -> float:
    number = _finite(value)
    _within(field, number, field.unit)
    return number


def _integer(field: Field, value: Any) -> float:
    number = _number(field, value)
    if not isinstance(number, int):
        raise AnswerError(Phrase("This must be a whole number."))
    return number


def _quantity(field: Field, value: Any) -> dict[str, Any]:
    if not isinstance(value, dict) or value.keys() != {"value", "unit"}:
        raise AnswerError(Phrase("Give a value and its unit."))
    units = DIMENSIONS[field.dimension]
    if not isinstance(value["unit"], str) or value["unit"] not in units:
        raise AnswerError(Phrase("Use one of these units: {units}.", units=", ".join(units)))
    quantity = Quantity(_finite(value["value"]), value["unit"])
    _within(field, quantity.base, BASE_UNITS[field.dimension])
    return quantity.to_json()


_CHECKS: Mapping[str, Callable[[Field, Any], Any]] = {
    "boolean": _boolean,
    "choice": _choice,
    "email": _email,
    "integer": _integer,
    "machine": _choice,
    "number": _number,
    "phone": _phone,
    "quantity": _quantity,
    "text": _text,
}
