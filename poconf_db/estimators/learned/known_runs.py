"""Finds the untied counterparts of a log's ties: the same activities in a row, in known order."""

from typing import NamedTuple

import numpy as np

from poconf_db.estimators.learned.groups import Floats, Hashes, Longs, scrambled, sums
from poconf_db.estimators.learned.stream import END, FIRST_ACTIVITY, START, UNKNOWN, Stream

LONGEST_RUN = 8
# Fewer untied cases than this say too little about a tie to correct its orders one by one.
FEW_CASES = 4
# An untied case counts as the share of its tie's cases that are tied, to this power. Where few
# cases tie, they are often of another kind, such as those that a machine handled.
_LIKENESS_POWER = 3


class KnownRuns(NamedTuple):
    """The arrays are by run. Runs of the same activities share a number in `tie`."""

    starts: Longs
    lengths: Longs
    tie: Longs
    cases: Floats
    likeness: Floats  # From 0 to 1: how far it speaks for the tied cases.


def known_runs(stream: Stream, outline: Stream) -> KnownRuns:
    """The runs are in the outline. The ties are the sets of either."""
    own, own_cases = ties_of(stream)
    outlined, outlined_cases = (own, own_cases) if outline is stream else ties_of(outline)
    hashes = np.append(np.union1d(own, outlined), np.iinfo(np.uint64).max)
    own_cases = sums(np.searchsorted(hashes, own), own_cases, len(hashes) - 1)
    tied_cases = sums(np.searchsorted(hashes, outlined), outlined_cases, len(hashes) - 1)
    tied_cases = np.maximum(tied_cases, own_cases)

    is_known, scrambles = (
        np.append(outline.known >= FIRST_ACTIVITY, False),
        scrambled(outline.known),
    )
    starts, found = np.flatnonzero(is_known), []
    totals = scrambles[starts]
    for length in range(2, LONGEST_RUN + 1):
        goes_on = is_known[starts + length - 1]
        starts = starts[goes_on]
        totals = totals[goes_on] + scrambles[starts + length - 1]
        tie = np.searchsorted(hashes, totals)
        is_tie = hashes[tie] == totals
        found.append((starts[is_tie], np.full(is_tie.sum(), length), tie[is_tie]))
    starts, lengths, tie = map(np.concatenate, zip(*found, strict=True))
    cases = outline.cases[starts]
    known_cases = sums(tie, cases, len(tied_cases))
    likeness = likeness_of(tied_cases, known_cases)
    runs = KnownRuns(starts, lengths, tie, cases, likeness[tie])
    return KnownRuns._make(column[known_cases[tie] >= FEW_CASES] for column in runs)


def likeness_of(tied_cases: Floats, known_cases: Floats) -> Floats:
    return (tied_cases / (tied_cases + known_cases)) ** _LIKENESS_POWER


def ties_of(stream: Stream) -> tuple[Hashes, Floats]:
    """A hash for each distinct set of several activities, and how often that set occurs."""
    firsts = stream.set_starts[:-1]
    is_tie = stream.known[firsts] == UNKNOWN
    hashes = np.add.reduceat(scrambled(stream.symbols), firsts)[is_tie]
    hashes, group = np.unique(hashes, return_inverse=True)
    return hashes, sums(group, stream.cases[firsts[is_tie]])


def windows_of(stream: Stream, starts: Longs, lengths: Longs, width: int) -> Longs:
    """A row for each run: two symbols before it, its own, two after it, and then UNKNOWN."""
    places, ends = np.arange(-2, width + 2), lengths[:, np.newaxis]
    positions = np.minimum(starts[:, np.newaxis] + places, len(stream.symbols) - 1)
    is_own = (places >= 0) & (places < ends)
    windows = np.where(is_own, stream.symbols[positions], stream.known[positions])
    # A window reaches neither into another case nor past an unknown symbol.
    windows[windows[:, 1] <= START, 0] = UNKNOWN
    is_over = (places >= ends) & np.isin(windows, (UNKNOWN, END))
    windows[np.cumsum(is_over, axis=1) > is_over] = UNKNOWN
    windows[places >= ends + 2] = UNKNOWN
    return windows


def trigrams_of(windows: Longs, base: int) -> Longs:
    """For each symbol from the run's first on, the trigram that it ends, or 0 if it is unknown."""
    trigrams = (windows[:, :-2] * base + windows[:, 1:-1]) * base + windows[:, 2:]
    return np.where(windows[:, 2:] == UNKNOWN, 0, trigrams)
