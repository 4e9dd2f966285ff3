"""What each of our sessions relies on, whatever the server's or the role's defaults are."""

import os
import secrets
import selectors
from contextlib import closing
from typing import Any

import psycopg
from sqlalchemy import Connection, func, select
from sqlalchemy.exc import DataError

from poconf_db.errors import DatabaseError, InputError
from poconf_db.store.database.urls import parameters_of, without_password
from poconf_db.timezones import other_names

# Without these, a server that is gone without a word is waited for for hours.
_PATIENCE = {"keepalives_idle": "10", "keepalives_interval": "5", "keepalives_count": "3"}

# statement_timeout and transaction_timeout are left as the administrator set them.
_SETTINGS = {
    # Writers take turns by locks, and each must then see what the one before it wrote.
    "default_transaction_isolation": "read committed",
    "default_transaction_read_only": "off",
    "lock_timeout": "0",
    # An ingest reads its file inside its transaction. The keepalives free a lost machine's locks.
    "idle_in_transaction_session_timeout": "0",
    "idle_session_timeout": "0",
    "tcp_keepalives_idle": "30",
    "tcp_keepalives_interval": "5",
    # How values and statements are written.
    "TimeZone": "UTC",
    "DateStyle": "ISO",
    "IntervalStyle": "postgres",
    "extra_float_digits": "1",
    "bytea_output": "hex",
    "array_nulls": "on",
    "standard_conforming_strings": "on",
    # Compiling a plan costs more than it saves on our queries, which run once.
    "jit": "off",
    # Rules read one temporary table many times. The memory is taken only as it is needed.
    "temp_buffers": "32MB",
}
# The user's schemas stay, for `ingest --query`. Unless they are listed, the built-in functions and
# our temporary tables come before them.
_SEARCH_PATH = """
    SELECT pg_catalog.set_config('search_path', pg_catalog.array_to_string(array(
        SELECT name
        FROM pg_catalog.string_to_table(pg_catalog.current_setting('search_path'), ',') AS name
        WHERE name !~ '^ *"?pg_(catalog|temp)"? *$'
    ), ','), false)
"""
SETTINGS = "".join(f"SET {name} = '{value}'; " for name, value in _SETTINGS.items()) + _SEARCH_PATH

_PROBE_SECONDS = 2


def parameters_for(url: str, application_name: str) -> dict[str, Any]:
    """libpq's parameters for one of our sessions."""
    return (
        {"connect_timeout": os.environ.get("PGCONNECT_TIMEOUT", "10")}
        | _PATIENCE
        | parameters_of(url)
        | {"client_encoding": "UTF8", "application_name": application_name}
    )


def use_timezone(connection: Connection, zone: str) -> None:
    """Until the transaction ends. A server may lack a zone's old names, or its newest."""

    def is_set(name: str) -> bool:
        try:
            with connection.begin_nested():
                connection.execute(select(func.set_config("TimeZone", name, True)))
        except DataError:
            return False
        return True

    if not (is_set(zone) or any(map(is_set, other_names(zone)))):
        raise InputError(
            f"The database server does not know the time zone {zone!r}. Give --timezone a name "
            'from: poconf-db sql "SELECT name FROM pg_timezone_names"'
        )


def refuse_shared_sessions(url: str, connection: psycopg.Connection[Any]) -> None:
    """Raises if a pooler lends the server's sessions to its clients in turn."""
    connection.autocommit = True
    # A pooler makes up the process id that it tells its client.
    is_direct = _value(connection, "pg_backend_pid()") == connection.info.backend_pid
    if not is_direct and not _keeps_settings(url, connection):
        connection.close()
        raise DatabaseError(
            f"{without_password(url)} is a pooler in transaction or statement mode, as PgBouncer "
            "with pool_mode = transaction. poconf-db needs a session to itself. Connect to "
            "PostgreSQL directly, or set pool_mode = session for this database."
        )
    connection.autocommit = False


def _keeps_settings(url: str, first: psycopg.Connection[Any]) -> bool:
    """Two clients each mark their session. If sessions are shared, one reads the wrong mark."""
    with closing(psycopg.connect(**parameters_for(url, "poconf-db"), autocommit=True)) as second:
        marks = {first: secrets.token_hex(8), second: secrets.token_hex(8)}
        _value(first, f"set_config('poconf.mark', '{marks[first]}', false)")
        # In session mode with no session to spare, the second would wait for the first to leave.
        second.pgconn.send_query(f"SET poconf.mark = '{marks[second]}'".encode())
        with selectors.DefaultSelector() as answer:
            answer.register(second, selectors.EVENT_READ)
            readers = [second, second, first, first] if answer.select(_PROBE_SECONDS) else [first]
        while second in readers and second.pgconn.get_result():
            pass
        return all(_value(x, "current_setting('poconf.mark', true)") == marks[x] for x in readers)


def _value(connection: psycopg.Connection[Any], call: str) -> Any:
    return connection.execute(f"SELECT pg_catalog.{call}", prepare=False).fetchall()[0][0]
