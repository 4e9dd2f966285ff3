"""Cuts a log into the distinct stretches that training reads, within a budget of counted work.

Two known events in a row screen a trigram model from all that went before. So a case falls into
stretches whose orders are independent, and most of them recur throughout a log.
"""

from typing import NamedTuple

import numpy as np

from poconf_db.ordering.learned.stream import (
    START,
    UNKNOWN,
    Flags,
    Floats,
    Longs,
    Stream,
    scrambled,
    spread,
)

# Work is in steps: an activity offered at a node of the trellis.
_MOST_STEPS, _MOST_STEPS_OF_A_SET = 2_000_000, 100_000
# Each event of the longest stretch costs a few calls of numpy in every round.
_LARGEST_SET = _LONGEST_STRETCH = 64


class Stretches(NamedTuple):
    """Longest first. `cases` is the number of cases that each stands for."""

    starts: Longs
    lengths: Longs
    cases: Floats


def training_stretches(stream: Stream) -> Stretches:
    """Sets with too many orders are left out. Past the budget, a weighted sample is taken."""
    steps = _steps_by_event(stream)
    is_left_out = np.isinf(steps) | (stream.symbols == START)
    starts = _cuts(stream, is_left_out)
    lengths = np.diff(starts, append=len(steps))
    _, places = spread(lengths)
    hashes = np.add.reduceat(scrambled(places << 32 | 2 * stream.symbols + stream.tied), starts)
    hashes += scrambled(-2 - (stream.known[starts - 2] << 32 | stream.known[starts - 1]))
    _, first, group = np.unique(hashes, return_index=True, return_inverse=True)
    cases = np.bincount(group, stream.cases[starts])
    work = np.add.reduceat(steps, starts)[first]

    usable = np.flatnonzero(~is_left_out[starts[first]])
    chances = _chances(cases[usable], work[usable])
    # They are in the order of their hashes, which is as good as random and always the same.
    is_taken = np.diff(np.floor(np.cumsum(chances) + 0.5), prepend=0) > 0
    taken, cases = first[usable[is_taken]], (cases[usable] / chances)[is_taken]
    order = np.argsort(-lengths[taken], kind="stable")
    return Stretches(starts[taken][order], lengths[taken][order], cases[order])


def _steps_by_event(stream: Stream) -> Floats:
    """Roughly each event's share of its set's steps, or infinity if the set is too large."""
    repeats, firsts = np.diff(stream.run_starts), stream.first_runs[:-1]
    widths, sizes = np.diff(stream.first_runs), np.add.reduceat(repeats, firsts)
    subsets = np.exp(np.minimum(np.add.reduceat(np.log1p(repeats), firsts), 100))
    # The activities in an average subset, any two of which may have come last.
    present = np.add.reduceat(repeats / (repeats + 1), firsts)
    steps = np.rint(subsets * present**2 * widths + 0.01)
    steps[(steps > _MOST_STEPS_OF_A_SET) | (sizes > _LARGEST_SET)] = np.inf
    return np.where(widths == 1, 1.0, steps / sizes)[stream.set_of]


def _cuts(stream: Stream, is_left_out: Flags) -> Longs:
    is_known = stream.known != UNKNOWN
    is_cut = np.roll(is_known, 1) & np.roll(is_known, 2) | is_left_out | np.roll(is_left_out, 1)
    # What is still too long is cut between two sets, at the price of the context there.
    _, places = spread(np.diff(np.flatnonzero(is_cut), append=len(is_cut)))
    between = np.flatnonzero(~stream.tied | is_known)
    is_cut[between[1:][np.diff(places[between] // _LONGEST_STRETCH) > 0]] = True
    return np.flatnonzero(is_cut)


def _chances(cases: Floats, work: Floats) -> Floats:
    """Chances of being taken that spend the budget. Neyman's rule gives their proportions."""
    if work.sum() <= _MOST_STEPS:
        return np.ones(len(work))
    merit = cases / np.sqrt(work)
    scale = 0.0
    for _ in range(8):
        is_sure = scale * merit >= 1
        scale = (_MOST_STEPS - work[is_sure].sum()) / (merit * work)[~is_sure].sum()
    return np.minimum(scale * merit, 1)
