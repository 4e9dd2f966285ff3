"""`evaluate`, against figures worked out by hand and against `analyze`."""

import os
import random
from datetime import datetime, timedelta

import pytest

import poconf_db
from benchmarks.accuracy import reference_gaps
from benchmarks.datasets import model_path, store_log
from poconf_db.api.evaluate import evaluate
from poconf_db.estimators.table import EVALUATED
from poconf_db.store.tables import ANALYSIS_TABLES
from tests.support.logs import write_csv
from tests.support.nets import net_of, write_pnml
from tests.support.servers import rows
from tests.support.workloads import write_model


def timed(case, text):
    """`a0:00 b0:30` gives each activity its minute and second."""
    return [(case, event[0], f"2024-01-01T10:0{event[1:]}") for event in text.split()]


@pytest.fixture
def small(tmp_path, database_url):
    """Stores a log, and returns its model: a then b."""
    cases = ["a0:00 b1:00"] * 3 + ["b0:00 a1:00", "a0:00 b0:30", "a0:00 b0:30", "b0:00 a0:00"]
    events = [row for case, text in enumerate(cases) for row in timed(case, text)]
    poconf_db.ingest(write_csv(tmp_path / "log.csv", events), database=database_url)
    return write_pnml(net_of([("a", [0], [2]), ("b", [2], [1])]), tmp_path / "ab.pnml")


def random_events():
    rng, events = random.Random(5), []
    for case in range(80):
        time = datetime(2024, 1, 1, 10)
        for activity in ["a", *rng.choice(["bc", "bc", "cb", "bcdbc", "bdc"]), "e"]:
            time += timedelta(seconds=rng.choice([0, 5, 20, 45, 90]))
            events.append((f"c{case}", activity, time.isoformat()))
    return events


def test_figures_by_hand(cli, small):
    found = cli("evaluate", "log", "--model", small, "--granularity", "minute", "--json").json
    scores = {score["estimator"]: score for score in found["scores"]}
    assert tuple(scores) == EVALUATED
    # Out of order a case has fitness 1/2. Of three tied cases one is, by file order alone.
    assert (found["case_count"], found["uncertain_case_count"]) == (7, 3)
    assert found["file_order_share"] == pytest.approx(1 / 3)
    assert found["recorded_fitness"] == pytest.approx(6 / 7)
    assert scores["certain-only"]["log_error"] == pytest.approx(7 / 8 - 6 / 7)
    assert scores["certain-only"]["rmse"] is None
    assert found["recorded_deviating_share"] == pytest.approx(2 / 7)
    assert scores["certain-only"]["deviating_share"] == pytest.approx(1 / 4)
    assert scores["uniform"]["deviating_share"] == pytest.approx((1 + 3 / 2) / 7)
    assert scores["uniform"]["rmse"] == pytest.approx(1 / 4)
    # Three of the four certain cases are in order, so trace expects a fitness of 7/8.
    trace = scores["trace"]
    assert trace["rmse"] == pytest.approx(((2 * (1 / 8) ** 2 + (3 / 8) ** 2) / 3) ** 0.5)
    assert trace["log_error"] == pytest.approx((3 / 8 - 2 / 8) / 7)
    assert trace["top_order_accuracy"] == pytest.approx(2 / 3)
    assert trace["brier_score"] == pytest.approx((2 * (1 / 4) ** 2 + (3 / 4) ** 2) / 3)
    assert trace["calibration_error"] == pytest.approx(3 / 4 - 2 / 3)
    only_bin = {"low": 0.7, "high": 0.8, "case_count": 3, "predicted": 3 / 4, "observed": 2 / 3}
    assert trace["calibration"] == [pytest.approx(only_bin)]


def test_the_relation_holds_what_is_printed_and_nothing_else_stays(cli, small, database_url):
    found = cli("evaluate", "log", "--model", small, "--granularity", "minute", "--json").json
    stored = cli("sql", "SELECT * FROM poconf.evaluations", "--json").json
    scores = found.pop("scores")
    assert {row["estimator"]: row for row in stored} == {
        score["estimator"]: found | score for score in scores
    }
    for table in ANALYSIS_TABLES:
        assert rows(database_url, f"SELECT count(*) FROM {table.fullname}") == [(0,)]


