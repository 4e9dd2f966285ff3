"""How far to trust a trained model, found by hiding known orders and predicting them."""

import numpy as np

from poconf_db.ordering.learned.grams import Blend, Grams, log_probabilities
from poconf_db.ordering.learned.stream import (
    END,
    FIRST_ACTIVITY,
    UNKNOWN,
    Floats,
    Longs,
    Stream,
    scrambled,
)

_CHOICES = np.geomspace(0.25, 1.5, 25)
# Draws the choice towards 1 where few orders are known.
_PRIOR_STRENGTH = 5.0


def calibrated(blend: Blend, stream: Stream, model: Grams, pairs: Floats | None) -> Blend:
    """The multiple of the blend that best tells known neighbours from their swap.

    Each such pair is predicted without its own case. Noisy logs get a low multiple, and so even
    odds, and orderly logs a high one.
    """
    windows, cases = _known_neighbours(stream)
    swapped = windows[[0, 1, 3, 2, 4, 5]]
    bigram, trigram = _scores(model, windows, without=1) - _scores(model, swapped, without=0)
    leads = blend.bigram * bigram + blend.trigram * trigram
    if pairs is not None:
        leads += blend.pair * (pairs[windows[2], windows[3]] - pairs[windows[3], windows[2]])
    losses = [(cases * np.logaddexp(0, -choice * leads)).sum() for choice in _CHOICES]
    best = _CHOICES[np.argmin(losses + _PRIOR_STRENGTH * np.log(_CHOICES) ** 2)]
    return Blend(*(best * power for power in blend))


def _known_neighbours(stream: Stream) -> tuple[Longs, Floats]:
    """Distinct columns of six symbols with such neighbours in the middle, and their cases."""
    known = np.append(stream.known, UNKNOWN)
    is_activity = known >= FIRST_ACTIVITY
    first = np.flatnonzero(is_activity[:-1] & is_activity[1:] & (known[:-1] != known[1:]))
    windows = known[first + np.arange(-2, 4)[:, np.newaxis]]
    # A window does not reach into another case.
    windows[0, windows[0] == END] = UNKNOWN
    windows[5, windows[4] == END] = UNKNOWN
    hashes = scrambled(6 * windows + np.arange(6)[:, np.newaxis]).sum(axis=0)
    _, distinct, group = np.unique(hashes, return_index=True, return_inverse=True)
    return windows[:, distinct], np.bincount(group, stream.cases[first], len(distinct))


def _scores(model: Grams, windows: Longs, *, without: float) -> Floats:
    """By bigrams and by trigrams, the log probability of the four symbols that a swap affects."""
    scores = np.zeros((2, windows.shape[1]))
    for i in range(2, 6):
        trigrams = (windows[i - 2] * model.base + windows[i - 1]) * model.base + windows[i]
        scores += log_probabilities(model, trigrams, without=without) * (windows[i] != UNKNOWN)
    return scores
