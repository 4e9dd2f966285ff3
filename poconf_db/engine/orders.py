"""A variant's orders and their probabilities under an estimator. This knows no model."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, ints, is_tied
from poconf_db.engine.budgets import MOST_EVENTS
from poconf_db.engine.chains.drawing import Draws, run_chains
from poconf_db.engine.chains.swaps import Reader, new_reader
from poconf_db.engine.lattice.building import BuildScratch, Scoring, build_lattice
from poconf_db.engine.lattice.graph import (
    ALL_ZERO,
    FITS,
    Lattice,
    Outcome,
    copy_of,
    count_orders,
    draw_orders,
    node_count,
)
from poconf_db.engine.lattice.likeliest import LikeliestScratch, find_likeliest
from poconf_db.engine.randomness import Random
from poconf_db.engine.variant import Variant
from poconf_db.engine.weights import Weights, uniform_weights
from poconf_db.engine.workspace import Workspace
from poconf_db.settings import DEFAULT_BUDGET


class Scorer:
    """An estimator's weights, in the forms that the kernels take."""

    def __init__(self, weights: Weights, can_score_zero: bool, activity_count: int) -> None:
        self.scoring = Scoring(weights, can_score_zero)
        self.activity_count = activity_count
        terms = weights.arc_weight, weights.end_weight, weights.pair_weight
        self.is_uniform = len(weights.backoff) == 1 and not (
            can_score_zero or any(map(np.any, terms))
        )

    @cached_property
    def uniform(self) -> "Scorer":
        return Scorer(uniform_weights(self.activity_count), False, self.activity_count)

    @cached_property
    def reader(self) -> Reader:
        return new_reader(self.scoring.weights, self.activity_count)


_ONE_ACTIVITY = Scorer(uniform_weights(1), False, 1)


class Orders(NamedTuple):
    variant: Variant
    scorer: Scorer
    lattice: Lattice | None  # None if it is past the budget.
    has_every_order: bool = False  # Whether the lattice is known to leave out none.
    uniform_fallback: bool = False

    @property
    def most_held(self) -> int:
        """How many of them memory may hold at once."""
        return max(MOST_EVENTS // max(self.variant.size, 1), 1)

    def sequence_count(self) -> float:
        """The sequences of non-zero probability, or infinity past the budget."""
        if self.lattice is None:
            return math.inf
        return count_orders(self.lattice, np.empty(node_count(self.lattice)))

    def likeliest(self, count: int) -> tuple[Ints, Floats]:
        """Up to `count` of them, one a row, and their probabilities. The lattice must fit."""
        lattice, workspace, size = self.lattice, self.variant.workspace, self.variant.size
        assert lattice is not None
        count = int(min(count, self.sequence_count(), self.most_held))
        orders, probabilities = ints(count * size), np.empty(count)
        case = lattice, count, orders, probabilities
        workspace.run(lambda: find_likeliest(*case, workspace.record(LikeliestScratch)))
        return orders.reshape(count, size), probabilities

    @property
    def needs_chains(self) -> bool:
        """Whether draws come from Markov chains, and so are not independent."""
        return self.lattice is None and (self.variant.has_precedence or not self.scorer.is_uniform)

    def draw(self, count: int, random: Random, steps: int) -> Draws:
        """At least `count` orders, or none if the chains find no order of non-zero score."""
        variant = self.variant
        if self.needs_chains:
            return run_chains(self.scorer.reader, variant, count, random, steps)
        if self.lattice is not None:
            orders = np.empty((count, variant.size), np.int32)
            draw_orders(self.lattice, random, orders)
            return Draws(orders)
        return Draws(variant.shuffled(count, random))

    def draw_exactly(self, count: int, random: Random, steps: int) -> Draws:
        """`count` orders. They are uniform if none of non-zero score is found."""
        draws = self.draw(count, random, steps)
        if not len(draws.orders):
            draws = self.as_fallback().draw(count, random, steps)
        return draws._replace(orders=draws.orders[:count])

    def as_fallback(self) -> "Orders":
        """For a variant past the budget whose orders all seem to score 0."""
        return Orders(self.variant, self.scorer.uniform, None, uniform_fallback=True)


def find_orders(variant: Variant, scorer: Scorer, budget: int) -> Orders:
    """Under the estimator or, if every order scores 0, under the uniform distribution."""
    outcome = _build(variant, scorer, budget)
    if outcome.status == ALL_ZERO:
        return find_orders(variant, scorer.uniform, budget)._replace(uniform_fallback=True)
    if outcome.status != FITS:
        return Orders(variant, scorer, None)
    lattice = copy_of(variant.workspace.record(Lattice))
    return Orders(variant, scorer, lattice, outcome.has_every_order)


def log10_order_count(
    events: Ints, precedence: Ints, budget: int = DEFAULT_BUDGET, workspace: Workspace | None = None
) -> float:
    """Of the orders of events that keep the precedence. Past the budget it is an upper bound.

    A caller with many variants saves time by passing one workspace.
    """
    # The count does not depend on the activities. With all alike, the groups are larger.
    variant = Variant(is_tied(np.asarray(events)), precedence, workspace or Workspace())
    log_total = _build(variant, _ONE_ACTIVITY, budget).log_total
    is_known = log_total > -math.inf
    count = (
        log_total + variant.log_orders_within_groups() if is_known else variant.log_orders_at_most()
    )
    return count / math.log(10)


def _build(variant: Variant, scorer: Scorer, budget: int) -> Outcome:
    workspace, scoring = variant.workspace, scorer.scoring
    workspace.fit(len(scoring.weights.backoff))
    return workspace.run(
        lambda: build_lattice(
            scoring,
            variant.blocks,
            budget,
            workspace.record(Lattice),
            workspace.record(BuildScratch),
        )
    )
