"""The price list in force: importing a new one, and putting its prices on what customers see."""

from datetime import datetime
from http import HTTPStatus
from typing import NamedTuple, TypeVar

from sqlalchemy import Connection

from assistant.content import Content
from assistant.i18n import Phrase, Translator
from assistant.prices import Changes, Price, PriceBook, PriceList, Remark, compare, read_prices
from assistant.prices.changes import merged, price_text
from assistant.services.refusals import Refusal
from assistant.settings import Settings
from assistant.store import Database, StoreUnavailable, counters, price_lists
from assistant.store.column_types import now
from assistant.store.price_lists import StoredList
from assistant.wording.report import PartReport, ResultReport, SelectionReport

_REMARKS = ("unmatched", "warnings", "errors")
Report = TypeVar("Report", PartReport, ResultReport)


class InForce(NamedTuple):
    number: int = 0
    file_name: str = ""
    author: str = ""
    applied_at: datetime | None = None
    prices: tuple[Price, ...] = ()


class Import(NamedTuple):
    """A file that has been read, beside the list that it would replace."""

    file_name: str
    read: PriceList
    keep_others: bool
    present: InForce

    @property
    def prices(self) -> list[Price]:
        return merged(self.present.prices if self.keep_others else (), self.read.prices)

    @property
    def changes(self) -> Changes:
        return compare(self.present.prices, self.prices)

    @property
    def obstacle(self) -> Phrase | None:
        if self.read.errors:
            return Phrase(
                "No price was changed. Correct the rows with errors, and import it again."
            )
        if not self.read.prices:
            return Phrase("No price was changed, since no row matches our catalogs.")
        return None


class Pricing:
    def __init__(self, settings: Settings, content: Content, database: Database) -> None:
        self._content = content
        self._database = database
        self.currency = settings.currency
        self.is_public = settings.show_prices
        self._cached = 0, PriceBook(content)

    def in_force(self) -> InForce:
        with self._database.reading() as connection:
            return self._in_force(connection)

    def book(self) -> PriceBook:
        with self._database.reading() as connection:
            if price_lists.number_in_force(connection) != self._cached[0]:
                present = self._in_force(connection)
                self._cached = present.number, PriceBook(self._content, present.prices)
        return self._cached[1]

    def read(self, data: bytes, file_name: str, keep_others: bool, _: Translator) -> Import:
        """Raises `ListError`. Nothing changes yet."""
        read = read_prices(self._content, data, self.currency, _)
        return Import(file_name, read, keep_others, self.in_force())

    def hold(self, wanted: Import, author: str) -> int:
        """Keeps it until somebody applies it. Gives the number that `held` takes."""
        remarks = {name: [*map(list, getattr(wanted.read, name))] for name in _REMARKS}
        prices = [price.to_json() for price in wanted.read.prices]
        details = remarks | {"keep_others": wanted.keep_others}
        stored = StoredList(
            0, wanted.file_name, author, self.currency, now(), None, prices, details
        )
        with self._database.writing() as connection:
            return price_lists.add(connection, stored)

    def held(self, number: int) -> Import:
        with self._database.reading() as connection:
            stored = price_lists.waiting(connection, number)
            present = self._in_force(connection)
        if stored is None or stored.currency != self.currency:
            phrase = Phrase("This import has been applied, or has expired. Upload the file again.")
            raise Refusal(HTTPStatus.NOT_FOUND, "not_found", phrase)
        remarks = ([*map(Remark._make, stored.remarks[name])] for name in _REMARKS)
        read = PriceList([*map(Price.from_json, stored.prices)], *remarks)
        return Import(stored.file_name, read, stored.remarks["keep_others"], present)

    def apply(self, wanted: Import, author: str, seen: int, held: int = 0) -> None:
        """`seen` is the number of the list that its author compared it with."""
        if wanted.obstacle:
            raise Refusal(HTTPStatus.UNPROCESSABLE_ENTITY, "invalid", wanted.obstacle)
        prices, moment = [price.to_json() for price in wanted.prices], now()
        stored = StoredList(0, wanted.file_name, author, self.currency, moment, moment, prices, {})
        with self._database.writing() as connection:
            counters.advance(connection, "price_lists")
            if not seen == wanted.present.number == price_lists.number_in_force(connection):
                phrase = Phrase("The price list changed meanwhile. Check the differences again.")
                raise Refusal(HTTPStatus.CONFLICT, "conflict", phrase)
            price_lists.remove(connection, held)
            price_lists.add(connection, stored)

    def public_parts(self, parts: list[PartReport], _: Translator) -> list[PartReport]:
        book = self._public_book()
        return [self._priced(each, book.of_part(each), _) for each in parts] if book else parts

    def public_results(
        self, results: list[ResultReport], _: Translator, spare_part: str | None = None
    ) -> list[ResultReport]:
        if not (book := self._public_book()):
            return results
        return [self._priced(each, book.of_result(each, spare_part), _) for each in results]

    def public_selection(self, selection: SelectionReport, _: Translator) -> SelectionReport:
        return {**selection, "results": self.public_results(selection["results"], _)}

    def _public_book(self) -> PriceBook | None:
        try:
            return self.book() if self.is_public else None
        except StoreUnavailable:
            # A selection needs no database, and is worth having without its prices.
            return None

    def _priced(self, report: Report, price: Price | None, _: Translator) -> Report:
        if price is None:
            return report
        priced = report.copy()
        priced["price"] = price.report(self.currency)
        priced["price_text"] = price_text(price._replace(stock=None), self.currency, _)
        return priced

    def _in_force(self, connection: Connection) -> InForce:
        stored = price_lists.in_force(connection)
        if stored is None:
            return InForce()
        # Once the currency setting changes, the old amounts mean nothing.
        usable = stored.prices if stored.currency == self.currency else []
        prices = tuple(map(Price.from_json, usable))
        return InForce(stored.number, stored.file_name, stored.author, stored.applied_at, prices)
