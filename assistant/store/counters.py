"""Numbers that only ever rise, whatever is erased."""

from typing import Literal

from sqlalchemy import Connection, update

from assistant.store.sales_tables import counters

Name = Literal["price_lists", "quotations"]


def advance(connection: Connection, name: Name) -> int:
    """It also makes any other transaction that wants this counter wait for ours."""
    rise = update(counters).where(counters.c.name == name).values(value=counters.c.value + 1)
    value: int = connection.execute(rise.returning(counters.c.value)).scalar_one()
    return value
