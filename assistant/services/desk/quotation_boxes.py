"""A quotation as text in the boxes of a form, and that text read back."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import NamedTuple, TypeVar

from babel.numbers import get_decimal_symbol

from assistant.answers.checking import AnswerError, check_text
from assistant.commerce.cnpj import formatted_cnpj
from assistant.commerce.money import read_amount, show_amount, show_percentage, to_cents
from assistant.commerce.quotation import Line, Party, Quotation, Terms
from assistant.i18n import Phrase, Translator
from assistant.interview import MOST_ITEMS
from assistant.prices.values import LONGEST_LEAD_TIME_DAYS

MOST_LINES = MOST_ITEMS + 20
_MOST_OF_AN_ITEM = 100_000
_LONGEST_VALIDITY_DAYS = 365
_LONGEST_LINE, _LONGEST_NOTES = 500, 4000
Value = TypeVar("Value")


class Typed(NamedTuple):
    quotation: Quotation
    """A box that cannot be read counts as empty."""
    errors: dict[str, list[Phrase]]


def as_boxes(quotation: Quotation, _: Translator) -> dict[str, str]:
    def amount(value: Decimal | None) -> str:
        return "" if value is None else show_amount(value, _.locale)

    terms = quotation.terms
    boxes = quotation.customer._asdict() | terms._asdict()
    boxes |= {"valid_days": str(terms.valid_days), "freight_amount": amount(terms.freight_amount)}
    boxes["with_datasheets"] = "1" if quotation.with_datasheets else ""
    for place, line in enumerate(quotation.lines):
        texts = line._asdict() | {
            "quantity": str(line.quantity),
            "unit_price": amount(line.unit_price),
            "discount": show_percentage(line.discount, _.locale) if line.discount else "",
            "lead_time_days": "" if line.lead_time_days is None else str(line.lead_time_days),
        }
        boxes |= {f"{name}-{place}": text for name, text in texts.items()}
    return boxes


def read_boxes(boxes: Mapping[str, str], base: Quotation, _: Translator) -> Typed:
    """`base` gives what the form does not hold."""
    reader = _Reader(boxes, base.currency, get_decimal_symbol(_.locale))
    places = [place for place in range(MOST_LINES) if f"designation-{place}" in boxes]
    texts = {name: reader.text(name) for name in Party._fields}
    cnpj = reader.read("cnpj", formatted_cnpj, Phrase("Check this CNPJ: its digits do not agree."))
    terms = Terms(
        valid_days=reader.count("valid_days", 1, _LONGEST_VALIDITY_DAYS) or Terms().valid_days,
        payment=reader.text("payment"),
        freight=reader.text("freight"),
        freight_amount=reader.amount("freight_amount"),
        taxes=reader.text("taxes"),
        notes=reader.text("notes", _LONGEST_NOTES),
    )
    quotation = base._replace(
        customer=Party(**texts | {"cnpj": cnpj or ""}),
        lines=[reader.line(place) for place in places],
        terms=terms,
        with_datasheets=bool(boxes.get("with_datasheets")),
    )
    return Typed(quotation, reader.errors)


def gaps(quotation: Quotation) -> dict[str, list[Phrase]]:
    """What a draft may lack, and a quotation that is sent may not."""
    found = {} if quotation.customer.name else {"name": [Phrase("Say whom it is for.")]}
    if not quotation.lines:
        found["lines"] = [Phrase("Add a line first.")]
    for place, line in enumerate(quotation.lines):
        if not line.designation:
            found[f"designation-{place}"] = [Phrase("Say what is quoted, or remove the line.")]
        if line.unit_price is None:
            found[f"unit_price-{place}"] = [Phrase("Give the price.")]
    return found


class _Reader:
    def __init__(self, boxes: Mapping[str, str], currency: str, decimal_mark: str) -> None:
        self._boxes, self._currency, self._mark = boxes, currency, decimal_mark
        self.errors: dict[str, list[Phrase]] = {}

    def line(self, place: int) -> Line:
        share = Phrase("Write a percentage from 0 to 100.")
        return Line(
            designation=self.text(f"designation-{place}"),
            description=self.text(f"description-{place}"),
            bores=self.text(f"bores-{place}"),
            quantity=self.count(f"quantity-{place}", 1, _MOST_OF_AN_ITEM) or 1,
            unit_price=self.amount(f"unit_price-{place}"),
            discount=self.read(f"discount-{place}", self._percentage, share) or Decimal(0),
            lead_time_days=self.count(f"lead_time_days-{place}", 0, LONGEST_LEAD_TIME_DAYS),
            item=self.text(f"item-{place}"),
        )

    def text(self, name: str, longest: int = _LONGEST_LINE) -> str:
        try:
            text = check_text(self._boxes.get(name, "").replace("\r\n", "\n"), longest)
        except AnswerError as error:
            self.errors[name] = [error.phrase]
            return ""
        return text if longest > _LONGEST_LINE else " ".join(text.split())

    def amount(self, name: str) -> Decimal | None:
        return self.read(name, self._exact, Phrase("Write an amount such as 1,234.50."))

    def count(self, name: str, low: int, high: int) -> int | None:
        def whole(text: str) -> int:
            number = self._exact(text)
            if number % 1 or not low <= number <= high:
                raise ValueError(text)
            return int(number)

        phrase = Phrase("Write a whole number from {low} to {high}.", low=low, high=high)
        return self.read(name, whole, phrase)

    def read(self, name: str, parse: Callable[[str], Value], problem: Phrase) -> Value | None:
        try:
            return parse(text) if (text := self.text(name)) else None
        except ValueError:
            self.errors[name] = [problem]
            return None

    def _exact(self, text: str) -> Decimal:
        amount = read_amount(text, self._currency, self._mark)
        if amount != to_cents(amount):
            raise ValueError(text)
        return to_cents(amount)

    def _percentage(self, text: str) -> Decimal:
        if (share := self._exact(text.removesuffix("%"))) > 100:
            raise ValueError(text)
        return share
