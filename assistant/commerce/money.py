"""Amounts of money: always decimal, to the cent."""

import re
from decimal import ROUND_HALF_UP, Decimal

from babel import Locale
from babel.numbers import format_currency, format_decimal, get_currency_symbol

LARGEST_AMOUNT = Decimal("999999999.99")
_CENT = Decimal("0.01")
_SIGNS = re.compile(r"([^0-9.,-]*)([0-9.,][0-9., ]*?)(?:,-)?\s*([^0-9.,]*)")
_WRITTEN_WITH = {
    mark: re.compile(rf"([1-9][0-9]{{0,2}}(?:[{group} ][0-9]{{3}})+|[0-9]+)(?:[{mark}]([0-9]+))?")
    for mark, group in (",.", ".,")
}


class UnclearAmount(ValueError):
    """Such as `1.234`, which is either one or a thousand."""


class OtherCurrency(ValueError):
    """The amount comes with a sign or a word that is not the seller's currency."""


def to_cents(amount: Decimal) -> Decimal:
    return amount.quantize(_CENT, ROUND_HALF_UP)


def read_amount(text: str, currency: str, decimal_mark: str = "") -> Decimal:
    """Unrounded. Raises `ValueError`. `decimal_mark` only ever shows `1.234` to be a thousand."""
    parts = _SIGNS.fullmatch(" ".join(text.split()))
    if parts is None or len(text) > 40:
        raise ValueError(text)
    before, number, after = (part.strip() for part in parts.groups())
    if not all(is_sign_of(sign, currency) for sign in (before, after) if sign):
        raise OtherCurrency(text)
    readings = {
        mark: Decimal(f"{re.sub('[^0-9]', '', found[1])}.{found[2] or 0}")
        for mark, pattern in _WRITTEN_WITH.items()
        if (found := pattern.fullmatch(number))
    }
    if len(set(readings.values())) > 1:
        if not decimal_mark or decimal_mark in number:
            raise UnclearAmount(text)
        readings = {decimal_mark: readings[decimal_mark]}
    if not readings or (amount := next(iter(readings.values()))) > LARGEST_AMOUNT:
        raise ValueError(text)
    return amount


def is_sign_of(sign: str, currency: str) -> bool:
    symbols = {get_currency_symbol(currency, locale).upper() for locale in ("pt_BR", "en")}
    return sign.upper() in {currency, *symbols}


def show_money(amount: Decimal, currency: str, locale: Locale) -> str:
    return format_currency(amount, currency, locale=locale, currency_digits=False)


def show_amount(amount: Decimal, locale: Locale) -> str:
    """For a box that is typed in."""
    return format_decimal(amount, "#,##0.00", locale)


def show_percentage(share: Decimal, locale: Locale) -> str:
    return format_decimal(share, "0.##", locale)
