"""Holds the expected counts of training to plain enumeration."""

import random
from collections import Counter
from itertools import chain, combinations, permutations, product

import numpy as np
import pytest

from poconf_db.ordering.learned import stretches
from poconf_db.ordering.learned.stream import END, FIRST_ACTIVITY, START, UNKNOWN
from poconf_db.ordering.learned.trellis import build_trellis, expected_cases
from tests.support.logs import random_log, sets
from tests.support.solvers import NAMES, stream_of_log

BASE = FIRST_ACTIVITY + len(NAMES)


def by_enumeration(log, weights, pairs):
    counts = np.zeros(weights.shape)
    for case in log:
        coded = [[FIRST_ACTIVITY + NAMES.index(name) for name in events] for events in case]
        tied = [*(int(i > 0) for events in case for i in range(len(events))), 0]
        scores = Counter()
        for orders in set(product(*map(permutations, coded))):
            row = [UNKNOWN, START, *chain(*orders), END]
            grams = tuple(zip(row, row[1:], row[2:], tied, strict=False))
            paid = sum(pairs[pair] for order in orders for pair in combinations(order, 2))
            scores[grams] = np.exp(paid + sum(weights[gram] for gram in grams))
        for grams, score in scores.items():
            for gram in grams:
                counts[gram] += score / scores.total()
    return counts


def by_trellis(log, weights, pairs):
    stream = stream_of_log(log)
    trellis = build_trellis(stream, stretches.training_stretches(stream), pairs)
    before_last, last, own = trellis.trigram_symbols(stream, stream.symbols)
    grams, counts = (before_last, last, own, trellis.tied), np.zeros(weights.shape)
    np.add.at(counts, grams, expected_cases(trellis, weights[grams] + trellis.pair_weights))
    return counts


def random_weights(seed):
    rng = np.random.default_rng(seed)
    return rng.normal(size=(BASE, BASE, BASE, 2)), rng.normal(size=(BASE, BASE))


@pytest.mark.parametrize("seed", range(25))
def test_expected_counts(seed):
    log = [*random_log(random.Random(seed), size=25), sets("aaaa bbc aa ab c")]
    weights = random_weights(seed)
    np.testing.assert_allclose(by_trellis(log, *weights), by_enumeration(log, *weights), atol=1e-9)


def test_past_the_budget_a_sample_stands_for_the_log(monkeypatch):
    rng = random.Random(0)
    log = [[rng.choices("abcdef", k=3) for _ in range(3)] for _ in range(2000)]
    stream, weights = stream_of_log(log), random_weights(0)
    every, whole = stretches.training_stretches(stream), by_trellis(log, *weights)
    monkeypatch.setattr(stretches, "_MOST_STEPS", 80_000)
    assert len(stretches.training_stretches(stream).starts) < len(every.starts) / 2
    by_symbol = by_trellis(log, *weights).sum(axis=(0, 1, 3))
    assert by_symbol == pytest.approx(whole.sum(axis=(0, 1, 3)), rel=0.1)
