"""The range for the cases that deviate from the model, and the ties that it rests on."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from poconf_db.engine.alignment.aligners import SearchAligner
from poconf_db.engine.arrays import Floats, Longs, activity_of_event
from poconf_db.engine.solver import Solver
from poconf_db.estimators.counts import Cases
from poconf_db.estimators.draws import OpenCase, case_on_model
from poconf_db.estimators.learned.groups import distinct_sample, dot, row_hashes
from poconf_db.estimators.neighbours import KnownPairs
from poconf_db.estimators.table import find_estimator
from poconf_db.evidence.margins import Doubted, Margin, supported_range

# The work on a sample, in events. A model that does not compile is far slower to align with.
_WORK, _WORK_BY_SEARCH, _WORK_PER_VARIANT = 8_000, 800, 30
# In mean fitness: a range wider than the first is thin, if the orders could gain the second.
_WIDEST, _LEAST_ROOM = 0.016, 0.005
_MOST_TIES, _SWAPPED_EVENTS = 20, 200_000

Pair = tuple[int, int]


class OpenVariants(NamedTuple):
    """The results of the variants whose cost depends on their order. The last three are losses."""

    numbers: Floats
    case_counts: Floats
    event_counts: Floats
    deviating: Floats
    least: Floats
    expected: Floats
    most: Floats

    @property
    def undecided(self) -> Floats:
        """The cases that are proven neither to conform nor to deviate."""
        return np.asarray(self.case_counts * (self.least == 0))


def deviating_range(
    solver: Solver, found: OpenVariants, read: Callable[[Longs], Cases], known: KnownPairs
) -> Margin:
    """Of the undecided cases. `read` gives the variants of some numbers."""
    mean, at_most = dot(found.undecided, found.deviating), float(found.undecided.sum())
    return supported_range(_sample(solver, found, read), known, 0, min(mean, at_most), at_most)


def is_fitness_in_doubt(margin: Margin, found: OpenVariants, estimator: str, cases: int) -> bool:
    # An estimator that follows the model errs towards the cheapest order, the others away from it.
    truth = found.most if find_estimator(estimator).reads_model else found.least
    room = dot(found.case_counts, np.abs(truth - found.expected))
    return margin.loss_width > _WIDEST * cases and room > _LEAST_ROOM * cases


def _sample(solver: Solver, found: OpenVariants, read: Callable[[Longs], Cases]) -> list[OpenCase]:
    # More can change where the estimator expects a fault that an order could avoid.
    stakes = (found.least == 0) * (0.3 + found.deviating) + 0.02 + found.expected - found.least
    # A refresh numbers the variants otherwise than a full run, so their figures shuffle them.
    figures = np.column_stack([found.event_counts, found.case_counts, 1e6 * found.expected])
    ranks = np.argsort(np.argsort(row_hashes(figures.astype(np.int64)), kind="stable"))
    budget = _WORK_BY_SEARCH if isinstance(solver.aligner, SearchAligner) else _WORK
    # No variant is so long that the sample would rather stay empty.
    work = np.minimum(found.event_counts + _WORK_PER_VARIANT, budget / 2)
    taken, weights = distinct_sample(
        ranks.astype(np.uint64), found.case_counts * stakes, work, budget
    )
    cases = read(found.numbers[taken].astype(np.int64))
    return [
        case_on_model(solver, *cases.variant(place), weight)._replace(
            least=found.least[own], most=found.most[own]
        )
        for place, (own, weight) in enumerate(zip(taken, weights / stakes[taken], strict=True))
    ]


class Blame(NamedTuple):
    doubts: dict[Pair, float]  # The worst first, each in the order that fits the model better.
    known: dict[Pair, int]  # The cases that show it in order.
    confirmed: list[int]  # The activities whose deviations the known cases mostly vouch for.


def blame_ties(cases: Sequence[Doubted]) -> Blame:
    """A pair is at stake where swapping it in a case's best order would cost."""
    doubts, expected, unvouched = Counter[Pair](), Counter[int](), Counter[int]()
    known: dict[Pair, tuple[float, int]] = {}
    for case, rates, own_doubts, own_known in cases:
        best, activities = case.best, activity_of_event(case.case.events)
        joints = case.joints[: _SWAPPED_EVENTS // len(best)]
        orders, rows = np.tile(best, (len(joints) + 1, 1)), 1 + np.arange(len(joints))
        orders[rows, joints], orders[rows, joints - 1] = best[joints - 1], best[joints]
        least, *losses = case.judge(orders)
        ordered = set(map(tuple, case.case.precedence.reshape(-1, 2).tolist()))
        for one, other, loss in zip(best[joints - 1], best[joints], losses, strict=True):
            if loss <= least or (one, other) in ordered:
                continue
            stake = case.case.weight * (loss - least + (least == 0))
            right, wrong = case.pair(one, other), case.pair(other, one)
            pair = int(activities[one]), int(activities[other])
            doubt = stake * max(rates[way] * own_doubts[way] for way in (right, wrong))
            doubts[pair] += doubt
            known[pair] = max(known.get(pair, (0.0, 0)), (doubt, int(own_known[right])))
            expected.update(dict.fromkeys(pair, stake * rates[wrong]))
            unvouched.update(dict.fromkeys(pair, stake * rates[wrong] * own_doubts[wrong]))
    worst: dict[Pair, float] = {}
    for pair, doubt in doubts.most_common(_MOST_TIES):
        if doubt > 0.01 * doubts.total() and pair[::-1] not in worst:
            worst[pair] = float(doubt)
    confirmed = [code for code in expected if unvouched[code] < expected[code] / 2]
    return Blame(worst, {pair: known[pair][1] for pair in worst}, sorted(confirmed))
