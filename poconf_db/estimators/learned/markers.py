"""Markers are activities whose presence earlier in a case tells the order of a later tie.

Trigrams look two events back. The weights remember a few markers for the whole case.
"""

from typing import NamedTuple

import numpy as np

from poconf_db.estimators.learned.groups import (
    Flags,
    Floats,
    Hashes,
    Longs,
    row_hashes,
    spread,
    sums,
)
from poconf_db.estimators.learned.known_runs import KnownRuns
from poconf_db.estimators.learned.stream import FIRST_ACTIVITY, START, Stream

# Each doubles the size of the weights.
_MOST_MARKERS = 3
# The chi-square that makes a marker is this, plus twice the logarithm of the number of tests.
_LEAST_EVIDENCE = 3.0
# Of the pairs of a run and an earlier activity that are tested.
_MOST_PAIRS = 500_000


class _Tests(NamedTuple):
    """One for each tie and activity that comes before some of its runs."""

    tie: Longs
    symbol: Longs
    chi_square: Floats


def find_markers(outline: Stream, runs: KnownRuns, windows: Longs) -> tuple[list[int], Longs]:
    """The markers' symbols, and bits for each run.

    Bit 0 says that its tie depends on some marker. Bit i says that it depends on the i-th, and that
    the run comes after that one.
    """
    places, ends = np.arange(windows.shape[1]) - 2, runs.lengths[:, np.newaxis]
    is_usual = _is_usual(runs, row_hashes(windows * ((places >= 0) & (places < ends))))
    beside = windows * ((places == -1) | (places == ends))
    likeness = np.zeros(runs.tie.max(initial=0) + 1)
    likeness[runs.tie] = runs.likeness
    earlier = _earlier_activities(outline, runs, is_usual)

    markers: list[int] = []
    bits = np.zeros(len(runs.tie), np.int64)
    while len(markers) < _MOST_MARKERS:
        strata = row_hashes(np.column_stack([beside, runs.tie, bits]))
        tests = _tests(runs, is_usual, strata, *earlier)
        is_shown = tests.chi_square > _LEAST_EVIDENCE + 2 * np.log(len(tests.tie) + 1)
        if not is_shown.any():
            break
        worth = sums(tests.symbol, tests.chi_square * is_shown * likeness[tests.tie])
        markers.append(int(worth.astype(np.float32).argmax()))
        depends = np.isin(runs.tie, tests.tie[is_shown & (tests.symbol == markers[-1])])
        is_past = _is_past(outline, markers[-1])[runs.starts - 1]
        bits |= depends | (depends & is_past) << len(markers)
    return markers, bits


def _tests(runs: KnownRuns, is_usual: Flags, strata: Hashes, run: Longs, symbol: Longs) -> _Tests:
    """Cochran-Mantel-Haenszel tests: within a stratum, does the usual order go with the symbol?"""
    _, first, stratum = np.unique(strata, return_index=True, return_inverse=True)
    totals, base = sums(stratum, runs.cases), symbol.max(initial=0) + 1
    usual = sums(stratum, runs.cases * is_usual) / totals
    cells, cell = np.unique(stratum[run] * base + symbol, return_inverse=True)
    stratum, held = cells // base, sums(cell, runs.cases[run])
    gaps = sums(cell, (runs.cases * is_usual)[run]) - held * usual[stratum]
    variances = (usual * (1 - usual))[stratum] * held * (1 - held / totals[stratum])
    tests, test = np.unique(runs.tie[first][stratum] * base + cells % base, return_inverse=True)
    # The half keeps one or two cases from making a marker.
    return _Tests(
        tests // base, tests % base, sums(test, gaps) ** 2 / (sums(test, variances) + 0.5)
    )


def _is_usual(runs: KnownRuns, orders: Hashes) -> Flags:
    """Whether each run has the most frequent order of its tie."""
    _, order = np.unique(orders, return_inverse=True)
    ranking = np.lexsort((order, -sums(order, runs.cases)[order], runs.tie))
    ties, first = np.unique(runs.tie[ranking], return_index=True)
    return np.asarray(order == order[ranking[first]][np.searchsorted(ties, runs.tie)])


def _earlier_activities(outline: Stream, runs: KnownRuns, is_usual: Flags) -> tuple[Longs, Longs]:
    """Pairs of a run and an activity that its case has had before it, for the ties in doubt."""
    case, base = np.cumsum(outline.symbols == START), outline.symbols.max(initial=0) + 1
    first_times = np.sort(np.unique(case * base + outline.symbols, return_index=True)[1])
    opens = np.flatnonzero(outline.symbols[first_times] < FIRST_ACTIVITY)
    ends = np.searchsorted(first_times, runs.starts)
    begins = opens[np.searchsorted(opens, ends) - 1] + 1

    # The ties with the most unusual cases for their work come first.
    unusual = sums(runs.tie, runs.cases * runs.likeness * ~is_usual)
    work = sums(runs.tie, 1.0 + ends - begins)
    ranking = np.argsort(-unusual / np.maximum(work, 1), kind="stable")
    ranking = ranking[(unusual[ranking] > 0) & (work[ranking] <= _MOST_PAIRS)]
    tested = ranking[np.cumsum(work[ranking]) <= _MOST_PAIRS]
    run, place = spread((ends - begins) * np.isin(runs.tie, tested))
    return run, outline.symbols[first_times[begins[run] + place]]


def _is_past(outline: Stream, symbol: int) -> Flags:
    """By position, whether its case has had the symbol by then."""
    positions = np.arange(len(outline.symbols))
    last_start = np.maximum.accumulate(positions * (outline.symbols == START))
    return np.maximum.accumulate(positions * (outline.symbols == symbol)) > last_start
