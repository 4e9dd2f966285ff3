"""Every test that asks for one gets a real database of its own, cloned from a template."""

import gc
import io
import json
from collections.abc import Callable, Iterator
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from uuid import uuid4

import pytest
from sqlalchemy import Engine

import poconf_db
from poconf_db.cli.main import run
from poconf_db.store.database.connection import open_engine
from poconf_db.store.embedded import EmbeddedServer
from tests.support.servers import any_server, embedded_server, new_database, reachable_folder
from tests.support.stores import Store


@dataclass(frozen=True)
class Outcome:
    status: int
    stdout: str
    stderr: str

    @property
    def json(self) -> Any:
        assert self.stdout, f"Nothing was printed. Standard error: {self.stderr}"
        return json.loads(self.stdout)


def pytest_configure() -> None:
    """As in the program itself. With all our libraries loaded, each collection is slow."""
    gc.set_threshold(200_000)


@pytest.fixture(scope="session", autouse=True)
def _apart_from_the_users_data() -> Iterator[None]:
    """A test that names no database must not reach the developer's own."""
    with reachable_folder() as home, embedded_server(home), pytest.MonkeyPatch.context() as patch:
        patch.setenv("POCONF_HOME", str(home))
        for name in ("POCONF_DATABASE_URL", "POCONF_DEBUG", "POCONF_STALL_SECONDS"):
            patch.delenv(name, raising=False)
        yield


@pytest.fixture
def own_server(monkeypatch: pytest.MonkeyPatch) -> Iterator[EmbeddedServer]:
    """An embedded server that does not exist yet, in the home that commands use."""
    with reachable_folder() as home, embedded_server(home) as server:
        monkeypatch.setenv("POCONF_HOME", str(home))
        yield server


@pytest.fixture(scope="session")
def server_url() -> Iterator[str]:
    with any_server(is_durable=False) as url:
        yield url


@pytest.fixture(scope="session")
def template_url(server_url: str) -> Iterator[str]:
    with new_database(server_url) as url:
        open_engine(url).dispose()
        yield url


@pytest.fixture
def empty_database_url(server_url: str) -> Iterator[str]:
    """A database without our schema."""
    with new_database(server_url) as url:
        yield url


@pytest.fixture
def database_url(server_url: str, template_url: str) -> Iterator[str]:
    with new_database(server_url, template_url=template_url) as url:
        yield url


@pytest.fixture
def engine(database_url: str) -> Iterator[Engine]:
    engine = open_engine(database_url)
    yield engine
    engine.dispose()


@pytest.fixture(scope="module")
def shared_database(server_url: str, template_url: str) -> Iterator[poconf_db.Database]:
    with new_database(server_url, template_url=template_url) as url, poconf_db.connect(url) as db:
        yield db


@pytest.fixture
def store(shared_database: poconf_db.Database, tmp_path: Path) -> Store:
    return Store(shared_database, uuid4().hex, tmp_path)


@pytest.fixture(scope="session")
def bare_cli() -> Callable[..., Outcome]:
    """Runs a command in this process, through the real error handler, with no database chosen."""

    def invoke(*arguments: object) -> Outcome:
        with redirect_stdout(io.StringIO()) as stdout, redirect_stderr(io.StringIO()) as stderr:
            status = run([str(argument) for argument in arguments])
        return Outcome(status, stdout.getvalue(), stderr.getvalue())

    return invoke


@pytest.fixture
def cli(
    bare_cli: Callable[..., Outcome], database_url: str, monkeypatch: pytest.MonkeyPatch
) -> Callable[..., Outcome]:
    """Runs a command against the test's database."""
    monkeypatch.setenv("POCONF_DATABASE_URL", database_url)
    return bare_cli
