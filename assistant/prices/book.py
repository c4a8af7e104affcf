"""Prices by what they are for, and finding the one for a result or a part."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from assistant.content import Content
from assistant.prices.spares import priced_under
from assistant.prices.words import squashed, tokens
from assistant.wording.report import PartReport, PriceReport, ResultReport

WHOLE = "whole"


class Article(NamedTuple):
    line: str
    size: str
    part: str
    """`WHOLE`, or a value of the `spare_part` answer."""
    designation: str
    """The maker's code, without `detail`."""
    detail: str = ""
    """A spacer's length, a flywheel's size or a hub's bore. Empty for any."""
    reinforced: bool = False


class Price(NamedTuple):
    article: Article
    amount: Decimal
    lead_time_days: int | None = None
    stock: int | None = None

    def to_json(self) -> list[Any]:
        return [list(self.article), str(self.amount), self.lead_time_days, self.stock]

    @classmethod
    def from_json(cls, data: Sequence[Any]) -> "Price":
        return cls(Article(*data[0]), Decimal(data[1]), *data[2:])

    def report(self, currency: str) -> PriceReport:
        amount = str(self.amount)
        return {"amount": amount, "currency": currency, "lead_time_days": self.lead_time_days}


class PriceBook:
    def __init__(self, content: Content, prices: Iterable[Price] = ()) -> None:
        self._content = content
        self._prices: dict[tuple[str, str | None, str], list[Price]] = defaultdict(list)
        for price in prices:
            self._prices[price.article[:3]].append(price)

    def __bool__(self) -> bool:
        return bool(self._prices)

    def of_part(self, part: PartReport) -> Price | None:
        return self._find(part, WHOLE, None)

    def of_result(self, result: ResultReport, spare_part: str | None = None) -> Price | None:
        """With `spare_part`, only ever that part's price."""
        gap = result["geometry"] and result["geometry"]["gap_mm"]
        return self._find(result, spare_part or WHOLE, gap)

    def _find(
        self, report: PartReport | ResultReport, part: str, gap: float | None
    ) -> Price | None:
        line = self._content.known_lines.get(report["line"])
        if line is None:
            return None
        home = line if part == WHOLE else priced_under(self._content, line, part)
        if not (prices := self._prices.get((home.id, report["size"], part))):
            return None
        designation = report["designation"] or ""
        reinforced = squashed(line.catalog.reinforced_suffix) in tokens(designation)
        prices = [each for each in prices if each.article.reinforced == reinforced]
        if part == WHOLE:
            prices = [p for p in prices if squashed(p.article.designation) in squashed(designation)]
        codes = [designation] if part == WHOLE else [d["text"] for d in report["spare_parts"]]
        exact = [each for each in prices if _has_detail(each.article, codes, gap)]
        found = exact or [each for each in prices if not each.article.detail]
        # Such as a half spacer's two hubs: which one is meant is not for us to guess.
        return found[0] if len({each.amount for each in found}) == 1 else None


def _has_detail(article: Article, codes: Sequence[str], gap: float | None) -> bool:
    if not article.detail:
        return False
    if gap is not None and tokens(f"{round(gap, 1):g}") == tokens(article.detail):
        return True
    wanted = _numbers(f"{article.designation} {article.detail}")
    return any(_numbers(code) == wanted for code in codes)


def _numbers(code: str) -> list[str]:
    return [token for token in tokens(code) if token.isdigit()]
