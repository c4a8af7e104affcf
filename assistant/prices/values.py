"""Reads a price list's cells. Each function raises `ValueError` for one that cannot be used."""

import math
import re
import unicodedata
from decimal import Decimal

from assistant.batch.cells import Cell, Number, Unusable
from assistant.batch.values import is_blank
from assistant.commerce.money import read_amount, to_cents
from assistant.prices.words import names, phrases, tokens

LONGEST_LEAD_TIME_DAYS = 999
_DAYS_IN = {"days": 1, "working_days": 7 / 5, "weeks": 7, "months": 30}
_COUNT = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_STOCK = re.compile(r"([0-9]{1,3}(?:[., ][0-9]{3}){1,2}|[0-9]{1,9})(?:[.,]0+)?(?: ?[^\W\d]+\.?)?")


def read_price(cell: Cell, currency: str, decimal_mark: str) -> Decimal | None:
    """None where the row gives none, as with a blank, a zero or `on request`."""
    if isinstance(cell, Unusable):
        raise ValueError(cell.shown)
    if isinstance(cell, Number):
        # As Excel shows it, and with no reading left open.
        cell = f"{cell.suffix} {Decimal(str(cell)):.4f}"
    elif _gives_nothing(cell := unicodedata.normalize("NFKC", cell)):
        return None
    return to_cents(read_amount(cell, currency, decimal_mark)) or None


def read_lead_time(cell: Cell, header: str) -> int | None:
    """In calendar days. Of a range, the longer."""
    text = f"{cell} {cell.suffix}" if isinstance(cell, Number) else str(cell)
    text = unicodedata.normalize("NFKC", text)
    if _gives_nothing(text):
        return None
    counts = [float(each.replace(",", ".")) for each in _COUNT.findall(text)]
    said = names("lead_times", text)
    if not counts and "now" in said:
        return 0
    known = {word for phrase in phrases("lead_times") for word in phrase}
    strange = [word for word in tokens(text) if word not in known and not word.isdigit()]
    if isinstance(cell, Unusable) or strange or not 0 < len(counts) < 3 or re.search("^-|/", text):
        raise ValueError(text)
    unit = next((u for u in (*said, *names("lead_times", header)) if u in _DAYS_IN), "days")
    days = round(max(counts) * _DAYS_IN[unit], 6)
    if days > LONGEST_LEAD_TIME_DAYS:
        raise ValueError(text)
    return math.ceil(days)


def read_stock(cell: Cell) -> int | None:
    text = unicodedata.normalize("NFKC", str(cell))
    if _gives_nothing(text):
        return None
    if not (found := _STOCK.fullmatch(text)):
        raise ValueError(text)
    return int(re.sub("[^0-9]", "", found[1]))


def _gives_nothing(text: str) -> bool:
    return is_blank(text) or ("on_request" in names("remarks", text) and not _COUNT.search(text))
