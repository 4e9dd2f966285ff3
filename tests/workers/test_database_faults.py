"""The server fails an analysis's writes. The results must be a calm run's."""

from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from poconf_db.api.database import engine_of
from poconf_db.api.ingest import ingest
from poconf_db.api.work import resume
from poconf_db.errors import DatabaseError, PoconfError
from poconf_db.store.database.urls import parameters_of
from poconf_db.workers.local_workers import LocalWorkers
from tests.support.processes import eventually
from tests.support.servers import administer, new_database, rows
from tests.support.workloads import job_count, queue_analysis, results, write_log

FAULTS = {
    # A timeout cannot be set from within its statement. A test below has a real one.
    "timeout": "RAISE query_canceled USING MESSAGE = 'canceled due to statement timeout'",
    "cancel": "PERFORM pg_cancel_backend(pg_backend_pid()), pg_sleep(60)",
    "lost connection": "PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(60)",
    "full disk": "RAISE disk_full",
}
# A write is one statement's change to one table.
_WRITE = "left(TG_TABLE_NAME, 30) || '_' || left(md5(TG_OP || current_query()), 12)"
_TABLES = """
    SELECT schemaname || '.' || tablename FROM pg_tables
    WHERE schemaname IN ('poconf_store', 'poconf_queue')
"""
_END_OUR_SESSIONS = """
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND application_name ~ '^poconf-db'
"""


def before_every_write(url, body):
    triggers = "".join(
        f"CREATE TRIGGER hook BEFORE INSERT OR UPDATE OR DELETE ON {table} "
        "EXECUTE FUNCTION hooks.hook();"
        for (table,) in rows(url, _TABLES)
    )
    function = f"hooks.hook() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN {body}; RETURN NULL; END"
    rows(url, f"CREATE SCHEMA hooks; CREATE FUNCTION {function} $$; {triggers}")


def queue(url, folder):
    return queue_analysis(url, folder, batches=2, estimator="learned")


def finish(url, analysis_id, workers):
    with LocalWorkers(workers) as pool, engine_of(url) as engine:
        pool.finish(engine, analysis_id)


@pytest.fixture(scope="module")
def calm_run(server_url, template_url, tmp_path_factory):
    """The writes of an analysis, and its results."""
    folder = tmp_path_factory.mktemp("writes")
    with new_database(server_url, template_url=template_url) as url:
        ingest(write_log(folder), database=url)
        before_every_write(url, f"INSERT INTO hooks.writes VALUES ({_WRITE})")
        rows(url, "CREATE TABLE hooks.writes (name text)")
        finish(url, queue(url, folder), workers=0)
        return {name for (name,) in rows(url, "TABLE hooks.writes")}, results(url, 1)


@pytest.mark.parametrize(("fault", "workers"), [(name, int(name == "cancel")) for name in FAULTS])
def test_a_fault_at_each_write_changes_no_result(
    database_url, tmp_path, monkeypatch, calm_run, fault, workers
):
    writes, calm = calm_run
    monkeypatch.setenv("POCONF_STALL_SECONDS", "3")
    for module in ("tasks", "waiting"):
        monkeypatch.setattr(f"poconf_db.workers.{module}.beat_seconds", lambda: 0.02)
    # One job meets all the faults, which is more than it is ever granted.
    monkeypatch.setattr("poconf_db.workers.tasks._MOST_RETRIES", 100)
    ingest(write_log(tmp_path), database=database_url)
    # A sequence remembers that its write has failed, although the transaction is rolled back.
    counter = f"to_regclass('hooks.' || {_WRITE})"
    before_every_write(database_url, f"IF nextval({counter}) = 1 THEN {FAULTS[fault]}; END IF")
    rows(database_url, "".join(f"CREATE SEQUENCE hooks.{name};" for name in writes))

    for _ in writes:
        try:
            analysis_id = queue(database_url, tmp_path)
            break
        except DatabaseError:
            assert rows(database_url, "TABLE poconf.analyses") == []
    try:
        finish(database_url, analysis_id, workers)
    except PoconfError:
        # Other processes keep the limit on retries.
        assert workers
        eventually(lambda: resumes(database_url, analysis_id))

    assert results(database_url, analysis_id) == calm
    assert job_count(database_url) == 0
    spared = (
        "SELECT sequencename FROM pg_sequences WHERE schemaname = 'hooks' AND last_value IS NULL"
    )
    # Which of the queue's own writes fall due depends on the faults before them, and on time.
    assert [x for (x,) in rows(database_url, spared) if not x.startswith("procrastinate")] == []
    tables = {name.rpartition("_")[0] for name in writes}
    assert {"variant", "estimator", "variant_result", "hotspot", "procrastinate_jobs"} <= tables


def resumes(url, analysis_id):
    try:
        return resume(analysis_id, workers=0, database=url)
    except DatabaseError:
        return None


def test_a_lock_that_outlasts_the_statement_timeout_fails_no_case(database_url, tmp_path, calm):
    queued = queue_analysis(database_url, tmp_path)
    name = parameters_of(database_url)["dbname"]
    administer(database_url, "ALTER DATABASE {} SET statement_timeout = '2s'", name)
    with ThreadPoolExecutor(1) as thread, psycopg.connect(database_url) as other:
        other.execute("LOCK poconf_store.variant_result IN SHARE MODE")
        resuming = thread.submit(resume, queued, workers=0, database=database_url)
        retried = "SELECT FROM poconf_queue.procrastinate_jobs WHERE attempts > 0"
        eventually(lambda: rows(database_url, retried) or resuming.done())
    administer(database_url, "ALTER DATABASE {} RESET statement_timeout", name)
    assert resuming.result().failed_case_count == 0
    assert results(database_url, queued) == calm


def test_work_in_this_process_outlives_the_loss_of_all_its_sessions(database_url, tmp_path, calm):
    def cut_off_midway(done, _total):
        if done and not ended:
            ended.extend(rows(database_url, _END_OUR_SESSIONS))

    ended = []
    queued = queue_analysis(database_url, tmp_path)
    resume(queued, workers=0, on_progress=cut_off_midway, database=database_url)
    assert len(ended) >= 3 and results(database_url, queued) == calm
