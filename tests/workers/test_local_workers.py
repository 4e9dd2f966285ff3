import asyncio
import logging
import subprocess
import sys

import psutil
import pytest

from poconf_db.analysis.run import run_batch
from poconf_db.api.analyze import refresh
from poconf_db.api.catalog import delete_analysis
from poconf_db.api.ingest import ingest
from poconf_db.api.work import cancel, resume
from poconf_db.checks.model.rows import VariantBatch
from poconf_db.errors import InputError, PoconfError
from poconf_db.store.analyses.queue import enqueue
from poconf_db.workers.local_workers import LocalWorkers
from tests.support.servers import rows
from tests.support.workloads import (
    CASES,
    attempts,
    job_count,
    on_write,
    queue_analysis,
    results,
    status_of,
    write_log,
    write_model,
)


@pytest.fixture
def queued(database_url, tmp_path):
    return queue_analysis(database_url, tmp_path)


def test_processes_serve_only_the_analyses_given_and_leave_nothing_behind(
    engine, database_url, tmp_path, monkeypatch, caplog
):
    first, second, other = (queue_analysis(database_url, tmp_path) for _ in range(3))
    (tmp_path / "numba.py").write_text("raise SystemExit('imported from the current folder')")
    monkeypatch.chdir(tmp_path)
    before = psutil.Process().children(recursive=True)
    seen = []
    with LocalWorkers(2) as workers:
        workers.finish(engine, first, lambda done, total: seen.append((done, total)))
        workers.finish(engine, second)
    assert psutil.Process().children(recursive=True) == before
    assert seen == sorted(seen) and seen[-1] == (CASES, CASES)
    assert status_of(database_url, other) == "queued"

    # The workers have filled the cache by now, so there is nothing to say about compiling.
    caplog.clear()
    with caplog.at_level(logging.INFO, "poconf_db"):
        resume(other, workers=0, database=database_url)
    assert [line for line in caplog.messages if "is thin" not in line] == []
    assert results(database_url, first) == results(database_url, second)
    assert results(database_url, first) == results(database_url, other)
    assert rows(database_url, "SELECT * FROM poconf_queue.procrastinate_events") == []
    assert job_count(database_url) == 0


def test_a_script_needs_no_main_guard_hears_no_noise_and_loads_no_worker(database_url, tmp_path):
    ingest(write_log(tmp_path), database=database_url)
    script = tmp_path / "script.py"
    script.write_text(
        "import logging, sys, poconf_db\n"
        "logging.getLogger('poconf_db').addFilter(lambda r: 'is thin' not in r.getMessage())\n"
        "found = poconf_db.analyze('orders', sys.argv[1], estimator='uniform', workers=2,"
        " database=sys.argv[2])\n"
        "print(found.status, {'numba', 'procrastinate'} & sys.modules.keys())\n"
        "print(poconf_db.analyze('orders', sys.argv[1], estimator='uniform', workers=0,"
        " database=sys.argv[2]).status)\n"
    )
    command = [sys.executable, script, write_model(tmp_path), database_url]
    ran = subprocess.run(command, capture_output=True, text=True)
    assert (ran.stdout, ran.stderr) == ("done set()\ndone\n", "")


def test_this_process_can_work_inside_a_running_event_loop(database_url, queued, calm):
    async def cell():
        return resume(queued, workers=0, database=database_url)

    assert asyncio.run(cell()).status == "done"
    assert results(database_url, queued) == calm


def test_an_analysis_with_no_batches_finishes(database_url, queued):
    first = resume(queued, workers=0, database=database_url)
    second = refresh(queued, workers=0, database=database_url)
    assert rows(database_url, "SELECT FROM poconf_store.batch WHERE analysis_id = 2") == []
    assert (second.status, second.expected_fitness) == ("done", first.expected_fitness)


def test_cases_that_version_0_1_failed_for_a_database_error_are_redone(
    engine, database_url, queued, calm
):
    run_batch(engine, queued, 2, give_up="canceling statement due to statement timeout")
    with LocalWorkers(0) as workers:
        workers.finish(engine, queued)
    rows(database_url, "DELETE FROM poconf_store.tie_tally")
    assert results(database_url, queued) != calm
    resume(queued, workers=0, database=database_url)
    assert results(database_url, queued) == calm


