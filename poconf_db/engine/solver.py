"""Answers for each variant with the first method that can."""

import math
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from poconf_db.engine.alignment.aligned_orders import summarise
from poconf_db.engine.alignment.aligners import Aligner, AutomatonAligner, UnalignableError
from poconf_db.engine.alignment.answer import Answer, failure
from poconf_db.engine.alignment.moves import costs_by_name
from poconf_db.engine.alignment.problem import Problem
from poconf_db.engine.approximate.sampling import sample
from poconf_db.engine.approximate.top_k import LEAST_ORDERS, top_k
from poconf_db.engine.arrays import NO_PRECEDENCE, Ints, Rows, rows_of
from poconf_db.engine.bounds.polishing import polished
from poconf_db.engine.bounds.proving import bounds_of_all, find_bounds, search_cheapest, with_bounds
from poconf_db.engine.budgets import budgets_for, steps_for
from poconf_db.engine.exact.sheet import Unsolved
from poconf_db.engine.exact.solve import solve_by_product
from poconf_db.engine.lattice.graph import FITS
from poconf_db.engine.orders import Orders, Scorer, find_orders, log10_order_count
from poconf_db.engine.randomness import random_for
from poconf_db.engine.variant import Variant
from poconf_db.engine.weights import Weights, can_score_zero, uniform_weights
from poconf_db.engine.workspace import Workspace
from poconf_db.models.automaton import Automaton
from poconf_db.settings import Settings

# Aligning one order by itself counts as this many edges of the budget.
_EDGES_PER_ORDER = 2_000
# On a model that does not compile, the cheapest order is the best of this many draws.
_DRAWS_FOR_CHEAPEST = 16

_Method = Callable[[Problem], Answer | None]


class Cheapest(NamedTuple):
    order: Ints  # The cheapest order found.
    cost: int | None  # None if no order could be aligned.
    at_least: int  # No order costs less.


