"""What a new price list would change, and prices in words."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from assistant.commerce.money import show_money
from assistant.content import Content
from assistant.i18n import Translator
from assistant.prices.book import WHOLE, Article, Price
from assistant.prices.spares import own_template
from assistant.wording.lead_times import lead_time
from assistant.wording.spares import spare_title


class Changes(NamedTuple):
    added: list[Price]
    changed: list[tuple[Price, Price]]
    """Before and after."""
    removed: list[Price]
    unchanged: int


def compare(present: Sequence[Price], new: Sequence[Price]) -> Changes:
    before = {price.article: price for price in present}
    after = {price.article for price in new}
    added = [price for price in new if price.article not in before]
    changed = [(before[p.article], p) for p in new if before.get(p.article, p) != p]
    removed = [price for price in present if price.article not in after]
    return Changes(added, changed, removed, len(new) - len(added) - len(changed))


def merged(present: Iterable[Price], new: Iterable[Price]) -> list[Price]:
    return list({price.article: price for price in (*present, *new)}.values())


def article_name(content: Content, article: Article, _: Translator) -> tuple[str, str]:
    """What it is, and its product line; or its maker, for a spare that lines share."""
    line = content.known_lines.get(article.line)
    suffix = line.catalog.reinforced_suffix if line and article.reinforced else ""
    code = " ".join(filter(None, (article.designation, article.detail, suffix)))
    if article.part != WHOLE:
        code = spare_title(article.part, code, line.catalog.family if line else "", _)
    if line and own_template(line, article.part):
        return code, line.catalog.maker
    return code, line.names[_.language] if line else article.line


def price_text(price: Price, currency: str, _: Translator) -> str:
    parts = [show_money(price.amount, currency, _.locale), lead_time(price.lead_time_days, _)]
    if price.stock is not None:
        parts.append(_("stock: {count}", count=price.stock))
    return " · ".join(filter(None, parts))
