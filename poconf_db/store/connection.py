"""Opens the database that the user means, ready for use."""

import json
import os
from functools import partial
from typing import Any

import psycopg
from sqlalchemy import Engine, create_engine, event

from poconf_db.errors import DatabaseError
from poconf_db.store import schema
from poconf_db.store.embedded import EmbeddedServer
from poconf_db.store.failures import DRIVER_ERRORS, database_errors, reason
from poconf_db.store.urls import URL_VARIABLE, chosen_url, parameters_of, without_password

_OLDEST_SERVER = 15

# Without these, a server that is gone without a word is waited for for hours.
_PATIENCE = {"keepalives_idle": "10", "keepalives_interval": "5", "keepalives_count": "3"}

# Compiling a plan costs more than it saves on our queries, which run once.
_SESSION = "SET TIME ZONE 'UTC'; SET DateStyle = 'ISO'; SET extra_float_digits = 1; SET jit = off"


def open_engine(url: str | None) -> Engine:
    """An engine on a database whose schema is this program's, created if there was none.

    Without a URL it is POCONF_DATABASE_URL, else the embedded server, started if need be.
    """
    engine = reach(url)
    try:
        with database_errors():
            schema.ensure(engine, may_upgrade=chosen_url(url) is None)
    except BaseException:
        engine.dispose()
        raise
    return engine


def reach(url: str | None) -> Engine:
    """Like `open_engine`, but it neither reads nor changes the schema."""
    external = chosen_url(url)
    if external is not None:
        return _connected(external)
    server = EmbeddedServer()
    if server.exists():
        try:
            return _connected(server.url())
        except DatabaseError:
            pass
    server.start()
    return _connected(server.url())


def new_engine(url: str, *, application_name: str = "poconf-db") -> Engine:
    """An engine that has not connected yet."""
    parameters = (
        {"connect_timeout": os.environ.get("PGCONNECT_TIMEOUT", "10")}
        | _PATIENCE
        | parameters_of(url)
        | {"client_encoding": "UTF8", "application_name": application_name}
    )
    # libpq reads the URL, not SQLAlchemy, so that whatever works in psql works here.
    engine = create_engine(
        "postgresql+psycopg://",
        connect_args=parameters,
        execution_options={"poconf_url": url},
        json_serializer=partial(json.dumps, ensure_ascii=False),
        hide_parameters=True,
        pool_pre_ping=True,
        use_native_hstore=False,
    )
    event.listen(engine, "connect", _prepare_session)
    return engine


def url_of(engine: Engine) -> str:
    """The engine's URL with its password, as psql and psycopg accept it."""
    return str(engine.get_execution_options()["poconf_url"])


def _prepare_session(connection: psycopg.Connection[Any], _record: object) -> None:
    connection.execute(_SESSION)
    connection.commit()


def _connected(url: str) -> Engine:
    engine = new_engine(url)
    try:
        engine.connect().close()
    except DRIVER_ERRORS as error:
        raise DatabaseError(
            f"Cannot connect to {without_password(url)}: {reason(error)}. "
            f"Check that the server runs, and the URL in --database or {URL_VARIABLE}."
        ) from error
    major = (engine.dialect.server_version_info or (0,))[0]
    if major < _OLDEST_SERVER:
        engine.dispose()
        raise DatabaseError(
            f"{without_password(url)} is PostgreSQL {major}. Use {_OLDEST_SERVER} or later."
        )
    return engine
