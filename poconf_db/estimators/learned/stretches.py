"""Cuts a log into the distinct stretches that training reads, within a budget of counted work.

Two known events in a row screen a trigram model from all that went before. So a case falls into
stretches whose orders are independent, and most of them recur throughout a log.
"""

from typing import NamedTuple

import numpy as np

from poconf_db.estimators.learned.groups import (
    Flags,
    Floats,
    Longs,
    distinct_sample,
    scrambled,
    spread,
)
from poconf_db.estimators.learned.stream import LARGEST_SET, START, UNKNOWN, Stream

# Work is in steps: an event tried at a node of the trellis.
_MOST_STEPS, _MOST_STEPS_OF_A_SET = 600_000, 100_000
# Each event of the longest stretch costs a few calls of numpy in every round.
_LONGEST_STRETCH = 64


class Stretches(NamedTuple):
    """Longest first. `cases` is the number of cases that each stands for."""

    starts: Longs
    lengths: Longs
    cases: Floats
    steps: Floats


def training_stretches(stream: Stream) -> Stretches:
    """Sets with too many orders are left out. Past the budget, a weighted sample is taken."""
    steps = _steps_by_event(stream)
    is_left_out = np.isinf(steps) | (stream.symbols == START)
    starts = _cuts(stream, is_left_out)
    lengths = np.diff(starts, append=len(steps))
    _, places = spread(lengths)
    events = scrambled(places << 32 | 2 * stream.symbols + stream.tied)
    hashes = np.add.reduceat(events * (2 * stream.waits_for + 1).astype(np.uint64), starts)
    hashes += scrambled(-2 - (stream.known[starts - 2] << 32 | stream.known[starts - 1]))
    work, usable = np.add.reduceat(steps, starts), np.flatnonzero(~is_left_out[starts])
    cases = stream.cases[starts[usable]]
    taken, cases = distinct_sample(hashes[usable], cases, work[usable], _MOST_STEPS)
    order = np.argsort(-lengths[usable[taken]], kind="stable")
    taken = usable[taken[order]]
    return Stretches(starts[taken], lengths[taken], cases[order], work[taken])


def _steps_by_event(stream: Stream) -> Floats:
    """Roughly each event's share of its set's steps, or infinity if the set is too large."""
    firsts, sizes = stream.set_starts[:-1], np.diff(stream.set_starts)
    chains = np.bincount(stream.chain_of, minlength=len(stream.symbols))
    widths = np.add.reduceat(np.sign(chains), firsts)
    subsets = np.exp(np.minimum(np.add.reduceat(np.log1p(chains), firsts), 100))
    # The chains that an average subset has begun, any two of which may have come last.
    present = np.add.reduceat(chains / (chains + 1), firsts)
    steps = np.rint(subsets * present**2 * widths + 0.01)
    steps[(steps > _MOST_STEPS_OF_A_SET) | (sizes > LARGEST_SET)] = np.inf
    return np.where(stream.known == UNKNOWN, np.maximum(steps / sizes, 1)[stream.set_of], 1.0)


def _cuts(stream: Stream, is_left_out: Flags) -> Longs:
    is_known = stream.known != UNKNOWN
    is_cut = np.roll(is_known, 1) & np.roll(is_known, 2) | is_left_out | np.roll(is_left_out, 1)
    # What is still too long is cut between two sets, at the price of the context there.
    _, places = spread(np.diff(np.flatnonzero(is_cut), append=len(is_cut)))
    between = np.flatnonzero(~stream.tied | is_known)
    is_cut[between[1:][np.diff(places[between] // _LONGEST_STRETCH) > 0]] = True
    return np.flatnonzero(is_cut)
