"""`--method sample`: random orders from the estimator's distribution."""

import math
from dataclasses import replace

import numpy as np

from poconf_db.engine.alignment.aligned_orders import AlignedOrders, joined, summarise
from poconf_db.engine.alignment.answer import Answer
from poconf_db.engine.alignment.problem import Problem
from poconf_db.engine.approximate.intervals import design_effect, sample_interval
from poconf_db.engine.bounds.proving import Bounds, find_bounds, with_bounds
from poconf_db.engine.chains.drawing import DRAWS_PER_CHAIN, Draws, effort_of
from poconf_db.engine.randomness import random_for

# A draw from a chain costs several times what an independent one does.
_FIRST_DRAWS, _FIRST_DRAWS_OF_CHAINS, _MOST_DRAWS = 256, 64, 16_384
# Each round adds at least this share to the draws, and aims this much beyond what is needed.
_LEAST_GROWTH, _SPARE = 0.25, 1.1
# No number of draws gives a margin that is a share of 0.
_IN_PLACE_OF_ZERO = 0.25


def sample(problem: Problem) -> Answer:
    """Adds draws until the interval is as narrow as the settings ask, or the steps run out."""
    orders, settings, allowance = problem.orders, problem.settings, problem.allowance()
    random = random_for(orders.variant.events, settings.seed)
    most = min(_MOST_DRAWS, orders.most_held)
    first = _FIRST_DRAWS_OF_CHAINS if orders.needs_chains else min(_FIRST_DRAWS, most)
    draws = orders.draw(first, random, problem.steps)
    if not len(draws.orders):
        return sample(replace(problem, orders=orders.as_fallback()))
    kept = DRAWS_PER_CHAIN if draws.is_rough else first
    aligned = problem.aligned(draws.orders[:kept], allowance=allowance)
    bounds = find_bounds(problem, aligned)
    while True:
        low, high = _interval(problem, aligned, bounds)
        estimate = float(problem.measure(aligned.costs).mean()) or _IN_PLACE_OF_ZERO
        excess, count = (high - low) / 2 / (settings.precision * estimate), len(aligned.orders)
        if excess > 1 and orders.needs_chains:
            chains = effort_of(orders.scorer.reader, orders.variant).chains_within(problem.steps)
            most = 0 if draws.is_rough else min(most, DRAWS_PER_CHAIN * chains)
        if excess <= 1 or count >= most or allowance.steps <= 0:
            break
        # The width falls no faster than the draws rise, so these many are needed at least.
        wanted = count * min(max(_SPARE * excess - 1, _LEAST_GROWTH), 1)
        more = orders.draw(min(math.ceil(wanted), most - count), random, problem.steps).orders
        if not len(more):
            # Orders of non-zero score are so rare that only the first chains found any.
            break
        aligned = joined(aligned, problem.aligned(more, allowance=allowance))
    answer = summarise(orders, problem.aligner.move_costs, aligned, _likeliest(problem, draws))
    return with_bounds(answer, problem, bounds)._replace(method="sample", interval=(low, high))


def _interval(problem: Problem, aligned: AlignedOrders, bounds: Bounds) -> tuple[float, float]:
    """With less than the first round of chains, only the proven bounds can be vouched for."""
    least, most = problem.measure(np.array([bounds.at_most, bounds.at_least])).tolist()
    drawn, worth = aligned.costs, 1.0
    if problem.orders.needs_chains:
        if len(drawn) < _FIRST_DRAWS_OF_CHAINS:
            return least, most
        drawn = drawn[: len(drawn) - len(drawn) % DRAWS_PER_CHAIN]
        worth /= design_effect(problem.measure(drawn).reshape(-1, DRAWS_PER_CHAIN))
    counts = np.bincount(drawn)
    costs = counts.nonzero()[0]
    confidence = problem.settings.confidence
    draws = counts[costs].astype(np.float64) * worth
    return sample_interval(problem.measure(costs), draws, confidence, least, most)


def _likeliest(problem: Problem, draws: Draws) -> AlignedOrders:
    """The likeliest orders if the lattice knows them, else the best of those drawn."""
    keep = problem.settings.keep_resolutions
    if problem.orders.lattice is not None:
        return problem.likeliest(keep)
    candidates, probability = draws.peaks, np.nan
    if candidates is None:
        candidates = draws.orders
        probability = math.exp(-problem.orders.variant.log_sequences_at_most()) or np.nan
    best: dict[bytes, int] = {}
    for row, order in enumerate(candidates):
        if len(best) == keep:
            break
        best.setdefault(order.tobytes(), row)
    return problem.aligned(candidates[list(best.values())], np.full(len(best), probability))
