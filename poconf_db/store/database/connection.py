"""Opens the database that the user means, ready for use."""

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

import psycopg
from sqlalchemy import Connection, Engine, create_engine, event

from poconf_db.errors import DatabaseError
from poconf_db.store.database import schema
from poconf_db.store.database.failures import DRIVER_ERRORS, database_errors, reason
from poconf_db.store.database.sessions import SETTINGS, parameters_for, refuse_shared_sessions
from poconf_db.store.database.urls import URL_VARIABLE, chosen_url, without_password
from poconf_db.store.embedded import EmbeddedServer
from poconf_db.store.embedded.programs import OLDEST_VERSION


def open_engine(url: str | None) -> Engine:
    """An engine on a database whose schema is this program's, created if there was none.

    Without a URL it is POCONF_DATABASE_URL, else the embedded server, started if need be.
    """
    engine = _reach(url)
    try:
        with database_errors():
            schema.ensure(engine, may_upgrade=embedded_server_at(url) is not None)
    except BaseException:
        engine.dispose()
        raise
    return engine


@contextmanager
def reached(url: str | None) -> Iterator[Engine]:
    """An engine on the same database as `open_engine`'s, whatever its schema."""
    engine = _reach(url)
    try:
        with database_errors():
            yield engine
    finally:
        engine.dispose()


def embedded_server_at(url: str | None) -> EmbeddedServer | None:
    """The embedded server, if that is what the URL, or the lack of one, means."""
    server, chosen = EmbeddedServer(), chosen_url(url)
    if chosen is None:
        return server
    # A home that we cannot use is no obstacle to using another server.
    with suppress(DatabaseError):
        if server.exists() and chosen in (server.url(), server.url(prefer_tcp=True)):
            return server
    return None


def revive(engine: Engine) -> None:
    """Restarts the engine's server if it is the embedded one and has crashed. Nobody else would."""
    if server := embedded_server_at(url_of(engine)):
        server.restart_if_crashed()


def outward_url(engine: Engine) -> str:
    """The engine's URL for other tools, which may know only TCP."""
    server = embedded_server_at(url_of(engine))
    return server.url(prefer_tcp=True) if server else url_of(engine)


def new_engine(url: str, *, application_name: str = "poconf-db") -> Engine:
    """An engine that has not connected yet."""
    # libpq reads the URL, not SQLAlchemy, so that whatever works in psql works here.
    engine = create_engine(
        "postgresql+psycopg://",
        # A prepared statement would outlive the temporary tables that it was planned for.
        connect_args=parameters_for(url, application_name) | {"prepare_threshold": None},
        execution_options={"poconf_url": url},
        json_serializer=partial(json.dumps, ensure_ascii=False),
        hide_parameters=True,
        pool_pre_ping=True,
        use_native_hstore=False,
    )
    # Before SQLAlchemy's own listener, which takes the isolation level that it finds for ours.
    event.listen(engine, "connect", _prepare_session, insert=True)
    return engine


def url_of(engine: Engine) -> str:
    """The engine's URL with its password, as psql and psycopg accept it."""
    return str(engine.get_execution_options()["poconf_url"])


def driver_of(connection: Connection) -> psycopg.Connection[Any]:
    driver = connection.connection.driver_connection
    assert driver is not None
    return driver


def _prepare_session(connection: psycopg.Connection[Any], _record: object) -> None:
    connection.execute(SETTINGS)
    connection.commit()


def _reach(url: str | None) -> Engine:
    if chosen := chosen_url(url):
        return _connected(chosen)
    server = EmbeddedServer()
    if server.exists():
        with suppress(DatabaseError):
            return _connected(server.url())
    with database_errors():
        server.start()
    return _connected(server.url())


def _connected(url: str) -> Engine:
    engine = new_engine(url)
    # First of all, so that our settings never reach a session that others share.
    check = partial(refuse_shared_sessions, url)
    event.listen(engine, "connect", lambda new, _record: check(new), insert=True, once=True)
    try:
        engine.connect().close()
    except DRIVER_ERRORS as error:
        raise DatabaseError(
            f"Cannot connect to {without_password(url)}: {reason(error)}. "
            f"Check that the server runs, and the URL in --database or {URL_VARIABLE}."
        ) from error
    major = int((engine.dialect.server_version_info or (0,))[0])
    if major < OLDEST_VERSION:
        engine.dispose()
        raise DatabaseError(
            f"{without_password(url)} is PostgreSQL {major}. Use {OLDEST_VERSION} or later."
        )
    return engine
