"""Looks after the database: the embedded server, the schema's version, backups and readers."""

import os
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from poconf_db.api.database import Database, engine_of
from poconf_db.atomic import replacing
from poconf_db.errors import InputError
from poconf_db.store.database import backups, schema
from poconf_db.store.database.connection import (
    embedded_server_at,
    open_engine,
    outward_url,
    reached,
)
from poconf_db.store.database.failures import database_errors
from poconf_db.store.database.logins import remove_reader, save_reader
from poconf_db.store.database.queries import run
from poconf_db.store.database.schema import SchemaMismatch
from poconf_db.store.database.urls import parameters_of, url_from, without_password
from poconf_db.store.embedded import EmbeddedServer


@dataclass(frozen=True, kw_only=True)
class DatabaseStatus:
    """`url` has no password. `home`, `port` and `programs`, the folder of PostgreSQL's
    programs, are the embedded server's."""

    is_embedded: bool
    is_running: bool
    url: str | None = None
    home: str | None = None
    port: int | None = None
    server_version: str | None = None
    schema_version: str | None = None
    program_schema_version: str
    size_bytes: int | None = None
    readers: list[str] = field(default_factory=list)
    programs: str | None = None


@dataclass(frozen=True, kw_only=True)
class Reader:
    """A login for a BI tool. The password is stored nowhere, and cannot be asked for again."""

    user: str
    password: str = field(repr=False)
    host: str
    port: int
    database: str
    url: str = field(repr=False)
    is_new: bool


@dataclass(frozen=True, kw_only=True)
class Backup:
    path: Path
    size_bytes: int
    schema_version: str


def start_server(*, port: int | None = None, database: str | None = None) -> DatabaseStatus:
    """Starts the embedded server. With `port` it also listens on 127.0.0.1, until it is stopped."""
    server = _embedded(database)
    if port is not None and not 1 <= port <= 65535:
        raise InputError(f"--port is {port}. Give a number from 1024 to 65535.")
    with database_errors():
        server.start(port)
    return database_status(database=database_url(database=server.url()))


def stop_server(*, database: str | None = None) -> bool:
    """Stops the embedded server, and returns whether it was running. Its data stays."""
    return _embedded(database).stop()


def _embedded(url: str | None) -> EmbeddedServer:
    if url is not None and embedded_server_at(url) is None:
        raise InputError(
            "Only the embedded server can be started and stopped, and --database names another. "
            "Leave it out."
        )
    return EmbeddedServer()


def database_url(*, database: Database | str | None = None) -> str:
    """The URL for psql and other tools, with its password, even if the schema is not ours."""
    with suppress(SchemaMismatch):
        open_engine(_url(database)).dispose()
    with reached(_url(database)) as engine:
        return outward_url(engine)


def database_status(*, database: Database | str | None = None) -> DatabaseStatus:
    """Starts nothing and changes nothing."""
    server = embedded_server_at(_url(database))
    home = str(server.home.path) if server else None
    programs = str(folder) if server and (folder := server.programs_folder()) else None
    if server and not server.is_running():
        return DatabaseStatus(
            is_embedded=True,
            is_running=False,
            home=home,
            programs=programs,
            program_schema_version=schema.REVISION,
        )
    with reached(_url(database)) as engine, engine.connect() as connection:
        return DatabaseStatus(
            is_embedded=server is not None,
            is_running=True,
            url=without_password(outward_url(engine)),
            home=home,
            programs=programs,
            port=server.home.port() if server else None,
            schema_version=schema.stored_revision(connection),
            program_schema_version=schema.REVISION,
            **run(connection, "server/facts").mappings().one(),
        )


def upgrade_database(*, database: Database | str | None = None) -> tuple[str | None, str]:
    """Brings the schema up to date. Returns the version that it had, if any, and the one it has."""
    with reached(_url(database)) as engine, engine.begin() as connection:
        return schema.upgrade(connection), schema.REVISION


def back_up(file: str | os.PathLike[str], *, database: Database | str | None = None) -> Backup:
    """Writes all that poconf-db has stored to a file. An older schema is not upgraded first."""
    path = Path(os.path.expanduser(file))
    with replacing(path) as draft, reached(_url(database)) as engine:
        revision = backups.write_backup(engine, draft)
    return Backup(path=path, size_bytes=path.stat().st_size, schema_version=revision)


def restore(
    file: str | os.PathLike[str], *, replace: bool = False, database: Database | str | None = None
) -> Backup:
    """Restores a backup of any release, whole or not at all, and upgrades it."""
    path = Path(os.path.expanduser(file))
    if not path.is_file():
        raise InputError(f"There is no file {path}. Give a backup that `db backup` made.")
    with reached(_url(database)) as engine:
        revision = backups.restore_backup(engine, path, replace=replace)
    return Backup(path=path, size_bytes=path.stat().st_size, schema_version=revision)


def create_reader(name: str, *, database: Database | str | None = None) -> Reader:
    """Makes a login that can only read schema `poconf`. An existing reader gets a new password."""
    with engine_of(database) as engine, engine.begin() as connection:
        password, is_new = save_reader(connection, name)
        ours = parameters_of(outward_url(engine))
    # Our own certificates, password files and session options are not the reader's.
    shared = {key: ours[key] for key in ("host", "port", "dbname", "sslmode") if key in ours}
    shared.setdefault("dbname", ours.get("user", ""))
    return Reader(
        user=name,
        password=password,
        host=shared.get("host", "localhost").split(",")[0],
        port=int(shared.get("port", "").split(",")[0] or 5432),
        database=shared["dbname"],
        url=url_from(shared | {"user": name, "password": password}),
        is_new=is_new,
    )


def drop_reader(name: str, *, database: Database | str | None = None) -> None:
    """Removes a login that `create_reader` made."""
    with engine_of(database) as engine, engine.begin() as connection:
        remove_reader(connection, name)


def _url(database: Database | str | None) -> str | None:
    return database.url if isinstance(database, Database) else database
