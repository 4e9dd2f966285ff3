"""How far to trust the trigrams and the pair counts, found by predicting known neighbours."""

from itertools import product
from typing import NamedTuple

import numpy as np

from poconf_db.estimators.learned.grams import Blend, Grams, count_of, log_probabilities
from poconf_db.estimators.learned.groups import (
    Flags,
    Floats,
    Longs,
    distinct_sample,
    dot,
    row_hashes,
    sums,
)
from poconf_db.estimators.learned.known_runs import trigrams_of, windows_of
from poconf_db.estimators.learned.stream import FIRST_ACTIVITY, UNKNOWN, Stream

# The powers where no order is known, and how hard they draw the fitted ones towards them.
_TRIGRAM, _PAIR, _PRIOR_STRENGTH = 0.7, 0.4, 5.0
_TRIGRAM_POWERS, _PAIR_POWERS = np.geomspace(0.15, 1.2, 22), np.geomspace(0.05, 0.9, 12)
_TIE_TO_TRIGRAM = 0.6
# Known neighbours are not tied, so they speak against the tie term more than tied ones would.
_TIE_SHARE = 0.5
_MOST_WINDOWS = 5_000


class _Neighbours(NamedTuple):
    """Distinct windows around two different activities, and by how much they beat their swap."""

    first: Longs
    second: Longs
    cases: Floats
    trigram_lead: Floats
    tie_lead: Floats


def fitted_blend(outline: Stream, model: Grams, pairs: Floats | None) -> Blend:
    """The powers that best find the order of known neighbours, each without its own case.

    The terms overlap, and training makes the trigrams too sure of themselves. This takes both back.
    """
    known = _neighbours(outline, model, _known_starts(outline), without=1)
    cases = known.cases * _likeness_to_ties(model, known)
    leads = known.trigram_lead + _TIE_SHARE * _TIE_TO_TRIGRAM * known.tie_lead
    odds = 0.0 if pairs is None else 2 * pairs[known.first, known.second]

    def loss(powers: tuple[float, float]) -> float:
        trigram, pair = np.log(powers[0] / _TRIGRAM), np.log(powers[1] / _PAIR)
        prior = _PRIOR_STRENGTH * (trigram**2 + (pair - trigram) ** 2)
        return dot(cases, np.logaddexp(0, -powers[0] * leads - powers[1] * odds)) + float(prior)

    trigram, pair = min(product(_TRIGRAM_POWERS, _PAIR_POWERS), key=loss)
    return Blend(bigram=0.0, trigram=trigram, tie=_TIE_TO_TRIGRAM * trigram, pair=pair)


def capped_pairs(
    outline: Stream, model: Grams, blend: Blend, pairs: Floats, is_rare: Flags, is_unordered: Flags
) -> Floats:
    """The pair term with its power, lowered where a rare pair's tie is surer than its odds.

    One known case makes four trigrams, which together would leave its order all but certain.
    Unordered pairs get just those odds, because training has kept them even.
    """
    firsts, base = outline.set_starts[:-1], model.base
    ties = firsts[(np.diff(outline.set_starts) == 2) & (outline.known[firsts] == UNKNOWN)]
    ties, known = ties[_between(outline, ties, is_rare)], _known_starts(outline)
    # An unordered pair may tie only in larger sets. Then its known cases stand in for those.
    starts = np.append(ties, known[_between(outline, known, is_unordered)])
    starts = starts[_between(outline, starts, pairs != 0)]
    found = _neighbours(outline, model, starts, without=0)
    # Each window is turned, if need be, to have the usual order.
    turn = np.sign(pairs[found.first, found.second])
    keys = np.where(turn < 0, found.second * base + found.first, found.first * base + found.second)
    keys, pair = np.unique(keys, return_inverse=True)
    leads = turn * (blend.trigram * found.trigram_lead + blend.tie * found.tie_lead)
    lead = sums(pair, found.cases * leads) / sums(pair, found.cases)
    first, second, weights = keys // base, keys % base, blend.pair * pairs
    most = np.where(is_unordered[first, second], np.inf, weights[first, second])
    weights[first, second] = np.minimum(most, pairs[first, second] - lead / 2)
    weights[second, first] = -weights[first, second]
    return weights


def _between(stream: Stream, starts: Longs, holds: Flags) -> Flags:
    """Whether it holds between the symbol at each position and the next."""
    return holds[stream.symbols[starts], stream.symbols[starts + 1]]


def _known_starts(stream: Stream) -> Longs:
    is_activity = stream.known >= FIRST_ACTIVITY
    return np.flatnonzero(is_activity[:-1] & is_activity[1:] & (np.diff(stream.known) != 0))


def _neighbours(stream: Stream, model: Grams, starts: Longs, *, without: float) -> _Neighbours:
    windows, work = windows_of(stream, starts, np.full(len(starts), 2), 2), np.ones(len(starts))
    taken, cases = distinct_sample(row_hashes(windows), stream.cases[starts], work, _MOST_WINDOWS)
    windows = windows[taken]
    lead = _score(model, windows, without) - _score(model, windows[:, [0, 1, 3, 2, 4, 5]], 0)
    first, second = windows[:, 2], windows[:, 3]
    tie_odds = model.tie_weights[:, 1] - model.tie_weights[:, 0]
    return _Neighbours(first, second, cases, lead, tie_odds[second] - tie_odds[first])


def _score(model: Grams, windows: Longs, without: float) -> Floats:
    trigrams = trigrams_of(windows, model.base)
    _, scores = log_probabilities(model, trigrams, without=without)
    return np.asarray(np.sum(scores * (trigrams > 0), axis=1))


def _likeness_to_ties(model: Grams, known: _Neighbours) -> Floats:
    """Weights of mean 1 that stress the neighbours which are often tied, for those matter."""
    bigrams = known.first * model.base + known.second, known.second * model.base + known.first
    tied, every = (
        count_of(level, bigrams[0]) + count_of(level, bigrams[1])
        for level in (model.tied_bigrams, model.levels[1])
    )
    shares = (tied + 0.1) / (every + 1)
    return shares / np.average(shares, weights=known.cases) if len(shares) else shares
