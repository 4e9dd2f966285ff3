"""Orders drawn for a sample of cases, set beside what the known cases show of their pairs."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.alignment.aligners import SearchAligner
from poconf_db.engine.arrays import Floats, Ints, Longs, activity_of_event, is_tied, rows_of_matrix
from poconf_db.engine.solver import Solver
from poconf_db.estimators.learned.groups import spread
from poconf_db.estimators.neighbours import KnownPairs, kinds_of, turns_of

# The sample shares its draws by weight, and each case gets some.
_DRAWS, _DRAWN_EVENTS, _LEAST_DRAWS = 8_000, 200_000, 16
# No order is drawn for a case that has more pairs of events in its blocks.
_MOST_PAIRS = 50_000
# Nor for one that takes more steps to judge in one order. Some dozens are judged.
_MOST_STEPS = 10**8


class OpenCase(NamedTuple):
    """A case whose outcome depends on its order. An order is a row of indexes into `events`."""

    events: Ints  # Coded as in the table `variant`, as is `precedence`.
    precedence: Ints
    weight: float  # The cases that it stands for.
    draw: Callable[[int], NDArray[Any]]  # Up to so many from the estimator, alike on every run.
    judge: Callable[[Any], NDArray[Any]]  # The loss of each order. Above 0, the order is at fault.
    best: Callable[[], Longs] | None = None  # An order of least loss, in case no draw has it.
    least: float = 0.0  # No order has less loss,
    most: float = 1.0  # and none has more.
    steps: Callable[[], int] = lambda: 0  # Of judging one order.

    @property
    def is_too_large(self) -> bool:
        pairs = np.sum(np.bincount(np.cumsum(1 - is_tied(self.events))) ** 2)
        return bool(pairs > _MOST_PAIRS or self.steps() > _MOST_STEPS)


def as_events(events: Ints, orders: Ints) -> Longs:
    """Activities as indexes. The events of one activity come as the variant lists them."""
    places = np.argsort(np.argsort(orders, kind="stable"))
    return np.argsort(activity_of_event(events), kind="stable")[places]


def case_on_model(solver: Solver, events: Ints, precedence: Ints, weight: float) -> OpenCase:
    """Its loss is the fitness that it lacks. An order that cannot be aligned has lost all."""
    activities, aligner = activity_of_event(events), solver.aligner
    denominator = max(int(aligner.denominators(rows_of_matrix(activities[np.newaxis]))[0]), 1)

    def draw(count: int) -> Longs:
        orders = solver.draw_orders(events, precedence, count, solver.settings.seed)
        # Each distinct order takes a search of its own, where the model does not compile.
        is_slow = (
            isinstance(aligner, SearchAligner) and len(np.unique(orders, axis=0)) > _LEAST_DRAWS
        )
        return as_events(events, orders[:_LEAST_DRAWS] if is_slow else orders)

    def judge(orders: Longs) -> Floats:
        return np.fmin(aligner.costs(rows_of_matrix(activities[orders])) / denominator, 1)

    def best() -> Longs:
        return as_events(events, solver.cheapest_order(events, precedence).order)

    return OpenCase(
        events, precedence, weight, draw, judge, best, steps=lambda: aligner.steps(activities)
    )


class Drawn:
    """A case with its draws. `kinds` and `reverse` are by `pair`."""

    def __init__(self, case: OpenCase, count: int) -> None:
        self.case, self.orders = case, case.draw(count).astype(np.int64)
        self.weight = case.weight / len(self.orders)  # Of one draw.
        self.losses = self.judge(self.orders)
        self.best = self.orders[np.argmin(self.losses)]
        self.best_loss = self.losses.min()
        if case.best and self.best_loss > case.least:
            self.best = case.best()
            self.best_loss = self.judge(self.best[np.newaxis])[0]
        # The places at which an event is in the block of the one before it.
        self.joints = np.flatnonzero(is_tied(case.events))
        blocks = np.cumsum(1 - is_tied(case.events)) - 1
        sizes = np.bincount(blocks)
        starts = (np.cumsum(sizes) - sizes)[blocks]
        first, place = spread(sizes[blocks] * (sizes[blocks] > 1))
        second = starts[first] + place
        self._offsets = np.searchsorted(first, np.arange(len(blocks))) - starts
        self.kinds = kinds_of(
            case.events, turns_of(case.events, np.zeros(len(blocks), int))[0], first, second
        )
        self.reverse = self.pair(second, first)

    def pair(self, first: Longs, second: Longs) -> Longs:
        """A number for each two events of one block."""
        return self._offsets[first] + second

    def neighbours(self, orders: Longs) -> Longs:
        return self.pair(orders[..., self.joints - 1], orders[..., self.joints])

    def judge(self, orders: Longs) -> Floats:
        """Each distinct order is judged once."""
        whole = np.ascontiguousarray(orders).view(f"V{orders[0].nbytes}").ravel()
        _, first, group = np.unique(whole, return_index=True, return_inverse=True)
        return self.case.judge(orders[first].astype(np.int32)).astype(np.float64)[group]

    def turned(self, goals: Sequence[Longs], doubts: Floats, bars: Floats) -> Longs:
        """For each goal in turn, the draws, as near to it as swaps of neighbours in doubt get them.

        A goal is one order, or one for each draw. `doubts` is by `pair`. A draw may swap those
        whose doubt is above its bar.
        """
        ranks = np.vstack([np.broadcast_to(np.argsort(goal), self.orders.shape) for goal in goals])
        orders, bars = np.tile(self.orders, (len(goals), 1)), np.tile(bars, len(goals))
        doubts = doubts.copy()
        # Two events in known order can be neighbours only if the precedence lists them.
        doubts[self.pair(*self.case.precedence.reshape(-1, 2).astype(np.int64).T)] = 0
        halves = [self.joints[self.joints % 2 == parity] for parity in (0, 1)]
        moving = np.flatnonzero(bars < doubts.max(initial=0))
        while len(moving):
            rows, has_moved = moving[:, np.newaxis], np.zeros(len(moving), np.bool_)
            for joints in halves:
                one, other = orders[rows, joints - 1], orders[rows, joints]
                swaps = doubts[self.pair(one, other)] > bars[rows]
                swaps &= ranks[rows, one] > ranks[rows, other]
                orders[rows, joints - 1] = np.where(swaps, other, one)
                orders[rows, joints] = np.where(swaps, one, other)
                has_moved |= swaps.any(axis=1)
            moving = moving[has_moved]
        return orders


class Kinds(NamedTuple):
    """The kinds of pair in a sample. The arrays are by kind."""

    of_case: list[Longs]  # For each case, the kind of each `pair`.
    reverse: Longs
    rates: Floats  # How often the draws have such neighbours this way round.
    shown: Floats  # As `KnownPairs` gives it.


def draw_sample(sample: Sequence[OpenCase], known: KnownPairs) -> tuple[list[Drawn], Kinds]:
    """The cases that are too large are left out of the sample."""
    sample = [case for case in sample if not case.is_too_large]
    if not sample:
        return [], Kinds([], np.zeros(0, np.int64), np.zeros(0), np.zeros((0, 1)))
    cases, events = np.sum([(c.weight, c.weight * len(c.events)) for c in sample], axis=0)
    scale = min(_DRAWS / cases, _DRAWN_EVENTS / events)
    drawn = [Drawn(case, max(round(scale * case.weight), _LEAST_DRAWS)) for case in sample]
    kinds, numbers = np.unique(np.concatenate([case.kinds for case in drawn]), return_inverse=True)
    of_case = np.split(numbers, np.cumsum([len(case.kinds) for case in drawn])[:-1])
    reverse, met = np.empty(len(kinds), np.int64), np.zeros(len(kinds))
    for case, own in zip(drawn, of_case, strict=True):
        reverse[own] = own[case.reverse]
        np.add.at(met, own[case.neighbours(case.orders)], case.weight)
    rates = np.divide(met, met + met[reverse], np.zeros(len(kinds)), where=met > 0)
    return drawn, Kinds(of_case, reverse, rates, known.shown(kinds))
