"""Trains the learned estimator: a first guess from all cases, held to those of known order."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.weights import Weights, uniform_weights
from poconf_db.estimators.counts import Cases, Evidence
from poconf_db.estimators.learned.contexts import weights_of
from poconf_db.estimators.learned.corrections import fit_corrections
from poconf_db.estimators.learned.grams import Blend, Grams, count_grams, gram_weights
from poconf_db.estimators.learned.groups import Flags, Floats, Longs, scrambled, spread, sums
from poconf_db.estimators.learned.known_runs import FEW_CASES
from poconf_db.estimators.learned.sharpness import capped_pairs, fitted_blend
from poconf_db.estimators.learned.stream import FIRST_ACTIVITY, START, UNKNOWN, Stream, streams_of
from poconf_db.estimators.learned.stretches import Stretches, training_stretches
from poconf_db.estimators.learned.trellis import Trellis, build_trellis, expected_cases

# A round of expectation-maximisation for each. In the first ones a stretch counts less the more
# orders it has, by this power, so that a few known cases are heard among many tied ones.
_DAMPING = (1.0, 0.75, 0.5, 0.25, 0.0)
# Bigrams pool the evidence of many contexts, where trigrams alone would keep the first guess.
_WHILE_TRAINING = Blend(bigram=0.5, trigram=0.5, tie=1.0, pair=0.2)


class _Features(NamedTuple):
    """The distinct (trigram, tied) on a trellis's edges."""

    base: int
    trigrams: Longs
    tied: Longs
    of_edge: Longs

    def model(self, edge_cases: Floats) -> Grams:
        return count_grams(self.trigrams, self.tied, sums(self.of_edge, edge_cases), self.base)

    def edge_weights(self, model: Grams, trellis: Trellis) -> Floats:
        weights = gram_weights(model, _WHILE_TRAINING, self.trigrams, self.tied)
        return weights[self.of_edge] + _WHILE_TRAINING.pair * trellis.pair_weights


def train(evidence: Evidence, examples: Cases | None = None) -> Weights:
    """`examples` are cases whose ties were ordered by other means, to serve as the first guess."""
    assert evidence.cases is not None
    if not len(evidence.cases.events):
        return uniform_weights(evidence.activity_count)
    base, counts = FIRST_ACTIVITY + evidence.activity_count, evidence.pairs
    stream, outline = streams_of(evidence.cases)
    pairs = is_unordered = None
    if len(counts.ordered):
        ordered, both = np.zeros((2, base, base))
        cells = counts.earlier + FIRST_ACTIVITY, counts.later + FIRST_ACTIVITY
        ordered[cells], both[cells] = counts.ordered, counts.both
        # The two orders of a pair differ by the smoothed log odds.
        pairs, known = np.log((ordered + 0.5) / (ordered.T + 0.5)) / 2, ordered + ordered.T
        is_unordered = (known == 0) | (known < FEW_CASES) & (both - known >= FEW_CASES - 1)

    if examples is None:
        model = _trigrams_from_log(stream, base, pairs, is_unordered)
    else:
        model = _trigrams_from_examples(stream, base, pairs, streams_of(examples)[0])
    blend = fitted_blend(outline, model, pairs)
    if pairs is not None and is_unordered is not None and examples is None:
        pairs = capped_pairs(outline, model, blend, pairs, known < FEW_CASES, is_unordered)
    elif pairs is not None:
        pairs = blend.pair * pairs
    return weights_of(model, blend, pairs, fit_corrections(stream, outline, model, blend, pairs))


def _trigrams_from_log(
    stream: Stream, base: int, pairs: Floats | None, is_unordered: Flags | None
) -> Grams:
    stretches = training_stretches(stream)
    trellis = build_trellis(stream, stretches, pairs)
    features = masked = _features(stream, trellis, stream.symbols, base)
    if is_unordered is not None:
        symbols = _mask_unordered(stream, stretches, is_unordered)
        if symbols.max() >= base:
            masked = _features(stream, trellis, symbols, int(symbols.max()) + 1)
    weights, ease = trellis.pair_weights, stretches.lengths / stretches.steps
    for power in _DAMPING:
        cases = expected_cases(trellis._replace(cases=trellis.cases * ease**power), weights)
        weights = masked.edge_weights(masked.model(cases), trellis)
    return features.model(expected_cases(trellis, weights))


def _mask_unordered(stream: Stream, stretches: Stretches, is_unordered: Flags) -> Longs:
    """The stream's symbols, with a new one for each group of a set that hardly any case orders.

    Each round of training would widen a chance lead of one of those activities, until it was
    certain. Under one symbol, no round can tell them apart. `is_unordered` is by two symbols, and
    holds for a symbol with itself.
    """
    symbols, sizes = stream.symbols.copy(), np.diff(stream.set_starts)[stream.set_of]
    stretch, place = spread(stretches.lengths)
    events = stretches.starts[stretch] + place
    events = events[stream.known[events] == UNKNOWN]
    event, place = spread(sizes[events])
    one = symbols[events][event]
    other = symbols[stream.set_starts[stream.set_of[events]][event] + place]
    is_alike = is_unordered[one, other]
    is_masked = np.bincount(event, is_alike & (one != other), len(events)) > 0
    groups = np.add.reduceat(scrambled(other) * is_alike, np.flatnonzero(place == 0))
    symbols[events[is_masked]] = (
        len(is_unordered) + np.unique(groups[is_masked], return_inverse=True)[1]
    )
    return symbols


def _trigrams_from_examples(
    stream: Stream, base: int, pairs: Floats | None, examples: Stream
) -> Grams:
    """The examples are few. Their trigrams order the ties of all cases, which then count too."""
    own = np.flatnonzero(examples.symbols != START)
    last = examples.symbols[own - 1]
    before_last = np.where(last == START, UNKNOWN, examples.symbols[own - 2])
    trigrams = (before_last * base + last) * base + examples.symbols[own]
    tied, cases = 1 * examples.tied[own], examples.cases[own]

    trellis = build_trellis(stream, training_stretches(stream), pairs)
    features = _features(stream, trellis, stream.symbols, base)
    weights = features.edge_weights(count_grams(trigrams, tied, cases, base), trellis)
    expected = sums(features.of_edge, expected_cases(trellis, weights))
    trigrams, tied = np.append(trigrams, features.trigrams), np.append(tied, features.tied)
    return count_grams(trigrams, tied, np.append(cases, expected), base)


def _features(stream: Stream, trellis: Trellis, symbols: Longs, base: int) -> _Features:
    before_last, last, own = trellis.trigram_symbols(stream, symbols)
    keys = 2 * ((before_last * base + last) * base + own) + trellis.tied
    distinct, of_edge = np.unique(keys, return_inverse=True)
    return _Features(base, distinct >> 1, distinct & 1, of_edge)
