"""`analyze --detach`, `worker`, `status`, `cancel` and `resume`."""

import pytest

from poconf_db.api.ingest import ingest
from poconf_db.api.work import resume
from tests.support.servers import rows
from tests.support.workloads import CASES, job_count, queue_analysis, write_log, write_model


def test_detached_analyses_wait_for_a_worker(cli, database_url, tmp_path):
    assert "no analysis yet" in cli("status").stdout
    ingest(write_log(tmp_path), database=database_url)
    analyze = ("analyze", "orders", "--model", write_model(tmp_path), "--detach", "--json")
    queued = [cli(*analyze, "--estimator", name).json for name in ("2gram", "uniform")]
    assert [(x["status"], x["progress"], x["expected_fitness"]) for x in queued] == [
        ("queued", 0, None)
    ] * 2
    assert cli("status", "--json").json == {"analyses": queued, "busy_worker_count": 0}
    assert "No worker is busy.\nNext: poconf-db resume 1" in cli("status").stdout

    assert cli("worker", "--until-idle", "--workers", 1, "--json").json == {"is_idle": True}
    for reference in (1, "latest"):
        done = cli("status", reference, "--wait", "--json").json
        assert (done["status"], done["progress"], done["case_count"]) == ("done", 1, CASES)
    assert "No analysis is unfinished" in cli("status").stdout
    assert job_count(database_url) == 0


def test_a_cancelled_analysis_is_resumed(cli, database_url, tmp_path):
    queue_analysis(database_url, tmp_path)
    assert "Next: poconf-db resume 1" in cli("cancel", "latest").stdout
    assert cli("cancel", 1, "--json").json["status"] == "cancelled"
    assert job_count(database_url) == 0
    waiting = cli("status", 1, "--wait")
    assert waiting.status == 1 and "was cancelled" in waiting.stderr

    done = cli("resume", 1, "--workers", 0, "--json").json
    assert done["status"] == "done"
    assert cli("resume", 1, "--workers", 0, "--json").json == done
    refusal = cli("cancel", 1)
    assert refusal.status == 2 and "has ended already" in refusal.stderr


def test_results_appear_only_once_the_analysis_is_whole(database_url, tmp_path):
    names = """
        SELECT table_name FROM information_schema.columns
        WHERE table_schema = 'poconf' AND column_name = 'analysis_id' AND table_name <> 'analyses'
    """
    counts = " + ".join(f"(SELECT count(*) FROM poconf.{x})" for (x,) in rows(database_url, names))
    seen = []

    def look(_done, _total):
        seen.extend(rows(database_url, f"SELECT status, progress, {counts} FROM poconf.analyses"))

    resume(
        queue_analysis(database_url, tmp_path), workers=0, on_progress=look, database=database_url
    )
    assert len({progress for status, progress, _ in seen if status == "running"}) > 3
    assert {(status, count > 0) for status, _, count in seen} == {
        ("queued", False),
        ("running", False),
        ("done", True),
    }


def test_an_analysis_whose_jobs_are_lost_gets_new_ones(database_url, tmp_path):
    queued = queue_analysis(database_url, tmp_path)
    rows(database_url, "TRUNCATE poconf_queue.procrastinate_jobs CASCADE")
    assert resume(queued, workers=0, database=database_url).status == "done"


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("status 7", "no analysis 7"),
        ("cancel seven", "'seven' is no analysis"),
        ("resume latest --workers 0", "no analysis yet"),
        ("resume 1 --workers -1", "--workers is -1"),
        ("worker --workers 0", "--workers is 0"),
    ],
)
def test_bad_usage_is_refused(cli, command, words):
    outcome = cli(*command.split())
    assert outcome.status == 2 and words in outcome.stderr
