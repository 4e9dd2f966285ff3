"""Sums up the outcomes of the cases that have a value."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from poconf_db.evidence.causes.contrasts import Numbers
from poconf_db.store.results.attribute_scan import AttributeScan, Indexes, Members
from poconf_db.store.results.cause_counts import Cases


class LevelCounts(NamedTuple):
    """A row for each level and carrier that occur together, sorted by level."""

    levels: Indexes
    carriers: Indexes
    counts: Numbers  # Sums of rows of `Cases.table`.


def chances(counts: Numbers) -> Numbers:
    """A column for each outcome: the cases that could have had it."""
    return counts[..., 1 : 1 + counts.shape[-1] // 2]


def hits(counts: Numbers) -> Numbers:
    """A column for each outcome: the cases that are expected to have it."""
    return counts[..., 1 + counts.shape[-1] // 2 :]


def count_levels(parts: Iterable[Members], cases: Cases) -> LevelCounts:
    """Events that repeat an activity do not count."""
    keys, counts = [], []
    for part in parts:
        is_first = part.carriers >= 0
        pairs = (part.levels << 32 | part.carriers)[is_first]
        own, sums = sum_by(pairs, cases.table, cases.kinds[part.cases[is_first]])
        keys.append(own)
        counts.append(sums)
        # The same pairs come again and again, so the sums are joined whenever they have doubled.
        if sum(map(len, keys)) >= 2 * len(keys[0]):
            own, sums = sum_by(np.concatenate(keys), np.concatenate(counts))
            keys, counts = [own], [sums]
    own, sums = sum_by(np.concatenate(keys), np.concatenate(counts))
    return LevelCounts(own >> 32, own & (2**32 - 1), without_dust(sums))


def mark_groups(
    scan: AttributeScan, levels: Indexes, groups: Sequence[tuple[int, int]], cases: Cases
) -> Indexes:
    """For each case, a bit for each group in which it or any of its events is. At most 63.

    A group is given by its first and its last level. `levels` has that of each code of the scan.
    """
    bits = np.zeros(levels.max() + 2, np.int64)  # The last is for level -1.
    for bit, (first, last) in enumerate(groups):
        bits[first : last + 1] |= 1 << bit
    marks = np.zeros(len(cases.kinds), np.int64)
    for part in scan.members(np.where(bits[levels], levels, -1)):
        np.bitwise_or.at(marks, part.cases, bits[part.levels])
    return marks


def sum_by(keys: Indexes, table: Numbers, rows: Indexes | None = None) -> tuple[Indexes, Numbers]:
    """The distinct keys, and for each the sum of its rows of the table."""
    distinct, places = np.unique(keys, return_inverse=True)
    entries = places, np.arange(len(keys)) if rows is None else rows
    return distinct, csr_array((np.ones(len(keys)), entries), (len(distinct), len(table))) @ table


def without_dust(counts: Numbers) -> Numbers:
    """The last digits of a sum depend on the order of its rows, and must decide nothing."""
    return counts.round(7)
