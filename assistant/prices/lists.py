"""A price list's bytes in; its prices, and what is wrong with its rows, out."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from itertools import chain, islice
from typing import NamedTuple

from assistant.batch.cells import Cell, Row, Table
from assistant.batch.conventions import Conventions
from assistant.batch.files import read_tables
from assistant.batch.limits import MOST_ROWS, ListError, too_many_rows
from assistant.commerce.money import OtherCurrency, UnclearAmount
from assistant.content import Content
from assistant.i18n import Phrase, Translator
from assistant.prices.book import Article, Price
from assistant.prices.columns import Column, check_price_column, header_score, known_columns
from assistant.prices.matching import Matched, Matcher
from assistant.prices.values import read_lead_time, read_price, read_stock

_HEADER_WITHIN = 60
_LONGEST_QUOTE = 80


class Remark(NamedTuple):
    place: str
    code: str
    text: str


class PriceList(NamedTuple):
    prices: list[Price]
    unmatched: list[Remark]
    """The rows that were left out."""
    warnings: list[Remark]
    errors: list[Remark]
    """With any of these, nothing may be applied."""


class _Claim(NamedTuple):
    price: Price
    place: str
    is_shared: bool


def read_prices(content: Content, data: bytes, currency: str, _: Translator) -> PriceList:
    """Raises `ListError` for a file that cannot be used at all."""
    reader = _Reader(content, currency, _)
    for table in read_tables(data, header_score, _HEADER_WITHIN):
        reader.read(table)
    if not reader.has_header:
        raise ListError(
            Phrase("No header was found. It needs a column such as “Code” and one such as “Price”.")
        )
    if not any(found := reader.found()):
        raise ListError(Phrase("The list has a header, but no prices beneath it."))
    return found


class _Reader:
    def __init__(self, content: Content, currency: str, _: Translator) -> None:
        self._matcher, self._currency, self._translator = Matcher(content), currency, _
        self._claims: dict[Article, _Claim] = {}
        self._list = PriceList([], [], [], [])
        self._room = MOST_ROWS
        self.has_header = False

    def found(self) -> PriceList:
        return self._list._replace(prices=[claim.price for claim in self._claims.values()])

    def read(self, table: Table) -> None:
        for header, rows in self._blocks(table):
            self.has_header = True
            columns = known_columns(header)
            check_price_column(columns, self._currency)
            price = next(each for each in columns if each.holds == "price")
            conventions = Conventions("", "")
            for row in rows:
                if isinstance(cell := row.at(price.position), str):
                    conventions.observe(price.position, cell)
            mark = conventions.decimal_mark(price.position)
            if not conventions.seen_in(price.position):
                mark = price.decimal_mark
            for row in rows:
                # An unquoted `12,50` in a file with commas moves every later value along.
                overflows = bool(table.delimiter) and len(row.cells) > header.width
                overflows |= table.delimiter == "," and row.width > header.width
                self._take(row, self._place(table, row), columns, mark, overflows)

    def _blocks(self, table: Table) -> Iterator[tuple[Row, list[Row]]]:
        """A header may come again further down, with other columns."""
        top = list(islice(table.rows, _HEADER_WITHIN))
        if not any(header_score(row)[0] for row in top):
            return
        header: Row | None = None
        rows: list[Row] = []
        for row in chain(top, table.rows):
            self._room -= 1
            if self._room < -_HEADER_WITHIN:
                raise too_many_rows()
            if not header_score(row)[0]:
                rows.append(row)
                continue
            if header:
                yield header, rows
            header, rows = row, []
        if header:
            yield header, rows

    def _place(self, table: Table, row: Row) -> str:
        _, number = self._translator, str(row.number)
        if table.name:
            return _("Sheet “{sheet}”, row {row}", sheet=table.name, row=number)
        return _("Row {row}", row=number)

    def _take(
        self, row: Row, place: str, columns: Sequence[Column], mark: str, overflows: bool
    ) -> None:
        _, first = self._translator, {each.holds: each for each in reversed(columns)}
        cells = {name: row.at(column.position) for name, column in first.items()}
        code, matched = self._match(row, columns)

        def remark(remarks: list[Remark], phrase: Phrase) -> None:
            remarks.append(Remark(place, code[:_LONGEST_QUOTE], _.say(phrase)))

        def optional(name: str, read: Callable[[Cell], int | None]) -> int | None:
            try:
                return read(cells[name]) if name in cells else None
            except ValueError:
                remark(self._list.warnings, _left_blank(first[name], cells[name]))
                return None

        if not matched.articles:
            # One with neither a price nor a figure is a title or a remark.
            if code and (cells["price"] != "" or any(map(str.isdigit, code))):
                remark(self._list.unmatched, matched.problem)
            return
        amount = _OVERFLOWS if overflows else self._amount(cells["price"], mark)
        if amount is None:
            remark(self._list.unmatched, Phrase("It has no price."))
        elif isinstance(amount, Phrase):
            remark(self._list.errors, amount)
        else:
            days = optional("lead_time", lambda c: read_lead_time(c, first["lead_time"].title))
            stock = optional("stock", read_stock)
            prices = [Price(article, amount, days, stock) for article in matched.articles]
            if rival := self._claim(prices, place, matched.is_shared):
                remark(self._list.errors, Phrase("{place} gives it another price.", place=rival))

    def _match(self, row: Row, columns: Sequence[Column]) -> tuple[str, Matched]:
        """Of several columns of codes, one is often the seller's own numbering."""

        def texts(name: str) -> list[str]:
            return [t for c in columns if c.holds == name and (t := str(row.at(c.position)))]

        description, maker = " ".join(texts("description")), " ".join(texts("maker"))
        codes = texts("code") or [""]
        tried = [self._matcher.match(code, description, maker) for code in codes]
        best = next((each for each in tried if each.articles), tried[0])
        return " · ".join(filter(None, (*codes, description))), best

    def _amount(self, cell: Cell, mark: str) -> Decimal | Phrase | None:
        value = str(cell)[:_LONGEST_QUOTE]
        try:
            return read_price(cell, self._currency, mark)
        except UnclearAmount:
            return Phrase(
                "“{value}” can be read in two ways. Write it with its cents.", value=value
            )
        except OtherCurrency:
            currency = self._currency
            return Phrase("“{value}” is not a price in {currency}.", value=value, currency=currency)
        except ValueError:
            return Phrase("“{value}” is not a price.", value=value)

    def _claim(self, prices: Sequence[Price], place: str, is_shared: bool) -> str:
        """Gives the place of a row that disagrees. One that names the maker outranks the rest."""
        rival = ""
        for price in prices:
            earlier = self._claims.get(price.article)
            if earlier is None or (earlier.is_shared and not is_shared):
                self._claims[price.article] = _Claim(price, place, is_shared)
            elif earlier.is_shared == is_shared and earlier.price.amount != price.amount:
                rival = earlier.place
        return rival


_OVERFLOWS = Phrase(
    "The row has more cells than the header. Put a value that holds the separator, "
    "such as 7,5, in quotes."
)


def _left_blank(column: Column, cell: Cell) -> Phrase:
    return Phrase(
        "“{value}” cannot be read, so “{column}” was left blank.",
        value=str(cell)[:_LONGEST_QUOTE],
        column=column.title,
    )
