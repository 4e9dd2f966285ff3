"""What release 0.1.0 stored keeps opening. `record.py` says what the dump holds."""

import csv
import json

import pytest

import poconf_db
from tests.promises.record import FINISHED_TWINS, READING, run_lines
from tests.promises.released import RELEASE, assert_holds, assert_same_rows, public_rows, recorded


def of_analysis(rows, analysis_id, *, without=()):
    return [
        {name: value for name, value in row.items() if name not in without}
        for row in rows
        if row["analysis_id"] == analysis_id
    ]


def test_every_public_row_outlasts_the_upgrade(released_rows, old_url):
    for name, found in public_rows(old_url, released_rows).items():
        assert found, name
        assert_same_rows(released_rows[name], found, name)


@pytest.mark.parametrize("how", ["resume", "worker"])
def test_unfinished_analyses_end_with_the_releases_results(released_rows, old_url, bare_cli, how):
    if how == "resume":
        for analysis_id in FINISHED_TWINS:
            poconf_db.resume(analysis_id, workers=0, database=old_url)
    else:
        words = "worker", "--until-idle", "--workers", 1, "--json", "--database", old_url
        assert bare_cli(*words).json["is_idle"] is True
    names = [name for name, rows in released_rows.items() if "analysis_id" in rows[0]]
    found = public_rows(old_url, [name for name in names if not name.startswith("latest_")])
    for analysis_id, twin in FINISHED_TWINS.items():
        for name, rows in found.items():
            own = ("analysis_id", "created_at", "finished_at")
            expected = of_analysis(released_rows[name], twin, without=own)
            assert_same_rows(expected, of_analysis(rows, analysis_id), (name, analysis_id))


def test_explain_and_other_readers_print_the_same_values(old_url):
    assert_holds(recorded("values"), run_lines(READING, old_url), "JSON")


@pytest.mark.parametrize("analysis_id", [1, 3, 4, 5, 6, 7, 11])
def test_old_analyses_are_shown_and_exported(
    released_rows, old_url, bare_cli, tmp_path, analysis_id
):
    cases = of_analysis(released_rows["case_results"], analysis_id)
    worst = min(cases, key=lambda row: row["expected_fitness"] or 0)["case_id"]
    page = poconf_db.write_report(analysis_id, tmp_path / "page.html", database=old_url)
    assert cases[0]["log_name"] in page.read_text(encoding="utf-8")
    assert bare_cli("status", analysis_id, "--database", old_url).status in (0, 3)
    assert worst in bare_cli("explain", analysis_id, worst, "--database", old_url).stdout

    relations = {
        "cases": "case_results",
        "deviations": "case_deviations",
        "resolutions": "case_resolutions",
    }
    for what, name in relations.items():
        path = poconf_db.export(
            analysis_id, tmp_path / "rows.jsonl", what=what, database=old_url
        ).path
        found = list(map(json.loads, path.read_text(encoding="utf-8").splitlines()))
        expected = of_analysis(released_rows[name], analysis_id, without=["started_at"])
        assert_same_rows(expected, found, what)
    log = poconf_db.export(analysis_id, tmp_path / "log.xes", database=old_url)
    assert log.row_count == sum(row["event_count"] for row in cases)


def test_the_exported_log_is_the_one_before_the_append(old_url, tmp_path):
    path = poconf_db.export(1, tmp_path / "ordered.csv", what="log", database=old_url).path
    released, found = (
        list(csv.DictReader(one.read_text(encoding="utf-8").splitlines()))
        for one in (RELEASE / "ordered.csv", path)
    )
    assert_holds(released, found, "events")


def test_old_analyses_and_logs_can_be_deleted(released_rows, old_url):
    assert poconf_db.delete_log("desk", with_analyses=True, database=old_url) == [7]
    poconf_db.delete_analysis(1, database=old_url)
    expected = [row for row in released_rows["case_results"] if row["analysis_id"] not in (1, 7)]
    assert_same_rows(expected, public_rows(old_url, ["case_results"])["case_results"], "the rest")
