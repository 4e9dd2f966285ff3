"""Picks the method for each variant."""

import math
from contextlib import suppress

from poconf_db.engine.aligners import Aligner, AutomatonAligner, UnalignableError
from poconf_db.engine.answer import Answer, failure
from poconf_db.engine.approximate.sampling import sample
from poconf_db.engine.approximate.top_k import LEAST_RESOLUTIONS, top_k
from poconf_db.engine.arrays import Ints
from poconf_db.engine.exact.solve import solve_exactly
from poconf_db.engine.lattice.builder import build_lattice
from poconf_db.engine.lattice.graph import FITS, Lattice, count_orders
from poconf_db.engine.lattice.screening import choose_lattice
from poconf_db.engine.listing import alignment_costs, summarise
from poconf_db.engine.problem import Problem
from poconf_db.engine.sets import log_sequence_count
from poconf_db.engine.weights import Weights, can_score_zero, uniform_weights
from poconf_db.settings import Settings

# Aligning one order by itself counts as this many edges of the budget.
_EDGES_PER_ORDER = 2_000


class Solver:
    """Answers for the variants of one analysis. An answer does not depend on the earlier ones."""

    def __init__(
        self,
        weights: Weights,
        activity_count: int,
        aligner: Aligner,
        settings: Settings,
    ) -> None:
        """`activity_count` is that of the log, without the labels that only the model has."""
        self.aligner = aligner
        self.shortest_run = aligner.shortest_run
        self.settings = settings
        self._weights = weights
        self._uniform = uniform_weights(activity_count)
        self._scoring = weights, can_score_zero(weights, activity_count), self._uniform
        self._most_listed = max(settings.budget // _EDGES_PER_ORDER, 1)

    def solve(self, events: Ints) -> Answer:
        try:
            return self._solve(events)
        except UnalignableError as error:
            return failure(str(error))

    def _solve(self, events: Ints) -> Answer:
        method = self.settings.method
        wants_exact = method in ("auto", "exact")
        problem = self._by_product(events) if wants_exact else self.problem(events)
        if isinstance(problem, Answer):
            return problem
        lattice = problem.lattice
        if lattice is not None:
            count = count_orders(lattice)
            if wants_exact and count <= self._most_listed:
                return self._by_listing(problem, lattice)
            if count <= (LEAST_RESOLUTIONS if method == "top-k" else 1):
                found = self._by_product(events)
                return found if isinstance(found, Answer) else self._by_listing(problem, lattice)
            if method == "top-k":
                return top_k(problem, lattice)
        if method == "exact":
            return failure(
                f"Its orders need more than the budget of {self.settings.budget:,} steps. "
                "Use --method auto to sample them, or raise --budget."
            )
        return sample(problem)

    def problem(self, events: Ints) -> Problem:
        return self._problem(events, *choose_lattice(*self._scoring, events, self.settings.budget))

    def _problem(self, events: Ints, lattice: Lattice, fallback: bool) -> Problem:
        weights = None if fallback or self.settings.estimator == "uniform" else self._weights
        fitting = lattice if lattice.status == FITS else None
        return Problem(
            events, weights, fitting, fallback, self.aligner, self.shortest_run, self.settings
        )

    def _by_product(self, events: Ints) -> Answer | Problem:
        """The exact answer on a compiled model, or else the problem for another method."""
        aligner, keep = self.aligner, self.settings.keep_resolutions
        if not isinstance(aligner, AutomatonAligner):
            return self.problem(events)
        findings, lattice, fallback = solve_exactly(
            aligner.table, *self._scoring, events, aligner.budget, keep
        )
        if findings is not None:
            return Answer("exact", findings)
        assert lattice is not None
        return self._problem(events, lattice, fallback)

    def _by_listing(self, problem: Problem, lattice: Lattice) -> Answer:
        events = problem.events
        listing = problem.likeliest(lattice, max(self._most_listed, LEAST_RESOLUTIONS))
        best = problem.likeliest(lattice, self.settings.keep_resolutions)
        findings = summarise(events, listing, best, problem.uniform_fallback)
        with suppress(UnalignableError):
            every = listing if lattice.has_every_order else None
            if every is None and log_sequence_count(events) <= math.log(self._most_listed):
                whole = build_lattice(self._uniform, events, self.settings.budget)
                every = (
                    problem.likeliest(whole, self._most_listed) if whole.status == FITS else None
                )
            if every is not None:
                costs = alignment_costs(every.alignments)
                findings = findings._replace(min_cost=costs.min(), max_cost=costs.max())
        return Answer("exact", findings, orders_aligned=len(listing.orders))
