"""The event sets of a variant, whose events are coded as `arrays.py` says."""

import math

from poconf_db.engine.arrays import Ints, leaf


@leaf
def set_end(events: Ints, start: int) -> int:
    """One past the last event of the set that opens at `start`."""
    end = start + 1
    while end < len(events) and events[end] & 1:
        end += 1
    return end


@leaf
def tally_set(events: Ints, start: int, end: int, kinds: Ints, counts: Ints) -> int:
    """Write a set's distinct activities and how often each occurs. Returns their number."""
    size = 0
    for i in range(start, end):
        if size == 0 or kinds[size - 1] != events[i] >> 1:
            kinds[size] = events[i] >> 1
            counts[size] = 0
            size += 1
        counts[size - 1] += 1
    return size


@leaf
def log_sequence_count(events: Ints) -> float:
    """The logarithm of the number of distinct activity sequences."""
    total = 0.0
    size = repeats = 1
    for i in range(1, len(events)):
        if events[i] & 1:
            size += 1
            repeats = repeats + 1 if events[i] >> 1 == events[i - 1] >> 1 else 1
            total += math.log(size / repeats)
        else:
            size = repeats = 1
    return total
