"""Real processes, killed or frozen in the middle of a write. The results must be a calm run's."""

import os
import signal

import pytest

from poconf_db.api import server
from poconf_db.api.ingest import ingest
from poconf_db.api.work import cancel, resume, wait
from poconf_db.errors import DatabaseError
from poconf_db.workers.tasks import MOST_ATTEMPTS
from tests.support.processes import (
    Gate,
    ending,
    eventually,
    family,
    is_gone,
    kill_all,
    postmaster,
    running,
)
from tests.support.servers import rows
from tests.support.workloads import (
    CASES,
    attempts,
    job_count,
    queue_analysis,
    results,
    status_of,
    write_log,
    write_model,
)

# One row in the middle of the log, so that exactly one batch is held.
MIDWAY = "NEW.recording_no = 50"


@pytest.fixture
def short_stall(monkeypatch):
    monkeypatch.setenv("POCONF_STALL_SECONDS", "2")


@pytest.fixture
def gate(database_url, tmp_path):
    """Analysis 1 is queued, and one of its batches will be held."""
    queue_analysis(database_url, tmp_path)
    with Gate(database_url, when=MIDWAY) as gate:
        yield gate


def test_a_killed_worker_is_replaced_and_its_batch_redone(database_url, gate, calm):
    with running(database_url, "worker", "--until-idle", "--workers", 2) as worker:
        gate.next_worker().kill()
        gate.next_worker()
        assert status_of(database_url, 1) == "running"
        assert rows(database_url, "SELECT count(*) FROM poconf.case_results") == [(0,)]
        gate.open()
        status, output = ending(worker)
    assert status == 0 and "died (signal 9)" in output
    assert results(database_url, 1) == calm
    assert (attempts(database_url), job_count(database_url)) == (1, 0)
    assert rows(database_url, "SELECT * FROM poconf_queue.procrastinate_workers") == []


def test_a_lost_machines_batch_goes_to_another(database_url, gate, calm, short_stall):
    with running(database_url, "worker", "--workers", 1) as lost:
        gate.next_worker()
        with running(database_url, "worker", "--until-idle", "--workers", 1) as other:
            eventually(lambda: job_count(database_url) == 1)
            kill_all(family(lost))
            gate.next_worker()
            gate.open()
            assert ending(other)[0] == 0
    assert attempts(database_url) > 0
    assert results(database_url, 1) == calm


def test_a_frozen_worker_loses_its_locks_and_its_batch(database_url, gate, calm, short_stall):
    with running(database_url, "resume", 1, "--workers", 1) as command:
        frozen = gate.next_worker()
        frozen.suspend()
        gate.open()
        status, output = ending(command)
    assert status == 0 and "went silent" in output
    assert is_gone(frozen)
    assert results(database_url, 1) == calm


def test_a_frozen_machine_blocks_no_cancel_and_doubles_nothing_when_it_wakes(
    database_url, gate, calm, short_stall
):
    with running(database_url, "worker", "--workers", 1) as worker:
        gate.next_worker()
        frozen = family(worker)
        for process in frozen:
            process.suspend()
        gate.open()
        assert cancel(1, database=database_url).status == "cancelled"
        resume(1, workers=0, database=database_url)
        for process in reversed(frozen):
            process.resume()
        eventually(lambda: is_gone(frozen[-1]))
        worker.terminate()
        assert ending(worker)[0] == 0
    assert results(database_url, 1) == calm


def test_a_batch_that_keeps_killing_workers_fails_its_cases_until_resumed(database_url, gate, calm):
    with running(database_url, "resume", 1, "--workers", 1) as command:
        for _ in range(MOST_ATTEMPTS):
            gate.next_worker().kill()
        gate.open()
        assert ending(command)[0] == 3
    by_error = dict(
        rows(database_url, "SELECT error, count(*) FROM poconf.case_results GROUP BY 1")
    )
    sound = by_error.pop(None)
    [(error, failed)] = by_error.items()
    assert f"{MOST_ATTEMPTS} workers died" in error
    assert sound + failed == CASES and sound > failed
    assert resume(1, workers=0, database=database_url).failed_case_count == 0
    assert results(database_url, 1) == calm