def test_a_batch_that_is_queued_twice_is_written_once(engine, database_url, tmp_path, queued):
    twice = queue_analysis(database_url, tmp_path)
    with engine.begin() as connection:
        connection.exec_driver_sql("SET LOCAL search_path = poconf_queue")
        connection.exec_driver_sql(f"DELETE FROM procrastinate_jobs WHERE queue_name ~ '{twice}'")
        enqueue(connection, twice, [1, 1, 2, 1, 2])
    for analysis_id in (queued, twice):
        resume(analysis_id, workers=0, database=database_url)
    assert results(database_url, twice) == results(database_url, queued)


def test_an_error_in_the_computing_fails_a_batchs_cases_until_it_is_resumed(
    database_url, queued, monkeypatch, calm, caplog
):
    check = VariantBatch.check

    def check_unless_midway(batch, *given):
        if 50 in batch._variants.variant_nos:
            raise MemoryError("no room")
        return check(batch, *given)

    with monkeypatch.context() as patch:
        patch.setattr(VariantBatch, "check", check_unless_midway)
        analysis = resume(queued, workers=0, database=database_url)
    assert analysis.status == "done" and 0 < analysis.failed_case_count < CASES / 2
    errors = "SELECT DISTINCT error FROM poconf.case_results WHERE method = 'failed'"
    assert rows(database_url, errors) == [("MemoryError: no room",)]
    assert "in check_unless_midway" in caplog.text
    solved = []
    with monkeypatch.context() as patch:
        patch.setattr(VariantBatch, "check", lambda *x: solved.append(x) or check(*x))
        resume(queued, workers=0, database=database_url)
    assert len(solved) == 1
    assert results(database_url, queued) == calm


@pytest.mark.parametrize("table", ["variant_result", "hotspot"])
def test_an_analysis_that_cannot_be_written_fails_and_can_be_resumed(
    database_url, queued, table, monkeypatch
):
    monkeypatch.setattr("poconf_db.workers.tasks._MOST_RETRIES", 1)
    on_write(database_url, table, "RAISE disk_full USING MESSAGE = 'no room'")
    with pytest.raises(PoconfError, match=r"(?s)failed: no room.*poconf-db resume 1"):
        resume(queued, workers=0, database=database_url)
    assert (status_of(database_url, queued), job_count(database_url)) == ("failed", 0)
    rows(database_url, "DROP FUNCTION poconf_store.hook CASCADE")
    analysis = resume(queued, workers=0, database=database_url)
    assert (analysis.status, analysis.error, analysis.failed_case_count) == ("done", None, 0)


def test_a_batch_that_always_breaks_the_connection_is_no_endless_loop(
    database_url, queued, monkeypatch
):
    monkeypatch.setattr("poconf_db.workers.tasks._MOST_RETRIES_AFTER_OUTAGES", 1)
    hang_up = "PERFORM pg_terminate_backend(pg_backend_pid())"
    on_write(database_url, "variant_result", hang_up, when="NEW.variant_no = 50")
    with pytest.raises(PoconfError, match=r"(?s)failed: .*connection.*poconf-db resume 1"):
        resume(queued, workers=0, database=database_url)
    assert rows(database_url, "SELECT FROM poconf_store.variant_result WHERE error <> ''") == []


def test_an_interrupt_in_this_process_hands_the_batch_back_at_no_cost(
    database_url, queued, monkeypatch
):
    def interrupted(*_arguments, **_options):
        raise KeyboardInterrupt

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("poconf_db.workers.tasks.run_batch", interrupted)
        resume(queued, workers=0, database=database_url)
    stages = "SELECT DISTINCT status::text FROM poconf_queue.procrastinate_jobs"
    assert (rows(database_url, stages), attempts(database_url)) == ([("todo",)], 0)


@pytest.mark.parametrize(("stop", "word"), [(cancel, "cancelled"), (delete_analysis, "deleted")])
def test_whoever_waits_hears_of_a_cancel_or_delete(database_url, queued, stop, word):
    def stop_midway(done, _total):
        if done and not stopped:
            stopped.append(stop(queued, database=database_url))

    stopped = []
    with pytest.raises(PoconfError, match=word):
        resume(queued, workers=0, on_progress=stop_midway, database=database_url)
    assert job_count(database_url) == 0


@pytest.mark.parametrize("value", ["soon", "0", "nan"])
def test_a_bad_stall_time_is_refused(monkeypatch, value):
    monkeypatch.setenv("POCONF_STALL_SECONDS", value)
    with pytest.raises(InputError, match=f"POCONF_STALL_SECONDS is '{value}'"):
        LocalWorkers(1)
