import subprocess

import pytest

import poconf_db
from poconf_db.api.server import create_reader, drop_reader
from poconf_db.store.database.schema import REVISION
from poconf_db.store.database.urls import parameters_of
from poconf_db.store.embedded import programs
from tests.promises.released import RELEASES, assert_same_rows, load_dump, public_rows
from tests.support.servers import (
    client_program,
    embedded_server,
    new_database,
    reachable_folder,
    rows,
)
from tests.support.workloads import queue_analysis, results

REVIEWS = "TABLE poconf_store.review ORDER BY review_id"
ADD_REVIEW = r"""
    INSERT INTO poconf_store.review
        (log_name, case_id, check_name, review, note, events_hash, seen_in)
    VALUES ('orders', 'c1', 'model', 'accepted', E'Zoë\t\n\\.\nCOPY x FROM stdin;\n', '', 1)
"""


@pytest.fixture(scope="module")
def newest_server():
    """The package's PostgreSQL 18. The tests' own server is older, where the machine has one."""
    with reachable_folder() as home, embedded_server(home) as server:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("POCONF_PG_BIN", str(programs.in_the_package()[0].folder))
            server.start()
        yield server.url()


@pytest.fixture(scope="module")
def source(shared_database, tmp_path_factory, bare_cli):
    """A database with analysis 1 done, 2 queued and a review, and its backup."""
    url, folder = shared_database.url, tmp_path_factory.mktemp("backup")
    poconf_db.resume(queue_analysis(url, folder), workers=0, database=url)
    queue_analysis(url, folder)
    rows(url, ADD_REVIEW)
    assert bare_cli("db", "backup", folder / "a.dump", "--database", url).status == 0
    return url, folder / "a.dump"


@pytest.fixture
def in_use(cli, database_url, tmp_path):
    """A database with a log of its own. It must stay as it is."""
    (tmp_path / "own.csv").write_text("case_id,activity,timestamp\n1,a,2024-01-01\n")
    cli("ingest", tmp_path / "own.csv")
    before = public_rows(database_url, ["logs", "events"])
    yield database_url
    assert public_rows(database_url, ["logs", "events"]) == before


def test_a_restored_backup_is_equal_and_goes_on_working(source, newest_server, bare_cli, tmp_path):
    url, dump = source
    with new_database(newest_server) as copy:
        done = bare_cli("db", "restore", dump, "--database", copy, "--json").json
        assert done == {
            "path": str(dump),
            "size_bytes": dump.stat().st_size,
            "schema_version": REVISION,
        }
        for name, expected in public_rows(url).items():
            assert_same_rows(expected, public_rows(copy, [name])[name], name)
        assert rows(copy, REVIEWS) == rows(url, REVIEWS) != []
        rows(copy, ADD_REVIEW)
        poconf_db.resume(2, workers=0, database=copy)
        assert results(copy, 2)["case_results"] == results(url, 1)["case_results"] != []
        assert queue_analysis(copy, tmp_path) == 3


@pytest.mark.parametrize("release", RELEASES)
def test_a_backup_of_each_release_is_upgraded(
    release, empty_database_url, newest_server, bare_cli, tmp_path
):
    url, dump = empty_database_url, tmp_path / "a.dump"
    load_dump(release, url)
    if release == "0001":
        # As the manual of that release had it.
        words = [client_program("pg_dump", url), "-Fc", "--schema=poconf*", "-f", dump, url]
        subprocess.run(words, check=True)
    else:
        bare_cli("db", "backup", dump, "--database", url)
    assert bare_cli("db", "status", "--database", url, "--json").json["schema_version"] == release
    with new_database(newest_server) as copy:
        done = bare_cli("db", "restore", dump, "--database", copy, "--json")
        assert done.json["schema_version"] == release
        assert poconf_db.get_analysis(1, database=copy).status == "done"
        for name, expected in public_rows(url).items():
            assert_same_rows(expected, public_rows(copy, [name])[name], name)


def test_a_damaged_backup_changes_nothing(source, in_use, cli, tmp_path):
    whole, path = source[1].read_bytes(), tmp_path / "cut.dump"
    flipped = whole[:-9000] + bytes(byte ^ 1 for byte in whole[-9000:-8900]) + whole[-8900:]
    for content in (b"", whole[:5000], whole[:-9000], whole[:-1], flipped, b"SELECT 1;" * 99):
        path.write_bytes(content)
        outcome = cli("db", "restore", path, "--replace")
        assert outcome.status == 2 and f"Cannot read the backup {path}" in outcome.stderr
    assert "There is no file" in cli("db", "restore", tmp_path / "none").stderr


def test_another_programs_backup_and_a_newer_one_are_refused(
    in_use, empty_database_url, cli, tmp_path
):
    url, dump = empty_database_url, tmp_path / "a.dump"
    assert cli("db", "backup", dump, "--database", url).status == 2 and not dump.exists()
    subprocess.run([client_program("pg_dump", url), "-Fc", "-f", dump, url], check=True)
    assert "is no whole backup" in cli("db", "restore", dump, "--replace").stderr
    poconf_db.connect(url).close()
    rows(url, "UPDATE poconf_store.alembic_version SET version_num = '9000'")
    cli("db", "backup", dump, "--database", url)
    assert "with a newer poconf-db" in cli("db", "restore", dump, "--replace").stderr


def test_a_users_own_objects_are_named_and_kept(source, in_use, cli):
    rows(in_use, "CREATE VIEW public.mine AS TABLE poconf.logs; CREATE TABLE poconf.notes ()")
    outcome = cli("db", "restore", source[1], "--replace")
    assert outcome.status == 2 and "own: view public.mine." in outcome.stderr
    rows(in_use, "DROP VIEW public.mine")
    assert "own: table poconf.notes." in cli("db", "restore", source[1], "--replace").stderr
    assert rows(in_use, "TABLE poconf.notes") == []


def test_replacing_must_be_asked_for_and_keeps_readers_and_other_tables(source, database_url, cli):
    rows(database_url, f"{ADD_REVIEW}; CREATE TABLE public.kept AS SELECT 7")
    outcome = cli("db", "restore", source[1])
    assert outcome.status == 2 and "reviews: 1" in outcome.stderr and "--replace" in outcome.stderr
    name = f"{parameters_of(database_url)['dbname']}_reader"
    reader = create_reader(name, database=database_url)
    try:
        assert cli("db", "restore", source[1], "--replace").status == 0
        assert rows(reader.url, "SELECT log_name FROM logs") == [("orders",)]
    finally:
        drop_reader(name, database=database_url)
    assert rows(database_url, "TABLE public.kept") == [(7,)]
    assert "logs: 1" in cli("db", "restore", source[1]).stderr