class Solver:
    """Answers for the variants of one analysis. An answer does not depend on the earlier ones."""

    def __init__(
        self,
        weights: Weights,
        activity_count: int,
        aligner: Aligner,
        settings: Settings,
        is_dense: bool,
    ) -> None:
        """`activity_count` is that of the log, without the labels that only the model has."""
        self.aligner = aligner
        self.settings = settings
        self.is_dense = is_dense
        self._scorer = Scorer(weights, can_score_zero(weights, activity_count), activity_count)
        self._workspace = Workspace()
        self._most_listed = max(settings.budget // _EDGES_PER_ORDER, 1)

    @property
    def _methods(self) -> tuple[_Method, ...]:
        """For `auto` and `exact`, these follow where the product is past the budget.

        Kept in a field, they would form a cycle that holds on to the workspace.
        """
        methods: dict[str, tuple[_Method, ...]] = {
            "auto": (self._by_listing, sample),
            "exact": (self._by_listing,),
            "top-k": (self._exactly_if_few, top_k, sample),
            "sample": (self._exactly_if_few, sample),
        }
        return methods[self.settings.method]

    def solve(self, events: Ints, precedence: Ints = NO_PRECEDENCE) -> Answer:
        return self.solve_all(rows_of([events]), rows_of([np.ravel(precedence)]))[0]

    def solve_all(self, events: Rows, precedence: Rows) -> list[Answer]:
        """Quicker than `solve` for many. A row of `precedence` holds its pairs end to end."""
        wants_exact = self.settings.method in ("auto", "exact")
        found = self._by_product(events, precedence) if wants_exact else None
        answers = []
        for i, known in enumerate(found or [None] * (len(events.starts) - 1)):
            if isinstance(known, Answer) and known.min_cost >= 0:
                answers.append(known)
            else:
                variant = Variant(events.row(i), precedence.row(i), self._workspace)
                answers.append(self._by_other_means(variant, known))
        return answers

    def orders(self, events: Ints, precedence: Ints = NO_PRECEDENCE) -> Orders:
        variant = Variant(events, precedence, self._workspace)
        return find_orders(variant, self._scorer, self.settings.budget)

    def draw_orders(self, events: Ints, precedence: Ints, count: int, seed: int = 0) -> Ints:
        """Orders from the estimator's distribution, one a row."""
        variant = Variant(events, precedence, self._workspace)
        orders, random = self._orders(variant, self._scorer), random_for(events, seed)
        return orders.draw_exactly(count, random, steps_for(self.settings)).orders

    def cheapest_order(
        self, events: Ints, precedence: Ints = NO_PRECEDENCE, seed: int | None = None
    ) -> Cheapest:
        """Among equally cheap orders it picks at random, and leans to the likely ones."""
        variant, aligner = Variant(events, precedence, self._workspace), self.aligner
        problem = Problem(Orders(variant, self._scorer, None), aligner, self.settings)
        seed = self.settings.seed if seed is None else seed
        if isinstance(aligner, AutomatonAligner):
            found = search_cheapest(problem, aligner, problem.denominator + 1)
            order = polished(problem, aligner, found.events, seed)
            return Cheapest(order, int(problem.cost_of(order)), found.at_least)
        drawn = self.draw_orders(variant.events, precedence, _DRAWS_FOR_CHEAPEST, seed)
        try:
            bounds = find_bounds(problem, problem.aligned(drawn))
        except UnalignableError:
            return Cheapest(drawn[0], None, 0)
        return Cheapest(bounds.cheapest, bounds.cost, bounds.at_least)

    def log10_order_count(self, events: Ints, precedence: Ints) -> float:
        """Of the orders of events that keep the precedence. Past the budget, an upper bound."""
        return log10_order_count(events, precedence, self.settings.budget, self._workspace)

    def _orders(self, variant: Variant, scorer: Scorer) -> Orders:
        budget = budgets_for(np.array([variant.size]), self.settings, self.is_dense).lattice[0]
        return find_orders(variant, scorer, int(budget))

    def _by_product(self, events: Rows, precedence: Rows) -> list[Answer | Unsolved] | None:
        """None on a model that does not compile."""
        aligner, keep = self.aligner, self.settings.keep_resolutions
        if not isinstance(aligner, AutomatonAligner):
            return None
        budgets = budgets_for(np.diff(events.starts), self.settings, self.is_dense)
        return solve_by_product(
            aligner, self._scorer, events, precedence, budgets, keep, self._workspace
        )

    def _by_other_means(self, variant: Variant, known: Answer | Unsolved | None) -> Answer:
        if isinstance(known, Unsolved) and known.lattice_status != FITS:
            orders = Orders(variant, self._scorer, None)
            orders = orders.as_fallback() if known.uniform_fallback else orders
        else:
            orders = self._orders(variant, self._scorer)
        problem = Problem(orders, self.aligner, self.settings)
        if isinstance(known, Answer):
            return _with_proven_range(problem, known)
        try:
            for method in self._methods:
                if answer := method(problem):
                    return answer
        except UnalignableError as error:
            return failure(str(error))
        return failure(
            f"Its orders need more than the budget of {self.settings.budget:,} steps. "
            "Use --method auto to sample them, or raise --budget."
        )

    def _exactly_if_few(self, problem: Problem) -> Answer | None:
        if problem.orders.sequence_count() > (
            LEAST_ORDERS if self.settings.method == "top-k" else 1
        ):
            return None
        variant = problem.orders.variant
        found = self._by_product(rows_of([variant.events]), rows_of([variant.precedence.ravel()]))
        if found and isinstance(found[0], Answer):
            return _with_proven_range(problem, found[0])
        return self._list(problem)

    def _by_listing(self, problem: Problem) -> Answer | None:
        return self._list(problem) if problem.orders.sequence_count() <= self._most_listed else None

    def _list(self, problem: Problem) -> Answer | None:
        """Align every order of non-zero probability, and the others too if they are few."""
        orders = problem.orders
        aligned = problem.likeliest(max(self._most_listed, LEAST_ORDERS))
        if len(aligned.orders) < orders.sequence_count():
            return None
        best = aligned.first(self.settings.keep_resolutions)
        answer = summarise(orders, self.aligner.move_costs, aligned, best)
        every = aligned if orders.has_every_order else None
        if every is None:
            whole = self._orders(orders.variant, self._scorer.uniform)
            with suppress(UnalignableError):
                if whole.sequence_count() <= self._most_listed:
                    every = problem.aligned(*whole.likeliest(self._most_listed))
                    every = every if len(every.orders) == whole.sequence_count() else None
        bounds = find_bounds(problem, aligned) if every is None else bounds_of_all(every)
        if every is not None:
            answer = answer._replace(max_cost=bounds.at_most)
        return with_bounds(answer, problem, bounds)


def _with_proven_range(problem: Problem, exact: Answer) -> Answer:
    """Where orders of probability 0 were too many for the product, their cost needs bounds."""
    if math.isnan(exact.min_cost):
        return with_bounds(exact, problem, find_bounds(problem, problem.likeliest(1)))
    return exact


def warm_up() -> None:
    """Load the kernels that every analysis of a compiled model needs, or compile them."""
    edge = np.zeros(1, np.int32)
    automaton = Automaton(edge, edge, edge, np.ones(1, bool))
    aligner = AutomatonAligner(automaton, [0], costs_by_name(["a"], {}, ()), 1)
    Solver(uniform_weights(1), 1, aligner, Settings(), is_dense=False).solve(edge)
    aligner.costs(rows_of([edge]))
