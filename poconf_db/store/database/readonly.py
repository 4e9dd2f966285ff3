"""Runs a user's query so that it cannot change anything."""

import re
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

import psycopg
from psycopg.types.numeric import FloatLoader
from sqlalchemy import Engine

from poconf_db.errors import InputError
from poconf_db.store.database.connection import driver_of
from poconf_db.store.database.failures import is_outage, reason

Rows = Iterator[tuple[Any, ...]]

_UTILITY = re.compile(r"\s*(explain|show)\b", re.IGNORECASE)


@contextmanager
def read_only(engine: Engine, statement: str) -> Iterator[tuple[list[str], Rows]]:
    """Yields the query's column names, made distinct, and its rows as they arrive."""
    if not statement.strip(" \t\r\n;") or "\0" in statement:
        raise InputError('Give a query, such as: poconf-db sql "SELECT * FROM analyses"')
    with engine.connect() as pooled:
        connection = driver_of(pooled)
        try:
            connection.execute("SET TRANSACTION READ ONLY")
            connection.execute('SET LOCAL search_path = poconf, "$user", public')
            names, rows = _start(connection, statement)
            with closing(rows):
                yield _distinct(names), rows
        except psycopg.Error as error:
            if is_outage(error):
                raise
            raise InputError(_complaint(error)) from error
        finally:
            # Closing the session undoes whatever a rollback would not, such as advisory locks.
            pooled.invalidate()


def _start(connection: psycopg.Connection[Any], statement: str) -> tuple[list[str], Any]:
    cursor = connection.cursor()
    cursor.adapters.register_loader("numeric", _NumberLoader)
    if _UTILITY.match(statement):
        # In a pipeline, a statement cannot have a second one after it.
        with connection.pipeline():
            cursor.execute(statement)
        return [column.name for column in cursor.description or ()], (row for row in cursor)
    # The server lets a cursor be declared only for a single query: no COPY, DO or CALL.
    with connection.cursor("checked") as declared:
        declared.execute(statement)
        names = [column.name for column in declared.description or ()]
    # The rows do not come through that cursor, because a cursor's plan is never parallel.
    size = 1000 if psycopg.capabilities.has_stream_chunked() else 1
    return names, cursor.stream(statement, size=size)


class _NumberLoader(FloatLoader):
    """Sums and averages are `numeric`. JSON and pandas want them as plain numbers."""

    def load(self, data: Any) -> float:
        text = bytes(data)
        return int(text) if text.lstrip(b"-").isdigit() and len(text) < 100 else float(text)


def _distinct(names: list[str]) -> list[str]:
    distinct: list[str] = []
    for name in names:
        candidate, number = name, 1
        while candidate in distinct or (number > 1 and candidate in names):
            number += 1
            candidate = f"{name}_{number}"
        distinct.append(candidate)
    return distinct


def _complaint(error: psycopg.Error) -> str:
    if error.diag.message_hint:
        advice = error.diag.message_hint
    elif isinstance(error, psycopg.errors.UndefinedTable | psycopg.errors.UndefinedColumn):
        advice = (
            'To see what there is: poconf-db sql "SELECT table_name, column_name '
            "FROM information_schema.columns WHERE table_schema = 'poconf'\""
        )
    else:
        advice = "It must be one SELECT that only reads."
    return f"The query failed: {reason(error)}. {advice}"
