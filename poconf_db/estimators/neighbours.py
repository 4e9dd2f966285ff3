"""Counts the cases that show a kind of pair in order.

A kind is two activities, one before the other, and which of them has occurred more often. In a
loop A, B, A, B, the end of one turn before the start of the next is thus no swap of A and B.
"""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, Longs, activity_of_event, is_tied
from poconf_db.estimators.counts import Cases
from poconf_db.estimators.learned.groups import spread, sums

# Two neighbouring blocks with more pairs than this between them are passed over.
_MOST_PAIRS = 2_500
# Blocks are told apart up to this size.
_SIZES = 3


def kinds_of(events: Ints, turns: Longs, first: Longs, second: Longs) -> Longs:
    """A number for each kind. `first` and `second` are indexes of events."""
    activities = activity_of_event(events).astype(np.int64)
    lead = np.sign(turns[first] - turns[second])
    return np.asarray(activities[first] << 32 | activities[second] << 2 | lead + 1)


def turns_of(events: Ints, variants: Longs) -> tuple[Longs, Longs]:
    """For each event, how many of its activity its variant has before it, and the last of those."""
    keys = variants << 32 | activity_of_event(events)
    order, places = np.argsort(keys, kind="stable"), np.arange(len(events))
    repeats = np.diff(keys[order], prepend=-1) == 0
    turns, previous = np.empty((2, len(events)), np.int64)
    turns[order] = places - np.maximum.accumulate(places * ~repeats)
    previous[order] = np.where(repeats, np.roll(order, 1), -1)
    return turns, previous


class KnownPairs:
    """What a log shows. It is given in parts, which are read once, and only if asked about.

    Only orders within a block or between neighbouring blocks count: those of events far apart say
    little about events that are close enough to tie.
    """

    def __init__(self, log: Iterable[Cases]) -> None:
        self._log = log

    def shown(self, kinds: Longs) -> Floats:
        """For each kind, a row with the cases that have such a pair in known order.

        The columns group them by the sizes of the two blocks, which tell quick cases from slow.
        """
        keys, counts = self._table
        wanted = kinds[:, np.newaxis] * _SIZES**2 + np.arange(_SIZES**2)
        places = np.searchsorted(keys[:-1], wanted)
        return np.where(keys[places] == wanted, counts[places], 0)

    @cached_property
    def _table(self) -> tuple[Longs, Floats]:
        keys, counts = np.array([-1]), np.zeros(1)
        for found, cases in map(_known_pairs, self._log):
            keys, places = np.unique(np.append(keys, found), return_inverse=True)
            counts = sums(places, np.append(counts, cases))
        return keys, counts


def _known_pairs(cases: Cases) -> tuple[Longs, Floats]:
    """The kinds that each variant shows, with their groups, and its cases."""
    variants, _ = spread(np.diff(cases.starts))
    turns, previous = turns_of(cases.events, variants)
    # A number is left out between variants, so that their blocks are no neighbours.
    blocks = np.cumsum(1 - is_tied(cases.events)) + variants
    opens, closes = np.ones((2, len(blocks)), np.bool_)
    # A tie that comes again in the next block shows no order.
    again = np.flatnonzero((previous >= 0) & (blocks - blocks[previous] <= 1))
    opens[again] = closes[previous[again]] = False

    before, after = np.flatnonzero(closes), np.flatnonzero(opens)
    openers = np.bincount(blocks[after], minlength=blocks.max(initial=0) + 2)
    widths = openers[blocks[before] + 1]
    widths *= widths * np.bincount(blocks[before])[blocks[before]] <= _MOST_PAIRS
    owner, place = spread(widths)
    first = before[owner]
    second = after[np.cumsum(openers)[blocks[first]] + place]
    owner, _ = spread(np.diff(cases.precedence_starts) // 2)
    inner = cases.precedence.reshape(-1, 2) + cases.starts[owner, np.newaxis]
    first, second = np.append(first, inner[:, 0]), np.append(second, inner[:, 1])

    kinds = kinds_of(cases.events, turns, first, second)
    numbers = np.unique(kinds, return_inverse=True)[1]
    once = np.unique(variants[first] * len(kinds) + numbers, return_index=True)[1]
    sizes = np.minimum(np.bincount(blocks), _SIZES)[blocks] - 1
    keys = (kinds * _SIZES + sizes[first]) * _SIZES + sizes[second]
    return keys[once], cases.case_counts[variants[first[once]]]
