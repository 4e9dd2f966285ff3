"""Keeps the discoveries that are worth an analyst's time, and one of each set of lookalikes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.evidence.causes import tallies
from poconf_db.evidence.causes.contrasts import Contrast, Numbers
from poconf_db.evidence.causes.significance import LARGEST_SHARE_OF_CASES, Candidate
from poconf_db.store.results.cause_counts import Outcome

_CAUSES_PER_OUTCOME = 5
_LEAST_FACTOR = 1.3
_LEAST_STRENGTH = 3.0
_LEAST_SHARE_EXPLAINED = 0.05
_FEWEST_EXPLAINED = 4
_LOWEST_RATE = 0.01
_LEAST_FAIR_SHARE = 0.75


class Choice(NamedTuple):
    column: int
    case_count: int
    rate: float
    rate_elsewhere: float


def select(
    is_in: NDArray[np.bool_],
    counts: Numbers,
    outcomes: Sequence[Outcome],
    candidates: Sequence[Candidate],
) -> Iterator[Choice]:
    """Chooses among the groups that were discovered for one outcome.

    `is_in` has a column for each candidate, and a row for each set of cases that `counts` counts.
    """
    number, chances = candidates[0].outcome, tallies.chances(counts)
    # The figures are of all the cases that the rule applies to, or that the model has a verdict on.
    scope = number if outcomes[number].rule else 0
    sizes, hits = chances[:, scope], tallies.hits(counts)[:, number]
    inner, total = (
        tallies.without_dust(np.array([counts[column].sum(axis=0) for column in is_in.T])),
        counts.sum(axis=0),
    )
    fair = Contrast(
        tallies.chances(inner), tallies.hits(inner), tallies.chances(total), tallies.hits(total)
    )
    own = Contrast(*(each[..., number] for each in fair))
    whole = own._replace(size=fair.size[:, scope], total_size=fair.total_size[scope])
    if outcomes[number] == Outcome():
        fair_lead = whole.explained - _lead_by_chances(fair, outcomes)
    else:
        fair_lead = own.explained
    gaps, first_hits = np.array([(each.gap, each.first_hits) for each in candidates]).T
    strengths = whole.strength().round(6)
    is_worthwhile = (
        whole.is_higher_by(_LEAST_FACTOR)
        & (strengths >= _LEAST_STRENGTH)
        & (whole.explained >= _LEAST_SHARE_EXPLAINED * whole.total_hits)
        & (whole.explained >= _FEWEST_EXPLAINED)
        & (whole.rate >= _LOWEST_RATE)
        & (whole.size <= LARGEST_SHARE_OF_CASES * whole.total_size)
        # Else much of its lead is that its cases have more chances of the outcome, or that they
        # have the activity which carries the value.
        & (np.minimum(fair_lead, gaps * own.size) >= _LEAST_FAIR_SHARE * whole.explained)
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


def _lead_by_chances(fair: Contrast, outcomes: Sequence[Outcome]) -> Numbers:
    """How many more of each group's cases deviate just as they have more chances of findings.

    `fair` has a column for each outcome, and the first is deviating at all.
    """
    findings = [number for number, outcome in enumerate(outcomes) if outcome.finding]
    rates = fair.total_hits[findings] / np.maximum(fair.total_size[findings], 1)
    # A case with several findings deviates only once.
    rates *= fair.total_hits[0] / max(fair.total_hits[findings].sum(), fair.total_hits[0])
    expected = fair.size[:, findings] @ rates, fair.total_size[findings] @ rates
    return Contrast(fair.size[:, 0], expected[0], fair.total_size[0], expected[1]).explained


def _adds_something(within: Contrast, explained: float) -> bool:
    """Whether most of a group's lead remains within the strata, by Mantel and Haenszel's test."""
    rate = within.total_hits / np.maximum(within.total_size, 1)
    pairs = within.size * (within.total_size - within.size)
    variance = (rate * (1 - rate) * pairs / np.maximum(within.total_size - 1, 1)).sum()
    excess = (within.hits - within.hits_by_chance).sum() - 0.5
    is_significant = excess > _LEAST_STRENGTH * np.sqrt(max(variance, 0))
    return bool(is_significant and 2 * within.explained.sum() >= explained)
