"""Readers, on the embedded server over TCP as a BI tool meets them, and on the tests' server."""

import secrets

import psycopg
import pytest

from poconf_db.api.work import resume
from poconf_db.store.database.connection import open_engine
from poconf_db.store.database.urls import parameters_of
from poconf_db.store.embedded.configuration import free_port
from tests.support.servers import embedded_server, new_database, reachable_folder, rows
from tests.support.workloads import CASES, queue_analysis

RELATIONS = """
    SELECT oid::regclass::text FROM pg_class
    WHERE relnamespace = %s::regnamespace AND relkind IN ('r', 'v', 'S')
"""


@pytest.fixture(scope="module", params=["embedded", "own"])
def owner(request, tmp_path_factory):
    """The URL of a database with one finished analysis."""

    def filled(url):
        open_engine(url).dispose()
        resume(queue_analysis(url, tmp_path_factory.mktemp("log")), workers=0, database=url)
        return url

    if request.param == "embedded":
        with reachable_folder() as home, embedded_server(home) as server:
            server.start(free_port())
            yield filled(server.url(prefer_tcp=True))
        return
    with new_database(request.getfixturevalue("server_url")) as url:
        may = "SELECT rolcreaterole OR rolsuper FROM pg_roles WHERE rolname = current_user"
        if rows(url, may) != [(True,)]:
            pytest.skip("The tests' role may not create roles.")
        yield filled(url)


@pytest.fixture
def reader(bare_cli, owner):
    # Roles belong to the whole server, so the name is this test's alone.
    name = f'BI "tool"; 100% {secrets.token_hex(4)}'
    yield bare_cli("db", "reader", name, "--database", owner, "--json").json
    assert bare_cli("db", "reader", name, "--drop", "--database", owner).status == 0
    assert rows(owner, "SELECT FROM pg_roles WHERE rolname = %s", name) == []


def test_a_reader_reads_every_public_relation(bare_cli, owner, reader):
    for (name,) in rows(owner, RELATIONS, "poconf"):
        assert len(rows(reader["url"], f"TABLE {name}")) == len(rows(owner, f"TABLE {name}"))
    assert rows(reader["url"], "SELECT count(*) FROM latest_case_results") == [(CASES,)]
    listed = bare_cli("list", "--database", reader["url"], "--json").json
    assert [log["log_name"] for log in listed["logs"]] == ["orders"]
    status = bare_cli("db", "status", "--database", owner, "--json").json
    assert status["readers"] == [reader["user"]]


def test_a_reader_can_neither_write_nor_read_internal_tables(bare_cli, owner, reader):
    internal = rows(owner, RELATIONS, "poconf_store") + rows(owner, RELATIONS, "poconf_queue")
    assert len(internal) > 20
    statements = [
        *(f"SELECT * FROM {name}" for (name,) in internal),
        "DELETE FROM poconf.logs",
        "UPDATE poconf.logs SET log_name = 'mine'",
        "INSERT INTO poconf.logs (log_name) VALUES ('mine')",
        "DROP VIEW poconf.cases",
        "CREATE TABLE poconf.mine ()",
        "CREATE TABLE public.mine ()",
        "CREATE SCHEMA mine",
        "SELECT poconf_queue.procrastinate_register_worker_v1()",
    ]
    with psycopg.connect(reader["url"], autocommit=True) as connection:
        # Any login may turn this off, so the rights alone must hold.
        connection.execute("SET default_transaction_read_only = off")
        for statement in statements:
            with pytest.raises(psycopg.errors.InsufficientPrivilege):
                connection.execute(statement)
    outcome = bare_cli("delete", 1, "--database", reader["url"])
    assert outcome.status == 1 and "Connect as the role that owns" in outcome.stderr


@pytest.mark.parametrize("owner", ["embedded"], indirect=True)
def test_a_second_call_renews_the_password(bare_cli, owner, reader):
    renewed = bare_cli("db", "reader", reader["user"], "--database", owner, "--json").json
    assert (reader["is_new"], renewed["is_new"], renewed["host"]) == (True, False, "127.0.0.1")
    assert rows(renewed["url"], "SELECT count(*) FROM logs") == [(1,)]
    with pytest.raises(psycopg.OperationalError, match="password authentication failed"):
        psycopg.connect(reader["url"])


def test_other_roles_and_bad_names_are_left_alone(bare_cli, owner):
    for name in (parameters_of(owner)["user"], "public", "pg_x", "", "x" * 64, "a\nb"):
        for more in ([], ["--drop"]):
            outcome = bare_cli("db", "reader", name, *more, "--database", owner)
            assert outcome.status == 2 and repr(name) in outcome.stderr
    assert rows(owner, "SELECT count(*) FROM poconf.logs") == [(1,)]