def test_the_table_lists_the_chosen_estimators(cli, small):
    chosen = ("--estimator", "5gram", "--estimator", "uniform", "--estimator", "5gram")
    outcome = cli("evaluate", "log", "--model", small, "--granularity", "hour", *chosen)
    assert outcome.status == 0
    assert [line.split()[0] for line in outcome.stdout.split("\n\n")[1].splitlines()] == [
        "Estimator",
        "5gram",
        "uniform",
    ]
    assert "In 14.3% of the cases with ties" in outcome.stdout
    assert "28.6% of the cases deviate" in outcome.stdout
    assert outcome.stdout.split("\nuniform")[1].split()[0] == "50.0%"


def test_a_log_without_ties_has_nothing_to_score(cli, small, tmp_path):
    cli("ingest", write_csv(tmp_path / "plain.csv", timed(1, "a0:00 b1:00")))
    assert "nothing to score" in cli("evaluate", "plain", "--model", small).stdout
    found = cli("evaluate", "plain", "--model", small, "--json").json
    assert found["file_order_share"] is None
    assert {(score["rmse"], score["log_error"]) for score in found["scores"]} == {(None, 0)}


@pytest.mark.parametrize(
    "arguments, named",
    [(["nolog"], "nolog"), (["log", "--estimator", "best"], "best")],
    ids=["log", "estimator"],
)
def test_bad_input_stores_nothing(cli, small, database_url, arguments, named):
    outcome = cli("evaluate", *arguments, "--model", small)
    assert (outcome.status, named in outcome.stderr) == (2, True)
    assert rows(database_url, "SELECT count(*) FROM poconf_store.evaluation") == [(0,)]


@pytest.mark.parametrize(
    "estimator, more",
    [("learned", {}), ("guided", {}), ("learned", {"date_only": ["c"], "known_order": ["a,b"]})],
    ids=["learned", "guided", "partial orders"],
)
def test_it_agrees_with_analyze(tmp_path, database_url, estimator, more):
    poconf_db.ingest(write_csv(tmp_path / "log.csv", random_events()), database=database_url)
    options = {"granularity": "minute", "database": database_url, **more}
    model = write_model(tmp_path)
    analysis = poconf_db.analyze("log", model, estimator=estimator, workers=0, **options)
    (score,) = evaluate("log", model, estimators=estimator, **options).scores
    assert score.deviating_share == pytest.approx(1 - analysis.conformance_probability)
    ends = 1 - analysis.conformance_high, 1 - analysis.conformance_low
    assert (score.deviating_low, score.deviating_high) == pytest.approx(ends)
    cases = analysis.case_results().query("is_uncertain")
    errors = cases.expected_fitness - cases.recorded_fitness
    assert score.rmse == pytest.approx((errors**2).mean() ** 0.5)
    assert score.log_error == pytest.approx(
        abs(analysis.expected_fitness - analysis.recorded_fitness)
    )


def test_rows_shuffled_and_cut_before_ingest_give_the_estimates_of_granularity(
    tmp_path, database_url
):
    def estimates(name, events, **options):
        poconf_db.ingest(write_csv(tmp_path / f"{name}.csv", events), database=database_url)
        analysis = poconf_db.analyze(
            name, write_model(tmp_path), workers=0, database=database_url, **options
        )
        assert analysis.estimator == "learned" and analysis.uncertain_case_count > 40
        cases = analysis.case_results()[["case_id", "expected_fitness", "conformance_probability"]]
        orders = analysis.case_resolutions()[["case_id", "probability", "activities"]]
        return [sorted(frame.itertuples(index=False)) for frame in (cases, orders)]

    events = random_events()
    cut = [(case, activity, f"{time[:-2]}00") for case, activity, time in events]
    random.Random(0).shuffle(cut)
    assert estimates("cut", cut) == estimates("whole", events, granularity="minute")


@pytest.mark.skipif("POCONF_DATA" not in os.environ, reason="needs the public logs")
def test_a_public_log(database_url):
    with poconf_db.connect(database_url) as database:
        store_log("helpdesk", database)
        found = evaluate("helpdesk", model_path("helpdesk"), granularity="hour", database=database)
    gaps = reference_gaps(found)
    assert len(gaps) == 6 and max(gaps) < 1e-8
    errors = {score.estimator: score.rmse for score in found.scores}
    assert errors["learned"] < 0.5 * errors["2gram"]
