"""Bounds on the cost of all of a variant's orders, and the cheapest order found."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.alignment.aligned_orders import AlignedOrders
from poconf_db.engine.alignment.aligners import AutomatonAligner
from poconf_db.engine.alignment.answer import Answer
from poconf_db.engine.alignment.problem import Problem
from poconf_db.engine.arrays import Ints
from poconf_db.engine.bounds.cheapest import CheapestScratch, Limits, find_cheapest, new_search

# The work of one search for the cheapest order, which the larger blocks share.
_WORK, _LEAST_WORK_PER_BLOCK, _WORK_PER_EVENT = 400_000, 4_000, 100
_LARGE_BLOCK = 6
# These bound its memory, and its time where a node has many successors or edges to look at.
_MOST_WORK, _MOST_LOOKS = 2**23, 2**34
_MOST_ESTIMATES = 2**24


class Bounds(NamedTuple):
    """No order costs less than `at_least`, or more than `at_most`."""

    at_least: int
    at_most: int
    cheapest: Ints  # The cheapest order found.
    moves: Ints  # Its alignment, or at least the moves that cost something.
    cost: int


def bounds_of_all(every: AlignedOrders) -> Bounds:
    """From all of a variant's orders."""
    row = int(every.costs.argmin())
    least, most = int(every.costs[row]), int(every.costs.max())
    return Bounds(least, most, every.orders[row], every.alignments.row(row), least)


def find_bounds(problem: Problem, some: AlignedOrders) -> Bounds:
    """`some` holds at least one order."""
    at_least, at_most = _bounds_by_backbone(problem)
    bounds, aligner = bounds_of_all(some), problem.aligner
    if at_least < bounds.cost and isinstance(aligner, AutomatonAligner):
        found = search_cheapest(problem, aligner, bounds.cost)
        at_least = max(at_least, found.at_least)
        if found.cost < bounds.cost:
            order = problem.orders.variant.activities[found.events]
            # An order that costs nothing has no deviation to look for.
            moves = aligner.align(order[np.newaxis]).values if found.cost else order[:0]
            bounds = bounds._replace(cheapest=order, moves=moves, cost=found.cost)
    return bounds._replace(at_least=at_least, at_most=at_most)


def with_bounds(answer: Answer, problem: Problem, bounds: Bounds) -> Answer:
    counts = np.bincount(bounds.moves, minlength=len(problem.aligner.move_costs.of_move))
    avoidable = answer.deviation_counts - counts[answer.deviations]
    return answer._replace(
        # An order that meets the lower bound shows it to be the minimum.
        min_cost=bounds.cost if bounds.cost == bounds.at_least else np.nan,
        cost_at_least=bounds.at_least,
        cost_at_most=bounds.at_most,
        avoidable_counts=np.where(avoidable > 1e-12, avoidable, 0.0),
    )


def _bounds_by_backbone(problem: Problem) -> tuple[int, int]:
    """From the cost of the events that come in one sequence in every order, without the others.

    Adding an event costs at most its log move, and saves at most its model move.
    """
    aligner, variant = problem.aligner, problem.orders.variant
    activities, is_in_model = variant.activities, aligner.is_in_model[variant.activities]
    log_costs = aligner.move_costs.of_log_move[activities]
    certain = int(log_costs[~is_in_model].sum())
    is_kept = variant.backbone(log_costs * is_in_model) & is_in_model
    cost = problem.cost_of(activities[is_kept])
    if np.isnan(cost):
        return certain, problem.denominator
    saved = aligner.move_costs.of_model_move[activities[is_in_model & ~is_kept]].sum()
    return certain + max(int(cost - saved), 0), int(cost + log_costs[~is_kept].sum())


class Found(NamedTuple):
    at_least: int
    events: Ints  # A cheap order of the events, by their numbers.
    cost: int


def search_cheapest(problem: Problem, aligner: AutomatonAligner, ceiling: int) -> Found:
    """`ceiling` is a cost that some order does not pass, so only cheaper orders are looked for."""
    variant, model = problem.orders.variant, aligner.table.model
    activities, workspace = variant.activities, variant.workspace
    sizes, foreign = np.diff(variant.block_starts), activities[~aligner.is_in_model[activities]]
    certain = int(aligner.move_costs.of_log_move[foreign].sum())
    bound, groups = 0, variant.blocks.group_of[: variant.size].copy()
    if (len(sizes) + 1) * aligner.state_count <= _MOST_ESTIMATES:
        large = max(int(np.count_nonzero(sizes >= _LARGE_BLOCK)), 1)
        share = max(_WORK // large, _LEAST_WORK_PER_BLOCK)
        work = share * (large + 1) + _WORK_PER_EVENT * variant.size
        looks = len(variant.precedence) + int(np.diff(model.out_starts).max()) + 1
        work = min(work, _MOST_WORK, _MOST_LOOKS // looks)
        limits = Limits(share, work, ceiling - certain)
        ahead = np.empty((len(sizes) + 1, aligner.state_count), np.int32)
        workspace.fit(aligner.state_count, len(model.label_of))
        case = model, variant.blocks, problem.is_running, limits, ahead, groups
        bound = workspace.run(
            lambda: find_cheapest(
                *case, workspace.record(new_search), workspace.record(CheapestScratch)
            )
        )
    events = groups.argsort(kind="stable").argsort().astype(np.int32)
    return Found(certain + bound, events, int(problem.cost_of(activities[events])))
