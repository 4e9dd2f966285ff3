"""Readers: logins that may select from the public relations, and from nothing else."""

import secrets
from typing import Any

import psycopg
from psycopg import sql
from sqlalchemy import Connection, Row

from poconf_db.errors import DatabaseError, InputError
from poconf_db.store.database.connection import driver_of
from poconf_db.store.database.failures import reason
from poconf_db.store.database.queries import run

_LONGEST_NAME = 63

_LOGIN = """
    ALTER ROLE {name} PASSWORD {verifier};
    COMMENT ON ROLE {name} IS {mark};
    ALTER ROLE {name} SET search_path = poconf;
    ALTER ROLE {name} SET default_transaction_read_only = on;
    ALTER ROLE {name} SET jit = off;
    GRANT CONNECT ON DATABASE {database} TO {name};
"""
# The views run with their owner's rights, so nothing is granted on the tables behind them.
# The default privilege covers the views that later migrations add.
_GRANT = """
    GRANT USAGE ON SCHEMA poconf TO {name};
    GRANT SELECT ON ALL TABLES IN SCHEMA poconf TO {name};
    ALTER DEFAULT PRIVILEGES FOR ROLE {owner} IN SCHEMA poconf GRANT SELECT ON TABLES TO {name};
"""
_DROP = """
    ALTER DEFAULT PRIVILEGES FOR ROLE {owner} IN SCHEMA poconf REVOKE ALL ON TABLES FROM {name};
    REVOKE ALL ON ALL TABLES IN SCHEMA poconf FROM {name};
    REVOKE ALL ON SCHEMA poconf FROM {name};
    REVOKE ALL ON DATABASE {database} FROM {name};
    DROP ROLE {name};
"""


def save_reader(connection: Connection, name: str) -> tuple[str, bool]:
    """Creates the reader or renews it. Returns its new password, and whether it is new itself."""
    facts = _facts(connection, name)
    password = secrets.token_hex(16)
    script = ("" if facts.is_taken else "CREATE ROLE {name} LOGIN;") + _LOGIN + _GRANT
    # Hashed here, so that the password cannot end up in the server's log.
    verifier = driver_of(connection).pgconn.encrypt_password(
        password.encode(), name.encode(), b"scram-sha-256"
    )
    _run_script(connection, script, name, facts, verifier=sql.Literal(verifier.decode()))
    return password, not facts.is_taken


def admit_readers(connection: Connection) -> None:
    """Lets the database's readers into a schema that was made anew."""
    for name in run(connection, "server/facts").one().readers:
        _run_script(connection, _GRANT, name, _facts(connection, name))


def remove_reader(connection: Connection, name: str) -> None:
    facts = _facts(connection, name)
    if not facts.is_taken:
        raise InputError(f"There is no reader {name!r}. See them with: poconf-db db status")
    _run_script(connection, _DROP, name, facts)


def _facts(connection: Connection, name: str) -> Row[Any]:
    is_reserved = name.startswith("pg_") or name in ("public", "none")
    if is_reserved or not name.isprintable() or not 0 < len(name.encode()) <= _LONGEST_NAME:
        raise InputError(
            f"Cannot name a reader {name!r}. Use 1 to {_LONGEST_NAME} printable characters, "
            "other than public, none and names that start with pg_."
        )
    facts = run(connection, "server/role", name=name).one()
    if facts.is_taken and facts.comment != facts.mark:
        raise InputError(
            f"The role {name!r} exists, and is no reader of this database. It was left as it is. "
            "Pick another name."
        )
    return facts


def _run_script(
    connection: Connection, script: str, name: str, facts: Row[Any], **more: sql.Composable
) -> None:
    statements = sql.SQL(script).format(
        name=sql.Identifier(name),
        database=sql.Identifier(facts.database),
        owner=sql.Identifier(facts.owner),
        mark=sql.Literal(facts.mark),
        **more,
    )
    try:
        driver_of(connection).execute(statements)
    except psycopg.errors.InsufficientPrivilege as error:
        raise DatabaseError(
            f"Cannot change the reader {name!r}: {reason(error)}. Connect as {facts.owner!r}, "
            "which owns the schema, and have an administrator give that role CREATEROLE."
        ) from error
