"""Finds a price list's columns by their headers."""

from collections.abc import Sequence
from typing import NamedTuple

from babel.numbers import list_currencies

from assistant.batch.cells import Row
from assistant.batch.limits import ListError
from assistant.i18n import Phrase
from assistant.prices.words import meanings, tokens

_LONGEST_HEADER = 60
_CURRENCY_SIGNS = {"US$": "USD", "U$": "USD", "R$": "BRL", "€": "EUR", "£": "GBP"}


class Column(NamedTuple):
    position: int
    title: str
    holds: str
    decimal_mark: str


def known_columns(row: Row) -> list[Column]:
    found = []
    for position, title in enumerate(map(str, row.cells)):
        meant = meanings("columns", title) if len(title) <= _LONGEST_HEADER else []
        holds = [each.name for each in meant]
        has_figures = any(word.isdigit() and len(word) != 4 for word in tokens(title))
        if meant and "other" not in holds and not has_figures:
            # `Item price` is a price, and `Product code` a code.
            name = next((each for each in holds if each != "description"), "description")
            found.append(Column(position, title, name, meant[0].decimal_mark))
    return found


def header_score(row: Row) -> tuple[bool, int]:
    holds = {column.holds for column in known_columns(row)}
    return "price" in holds and not holds.isdisjoint(("code", "description")), len(holds)


def check_price_column(columns: Sequence[Column], currency: str) -> None:
    prices = [column.title for column in columns if column.holds == "price"]
    if len(prices) > 1:
        phrase = Phrase(
            "Several columns could be the price: {names}. Keep one, or rename the others.",
            names="; ".join(prices),
        )
        raise ListError(phrase)
    title = prices[0]
    stated = [code for sign, code in _CURRENCY_SIGNS.items() if sign in title.upper()]
    words = title.replace("(", " ").replace(")", " ").split()
    stated += [word for word in words if word in _CURRENCY_SIGNS.values()]
    stated += [code for code in list_currencies() if f"({code})" in title]
    if any(each != currency for each in stated):
        phrase = Phrase(
            "The column “{column}” is in another currency. Prices here are in {currency}.",
            column=title,
            currency=currency,
        )
        raise ListError(phrase)
