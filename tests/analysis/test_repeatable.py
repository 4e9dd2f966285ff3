"""What must not change a result."""

import random
from unittest.mock import patch

import pytest

import poconf_db
from tests.support.logs import random_log, rows_of, write_csv
from tests.support.workloads import results, write_model

EVENTS = rows_of(random_log(random.Random(3), size=60))


@pytest.fixture
def ingest(tmp_path, database_url):
    def store(events, **options):
        poconf_db.ingest(write_csv(tmp_path / "log.csv", events), database=database_url, **options)

    return store


@pytest.fixture
def analyze(tmp_path, database_url):
    def run(**options):
        options = {"workers": 0, "database": database_url} | options
        with patch.multiple(
            "poconf_db.checks.model.workload", _SHORTEST_BATCH=1, _BATCHES_WANTED=4
        ):
            return poconf_db.analyze("log", write_model(tmp_path), **options)

    return run


def estimates(analysis):
    cases = analysis.case_results().drop(columns="recorded_fitness")
    others = analysis.case_deviations(), analysis.case_resolutions(), analysis.tie_patterns()
    frames = (frame.drop(columns="analysis_id") for frame in (cases, *others))
    return [sorted(map(repr, frame.itertuples(index=False))) for frame in frames]


@pytest.mark.parametrize(
    "options",
    [{}, {"estimator": "3gram"}, {"estimator": "weak-order", "budget": 5}, {"method": "top-k"}],
    ids=str,
)
def test_shuffled_rows(ingest, analyze, options):
    ingest(EVENTS)
    first = analyze(**options)
    ingest(random.Random(0).sample(EVENTS, len(EVENTS)), replace=True)
    second = analyze(**options)
    assert estimates(first) == estimates(second)
    assert not first.case_results().recorded_fitness.equals(second.case_results().recorded_fitness)


def test_the_number_of_workers_and_a_second_run(ingest, analyze, database_url):
    ingest(EVENTS)
    runs = [analyze(workers=workers, budget=30) for workers in (0, 0, 1, 2)]
    assert 0 < runs[0].approximate_case_count < runs[0].uncertain_case_count
    first, *others = (results(database_url, run.analysis_id) for run in runs)
    assert others == [first] * 3


def test_the_seed_changes_samples(ingest, analyze):
    ingest(EVENTS)
    first, second = (analyze(method="sample", estimator="uniform", seed=seed) for seed in (1, 2))
    assert first.expected_fitness != second.expected_fitness
    assert first.expected_fitness == pytest.approx(second.expected_fitness, abs=0.01)


@pytest.mark.parametrize("how", ["append", "replace"])
def test_later_changes_to_the_log(ingest, analyze, database_url, how):
    ingest(EVENTS)
    done, queued = analyze(), analyze(detach=True)
    before = results(database_url, done.analysis_id)
    late = "2024-05-06T08:00:00+00:00"
    ingest([("c005", "new", late), ("c005", "a", late), ("extra", "b", late)], **{how: True})
    poconf_db.resume(queued.analysis_id, workers=0, database=database_url)
    assert results(database_url, done.analysis_id) == before
    assert results(database_url, queued.analysis_id) == before
    assert analyze().case_count == (done.case_count + 1 if how == "append" else 2)
