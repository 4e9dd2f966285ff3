"""Servers that are set up as a hosting service might."""

import re
import secrets
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import psycopg
import pytest

from poconf_db import analyze, connect, ingest, list_logs, resume
from poconf_db.errors import DatabaseError, InputError
from poconf_db.store.database import sessions
from poconf_db.store.database.sessions import use_timezone
from poconf_db.store.database.urls import parameters_of, url_from
from poconf_db.store.embedded.account import server_account
from poconf_db.store.embedded.configuration import LOOPBACK, free_port, is_free
from poconf_db.timezones import other_names
from tests.support.processes import eventually
from tests.support.servers import administer, new_database, reachable_folder, rows, with_parameters
from tests.support.workloads import CASES, queue_analysis, results, write_log, write_model


def alter(url, *statements):
    with psycopg.connect(url, autocommit=True) as connection:
        for statement in statements:
            connection.execute(statement.format(parameters_of(url)["dbname"]))


def test_first_uses_appends_and_analyses_do_not_rest_on_the_servers_defaults(
    empty_database_url, tmp_path
):
    url = empty_database_url
    defaults = (
        "default_transaction_isolation = 'repeatable read'",
        "default_transaction_read_only = on",
        "idle_in_transaction_session_timeout = '100ms'",
        "lock_timeout = 1",
        "search_path = public, pg_catalog, pg_temp",
        "bytea_output = escape",
        "standard_conforming_strings = off",
        "array_nulls = off",
    )
    alter(
        url,
        "CREATE FUNCTION public.now() RETURNS integer RETURN 0",
        "CREATE TABLE public.case_changes ()",
        "CREATE TABLE public.notes AS SELECT 'c' AS case_id, 'a' AS activity, 1 AS timestamp",
        *(f"ALTER DATABASE {{}} SET {setting}" for setting in defaults),
    )
    more = [tmp_path / f"{name}.csv" for name in "xyz"]
    for path in more:
        path.write_text(f"case_id,activity,timestamp\nc1,{path.stem},2024-02-01T10:00:00\n")
    with ThreadPoolExecutor(3) as threads:
        list(threads.map(lambda _: connect(url).close(), range(3)))
        events = ingest(write_log(tmp_path), database=url).event_count
        list(threads.map(lambda x: ingest(x, log="orders", append=True, database=url), more))
    assert list_logs(database=url)[0].event_count == events + 3
    found = analyze("orders", write_model(tmp_path), estimator="2gram", workers=0, database=url)
    assert (found.status, found.case_count, found.failed_case_count) == ("done", CASES, 0)
    # The user's own tables are still found by the search path.
    own = "SELECT case_id, activity, to_timestamp(timestamp) AS timestamp FROM notes"
    assert ingest(query=own, log="notes", database=url).event_count == 1


def test_a_database_in_another_encoding_is_refused_by_name(bare_cli, server_url, database_url):
    name = parameters_of(database_url)["dbname"] + "_latin"
    create = "CREATE DATABASE {} TEMPLATE template0 ENCODING LATIN1 LOCALE_PROVIDER libc LOCALE 'C'"
    administer(server_url, create, name)
    try:
        outcome = bare_cli("list", "--database", with_parameters(server_url, dbname=name))
    finally:
        administer(server_url, "DROP DATABASE {}", name)
    assert outcome.status == 1
    assert "has the encoding LATIN1" in outcome.stderr and "ENCODING 'UTF8'" in outcome.stderr


@pytest.mark.parametrize("is_first_use", [True, False])
def test_a_missing_temp_privilege_is_named(bare_cli, empty_database_url, tmp_path, is_first_use):
    url = empty_database_url
    if rows(url, "SHOW is_superuser") == [("on",)]:
        pytest.skip("A superuser has every privilege.")
    log = write_log(tmp_path)
    if not is_first_use:
        ingest(log, database=url)
    alter(url, "REVOKE TEMPORARY ON DATABASE {} FROM PUBLIC, CURRENT_USER")
    model = write_model(tmp_path)
    outcome = bare_cli("analyze", "orders", "--model", model, "--detach", "--database", url)
    assert outcome.status == 1 and "GRANT TEMPORARY ON DATABASE" in outcome.stderr
    assert bare_cli("list", "--database", url).status == is_first_use


