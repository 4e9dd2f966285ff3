"""Holds the expected counts of training to plain enumeration."""

import random
from collections import Counter
from itertools import chain, combinations, permutations, product

import numpy as np
import pytest

from poconf_db.estimators.learned import stretches
from poconf_db.estimators.learned.stream import END, FIRST_ACTIVITY, START, UNKNOWN, streams_of
from poconf_db.estimators.learned.trellis import build_trellis, expected_cases
from tests.support.logs import random_log, sets
from tests.support.solvers import NAMES, cases_of, evidence_of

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


def stream_of_log(log):
    return streams_of(evidence_of(log).cases)[0]


def by_trellis(stream, weights, pairs):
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
    found = by_trellis(stream_of_log(log), *weights)
    np.testing.assert_allclose(found, by_enumeration(log, *weights), atol=1e-9)


def test_past_the_budget_a_sample_stands_for_the_log(monkeypatch):
    rng = random.Random(0)
    log = [[rng.choices("abcdef", k=3) for _ in range(3)] for _ in range(2000)]
    stream, weights = stream_of_log(log), random_weights(0)
    every, whole = stretches.training_stretches(stream), by_trellis(stream, *weights)
    monkeypatch.setattr(stretches, "_MOST_STEPS", 80_000)
    assert len(stretches.training_stretches(stream).starts) < len(every.starts) / 2
    by_symbol = by_trellis(stream, *weights).sum(axis=(0, 1, 3))
    assert by_symbol == pytest.approx(whole.sum(axis=(0, 1, 3)), rel=0.1)


def random_block(rng):
    """Activities, and pairs that imply no other."""
    size = rng.randint(3, 6)
    pairs = {pair for pair in combinations(range(size), 2) if rng.random() < 0.35} | {(0, 1)}
    for middle, first, last in product(range(size), repeat=3):
        if {(first, middle), (middle, last)} <= pairs:
            pairs.add((first, last))
    implied = {(a, d) for a, b in pairs for c, d in pairs if b == c}
    return [rng.randrange(4) for _ in range(size)], pairs, sorted(pairs - implied)


def stream_of_block(codes, covering):
    events = [2 * code + (place > 0) for place, code in enumerate(codes)]
    return streams_of(cases_of({(tuple(events), tuple(chain(*covering))): 1}))


@pytest.mark.parametrize("seed", range(25))
def test_expected_counts_keep_the_known_order_of_a_block(seed):
    codes, known, covering = random_block(random.Random(seed))
    weights, pairs = random_weights(seed)
    counts, total, tied = np.zeros(weights.shape), 0.0, [0, *[1] * (len(codes) - 1), 0]
    for order in permutations(range(len(codes))):
        if all(order.index(first) < order.index(second) for first, second in known):
            row = [UNKNOWN, START, *(FIRST_ACTIVITY + codes[place] for place in order), END]
            grams = list(zip(row, row[1:], row[2:], tied, strict=False))
            paid = sum(pairs[pair] for pair in combinations(row[2:-1], 2))
            score = np.exp(paid + sum(weights[gram] for gram in grams))
            total += score
            for gram in grams:
                counts[gram] += score
    found = by_trellis(stream_of_block(codes, covering)[0], weights, pairs)
    np.testing.assert_allclose(found, counts / total, atol=1e-9)


@pytest.mark.parametrize("seed", range(25))
def test_the_outline_of_a_block_states_just_what_is_known_of_the_events_it_keeps(seed):
    codes, known, covering = random_block(random.Random(seed))
    _, outline = stream_of_block(range(len(codes)), covering)
    sets_of = dict(zip(outline.symbols[1:-1] - FIRST_ACTIVITY, outline.set_of[1:-1], strict=True))
    for first, second in permutations(sets_of, 2):
        assert (sets_of[first] < sets_of[second]) == ((first, second) in known)


def test_the_outline_of_a_day_is_its_timed_events():
    _, outline = stream_of_block([4, 1, 2, 3, 0], [(0, 1), (0, 2), (1, 3), (2, 3)])
    assert (outline.symbols[1:-1] - FIRST_ACTIVITY).tolist() == [4, 1, 2, 3]
    assert outline.tied[1:-1].tolist() == [False, False, True, False]
