"""`list` and `delete`."""

import pytest

from poconf_db.api.ingest import ingest
from poconf_db.api.work import resume
from poconf_db.store import tables
from tests.support.servers import rows
from tests.support.workloads import CASES, job_count, queue_analysis, results, write_log


@pytest.fixture
def two_analyses(database_url, tmp_path):
    """Analysis 1 is done, and 2 is queued."""
    resume(queue_analysis(database_url, tmp_path), workers=0, database=database_url)
    queue_analysis(database_url, tmp_path)


def tables_in_use(url):
    return {t.name for t in tables.metadata.tables.values() if rows(url, f"TABLE {t} LIMIT 1")}


def test_an_empty_database_says_how_to_begin(cli):
    assert "poconf-db demo" in cli("list").stdout
    assert cli("list", "--json").json == {"logs": [], "analyses": []}


def test_logs_and_analyses_are_listed(cli, two_analyses):
    listed = cli("list", "--json").json
    assert [(log["log_name"], log["case_count"]) for log in listed["logs"]] == [("orders", CASES)]
    assert [analysis["status"] for analysis in listed["analyses"]] == ["done", "queued"]
    text = cli("list").stdout
    assert f"{listed['analyses'][0]['expected_fitness']:.4f}" in text and "queued 0%" in text


def test_deleting_an_analysis_leaves_the_others(cli, database_url, two_analyses):
    kept = results(database_url, 1)
    assert cli("delete", "latest", "--json").json == {"log_name": None, "analysis_ids": [2]}
    assert (results(database_url, 1), job_count(database_url)) == (kept, 0)
    assert cli("delete", 2).status == 2


def test_a_log_goes_with_its_analyses_only_when_asked(cli, database_url, two_analyses):
    refusal = cli("delete", "--log", "orders")
    assert refusal.status == 2 and "analyses (1, 2)" in refusal.stderr
    deleted = cli("delete", "--log", "orders", "--with-analyses", "--json").json
    assert deleted == {"log_name": "orders", "analysis_ids": [1, 2]}
    assert (tables_in_use(database_url), job_count(database_url)) == ({"model"}, 0)


def test_a_replaced_log_goes_with_its_last_analysis(cli, database_url, tmp_path, two_analyses):
    ingest(write_log(tmp_path, 7), replace=True, database=database_url)
    stored_cases = "SELECT count(*) FROM poconf_store.log_case"
    cli("delete", 1)
    assert rows(database_url, stored_cases) == [(CASES + 7,)]
    cli("delete", 2)
    assert rows(database_url, stored_cases) == [(7,)]


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("delete", "Name one thing"),
        ("delete 1 --log orders", "Name one thing"),
        ("delete orders", "poconf-db delete --log orders"),
        ("delete --log missing", "no log 'missing'"),
    ],
)
def test_an_unclear_delete_is_refused(cli, command, words):
    outcome = cli(*command.split())
    assert outcome.status == 2 and words in outcome.stderr
