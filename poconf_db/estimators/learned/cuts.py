"""Finds known order in cases where a tie is cut in two, such as {a, c} and then {b, d}.

Where timestamps are coarse, few cases are untied throughout, but many are cut somewhere. Each side
is put in its usual order, and the two events that then meet at the cut are a known run.
"""

import numpy as np

from poconf_db.estimators.learned.groups import Flags, Floats, Longs, scrambled, spread, sums
from poconf_db.estimators.learned.known_runs import (
    FEW_CASES,
    LONGEST_RUN,
    likeness_of,
    ties_of,
    windows_of,
)
from poconf_db.estimators.learned.stream import FIRST_ACTIVITY, START, UNKNOWN, Stream

# In a loop, the end of one turn before the start of the next would pass for a swap.
_MOST_REPEATS = 1.01


def cut_runs(outline: Stream, pairs: Floats, width: int) -> tuple[Longs, Floats]:
    """The window of each such run, as `windows_of` gives it, and the cases that it counts for."""
    firsts, sizes, base = outline.set_starts[:-1], np.diff(outline.set_starts), len(pairs)
    ties, tied_cases = ties_of(outline)
    hashes, is_tie = (
        np.add.reduceat(scrambled(outline.symbols), firsts),
        outline.known[firsts] == UNKNOWN,
    )
    cuts = np.flatnonzero((is_tie[:-1] | is_tie[1:]) & (sizes[:-1] + sizes[1:] <= LONGEST_RUN))
    cuts = cuts[np.isin(hashes[cuts] + hashes[cuts + 1], ties)]
    tie, starts = np.searchsorted(ties, hashes[cuts] + hashes[cuts + 1]), firsts[cuts + 1] - 1
    cases = outline.cases[starts]
    likeness = likeness_of(tied_cases, sums(tie, cases, len(ties)))[tie]

    symbols = _in_usual_order(outline, pairs, np.union1d(cuts, cuts + 1))
    known = outline.known.copy()
    is_ordered = np.isin(outline.set_of, np.append(cuts, cuts + 1))
    known[is_ordered] = symbols[is_ordered]
    one, other = symbols[starts], symbols[starts + 1]
    pair = np.unique(np.minimum(one, other) * base + np.maximum(one, other), return_inverse=True)[1]
    is_single = _is_single(outline, base)
    kept = is_single[one] & is_single[other] & (sums(pair, cases)[pair] >= FEW_CASES)
    ordered = outline._replace(symbols=symbols, known=known)
    windows = windows_of(ordered, starts[kept], np.full(kept.sum(), 2), width)
    return windows, (cases * likeness)[kept]


def _in_usual_order(outline: Stream, pairs: Floats, sets: Longs) -> Longs:
    """The symbols, with those of these sets ranked by how often they follow the others."""
    symbols, sizes = outline.symbols.copy(), np.diff(outline.set_starts)[sets]
    own, place = spread(sizes)
    events = outline.set_starts[sets][own] + place
    event, other = spread(sizes[own])
    others = symbols[(events - place)[event] + other]
    lateness = sums(event, pairs[others, symbols[events][event]])
    symbols[events] = symbols[events[np.lexsort((lateness.round(9), own))]]
    return symbols


def _is_single(outline: Stream, base: int) -> Flags:
    """By symbol, whether it is an activity that cases hardly ever repeat."""
    case = np.cumsum(outline.symbols == START)
    _, once = np.unique(case * base + outline.symbols, return_index=True)
    holders = sums(outline.symbols[once], outline.cases[once], base)
    is_single = sums(outline.symbols, outline.cases, base) <= _MOST_REPEATS * holders
    return is_single & (np.arange(base) >= FIRST_ACTIVITY)
