"""`--method sample`: random resolutions from the estimator's distribution."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from poconf_db.engine.answer import Answer
from poconf_db.engine.approximate.chains import run_chains
from poconf_db.engine.approximate.intervals import design_effect, draws_needed, sample_interval
from poconf_db.engine.arrays import Floats, Ints
from poconf_db.engine.lattice.graph import draw_orders
from poconf_db.engine.listing import Listing, alignment_costs, summarise
from poconf_db.engine.problem import Problem
from poconf_db.engine.sets import log_sequence_count

_PILOT_DRAWS, _LEAST_DRAWS, _MOST_DRAWS = 32, 256, 16_384
_MOST_EVENTS_DRAWN = 5_000_000
_DRAWS_PER_CHAIN = 16


class Draws(NamedTuple):
    orders: Ints
    scores: Floats | None = None  # Only for draws from chains, which are not independent.


def draw(problem: Problem, count: int, random: np.random.Generator) -> Draws:
    """`count` orders, or none if the chains find no order of non-zero score."""
    events = problem.events
    if problem.lattice is not None:
        return Draws(draw_orders(problem.lattice, count, random))
    if problem.weights is None:
        keys = np.cumsum(events & 1 == 0) + random.random((count, len(events)))
        return Draws((events >> 1)[keys.argsort(axis=1)])
    chains = count // _DRAWS_PER_CHAIN
    return Draws(*run_chains(problem.weights, events, chains, _DRAWS_PER_CHAIN, random))


def sample(problem: Problem) -> Answer:
    settings, events = problem.settings, problem.events
    random = np.random.default_rng(np.append(events, settings.seed).astype(np.uint32))
    pilot = draw(problem, _PILOT_DRAWS, random)
    if not len(pilot.orders):
        return sample(replace(problem, weights=None, uniform_fallback=True))

    # The pilot only sets the number of draws. Stopping on the draws that count would bias them.
    values = problem.measure(alignment_costs(problem.aligner.align(pilot.orders)))
    wanted = draws_needed(values, settings.confidence, settings.precision)
    count = max(min(wanted, _MOST_DRAWS, _MOST_EVENTS_DRAWN / len(events)), _LEAST_DRAWS)
    draws = draw(problem, _DRAWS_PER_CHAIN * math.ceil(count / _DRAWS_PER_CHAIN), random)
    if not len(draws.orders):
        # Orders of non-zero score are so rare that only the pilot found any.
        draws = pilot

    listing = problem.listed(draws.orders, np.ones(len(draws.orders)))
    values = problem.measure(alignment_costs(listing.alignments))
    worth = 1 if draws.scores is None else 1 / design_effect(values.reshape(-1, _DRAWS_PER_CHAIN))
    distinct, counts = np.unique(values, return_counts=True)
    return Answer(
        "sample",
        summarise(events, listing, _likeliest(problem, draws), problem.uniform_fallback),
        sample_interval(distinct, counts.astype(np.float64) * worth, settings.confidence),
        orders_aligned=len(pilot.orders) + len(draws.orders),
    )


def _likeliest(problem: Problem, draws: Draws) -> Listing:
    """The likeliest orders if the lattice knows them, else the best of those drawn."""
    keep = problem.settings.keep_resolutions
    if problem.lattice is not None:
        return problem.likeliest(problem.lattice, keep)
    if draws.scores is None:
        ranking = np.arange(len(draws.orders))
        probability = math.exp(-log_sequence_count(problem.events)) or np.nan
    else:
        ranking, probability = np.argsort(-draws.scores, kind="stable"), np.nan
    best: dict[bytes, int] = {}
    for row in ranking.tolist():
        if len(best) == keep:
            break
        best.setdefault(draws.orders[row].tobytes(), row)
    return problem.listed(draws.orders[list(best.values())], np.full(len(best), probability))