def test_a_killed_supervisor_is_replaced(database_url, gate, calm, short_stall):
    with running(database_url, "resume", 1, "--workers", 1) as command:
        orphan = gate.next_worker()
        orphan.parent().kill()
        eventually(lambda: is_gone(orphan))
        gate.open()
        assert ending(command)[0] == 0
    assert results(database_url, 1) == calm


@pytest.mark.parametrize("stroke", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL], ids=repr)
def test_a_stopped_analyze_leaves_no_process_and_can_be_resumed(
    database_url, tmp_path, calm, stroke
):
    ingest(write_log(tmp_path), database=database_url)
    gate = Gate(database_url, when=MIDWAY)
    options = ("--model", write_model(tmp_path), "--estimator", "2gram")
    with running(database_url, "analyze", "orders", *options) as command:
        gate.next_worker()
        processes = family(command)
        os.killpg(command.pid, stroke)
        status, output = ending(command)
        if stroke == signal.SIGKILL:
            eventually(lambda: all(map(is_gone, processes)))
        else:
            assert status == 1 and "poconf-db resume 1" in output
            assert all(map(is_gone, processes))
    gate.open()
    handed_back = "SELECT status::text FROM poconf_queue.procrastinate_jobs"
    assert rows(database_url, handed_back) == [("todo",)]
    assert attempts(database_url) == 0
    resume(1, workers=0, database=database_url)
    assert results(database_url, 1) == calm


def test_an_analyze_killed_while_it_plans_stores_nothing(database_url, tmp_path, calm):
    ingest(write_log(tmp_path), database=database_url)
    gate = Gate(database_url, "batch")
    with running(database_url, "analyze", "orders", "--model", write_model(tmp_path)) as command:
        gate.next_session()
        processes = family(command)
        command.kill()
        eventually(lambda: all(map(is_gone, processes)))
    gate.open()
    left = "TABLE poconf_store.variant", "TABLE poconf.analyses"
    assert [rows(database_url, statement) for statement in left] == [[], []]
    again = resume(queue_analysis(database_url, tmp_path), workers=0, database=database_url)
    assert results(database_url, again.analysis_id) == calm


def test_a_killed_ingest_stores_nothing_and_can_be_retried(database_url, tmp_path, calm):
    gate = Gate(database_url, "log_load")
    with running(database_url, "ingest", write_log(tmp_path)) as command:
        gate.next_session()
        command.kill()
    gate.open()
    left = "SELECT log_id FROM poconf_store.log UNION SELECT log_id FROM poconf_store.log_event"
    assert rows(database_url, left) == []
    resume(queue_analysis(database_url, tmp_path), workers=0, database=database_url)
    assert results(database_url, 1) == calm


def test_workers_and_resume_restart_and_ride_out_a_killed_server(own_server, tmp_path, calm):
    url = server.database_url()
    queue_analysis(url, tmp_path)
    gate = Gate(url, when=MIDWAY)
    with (
        running(url, "worker", "--until-idle", "--workers", 1) as worker,
        running(url, "resume", 1, "--workers", 1) as command,
    ):
        gate.next_worker()
        follower = "SELECT FROM pg_stat_activity WHERE state = 'idle' AND query ~ 'done_cases'"
        eventually(lambda: rows(url, follower))
        assert "Taking queued work" in worker.stderr.readline()
        kill_all(family(postmaster(own_server.home.data)))
        gate.open()
        assert (ending(worker)[0], ending(command)[0]) == (0, 0)
    assert results(url, 1) == calm
    assert attempts(url) == 0


def test_a_server_that_was_stopped_is_waited_for_and_left_off(own_server, tmp_path, monkeypatch):
    monkeypatch.setattr("poconf_db.workers.waiting.outage_seconds", lambda: 0.5)
    queued = queue_analysis(server.database_url(), tmp_path)
    with pytest.raises(DatabaseError, match=r"(?s)did not come back.*poconf-db resume 1"):
        wait(queued, on_progress=lambda *_: own_server.stop())
    assert not own_server.is_running()
    assert resume(queued, workers=0).status == "done"


def test_a_running_worker_refuses_a_schema_that_has_moved_on(database_url):
    with running(database_url, "worker", "--workers", 1) as worker:
        assert "Taking queued work" in worker.stderr.readline()
        rows(database_url, "UPDATE poconf_store.alembic_version SET version_num = '9999'")
        status, output = ending(worker)
    assert status == 1 and "schema version 9999" in output
