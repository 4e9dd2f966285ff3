"""Tests every value and range against every outcome, and controls the false discovery rate.

That a case has a value says as much about its activities as about the value: a longer case has
more values, and some values come with one activity alone. So like is compared with like. Among
the cases that have an activity, those whose first such event has the value are set against those
where it has another. A value that merely comes with an extra step then shows no difference. Only
the cases that had a chance of the outcome count.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

from poconf_db.evidence.causes.contrasts import Contrast, Numbers
from poconf_db.evidence.causes.ranges import Quantity
from poconf_db.evidence.causes.tallies import LevelCounts, chances, hits
from poconf_db.store.results.attribute_scan import Indexes

FEWEST_CASES = 5
LARGEST_SHARE_OF_CASES = 0.9
_FALSE_DISCOVERY_RATE = 0.05
_LEAST_FACTOR = 1.25
_RANGES_PER_ATTRIBUTE = 2
_CANDIDATES_PER_OUTCOME = 50


class Candidate(NamedTuple):
    outcome: int
    levels: tuple[int, int]  # The first and the last.
    strength: float
    gap: float  # By how much its rate exceeds that of the other cases with the same activity.
    p_value: float  # Allows for the other activities and ranges that were tried.
    first_hits: float = 0.0  # Its hits without those that only a repeated activity brings.


class _Cells(NamedTuple):
    """Stretches of levels, each on one carrier. The arrays have a column for each outcome."""

    levels: Indexes
    strengths: Numbers
    gaps: Numbers

    def candidate(self, row: int, column: int, tries: int) -> Candidate:
        strength = float(self.strengths[row, column])
        p_value = min(1.0, tries * float(ndtr(-strength))) if strength else 1.0
        first, last = self.levels[row].tolist()
        return Candidate(column, (first, last), strength, self.gaps[row, column], p_value)


def screen(
    counted: LevelCounts,
    quantities: Sequence[Quantity],
    values: Mapping[str, range],
    barred: Sequence[Collection[str]],
) -> list[list[Candidate]]:
    """The strongest discoveries for each outcome, but for the attributes that are barred for it."""
    everyone = np.zeros((counted.carriers.max() + 1, counted.counts.shape[1]))
    everyone[counted.carriers[counted.levels == 0]] = counted.counts[counted.levels == 0]
    tests = [(name, _test_values(counted, levels, everyone)) for name, levels in values.items()]
    tests += [(quantity.attribute, _test_ranges(counted, quantity)) for quantity in quantities]
    tested = [each for name, own in tests for each in own if name not in barred[each.outcome]]
    # Benjamini and Hochberg's method. scipy.stats has it, but takes a second to load.
    tested.sort(key=lambda each: each.p_value)
    limits = np.linspace(0, _FALSE_DISCOVERY_RATE, len(tested) + 1)[1:]
    passing = np.flatnonzero(np.array([each.p_value for each in tested]) <= limits)
    discoveries = tested[: passing.max(initial=-1) + 1]
    found: dict[int, list[Candidate]] = {}
    for candidate in sorted(discoveries, key=lambda each: (-each.strength, each.levels)):
        found.setdefault(candidate.outcome, []).append(candidate)
    return [
        [
            each._replace(first_hits=_first_hits(counted, each))
            for each in found[outcome][:_CANDIDATES_PER_OUTCOME]
        ]
        for outcome in sorted(found)
    ]


def _first_hits(counted: LevelCounts, candidate: Candidate) -> float:
    """At most so many cases have the outcome, and the value on a first event or on the case."""
    first, last = candidate.levels
    return float(
        hits(counted.counts)[_rows_of(counted, range(first, last + 1)), candidate.outcome].sum()
    )


def _test_values(counted: LevelCounts, levels: range, everyone: Numbers) -> Iterator[Candidate]:
    """Each value of one attribute, on the carrier where it tells most."""
    rows = _rows_of(counted, levels)
    counts, carriers = counted.counts[rows], counted.carriers[rows]
    totals = np.zeros_like(everyone)
    np.add.at(totals, carriers, counts)
    # A flag has no other value to be set against. It is either there or not.
    is_flag = totals[carriers, :1] - counts[:, :1] < FEWEST_CASES
    totals = np.where(is_flag, everyone[carriers], totals[carriers])
    own = counted.levels[rows]
    echoes = [
        own[row]
        for row in np.flatnonzero(~np.isin(own, own[~is_flag[:, 0]]))
        if _echoes_an_activity(counts[row], np.delete(everyone, [0, carriers[row]], axis=0))
    ]
    kept = ~np.isin(own, echoes)
    cells = _compare(np.column_stack([own[kept]] * 2), counts[kept], totals[kept])
    _, starts, tries = np.unique(cells.levels[:, 0], return_index=True, return_counts=True)
    for column, strengths in enumerate(cells.strengths.T):
        best = np.lexsort((-cells.gaps[:, column], -strengths, cells.levels[:, 0]))[starts]
        for row, count in zip(best.tolist(), tries.tolist(), strict=True):
            yield cells.candidate(row, column, count)


def _test_ranges(counted: LevelCounts, quantity: Quantity) -> Iterator[Candidate]:
    """The strongest few ranges that do not overlap."""
    rows, width = _rows_of(counted, quantity.levels), counted.counts.shape[1]
    carriers, places = np.unique(counted.carriers[rows], return_inverse=True)
    sums = np.zeros((len(quantity.levels) + 1, len(carriers), width))
    sums[counted.levels[rows] - quantity.first_level + 1, places] = counted.counts[rows]
    sums = sums.cumsum(axis=0)
    ranges = np.array(quantity.ranges())
    firsts, lasts = (ranges - quantity.first_level).T
    cells = _compare(
        ranges.repeat(len(carriers), axis=0),
        (sums[lasts + 1] - sums[firsts]).reshape(-1, width),
        np.tile(sums[-1], (len(ranges), 1)),
    )
    firsts, lasts = cells.levels.T
    for column, strengths in enumerate(cells.strengths.T):
        # Of ranges that hold the same cases, the narrowest comes first.
        left = np.lexsort((-cells.gaps[:, column], firsts, lasts - firsts, -strengths))
        for _ in range(_RANGES_PER_ATTRIBUTE):
            if len(left):
                best = left[0]
                yield cells.candidate(best, column, len(firsts))
                left = left[(lasts[left] < firsts[best]) | (firsts[left] > lasts[best])]


def _echoes_an_activity(counts: Numbers, activities: Numbers) -> bool:
    """Whether a flag is set in just the cases that have some activity, to judge by all counts."""
    return bool((np.abs(activities - counts).max(axis=1) <= 0.01 * counts[0]).any())


def _rows_of(counted: LevelCounts, levels: range) -> slice:
    return slice(*np.searchsorted(counted.levels, [levels.start, levels.stop]))


def _compare(levels: Indexes, counts: Numbers, totals: Numbers) -> _Cells:
    """Leaves out the cells with too few cases on either side."""
    rows = np.minimum(counts[:, 0], totals[:, 0] - counts[:, 0]) >= FEWEST_CASES
    counts, totals = counts[rows], totals[rows]
    contrast = Contrast(chances(counts), hits(counts), chances(totals), hits(totals))
    has_enough = np.minimum(contrast.size, contrast.total_size - contrast.size) >= FEWEST_CASES
    has_enough &= contrast.size <= LARGEST_SHARE_OF_CASES * contrast.total_size
    is_tested = has_enough & contrast.is_higher_by(_LEAST_FACTOR)
    strengths = np.zeros(is_tested.shape)
    strengths[is_tested] = Contrast(*(each[is_tested] for each in contrast)).strength().round(6)
    return _Cells(levels[rows], strengths, contrast.rate - contrast.rate_elsewhere)
