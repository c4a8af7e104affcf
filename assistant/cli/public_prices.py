"""The prices that the API would show, for the commands that otherwise need no database."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import TYPE_CHECKING

from assistant.content import Content
from assistant.settings import Settings

if TYPE_CHECKING:
    from assistant.services.pricing import Pricing


@contextmanager
def public_pricing(settings: Settings, content: Content) -> Iterator[Pricing | None]:
    """None unless the seller shows prices."""
    if not settings.show_prices:
        yield None
        return
    from assistant.services.data_folder import open_database
    from assistant.services.pricing import Pricing

    with closing(open_database(settings)) as database:
        yield Pricing(settings, content, database)
