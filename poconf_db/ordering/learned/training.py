"""Trains the learned estimator by expectation-maximisation over all cases, tied ones included."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.weights import Weights
from poconf_db.ordering.evidence import Evidence, PairCounts
from poconf_db.ordering.learned.arrays import Floats, Longs, sums
from poconf_db.ordering.learned.automaton import weight_arrays
from poconf_db.ordering.learned.grams import Blend, Grams, count_grams, gram_weights
from poconf_db.ordering.learned.sharpness import calibrated
from poconf_db.ordering.learned.stream import FIRST_ACTIVITY, Stream, stream_of
from poconf_db.ordering.learned.stretches import training_stretches
from poconf_db.ordering.learned.trellis import Trellis, build_trellis, expected_cases
from poconf_db.ordering.learned.twins import mask_twins

_ROUNDS = 5
# Bigrams pool the evidence of many contexts, where trigrams alone would keep the first guess.
_WHILE_TRAINING = Blend(bigram=0.5, trigram=0.5, tie=1.0, pair=0.2)
_AFTER_TRAINING = Blend(bigram=0.0, trigram=0.8, tie=0.4, pair=0.2)


class _Features(NamedTuple):
    """The distinct (trigram, tied) on a trellis's edges."""

    base: int
    trigrams: Longs
    tied: Longs
    of_edge: Longs

    def model(self, edge_cases: Floats) -> Grams:
        cases = sums(self.of_edge, edge_cases)
        return count_grams(self.trigrams, self.tied, cases, self.base)


def train(evidence: Evidence) -> Weights:
    cases = evidence.cases
    assert cases is not None
    stream = stream_of(cases.events, cases.starts, cases.case_counts)
    counts = evidence.pairs if len(evidence.pairs.earlier) else None
    return Weights(**train_arrays(stream, counts, evidence.activity_count))


def train_arrays(
    stream: Stream, counts: PairCounts | None, activity_count: int
) -> dict[str, NDArray[Any]]:
    """The arrays of `Weights`. Without weak-order counts, pairs play no part."""
    base = FIRST_ACTIVITY + activity_count
    pairs, symbols = None, stream.symbols
    if counts is not None:
        ordered = np.zeros((base, base))
        ordered[counts.earlier + FIRST_ACTIVITY, counts.later + FIRST_ACTIVITY] = counts.ordered
        # The two orders of a pair differ by the smoothed log odds.
        pairs = np.log((ordered + 0.5) / (ordered.T + 0.5)) / 2
        symbols = mask_twins(stream, ordered)
    trellis = build_trellis(stream, training_stretches(stream), pairs)
    features = masked = _features(stream, trellis, stream.symbols, base)
    if symbols.max() >= base:
        masked = _features(stream, trellis, symbols, int(symbols.max()) + 1)

    cases = expected_cases(trellis, trellis.pair_weights)
    pair_weights = _WHILE_TRAINING.pair * trellis.pair_weights
    for _ in range(_ROUNDS):
        weights = gram_weights(masked.model(cases), _WHILE_TRAINING, masked.trigrams, masked.tied)
        cases = expected_cases(trellis, weights[masked.of_edge] + pair_weights)
    model = features.model(cases)
    return weight_arrays(model, calibrated(_AFTER_TRAINING, stream, model, pairs), pairs)


def _features(stream: Stream, trellis: Trellis, symbols: Longs, base: int) -> _Features:
    before_last, last, own = trellis.trigram_symbols(stream, symbols)
    keys = 2 * ((before_last * base + last) * base + own) + trellis.tied
    distinct, of_edge = np.unique(keys, return_inverse=True)
    return _Features(base, distinct >> 1, distinct & 1, of_edge)
