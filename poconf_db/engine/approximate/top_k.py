"""`--method top-k`: the paper's approximation from the most probable orders."""

from collections.abc import Iterator

import numpy as np

from poconf_db.engine.alignment.aligned_orders import AlignedOrders, summarise
from poconf_db.engine.alignment.answer import Answer
from poconf_db.engine.alignment.problem import Problem
from poconf_db.engine.approximate.intervals import student_margin, wilson_margin
from poconf_db.engine.arrays import Ints, rows_of
from poconf_db.engine.bounds.proving import find_bounds, with_bounds
from poconf_db.engine.orders import Orders

LEAST_ORDERS, MOST_ORDERS = 20, 1280


def _most_probable_first(possible: Orders) -> Iterator[tuple[Ints, float]]:
    given, count = 0, LEAST_ORDERS
    while count <= MOST_ORDERS:
        orders, probabilities = possible.likeliest(count)
        yield from zip(orders[given:], probabilities[given:].tolist(), strict=True)
        given, count = count, 2 * count


def top_k(problem: Problem) -> Answer | None:
    """None if the lattice is past the budget, or the steps allow too few orders."""
    if problem.orders.lattice is None:
        return None
    settings, costs = problem.settings, problem.aligner.move_costs
    margin_of = wilson_margin if settings.measure == "binary" else student_margin
    orders, alignments = [], []
    probabilities, values = np.zeros(MOST_ORDERS), np.zeros(MOST_ORDERS)
    rest = estimate = margin = 0.0
    steps = problem.steps
    for i, (order, probability) in enumerate(_most_probable_first(problem.orders)):
        if steps <= 0 and i < LEAST_ORDERS:
            return None
        if steps <= 0:
            break
        steps -= problem.aligner.steps(order)
        alignment = problem.aligner.align(order[np.newaxis])
        orders.append(order)
        alignments.append(alignment.values)
        probabilities[i] = probability
        values[i] = problem.measure(costs.of_alignments(alignment))[0]
        if len(orders) >= LEAST_ORDERS:
            taken = values[: len(orders)]
            rest = max(1 - float(probabilities.sum()), 0.0)
            estimate = float(probabilities @ values + rest * taken.mean())
            margin = rest * margin_of(taken, settings.confidence)
            if margin <= settings.precision * estimate:
                break

    # Sharing the rest equally among the orders taken gives the paper's estimate for every figure.
    count = len(orders)
    moves, shares = rows_of(alignments), probabilities[:count] + rest / count
    aligned = AlignedOrders(np.array(orders), moves, costs.of_alignments(moves), shares)
    best = problem.likeliest(settings.keep_resolutions)
    answer = summarise(problem.orders, costs, aligned, best)
    answer = with_bounds(answer, problem, find_bounds(problem, aligned))
    if count == problem.orders.sequence_count():
        return answer
    interval = max(estimate - margin, 0.0), min(estimate + margin, 1.0)
    return answer._replace(method="top-k", interval=interval)
