"""The table of estimators, when they are trained, and what a refresh is handed."""

import random
from itertools import chain

import numpy as np
import pytest
from sqlalchemy import text

import poconf_db
from poconf_db.checks.loading import load_analysis
from poconf_db.engine.backoff import read
from poconf_db.engine.weights import Weights, can_score_zero
from poconf_db.errors import InputError
from poconf_db.estimators.recoding import recode
from poconf_db.estimators.table import find_estimator
from poconf_db.orders import learning
from poconf_db.store.analyses import counts as evidence
from tests.support.logs import random_log
from tests.support.servers import rows
from tests.support.solvers import NAMES, weights_of
from tests.support.workloads import results, write_log, write_model


@pytest.fixture
def queued(tmp_path, database_url):
    poconf_db.ingest(write_log(tmp_path), database=database_url)
    model = write_model(tmp_path)
    return poconf_db.analyze("orders", model, detach=True, database=database_url).analysis_id


def stored_count(url):
    return rows(url, "SELECT count(*) FROM poconf_store.estimator")[0][0]


@pytest.mark.parametrize("name", ["best", "Ngram", "0gram", "Learned"])
def test_an_unknown_name_is_refused(name):
    with pytest.raises(InputError, match="guided"):
        find_estimator(name)


def test_guided_needs_a_model(queued, database_url, tmp_path):
    with pytest.raises(InputError, match="takes orders from a model"):
        poconf_db.discover("orders", tmp_path / "m.pnml", estimator="guided", database=database_url)


def test_training_happens_once_with_no_transaction_open(queued, engine, database_url, monkeypatch):
    busy = """
        SELECT count(*) FROM pg_stat_activity
        WHERE datname = current_database() AND state = 'idle in transaction'
    """
    train, seen = learning.weights_from, []
    monkeypatch.setattr(
        learning,
        "weights_from",
        lambda *given: seen.append(rows(database_url, busy)) or train(*given),
    )
    assert stored_count(database_url) == 0
    assert load_analysis(engine, queued) and load_analysis(engine, queued)
    assert (seen, stored_count(database_url)) == ([[(0,)]], 1)


def test_an_analysis_removed_during_training_leaves_nothing(
    queued, engine, database_url, monkeypatch
):
    train = learning.weights_from

    def remove_and_train(*given):
        poconf_db.delete_analysis(queued, database=database_url)
        return train(*given)

    monkeypatch.setattr(learning, "weights_from", remove_and_train)
    load_analysis(engine, queued)
    assert load_analysis(engine, queued) is None
    assert stored_count(database_url) == 0


def test_training_reads_a_bounded_sample_and_all_cases_to_learn_from(queued, engine, monkeypatch):
    lent = "INSERT INTO poconf_store.variant VALUES (:id, -1, 3, false, '{8, 0}')"
    with engine.begin() as connection:
        connection.execute(text(lent), {"id": queued})
        whole = evidence.read_training_cases(connection, queued)
        monkeypatch.setattr(evidence, "_MOST_TRAINING_EVENTS", 100)
        sample = evidence.read_training_cases(connection, queued)
    assert whole.case_counts.sum() == 123 and len(whole.events) > 500
    assert 100 <= len(sample.events) < 120
    assert (sample.variant(0)[0].tolist(), sample.case_counts[0]) == ([8, 0], 3)


def test_pairs_are_not_counted_where_they_are_too_many(queued, engine, monkeypatch):
    with engine.connect() as connection:
        cases = evidence.read_training_cases(connection, queued)
        sizes = [len(set(cases.variant(i)[0] >> 1)) for i in range(len(cases.case_counts))]
        assert not evidence.can_count_pairs(connection, queued, 2001)
        for spare in (0, -1):
            monkeypatch.setattr(evidence, "_MOST_PAIRS_COUNTED", sum(n * n for n in sizes) + spare)
            assert evidence.can_count_pairs(connection, queued, 5) == (spare == 0)


def score(weights, order):
    context, total = 0, 0.0
    for place, activity in enumerate(order):
        context, weight = read(weights, context, activity, place % 2)
        total += weight + weights.pair_weight[order[:place], activity].sum()
    return total + weights.end_weight[context]


def test_recoded_weights_score_alike_and_know_the_added_activities():
    rng, size = random.Random(0), len(NAMES) + 3
    log, codes = random_log(rng, size=30), rng.sample(range(size), len(NAMES))
    old = weights_of(log, "learned")
    new = Weights(**recode(old._asdict(), codes, size))
    for case in log:
        order = [NAMES.index(name) for name in chain(*case)]
        assert score(new, [codes[code] for code in order]) == pytest.approx(score(old, order))
    assert not can_score_zero(new, size) and np.isfinite(score(new, list(range(size))))


def test_planning_and_the_workers_train_alike(database_url, tmp_path, monkeypatch, caplog):
    poconf_db.ingest(write_log(tmp_path), database=database_url)
    options = {"model": write_model(tmp_path), "workers": 0, "database": database_url}
    by_planning = poconf_db.analyze("orders", **options)
    train, calls = learning.weights_from, []

    def fail_once(*given):
        calls.append(given)
        if len(calls) == 1:
            raise MemoryError("no room")
        return train(*given)

    monkeypatch.setattr(learning, "weights_from", fail_once)
    by_workers = poconf_db.analyze("orders", **options)
    assert "Training is left to the workers: MemoryError: no room" in caplog.text
    found = [results(database_url, one.analysis_id) for one in (by_planning, by_workers)]
    assert (len(calls), found[0]) == (2, found[1])


def test_an_interrupt_during_training_names_the_way_on(database_url, tmp_path, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    poconf_db.ingest(write_log(tmp_path), database=database_url)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt, match="resume 1"):
        patch.setattr(learning, "in_background", lambda _compute: interrupted)
        poconf_db.analyze("orders", write_model(tmp_path), workers=0, database=database_url)
    assert poconf_db.resume(1, workers=0, database=database_url).status == "done"
