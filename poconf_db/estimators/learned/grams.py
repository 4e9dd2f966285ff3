"""Smoothed n-grams from expected counts. A gram is one number, with a digit for each symbol."""

from typing import NamedTuple

import numpy as np

from poconf_db.estimators.learned.groups import Floats, Longs, sums
from poconf_db.estimators.learned.stream import END, UNKNOWN

# A gram gives up to this many cases to the shorter context. A gram of one case keeps little, so
# that a case cannot vouch for its own order.
_DISCOUNT = 2.0
_PRIOR_CASES = 1.0
# A gram expected less often counts as unseen, which keeps the engine's lattices small.
_LEAST_CASES = 0.2


class Level(NamedTuple):
    """The grams of one length, and their contexts. Both lists are sorted, and end in a sentinel."""

    grams: Longs
    counts: Floats
    contexts: Longs
    totals: Floats
    kept_totals: Floats


class Grams(NamedTuple):
    base: int  # The number of symbols.
    levels: list[Level]  # Of one, two and three symbols.
    tie_weights: Floats  # By symbol, the log probabilities of opening a set and of being tied.
    tied_bigrams: Level  # Those whose two events are in one set.


class Blend(NamedTuple):
    """An order's score is the product of four scores, each raised to its power here."""

    bigram: float
    trigram: float
    tie: float
    pair: float


def count_grams(trigrams: Longs, tied: Longs, cases: Floats, base: int) -> Grams:
    levels, is_known = [], np.ones(len(trigrams), bool)
    for length in (1, 2, 3):
        is_known &= trigrams // base ** (length - 1) % base != UNKNOWN
        levels.append(_level(trigrams[is_known] % base**length, cases[is_known], base))
    ties = sums(trigrams % base * 2 + tied, cases, 2 * base).reshape(base, 2)
    ties = ties + 2 * (ties.sum(axis=0) + 1) / (ties.sum() + 2)
    tied_bigrams = _level(trigrams % base**2, cases * tied, base)
    return Grams(base, levels, np.log(ties / ties.sum(axis=1, keepdims=True)), tied_bigrams)


def _level(grams: Longs, cases: Floats, base: int) -> Level:
    grams, group = np.unique(grams, return_inverse=True)
    counts = sums(group, cases, len(grams))
    contexts, group = np.unique(grams // base, return_inverse=True)
    return Level(
        grams=np.append(grams, base**3),
        counts=np.append(counts, 0.0),
        contexts=np.append(contexts, base**3),
        totals=sums(group, counts, len(contexts) + 1),
        kept_totals=sums(group, _kept(counts), len(contexts) + 1),
    )


def count_of(level: Level, grams: Longs) -> Floats:
    return level.counts[find(level.grams, grams)]


def log_probabilities(model: Grams, trigrams: Longs, *, without: float = 0) -> Floats:
    """Of the last symbol: one row given the symbol before it, and one given both before it.

    `without` takes that many cases off each gram, as though they had been held out.
    """
    rows = [np.full(trigrams.shape, 1 / (model.base - END))]
    for length, level in enumerate(model.levels, 1):
        grams = trigrams % model.base**length
        counts = count_of(level, grams)
        context = find(level.contexts, grams // model.base)
        held_out = np.minimum(counts, without)
        kept = _kept(counts - held_out)
        total = level.totals[context] - held_out + _PRIOR_CASES
        spare = total - level.kept_totals[context] + _kept(counts) - kept
        rows.append((kept + spare * rows[-1]) / total)
    return np.log(rows[2:])


def gram_weights(model: Grams, blend: Blend, trigrams: Longs, tied: Longs | int) -> Floats:
    """The weight of reading each last symbol, but for its pairs."""
    bigram, trigram = log_probabilities(model, trigrams)
    tie = model.tie_weights[trigrams % model.base, tied]
    return blend.bigram * bigram + blend.trigram * trigram + blend.tie * tie


def log_spare_shares(level: Level, contexts: Longs) -> Floats:
    """Of the share that each context leaves to the shorter one."""
    context = find(level.contexts, contexts)
    return np.log1p(-level.kept_totals[context] / (level.totals[context] + _PRIOR_CASES))


def seen_grams(level: Level) -> Longs:
    return level.grams[_kept(level.counts) > 0]


def find(keys: Longs, wanted: Longs) -> Longs:
    """Indexes into sorted keys that end in a sentinel, which stands for all that are missing."""
    found = np.searchsorted(keys, wanted)
    return np.where(keys[found] == wanted, found, len(keys) - 1)


def _kept(counts: Floats) -> Floats:
    """Nearly nothing of a small count, and all but the discount of a large one."""
    over = np.maximum(counts - _LEAST_CASES, 0)
    return over + _DISCOUNT * np.expm1(-over / _DISCOUNT)
