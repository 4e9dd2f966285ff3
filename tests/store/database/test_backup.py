"""The backup and restore commands of docs/operations.md."""

import subprocess

from poconf_db.api.work import resume
from poconf_db.store.database.connection import open_engine
from tests.support.servers import client_program, rows
from tests.support.workloads import queue_analysis, results


def test_a_restored_dump_has_the_same_results_and_goes_on_working(
    database_url, empty_database_url, tmp_path
):
    pg_dump, pg_restore = (client_program(name, database_url) for name in ("pg_dump", "pg_restore"))
    done, queued = queue_analysis(database_url, tmp_path), queue_analysis(database_url, tmp_path)
    resume(done, workers=0, database=database_url)
    dump, copy = tmp_path / "poconf.dump", empty_database_url
    subprocess.run([pg_dump, "-Fc", "--schema=poconf*", "-f", dump, database_url], check=True)
    # As `db url` does, before pg_restore sees the database.
    open_engine(copy).dispose()
    options = ["--clean", "--if-exists", "--single-transaction", "--no-owner", "--no-acl"]
    subprocess.run([pg_restore, *options, "-d", copy, dump], check=True)

    expected = results(database_url, done)
    assert expected["case_results"] and results(copy, done) == expected
    events = "SELECT * FROM poconf.events ORDER BY position"
    assert rows(copy, events) == rows(database_url, events)
    for analysis_id in (queued, queue_analysis(copy, tmp_path)):
        resume(analysis_id, workers=0, database=copy)
        assert results(copy, analysis_id) == expected
