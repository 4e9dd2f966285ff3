"""PostgreSQL servers and databases for tests."""

import os
import secrets
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import psycopg
import pytest
from psycopg import sql

from poconf_db.store.database.urls import chosen_url, parameters_of, url_from
from poconf_db.store.embedded import EmbeddedServer, programs
from poconf_db.store.embedded.configuration import HAS_SOCKETS

_FLEETING = "fsync = off\nfull_page_writes = off\nautovacuum = off\nshared_buffers = 128MB\n"


def with_parameters(url, **changes):
    return url_from(parameters_of(url) | changes)


@contextmanager
def any_server(*, is_durable: bool = True) -> Iterator[str]:
    """POCONF_TEST_DATABASE_URL, else a container if Docker answers, else an embedded server.

    An embedded one that need not outlast the machine is far faster.
    """
    if url := os.environ.get("POCONF_TEST_DATABASE_URL"):
        yield chosen_url(url)
    elif _docker_answers():
        from testcontainers.postgres import PostgresContainer

        with PostgresContainer("postgres:18", driver=None) as container:
            yield container.get_connection_url()
    else:
        with reachable_folder() as folder, embedded_server(folder) as server:
            server.start()
            if not is_durable:
                (server.home.data / "postgresql.auto.conf").write_text(_FLEETING)
                # Hashing the password would be most of the work of each connection.
                rules = server.home.data / "pg_hba.conf"
                rules.write_text("local all poconf trust\n" * HAS_SOCKETS + rules.read_text())
                server.stop()
                server.start()
            yield server.url()


@contextmanager
def reachable_folder() -> Iterator[Path]:
    """Unlike pytest's tmp_path, a place that the server's account can enter when we are root."""
    folder = Path(tempfile.mkdtemp(prefix="poconf-test-")).resolve()
    folder.chmod(0o711)
    try:
        yield folder
    finally:
        shutil.rmtree(folder)


@contextmanager
def embedded_server(home: Path) -> Iterator[EmbeddedServer]:
    """A server that is not started yet, and is stopped afterwards."""
    server = EmbeddedServer(home)
    try:
        yield server
    finally:
        server.stop()


@contextmanager
def new_database(server_url: str, *, template_url: str | None = None) -> Iterator[str]:
    """The URL of a database that is empty, or a copy of the template, and dropped afterwards."""
    name = f"poconf_test_{secrets.token_hex(6)}"
    template = parameters_of(template_url)["dbname"] if template_url else "template0"
    administer(server_url, "CREATE DATABASE {} TEMPLATE {} ENCODING 'UTF8'", name, template)
    try:
        yield with_parameters(server_url, dbname=name)
    finally:
        _drop(server_url, name)


def administer(url: str, statement: str, *names: str) -> None:
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(sql.SQL(statement).format(*map(sql.Identifier, names)))


def rows(url: str, statement: str, *parameters: object) -> list[tuple]:
    """Runs a statement in a transaction of its own."""
    with psycopg.connect(url) as connection:
        cursor = connection.execute(statement, parameters or None)
        return [] if cursor.description is None else cursor.fetchall()


def client_program(name: str, url: str) -> Path:
    """psql or the like, of the server's own major version. Without one the test is skipped."""
    [(major,)] = rows(url, "SELECT current_setting('server_version_num')::integer / 10000")
    return programs.clients(name).get(major) or pytest.skip(f"{name} {major} is not installed.")


def _drop(server_url: str, name: str) -> None:
    # Only a superuser may force out an autovacuum worker, but it soon leaves by itself.
    for _ in range(50):
        try:
            return administer(server_url, "DROP DATABASE {} WITH (FORCE)", name)
        except psycopg.errors.InsufficientPrivilege:
            time.sleep(0.1)
    administer(server_url, "DROP DATABASE {}", name)


def _docker_answers() -> bool:
    import docker

    try:
        return docker.from_env(timeout=5).ping()
    except (docker.errors.DockerException, OSError):
        return False
