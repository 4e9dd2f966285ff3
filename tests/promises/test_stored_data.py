"""What a release stored keeps opening. Its `history.txt` says what its dump holds."""

import csv
import json
from collections import Counter, defaultdict

import pytest

import poconf_db
from tests.promises.record import INPUTS, run_lines
from tests.promises.released import (
    assert_holds,
    assert_same_rows,
    public_rows,
    record_of,
    recorded,
    unfinished,
)
from tests.support import reference
from tests.support.servers import rows as query

MODEL = INPUTS / "claims.pnml"
# The release that finishes an analysis judges how far the log supports it.
OWN = ("analysis_id", "created_at", "finished_at", "order_evidence", "is_doubtful")

first = pytest.mark.parametrize("release", ["0001"])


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


@pytest.mark.parametrize(
    ("release", "how"), [("0001", "resume"), ("0001", "worker"), ("0002", "resume")]
)
def test_unfinished_analyses_end_with_the_releases_results(
    release, released_rows, old_url, bare_cli, how
):
    if how == "resume":
        for analysis_id in unfinished(release):
            poconf_db.resume(analysis_id, workers=0, database=old_url)
    else:
        words = "worker", "--until-idle", "--workers", 1, "--json", "--database", old_url
        assert bare_cli(*words).json["is_idle"] is True
    names = [name for name, rows in released_rows.items() if "analysis_id" in rows[0]]
    # Causes are looked for only when they are asked for.
    found = public_rows(
        old_url, [name for name in names if not name.startswith(("latest_", "causes"))]
    )
    for analysis_id, twin in unfinished(release).items():
        for name, rows in found.items():
            expected = of_analysis(released_rows[name], twin, without=OWN)
            assert_same_rows(expected, of_analysis(rows, analysis_id), (name, analysis_id))


def test_explain_and_other_readers_print_the_same_values(release, old_url):
    values = recorded(release, "values")
    assert_holds(values, run_lines(values, old_url), "JSON")


@pytest.mark.parametrize(
    ("release", "analysis_id"),
    [*(("0001", n) for n in (3, 4, 5, 6, 7, 11)), ("0002", 4), ("0002", 8)],
)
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


@pytest.mark.parametrize(("release", "analysis_id"), [("0001", 1), ("0002", 2)])
def test_the_exported_log_is_the_same(release, analysis_id, old_url, tmp_path):
    """The first has grown since, and the second is a partial order."""
    path = poconf_db.export(
        analysis_id, tmp_path / "ordered.csv", what="log", database=old_url
    ).path
    released, found = (
        list(csv.DictReader(text.splitlines()))
        for text in (record_of(release, "ordered.csv"), path.read_text(encoding="utf-8"))
    )
    assert_holds(released, found, "events")


@first
def test_old_analyses_get_the_new_columns_that_their_results_give(old_url):
    for name, rows in public_rows(old_url, ["analyses", "case_results"]).items():
        for row in rows:
            assert row["fitness_at_least"] == row["min_fitness"], name
            assert row["fitness_at_most"] == row["max_fitness"], name
            assert not row.get("is_running") and not row.get("running_case_count")


def test_old_analyses_get_proven_bounds_on_the_share_and_no_range(old_url):
    found = public_rows(old_url, ["analyses", "case_results"])
    finished = [row for row in found["analyses"] if row["status"] == "done"]
    assert finished
    for analysis in finished:
        cases = of_analysis(found["case_results"], analysis["analysis_id"])
        cases = [case for case in cases if case["method"] != "failed"]
        surely = sum(case["fitness_at_least"] == 1 for case in cases)
        maybe = sum(case["fitness_at_most"] in (1, None) for case in cases)
        assert analysis["conformance_at_least"] == pytest.approx(surely / len(cases))
        assert analysis["conformance_at_most"] == pytest.approx(maybe / len(cases))
        assert analysis["conformance_low"] is analysis["conformance_high"] is None


@first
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


@first
def test_old_analyses_have_causes(old_url):
    found = poconf_db.causes(9, database=old_url)
    assert ("Check cover", "skipped", "site", "North", 10) in [
        (one.activity, one.finding, one.attribute, one.value, one.case_count) for one in found
    ]


@pytest.mark.parametrize("analysis_id", [1, 2, 7])
@first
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


@pytest.mark.parametrize("release", ["0002"])
@pytest.mark.parametrize(("analysis_id", "like"), [(1, 4), (2, 2), (8, 8)])
def test_a_refresh_keeps_costs_ends_partial_orders_and_what_was_learned(
    released_rows, old_url, analysis_id, like
):
    fresh = poconf_db.refresh(analysis_id, workers=0, database=old_url)
    for name, rows in public_rows(old_url, ["case_results", "case_findings"]).items():
        expected = of_analysis(released_rows[name], like, without=OWN)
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


@first
def test_overlap_finds_the_starts_that_the_release_kept_as_an_attribute(old_url):
    analysis = poconf_db.analyze(
        "repairs", MODEL, overlap=True, estimator="uniform", workers=0, database=old_url
    )
    results = analysis.case_results().sort_values("case_id")
    assert list(results.is_uncertain) == [False, True, True]
    assert list(results.conformance_probability) == pytest.approx([1, 0.5, 1])


@first
def test_old_analyses_and_logs_can_be_deleted(released_rows, old_url):
    assert poconf_db.delete_log("desk", with_analyses=True, database=old_url) == [7]
    poconf_db.delete_analysis(1, database=old_url)
    expected = [row for row in released_rows["case_results"] if row["analysis_id"] not in (1, 7)]
    assert_same_rows(expected, public_rows(old_url, ["case_results"])["case_results"], "the rest")
