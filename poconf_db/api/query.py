"""Runs a read-only query."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from poconf_db.api.database import Database, engine_of

if TYPE_CHECKING:
    from pandas import DataFrame


def query(sql: str, *, database: Database | str | None = None) -> DataFrame:
    """The rows of one read-only SELECT. Relations in schema `poconf` need no prefix."""
    from pandas import DataFrame

    with streamed_query(sql, database=database) as (columns, rows):
        return DataFrame(list(rows), columns=columns)


@contextmanager
def streamed_query(
    sql: str, *, database: Database | str | None = None
) -> Iterator[tuple[list[str], Iterator[tuple[Any, ...]]]]:
    """Like `query`, but yields the column names and the rows as they arrive."""
    from poconf_db.store.database.readonly import read_only

    with engine_of(database) as engine, read_only(engine, sql) as result:
        yield result
