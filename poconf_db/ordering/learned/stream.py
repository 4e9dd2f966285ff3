"""A log's variants as one stream of events, with what training needs to know of their sets."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Longs = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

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


def stream_of(events: NDArray[np.int32], starts: Longs, case_counts: Longs) -> Stream:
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


def spread(sizes: Longs) -> tuple[Longs, Longs]:
    """For groups of these sizes, laid end to end: each member's group and its place in it."""
    groups = np.repeat(np.arange(len(sizes)), sizes)
    return groups, np.arange(len(groups)) - (np.cumsum(sizes) - sizes)[groups]


def scrambled(values: NDArray[Any]) -> NDArray[np.uint64]:
    """Hashes whose sums tell different collections of values apart."""
    mixed = values.astype(np.uint64) + np.uint64(1)
    for _ in range(3):
        mixed *= np.uint64(0x9E3779B97F4A7C15)
        mixed ^= mixed >> np.uint64(31)
    return mixed
