"""Runs a chat turn's statements straight on SQLite's driver.

SQLAlchemy still writes the SQL and converts the values; its execution machinery, which costs
several times the query itself, is what this skips. PostgreSQL goes the usual way.
"""

import sqlite3
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, cast

from sqlalchemy import Connection, Dialect, Insert, Select, Update
from sqlalchemy.exc import DBAPIError

Statement = Select[*tuple[Any, ...]] | Insert | Update
_Conversion = Callable[[Any], Any] | None


class _Compiled(NamedTuple):
    sql: str
    parameters: tuple[tuple[str, _Conversion], ...]
    results: tuple[_Conversion, ...]


def run(
    connection: Connection, statement: Statement, values: Mapping[str, Any]
) -> Sequence[Any] | None:
    """The first row, if there is one. Every parameter of the statement must be among `values`."""
    if connection.dialect.name != "sqlite":
        result = connection.execute(statement, values)
        return result.first() if isinstance(statement, Select) else None
    sql, parameters, results = _compile(statement, tuple(values), connection.dialect)
    driver = cast(sqlite3.Connection, connection.connection.dbapi_connection)
    arguments = [convert(values[name]) if convert else values[name] for name, convert in parameters]
    try:
        rows = driver.execute(sql, arguments).fetchall()
    except sqlite3.Error as error:
        raise DBAPIError.instance(sql, None, error, sqlite3.Error) from None
    if not rows:
        return None
    return [
        convert(value) if convert else value
        for value, convert in zip(rows[0], results, strict=True)
    ]


@lru_cache(maxsize=64)
def _compile(statement: Statement, names: tuple[str, ...], dialect: Dialect) -> _Compiled:
    compiled = statement.compile(dialect=dialect, column_keys=list(names))
    parameters = tuple(
        (name, compiled.binds[name].type.dialect_impl(dialect).bind_processor(dialect))
        for name in compiled.positiontup or ()
    )
    columns = statement.selected_columns if isinstance(statement, Select) else ()
    results = (each.type.dialect_impl(dialect).result_processor(dialect, None) for each in columns)
    return _Compiled(compiled.string, parameters, tuple(results))
