"""No case holds up a log. benchmarks/limits.py has the times, at the stated limits."""

import logging

import pytest

import poconf_db
from poconf_db.api.database import engine_of
from poconf_db.errors import InputError
from poconf_db.orders import learning
from poconf_db.store.analyses import counts
from poconf_db.store.analyses.progress import read_progress
from poconf_db.workers import tasks
from tests.support.nets import net_of, write_pnml


@pytest.fixture
def analyze(shared_database, tmp_path, request):
    def run(bulk, **options):
        rows = [
            f"usual {n},{a},2020-01-0{day}" for n in range(200) for day, a in enumerate("abc", 1)
        ]
        rows += [f"bulk,{a},2020-01-01" for a in ("abc" * bulk)[:bulk]]
        (tmp_path / "log.csv").write_text("\n".join(["case,activity,time", *rows]))
        poconf_db.ingest(tmp_path / "log.csv", log=request.node.name, database=shared_database)
        loop = net_of([("a", [0], [2]), ("b", [2], [3]), ("c", [3], [1]), (None, [1], [0])])
        model = write_pnml(loop, tmp_path / "loop.pnml")
        return poconf_db.analyze(
            request.node.name, model, workers=0, database=shared_database, **options
        )

    return run


@pytest.mark.parametrize("measure", ["fitness", "binary"])
def test_a_bulk_posting_gets_its_bounds_and_is_named(measure, analyze, caplog):
    with caplog.at_level(logging.WARNING, "poconf_db"):
        analysis = analyze(6_000, measure=measure)
    case = analysis.case_results().set_index("case_id").loc["bulk"]
    assert (analysis.failed_case_count, analysis.approximate_case_count) == (0, 1)
    if measure == "fitness":
        assert (case.ci_low, case.ci_high) == pytest.approx(
            (case.fitness_at_least, case.fitness_at_most)
        )
        assert case.ci_low < case.expected_fitness <= case.ci_high
    else:
        assert (case.ci_low, case.ci_high) == (0, 1)
    assert "sampling short in 1 case: 'bulk'" in caplog.text


def test_an_ordinary_sample_is_not_named(analyze, caplog):
    with caplog.at_level(logging.WARNING, "poconf_db"):
        assert analyze(30, method="sample").approximate_case_count == 1
    assert "sampling short" not in caplog.text


def test_progress_is_full_only_at_the_end(analyze, shared_database, monkeypatch):
    finish, seen, told = tasks.finish_if_last, [], []

    def look_and_finish(engine, analysis_id):
        with engine.connect() as connection:
            seen.append(read_progress(connection, analysis_id).done_cases / 201)
        seen.append(poconf_db.get_analysis(analysis_id, database=shared_database).progress)
        finish(engine, analysis_id)

    monkeypatch.setattr(tasks, "finish_if_last", look_and_finish)
    analysis = analyze(3, on_progress=lambda *both: told.append(both))
    assert 0.98 < min(seen) <= max(seen) <= 0.99
    assert (analysis.progress, told[-1]) == (1, (201, 201))


def test_a_case_with_too_many_pairs_is_left_out_of_their_counts(
    analyze, shared_database, monkeypatch
):
    monkeypatch.setattr(counts, "_MOST_PAIRS_OF_A_CASE", 8)
    analysis = analyze(2, estimator="weak-order")
    with engine_of(shared_database) as engine, engine.connect() as connection:
        *_, both = counts.read_pair_counts(connection, analysis.analysis_id)
    assert both.tolist() == [1, 1]


def test_weak_order_refuses_too_many_activities(analyze, monkeypatch):
    monkeypatch.setattr(learning, "_MOST_ACTIVITIES", 2)
    with pytest.raises(InputError, match=r"has 3 activities, .* can pair 2"):
        analyze(1, estimator="weak-order")
