"""What a quotation says, and what it adds up to."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from assistant.commerce.money import to_cents

_WORDED = ("designation", "description", "bores", "remark")
_WORDED_TERMS = ("payment", "freight", "taxes")


class Party(NamedTuple):
    name: str = ""
    cnpj: str = ""
    address: str = ""
    contact: str = ""
    email: str = ""
    phone: str = ""


class Line(NamedTuple):
    designation: str
    description: str = ""
    bores: str = ""
    quantity: int = 1
    unit_price: Decimal | None = None
    """None only in a draft."""
    discount: Decimal = Decimal(0)
    """Per cent."""
    lead_time_days: int | None = None
    remark: str = ""
    """What stands against the size, such as that it is provisional. Staff do not edit it."""
    item: str = ""
    """The enquiry's item that it was filled from, if any."""

    @property
    def total(self) -> Decimal:
        return to_cents((self.unit_price or 0) * self.quantity * (100 - self.discount) / 100)


class Terms(NamedTuple):
    valid_days: int = 15
    payment: str = ""
    freight: str = ""
    freight_amount: Decimal | None = None
    taxes: str = ""
    notes: str = ""


class Quotation(NamedTuple):
    currency: str
    seller: Party
    customer: Party
    lines: Sequence[Line]
    terms: Terms = Terms()
    with_datasheets: bool = False
    wordings: Sequence[Mapping[str, str]] = ()
    """Each text that was filled in for staff, by language. What they typed has no translation."""

    @property
    def subtotal(self) -> Decimal:
        return sum((line.total for line in self.lines), Decimal("0.00"))

    @property
    def total(self) -> Decimal:
        return self.subtotal + (self.terms.freight_amount or 0)

    def in_language(self, language: str) -> "Quotation":
        known = {text: each[language] for each in self.wordings for text in each.values()}

        def reworded(part: Line | Terms, names: Sequence[str]) -> dict[str, Any]:
            return {n: known[getattr(part, n)] for n in names if getattr(part, n) in known}

        return self._replace(
            lines=[line._replace(**reworded(line, _WORDED)) for line in self.lines],
            terms=self.terms._replace(**reworded(self.terms, _WORDED_TERMS)),
        )

    def to_json(self) -> dict[str, Any]:
        parts = {name: _plain(getattr(self, name)) for name in ("seller", "customer", "terms")}
        return self._asdict() | parts | {"lines": [_plain(line) for line in self.lines]}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Quotation":
        parts: dict[str, Any] = {
            "seller": Party(**data["seller"]),
            "customer": Party(**data["customer"]),
            "lines": [Line(**_decimals(each, "unit_price", "discount")) for each in data["lines"]],
            "terms": Terms(**_decimals(data["terms"], "freight_amount")),
        }
        return cls(**{**data, **parts})


def _plain(part: Party | Line | Terms) -> dict[str, Any]:
    values = part._asdict().items()
    return {name: str(value) if isinstance(value, Decimal) else value for name, value in values}


def _decimals(data: Mapping[str, Any], *names: str) -> dict[str, Any]:
    return {**data, **{name: Decimal(data[name]) for name in names if data[name] is not None}}
