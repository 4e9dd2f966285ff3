"""A log's variants as one stream of events, with what training needs to know of their sets."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.ordering.learned.arrays import Flags, Floats, Longs

# An activity's symbol is its code plus FIRST_ACTIVITY.
UNKNOWN, START, END, FIRST_ACTIVITY = range(4)


class Stream(NamedTuple):
    """Each variant is START, its sorted sets and END. A run is the events of one activity in a set.

    The first five arrays are by position. The last two each close with one past their last entry.
    """

    symbols: Longs
    tied: Flags  # In the set of the event before.
    known: Longs  # The symbol, or UNKNOWN where the set has several activities.
    cases: Floats
    set_of: Longs
    first_runs: Longs  # By set.
    run_starts: Longs  # By run: its position.


def stream_of(events: NDArray[np.int32], starts: Longs, case_counts: Floats) -> Stream:
    """`events` are 2 * code, plus 1 if tied to the event before. Variant i opens at `starts[i]`."""
    places = np.column_stack([starts[:-1], starts[1:]]).ravel()
    marks = np.tile([2 * START, 2 * END], len(case_counts))
    marked = np.insert(events.astype(np.int64) + 2 * FIRST_ACTIVITY, places, marks)
    symbols, tied = marked >> 1, marked & 1 == 1
    opens_run = ~tied | (np.diff(symbols, prepend=UNKNOWN) != 0)
    first_runs = np.flatnonzero(np.append(~tied[opens_run], True))
    set_of = np.cumsum(~tied) - 1
    return Stream(
        symbols=symbols,
        tied=tied,
        known=np.where(np.diff(first_runs)[set_of] == 1, symbols, UNKNOWN),
        cases=np.repeat(case_counts.astype(np.float64), np.diff(starts) + 2),
        set_of=set_of,
        first_runs=first_runs,
        run_starts=np.flatnonzero(np.append(opens_run, True)),
    )
