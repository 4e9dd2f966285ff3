"""Keeps the discoveries that are worth an analyst's time, and one of each set of lookalikes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.evidence.causes.contrasts import Contrast, Numbers
from poconf_db.evidence.causes.significance import Candidate

_CAUSES_PER_OUTCOME = 5
_LEAST_FACTOR = 1.3
_LEAST_STRENGTH = 3.0
_LEAST_SHARE_EXPLAINED = 0.05
_FEWEST_EXPLAINED = 4
_LOWEST_RATE = 0.01
_LARGEST_SHARE_OF_CASES = 0.9


class Choice(NamedTuple):
    column: int
    case_count: int
    rate: float
    rate_elsewhere: float


def select(
    is_in: NDArray[np.bool_], sizes: Numbers, hits: Numbers, candidates: Sequence[Candidate]
) -> Iterator[Choice]:
    """Chooses among the groups that were discovered for one outcome.

    `is_in` has a column for each candidate, and a row for each set of cases that `sizes` and
    `hits` count.
    """
    whole = Contrast(
        np.array([sizes[column].sum() for column in is_in.T]),
        np.array([hits[column].sum() for column in is_in.T]),
        sizes.sum(),
        hits.sum(),
    )
    gaps, first_hits = np.array([(each.gap, each.first_hits) for each in candidates]).T
    strengths = whole.strength().round(6)
    is_worthwhile = (
        whole.is_higher_by(_LEAST_FACTOR)
        & (strengths >= _LEAST_STRENGTH)
        & (whole.explained >= _LEAST_SHARE_EXPLAINED * whole.total_hits)
        & (whole.explained >= _FEWEST_EXPLAINED)
        & (whole.rate >= _LOWEST_RATE)
        & (whole.size <= _LARGEST_SHARE_OF_CASES * whole.total_size)
        # Else the activity that carries the value makes most of the difference.
        & (3 * gaps >= whole.rate - whole.rate_elsewhere)
        # Else it is mostly the repeats that bring the value, as with a running total.
        & (2 * first_hits >= whole.hits)
    )
    # Rows of one stratum are alike in every group that is chosen so far.
    strata, chosen = np.zeros(len(sizes), np.int64), 0
    # The sharpest goes first: a site before the region that merely contains it.
    for column in np.argsort(-strengths, kind="stable").tolist():
        inside = is_in[:, column]
        if not is_worthwhile[column] or chosen == _CAUSES_PER_OUTCOME:
            continue
        weights = sizes * inside, hits * inside, sizes, hits
        within = Contrast(*(np.bincount(strata, each).astype(float) for each in weights))
        if chosen == 0 or _adds_something(within, whole.explained[column]):
            rate, elsewhere = float(whole.rate[column]), float(whole.rate_elsewhere[column])
            yield Choice(column, round(whole.size[column]), rate, elsewhere)
            strata, chosen = 2 * strata + inside, chosen + 1


def _adds_something(within: Contrast, explained: float) -> bool:
    """Whether most of a group's lead remains within the strata, by Mantel and Haenszel's test."""
    rate = within.total_hits / np.maximum(within.total_size, 1)
    pairs = within.size * (within.total_size - within.size)
    variance = (rate * (1 - rate) * pairs / np.maximum(within.total_size - 1, 1)).sum()
    excess = (within.hits - within.hits_by_chance).sum() - 0.5
    is_significant = excess > _LEAST_STRENGTH * np.sqrt(max(variance, 0))
    return bool(is_significant and 2 * within.explained.sum() >= explained)
