"""Screening only saves time: its verdict is the one that building the lattice gives."""

import numpy as np
import pytest

from poconf_db.engine.lattice.builder import build_lattice
from poconf_db.engine.lattice.graph import ALL_ZERO, FITS, TOO_LARGE
from poconf_db.engine.lattice.screening import screened_lattice
from poconf_db.engine.weights import uniform_weights
from poconf_db.ordering.evidence import START
from poconf_db.ordering.paper import ngram_weights


def one_set(activities):
    return np.array([2 * a + (i > 0) for i, a in enumerate(sorted(activities))], np.int32)


def test_pairs_that_score_zero():
    random, statuses = np.random.default_rng(0), set()
    for _ in range(200):
        pairs = np.where(random.random((6, 6)) < 0.25, -np.inf, 0.0)
        weights = uniform_weights(6)._replace(pair_weight=pairs)
        events = one_set(random.integers(0, 6, 8))
        status = build_lattice(weights, events, 10**6).status
        assert screened_lattice(weights, True, events, 10**6).status == status
        statuses.add(status)
    assert statuses == {FITS, ALL_ZERO}


def test_a_contradiction_is_found_in_a_set_too_large_to_build():
    pairs = np.zeros((40, 40))
    pairs[38, 39] = pairs[39, 38] = -np.inf
    weights, events = uniform_weights(40)._replace(pair_weight=pairs), one_set(range(40))
    assert build_lattice(weights, events, 1000).status == TOO_LARGE
    assert screened_lattice(weights, True, events, 1000).status == ALL_ZERO


@pytest.mark.parametrize("length", [1, 2, 3])
def test_no_lattice_that_fits_is_refused(length):
    random, statuses = np.random.default_rng(length), set()
    grams = [gram for n in range(length) for gram in np.ndindex((9,) * n)]
    counts = {(first, *gram): 1 for gram in grams for first in (START, *range(9))}
    weights = ngram_weights(counts, length, 9)
    for _ in range(100):
        events = one_set(random.integers(0, 9, random.integers(6, 14)))
        budget = int(10 ** random.uniform(1.5, 5))
        status = build_lattice(weights, events, budget).status
        assert screened_lattice(weights, False, events, budget).status == status
        statuses.add(status)
    assert statuses == {FITS, TOO_LARGE}