@contextmanager
def pgbouncer(url, **settings):
    """The URL of a PgBouncer in front of the database."""
    program = shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")
    if not program:
        pytest.skip("PgBouncer is not installed.")
    known, port = parameters_of(url), free_port()
    target = " ".join(
        f"{key}='{known[key]}'"
        for key in ("host", "port", "dbname", "user", "password")
        if key in known
    )
    settings |= {"listen_addr": LOOPBACK, "listen_port": port, "auth_type": "any"}
    lines = ["[databases]", f"pooled = {target}", "[pgbouncer]", "unix_socket_dir ="]
    with reachable_folder() as folder:
        file = folder / "pgbouncer.ini"
        file.write_text("\n".join([*lines, *(f"{k} = {v}" for k, v in settings.items()), ""]))
        with subprocess.Popen([program, "--quiet", file], **server_account()) as pooler:
            try:
                eventually(lambda: pooler.poll() is not None or not is_free(port))
                yield url_from({"host": LOOPBACK, "port": str(port), "dbname": "pooled"})
            finally:
                pooler.kill()


@pytest.mark.parametrize(
    "settings",
    [
        {"pool_mode": "transaction"},
        {"pool_mode": "transaction", "default_pool_size": 1},
        {"pool_mode": "transaction", "server_round_robin": 1},
        {"pool_mode": "transaction", "server_reset_query_always": 1},
        {"pool_mode": "statement"},
    ],
    ids=str,
)
def test_pgbouncer_is_refused_where_it_shares_sessions(database_url, settings):
    with pgbouncer(database_url, **settings) as url:
        if "server_round_robin" in settings:
            with psycopg.connect(url) as one, psycopg.connect(url) as other:
                one.execute("SELECT"), other.execute("SELECT")
        with pytest.raises(DatabaseError, match=r"PgBouncer with pool_mode = transaction"):
            connect(url)


def test_pgbouncer_in_session_mode_gives_the_same_results(database_url, tmp_path):
    direct = resume(queue_analysis(database_url, tmp_path), workers=0, database=database_url)
    with pgbouncer(database_url, pool_mode="session") as url:
        pooled = resume(queue_analysis(url, tmp_path), workers=1, database=url)
    assert results(database_url, pooled.analysis_id) == results(database_url, direct.analysis_id)


def test_a_pool_of_one_session_is_not_waited_for(database_url, monkeypatch):
    monkeypatch.setattr("poconf_db.store.database.sessions._PROBE_SECONDS", 0.1)
    with pgbouncer(database_url, pool_mode="session", default_pool_size=1) as url:
        assert list_logs(database=url) == []


def test_an_administrator_who_is_no_superuser_can_follow_the_manual(server_url):
    manual = (Path(__file__).parents[3] / "docs" / "operations.md").read_text()
    recipe = re.search(r"```sql\n(CREATE ROLE.*?)```", manual, re.DOTALL)[1]
    name = f"poconf_test_{secrets.token_hex(6)}"
    admin = f"{name}_admin"
    administer(server_url, "CREATE ROLE {} LOGIN CREATEDB CREATEROLE PASSWORD 'x'", admin)
    with new_database(server_url) as url:
        as_admin = with_parameters(url, user=admin, password="x")
        alter(as_admin, *recipe.replace("poconf", name).splitlines())
        own = with_parameters(url, user=name, password="choose one", dbname=name)
        assert list_logs(database=own) == []
        administer(as_admin, "DROP DATABASE {}", name)
        administer(as_admin, "DROP ROLE {}", name)
    administer(server_url, "DROP ROLE {}", admin)


def test_a_time_zone_that_the_server_lacks_is_taken_by_another_name_or_refused(engine, monkeypatch):
    assert other_names("US/Eastern")[0] == "America/New_York"
    assert "Europe/Kiev" in other_names("Europe/Kyiv")
    with engine.connect() as connection:
        with pytest.raises(InputError, match=r"'Mars/Old'.*pg_timezone_names"):
            use_timezone(connection, "Mars/Old")
        monkeypatch.setattr(sessions, "other_names", lambda _: ["Mars/Older", "Asia/Tokyo"])
        use_timezone(connection, "Mars/Old")
        assert connection.exec_driver_sql("SHOW TimeZone").scalar() == "Asia/Tokyo"
