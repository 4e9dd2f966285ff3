"""How far to trust a trained model, found by hiding known orders and predicting them."""

import numpy as np

from poconf_db.ordering.learned.arrays import Floats, Longs, distinct_sample, scrambled
from poconf_db.ordering.learned.grams import Blend, Grams, count_of, log_probabilities
from poconf_db.ordering.learned.stream import END, FIRST_ACTIVITY, START, UNKNOWN, Stream

_MULTIPLES = np.geomspace(0.25, 1.5, 37)
# Draws the multiple towards 1 where few orders are known.
_PRIOR_STRENGTH = 5.0
# Known neighbours are not tied, so they speak against the tie term more than tied ones would.
_TIE_SHARE = 0.5
# A window is two neighbours, with two symbols on either side.
_OFFSETS, _MOST_WINDOWS = range(-2, 4), 50_000


def calibrated(blend: Blend, stream: Stream, model: Grams, pairs: Floats | None) -> Blend:
    """The multiple of the blend that best finds the order of known neighbours, were they tied.

    Each such pair is predicted without its own case. Training makes the model too sure of itself,
    and this takes that back: the more known orders disagree with it, the lower the multiple.
    """
    windows, cases = _known_neighbours(stream)
    first, second = windows[2:4]
    cases = cases * _likeness_to_ties(model, first, second, cases)
    swapped = windows[[0, 1, 3, 2, 4, 5]]
    bigram, trigram = _scores(model, windows, without=1) - _scores(model, swapped, without=0)
    # By how much the known order outscores its swap.
    leads = blend.bigram * bigram + blend.trigram * trigram
    if pairs is not None:
        leads += blend.pair * (pairs[first, second] - pairs[second, first])
    tie_odds = model.tie_weights[:, 1] - model.tie_weights[:, 0]
    leads += _TIE_SHARE * blend.tie * (tie_odds[second] - tie_odds[first])
    losses = [(cases * np.logaddexp(0, -multiple * leads)).sum() for multiple in _MULTIPLES]
    best = _MULTIPLES[np.argmin(losses + _PRIOR_STRENGTH * np.log(_MULTIPLES) ** 2)]
    return Blend(*(best * power for power in blend))


def _known_neighbours(stream: Stream) -> tuple[Longs, Floats]:
    """Distinct columns of six symbols with such neighbours in the middle, and their cases."""
    known = np.append(stream.known, UNKNOWN)
    is_activity = known >= FIRST_ACTIVITY
    first = np.flatnonzero(is_activity[:-1] & is_activity[1:] & (known[:-1] != known[1:]))

    def symbols(at: Longs, offset: int) -> Longs:
        """A window does not reach into another case."""
        found = known[at + offset]
        is_outside = found == END if offset < 0 else found == START
        return np.where(is_outside, UNKNOWN, found)

    hashes = np.zeros(len(first), np.uint64)
    for offset in _OFFSETS:
        hashes = scrambled(hashes + symbols(first, offset).astype(np.uint64))
    taken, cases = distinct_sample(hashes, stream.cases[first], np.ones(len(first)), _MOST_WINDOWS)
    return np.array([symbols(first[taken], offset) for offset in _OFFSETS]), cases


def _likeness_to_ties(model: Grams, first: Longs, second: Longs, cases: Floats) -> Floats:
    """Weights of mean 1 that stress the neighbours which are often tied, for those are at stake."""
    bigrams = first * model.base + second, second * model.base + first
    tied, every = (
        count_of(level, bigrams[0]) + count_of(level, bigrams[1])
        for level in (model.tied_bigrams, model.levels[1])
    )
    shares = (tied + 0.1) / (every + 1)
    return shares / np.average(shares, weights=cases) if len(cases) else shares


def _scores(model: Grams, windows: Longs, *, without: float) -> Floats:
    """By bigrams and by trigrams, the log probability of the four symbols that a swap affects."""
    scores = np.zeros((2, windows.shape[1]))
    for i in range(2, 6):
        trigrams = (windows[i - 2] * model.base + windows[i - 1]) * model.base + windows[i]
        scores += log_probabilities(model, trigrams, without=without) * (windows[i] != UNKNOWN)
    return scores
