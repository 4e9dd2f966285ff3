"""Corrects the weights until each tie's orders are as likely as its untied cases show.

Each known run is taken for a tie, and must win against other orders of its events. That is a
logistic regression, in which each gram has a correction. Tied cases have no say in it.
"""

from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from poconf_db.estimators.learned.cuts import cut_runs
from poconf_db.estimators.learned.grams import Blend, Grams, find, gram_weights, seen_grams
from poconf_db.estimators.learned.groups import Flags, Floats, Longs, distinct_sample, row_hashes
from poconf_db.estimators.learned.known_runs import known_runs, trigrams_of, windows_of
from poconf_db.estimators.learned.markers import find_markers
from poconf_db.estimators.learned.regression import Choices, fit
from poconf_db.estimators.learned.stream import Stream

# The standard deviations of the prior, for one gram's correction. Bigrams are corrected only for
# the ties that depend on a marker.
_TRIGRAM_SPREAD, _BIGRAM_SPREAD = 0.8, 1.5
_MOST_WINDOWS = 3_000
# A run competes with its own swaps, and with this many of the frequent orders of its tie.
_MOST_RIVALS = 6

Row = tuple[int, ...]


class Corrections(NamedTuple):
    """What is added to the weight of each gram. The grams are sorted, and end in a sentinel."""

    markers: list[int]
    bigrams: Longs
    trigrams: Longs
    of_bigrams: Floats  # A row for all cases, and then one for the cases past each marker.
    of_trigrams: Floats


class _Contests(NamedTuple):
    """By candidate. A contest is the orders of one tie between the same neighbours."""

    windows: Longs
    contest: Longs
    wins: Floats
    # These are columns, to go with the rows of `windows`.
    lengths: Longs
    marker_bits: Longs


class _Term(NamedTuple):
    """Parameters that share a prior. `read` and `applies` have a row for each candidate."""

    keys: Longs
    read: Longs
    applies: Flags
    spread: float


def fit_corrections(
    stream: Stream, outline: Stream, model: Grams, blend: Blend, pairs: Floats | None
) -> Corrections:
    """`pairs` has its power already."""
    runs, base = known_runs(stream, outline), model.base
    windows = windows_of(outline, runs.starts, runs.lengths, runs.lengths.max(initial=2))
    markers, bits = find_markers(outline, runs, windows)
    kinds = np.column_stack([runs.lengths, bits])
    cases = runs.cases * runs.likeness
    if pairs is not None:
        cut_windows, cut_cases = cut_runs(outline, pairs, windows.shape[1] - 4)
        windows, cases = np.vstack([windows, cut_windows]), np.append(cases, cut_cases)
        kinds = np.vstack([kinds, np.tile([2, 0], (len(cut_cases), 1))])
    hashes = row_hashes(np.hstack([windows, kinds]))
    taken, cases = distinct_sample(hashes, cases, np.ones(len(cases)), _MOST_WINDOWS)
    contests = _contests(windows[taken], kinds[taken], cases)

    read, orders = trigrams_of(contests.windows, base), contests.windows[:, 2:]
    places = np.arange(read.shape[1])
    tied = (places > 0) & (places < contests.lengths)
    scores = np.sum(gram_weights(model, blend, read, 1 * tied) * (read > 0), axis=1)
    if pairs is not None:
        first, second = np.triu_indices(len(places) - 2, 1)
        scores += np.sum(pairs[orders[:, first], orders[:, second]] * tied[:, second], axis=1)

    bigrams, trigrams = (np.append(seen_grams(level), base**3) for level in model.levels[1:])
    # The two trigrams that reach furthest out would split the cases into groups too small to trust.
    is_inner = (places > 0) & (places <= contests.lengths)
    terms = [
        _Term(trigrams, read, is_inner, _TRIGRAM_SPREAD),
        *(
            _Term(bigrams, read % base**2, contests.marker_bits >> bit & 1 == 1, _BIGRAM_SPREAD)
            for bit in range(len(markers) + 1)
        ),
    ]
    of_trigrams, *of_bigrams = _fit(contests, scores, terms)
    return Corrections(markers, bigrams, trigrams, np.array(of_bigrams), of_trigrams)


def _fit(contests: _Contests, scores: Floats, terms: list[_Term]) -> list[Floats]:
    """The parameters of each term."""
    sizes = [len(term.keys) for term in terms]
    offsets, rows, columns = np.cumsum([0, *sizes]), [], []
    for term, offset in zip(terms, offsets, strict=False):
        found = find(term.keys, term.read)
        row, place = np.nonzero((found < len(term.keys) - 1) & term.applies)
        rows.append(row)
        columns.append(offset + found[row, place])
    choices = Choices(contests.contest, contests.wins, scores, np.hstack(rows), np.hstack(columns))
    return np.split(fit(choices, np.repeat([term.spread for term in terms], sizes)), offsets[1:-1])


def _contests(windows: Longs, kinds: Longs, cases: Floats) -> _Contests:
    """A row of `kinds` has a run's length and its marker bits."""
    of_tie: dict[Row, Counter[Row]] = defaultdict(Counter)
    of_contest: dict[tuple[Row, Row, Row, Row], Counter[Row]] = defaultdict(Counter)
    for window, kind, count in zip(
        map(tuple, windows.tolist()), map(tuple, kinds.tolist()), cases.tolist(), strict=True
    ):
        order, after = window[2 : 2 + kind[0]], window[2 + kind[0] :]
        tie = tuple(sorted(order))
        of_tie[tie][order] += count
        of_contest[tie, kind, window[:2], after][order] += count
    rows, wins = [], []
    for number, ((tie, kind, before, after), won) in enumerate(of_contest.items()):
        rivals = {order for order, _ in of_tie[tie].most_common(_MOST_RIVALS)}
        swaps = {(*o[:i], o[i + 1], o[i], *o[i + 2 :]) for o in won for i in range(len(o) - 1)}
        for order in sorted({*won, *rivals, *swaps}):
            rows.append((number, *kind, *before, *order, *after))
            wins.append(won[order])
    table = np.array(rows, np.int64).reshape(-1, 3 + windows.shape[1])
    contest, lengths, marker_bits, windows = np.split(table, [1, 2, 3], axis=1)
    won_cases = np.array(wins, np.float64)
    return _Contests(windows, contest.ravel(), won_cases, lengths, marker_bits)
