"""The seller's price list: read from a spreadsheet, matched to the catalogs, and looked up."""

from assistant.prices.book import Article, Price, PriceBook
from assistant.prices.changes import Changes, compare
from assistant.prices.lists import PriceList, Remark, read_prices

__all__ = [
    "Article",
    "Changes",
    "Price",
    "PriceBook",
    "PriceList",
    "Remark",
    "compare",
    "read_prices",
]
