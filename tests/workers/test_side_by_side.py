"""Commands that work on one log at the same time, each held where it is in the other's way."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from poconf_db.api.analyze import analyze
from poconf_db.api.catalog import delete_analysis, delete_log
from poconf_db.api.ingest import ingest
from poconf_db.api.work import resume, wait
from tests.support.processes import Gate, await_blocked
from tests.support.servers import rows
from tests.support.workloads import CASES, queue_analysis, results, write_log, write_model


@pytest.fixture
def start(database_url, tmp_path):
    """Calls a function of the API in a thread of its own. The log 'orders' is stored."""
    ingest(write_log(tmp_path), database=database_url)
    with ThreadPoolExecutor(8) as threads:
        yield lambda *call, **options: threads.submit(*call, **options, database=database_url)


@pytest.fixture
def start_analysis(start, tmp_path):
    model = write_model(tmp_path)
    return lambda: start(analyze, "orders", model, estimator="2gram", workers=0)


@pytest.fixture
def more(tmp_path):
    path = tmp_path / "more.csv"
    path.write_text("case_id,activity,timestamp\nc0,z,2024-02-01T00:00\nnew,a,2024-02-01T00:00\n")
    return path


def test_ingests_neither_wait_for_nor_change_an_analysis_that_is_being_planned(
    database_url, start, start_analysis, more, calm
):
    with Gate(database_url, "activity_code") as gate:
        analysis = start_analysis()
        gate.next_session()
        assert start(ingest, more, log="orders", append=True).result().case_count == CASES + 1
        assert start(ingest, more, log="orders", replace=True).result().case_count == 2
    assert results(database_url, analysis.result().analysis_id) == calm


@pytest.mark.parametrize("how", ["append", "replace"])
def test_an_analysis_neither_waits_for_nor_sees_an_unfinished_ingest(
    database_url, start, start_analysis, more, calm, how
):
    with Gate(database_url, "log_load") as gate:
        ingesting = start(ingest, more, log="orders", **{how: True})
        gate.next_session()
        analysis_id = start_analysis().result().analysis_id
    assert ingesting.exception() is None
    assert results(database_url, analysis_id) == calm


def test_an_analysis_that_meets_the_end_of_a_replacement_takes_the_new_log(
    database_url, start, start_analysis, more
):
    with Gate(database_url, "log", event="AFTER DELETE") as gate:
        start(ingest, more, log="orders", replace=True)
        gate.next_session()
        analysis = start_analysis()
        await_blocked(database_url, 2)
    assert analysis.result().case_count == 2


def test_two_first_uses_of_a_model_and_a_delete_do_not_deadlock(
    database_url, start, start_analysis, calm
):
    with Gate(database_url, "analysis") as gate:
        first = start_analysis()
        gate.next_session()
        second = start_analysis()
        await_blocked(database_url, 2)
        deleting = start(delete_log, "orders")
        await_blocked(database_url, 3)
    assert "has analyses (1, 2)" in str(deleting.exception())
    assert [results(database_url, x.result().analysis_id) for x in (first, second)] == [calm] * 2


def test_a_delete_beside_a_batch_that_is_being_written_leaves_no_row(database_url, tmp_path, start):
    queued = queue_analysis(database_url, tmp_path)
    with Gate(database_url) as gate:
        working = start(resume, queued, workers=0)
        gate.next_session()
        deleting = start(delete_analysis, queued)
        await_blocked(database_url, 2)
    assert deleting.result() == queued
    assert "deleted" in str(working.exception())
    assert rows(database_url, "TABLE poconf_store.variant_result") == []


def test_several_callers_share_the_work_of_several_analyses(database_url, tmp_path, start, calm):
    first, second = (queue_analysis(database_url, tmp_path) for _ in range(2))
    callers = [start(wait, first), *(start(resume, x, workers=0) for x in (first, first, second))]
    assert [caller.result().status for caller in callers] == ["done"] * 4
    assert results(database_url, first) == results(database_url, second) == calm
