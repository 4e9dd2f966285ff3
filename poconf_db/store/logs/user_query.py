"""Runs a user's query, and hands over its rows as JSON values."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import contextmanager

from psycopg import sql
from sqlalchemy import Connection

from poconf_db.errors import InputError
from poconf_db.store.database.connection import driver_of
from poconf_db.store.database.failures import DRIVER_ERRORS, is_the_servers, reason
from poconf_db.store.database.queries import run


def prepare_query(connection: Connection, statement: str) -> dict[str, str]:
    """Returns the query's columns with their types."""
    # A view can only be a SELECT, and asking for binary results makes psycopg use the protocol
    # that allows one statement.
    with _refused_as_input():
        view = f"CREATE TEMPORARY VIEW poconf_query AS {statement}"
        driver_of(connection).execute(view, binary=True)
    return {column.name: column.type for column in run(connection, "ingest/query_columns")}


def fetch_query(
    connection: Connection, types: dict[str, str], size: int
) -> Generator[Sequence[tuple[str, ...]], None, None]:
    """Parts of `size` rows. NULL is '', and a char(n) loses its padding, as when it is compared."""
    driver = driver_of(connection)
    cell = sql.SQL("coalesce(jsonb_strip_nulls(to_jsonb({}{}))::text, '')")
    cells = sql.SQL(", ").join(
        cell.format(sql.Identifier(name), sql.SQL("::text" if kind == "bpchar" else ""))
        for name, kind in types.items()
    )
    # The functions that a SELECT calls could write. Read-only ends with the savepoint.
    with _refused_as_input(), driver.transaction(force_rollback=True):
        driver.execute("SET LOCAL transaction_read_only = on; SET LOCAL cursor_tuple_fraction = 1")
        with driver.cursor("poconf_query") as cursor:
            cursor.execute(sql.SQL("SELECT {} FROM pg_temp.poconf_query").format(cells))
            while rows := cursor.fetchmany(size):
                yield rows
    driver.execute("DROP VIEW pg_temp.poconf_query")


@contextmanager
def _refused_as_input() -> Iterator[None]:
    try:
        yield
    except DRIVER_ERRORS as error:
        if is_the_servers(error):
            raise
        raise InputError(
            f"--query failed: {reason(error)}. It must be one SELECT that only reads."
        ) from None
