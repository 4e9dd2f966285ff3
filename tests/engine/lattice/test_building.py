"""Screening only saves time: its verdict is the one that building the lattice gives."""

import numpy as np
import pytest

from poconf_db.engine.arrays import NO_PRECEDENCE
from poconf_db.engine.lattice.building import BuildScratch, Scoring, screen
from poconf_db.engine.lattice.graph import ALL_ZERO, FITS, TOO_LARGE, Lattice
from poconf_db.engine.lattice.layers import weigh_orders
from poconf_db.engine.variant import Variant
from poconf_db.engine.weights import uniform_weights
from poconf_db.engine.workspace import Workspace, new_record
from poconf_db.estimators.counts import START
from poconf_db.estimators.paper import ngram_weights

LATTICE, SCRATCH = new_record(Lattice, 2**19), new_record(BuildScratch, 2**19)


def one_tie(activities):
    events = [2 * a + (i > 0) for i, a in enumerate(sorted(activities))]
    return Variant(events, NO_PRECEDENCE, Workspace()).blocks


def built(weights, blocks, budget):
    return weigh_orders(weights, blocks, budget, LATTICE, SCRATCH.layers).status


def screened(weights, can_score_zero, blocks, budget):
    status = screen(Scoring(weights, can_score_zero), blocks, budget, SCRATCH)
    return built(weights, blocks, budget) if status == FITS else status


def test_pairs_that_score_zero():
    random, statuses = np.random.default_rng(0), set()
    for _ in range(200):
        pairs = np.where(random.random((6, 6)) < 0.25, -np.inf, 0.0)
        weights = uniform_weights(6)._replace(pair_weight=pairs)
        blocks = one_tie(random.integers(0, 6, 8))
        status = built(weights, blocks, 10**6)
        assert screened(weights, True, blocks, 10**6) == status
        statuses.add(status)
    assert statuses == {FITS, ALL_ZERO}


def test_a_contradiction_is_found_in_a_tie_too_large_to_build():
    pairs = np.zeros((40, 40))
    pairs[38, 39] = pairs[39, 38] = -np.inf
    weights, blocks = uniform_weights(40)._replace(pair_weight=pairs), one_tie(range(40))
    assert built(weights, blocks, 1000) == TOO_LARGE
    assert screened(weights, True, blocks, 1000) == ALL_ZERO


@pytest.mark.parametrize("length", [1, 2, 3])
def test_no_lattice_that_fits_is_refused(length):
    random, statuses = np.random.default_rng(length), set()
    grams = [gram for n in range(length) for gram in np.ndindex((9,) * n)]
    counts = {(first, *gram): 1 for gram in grams for first in (START, *range(9))}
    weights = ngram_weights(counts, length, 9)
    for _ in range(100):
        blocks = one_tie(random.integers(0, 9, random.integers(6, 14)))
        budget = int(10 ** random.uniform(1.5, 5))
        status = built(weights, blocks, budget)
        assert screened(weights, False, blocks, budget) == status
        statuses.add(status)
    assert statuses == {FITS, TOO_LARGE}
