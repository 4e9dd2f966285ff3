"""What release 0.1.0 stored keeps opening. `record.py` says what the dump holds."""

import csv
import json
from collections import Counter, defaultdict

import pytest

import poconf_db
from tests.promises.record import FINISHED_TWINS, INPUTS, READING, run_lines
from tests.promises.released import RELEASE, assert_holds, assert_same_rows, public_rows, recorded
from tests.support import reference
from tests.support.servers import rows as query

MODEL = INPUTS / "claims.pnml"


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


def test_old_analyses_get_the_new_columns_that_their_results_give(old_url):
    for name, rows in public_rows(old_url, ["analyses", "case_results"]).items():
        for row in rows:
            assert row["fitness_at_least"] == row["min_fitness"], name
            assert row["fitness_at_most"] == row["max_fitness"], name
            assert not row.get("is_running") and not row.get("running_case_count")


def test_old_analyses_have_findings(released_rows, old_url):
    labels = {"Register", "Check cover", "Assess", "Decide", "Pay", "Close"}
    moves, expected = defaultdict(dict), Counter()
    for row in of_analysis(released_rows["case_deviations"], 9):
        moves[row["case_id"]][row["activity"], row["kind"]] = row["expected_count"]
    for case, deviations in moves.items():
        names = [row["activity"] for row in released_rows["events"] if row["case_id"] == case]
        expected.update(reference.findings(deviations, names, labels))
    found = query(
        old_url,
        "SELECT activity, finding, expected_count FROM poconf.findings WHERE analysis_id = 9",
    )
    assert {(name, word): count for name, word, count in found if count > 1e-9} == pytest.approx(
        {key: count for key, count in expected.items() if count > 1e-9}
    )


def test_old_analyses_have_causes(old_url):
    found = poconf_db.causes(9, database=old_url)
    assert ("Check cover", "skipped", "site", "North", 10) in [
        (one.activity, one.finding, one.attribute, one.value, one.case_count) for one in found
    ]


@pytest.mark.parametrize("analysis_id", [1, 2, 7])
def test_old_analyses_can_be_refreshed(released_rows, old_url, analysis_id):
    """The log of the first two has grown since, and that of the third was replaced."""
    fresh = poconf_db.refresh(analysis_id, workers=0, database=old_url)
    assert (fresh.status, fresh.case_count) == ("done", 1 if analysis_id == 7 else 30)
    before = of_analysis(released_rows["case_results"], analysis_id)
    found = public_rows(old_url, ["case_results"])["case_results"]
    assert_same_rows(before, of_analysis(found, analysis_id), "the earlier analysis")
    if analysis_id == 1:
        # The trained estimator is kept, so cases that did not change keep their results.
        unchanged = [
            row for row in of_analysis(before, 1, without=["analysis_id"]) if row["case_id"] < "K24"
        ]
        again = [row for row in of_analysis(found, fresh.analysis_id) if row["case_id"] < "K24"]
        assert_same_rows(unchanged, again, "unchanged cases")
    if analysis_id == 2:
        whole = poconf_db.analyze("claims", MODEL, estimator="uniform", workers=0, database=old_url)
        for name, rows in public_rows(
            old_url, ["case_results", "case_deviations", "tie_patterns"]
        ).items():
            expected = of_analysis(rows, whole.analysis_id, without=["analysis_id"])
            assert_same_rows(expected, of_analysis(rows, fresh.analysis_id), name)


def test_old_logs_can_be_appended_to(old_url, tmp_path):
    again = poconf_db.ingest(
        INPUTS / "claims_later.csv", log="claims", append=True, database=old_url
    )
    assert again.added_event_count == 0
    path = tmp_path / "overlapping.csv"
    path.write_text(
        (INPUTS / "claims_later.csv").read_text()
        + "K31,Register,2024-04-02T09:00:00+02:00,North,100\n"
    )
    more = poconf_db.ingest(path, log="claims", append=True, skip_known=True, database=old_url)
    assert (more.added_event_count, more.case_count) == (1, 31)


def test_overlap_finds_the_starts_that_the_release_kept_as_an_attribute(old_url):
    analysis = poconf_db.analyze(
        "repairs", MODEL, overlap=True, estimator="uniform", workers=0, database=old_url
    )
    results = analysis.case_results().sort_values("case_id")
    assert list(results.is_uncertain) == [False, True, True]
    assert list(results.conformance_probability) == pytest.approx([1, 0.5, 1])


def test_old_analyses_and_logs_can_be_deleted(released_rows, old_url):
    assert poconf_db.delete_log("desk", with_analyses=True, database=old_url) == [7]
    poconf_db.delete_analysis(1, database=old_url)
    expected = [row for row in released_rows["case_results"] if row["analysis_id"] not in (1, 7)]
    assert_same_rows(expected, public_rows(old_url, ["case_results"])["case_results"], "the rest")
