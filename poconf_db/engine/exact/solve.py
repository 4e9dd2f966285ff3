"""The exact answer for a variant on a compiled model, in one call."""

import numpy as np

from poconf_db.engine.answer import Findings
from poconf_db.engine.arrays import FALSE, Floats, Ints, kernel, wide
from poconf_db.engine.exact.deviations import expected_moves
from poconf_db.engine.exact.frontiers import Frontiers, align_orders
from poconf_db.engine.exact.product import (
    Budget,
    build_product,
    cost_bounds,
    cost_distribution,
    variance_by_event,
)
from poconf_db.engine.lattice.graph import FITS, Lattice
from poconf_db.engine.lattice.likeliest import likeliest_orders
from poconf_db.engine.lattice.screening import choose_lattice, screened_lattice
from poconf_db.engine.lattice.ties import tie_orders
from poconf_db.engine.weights import Weights


@kernel
def _non_zero(values: Floats, first_index: int) -> tuple[Ints, Floats]:
    count = 0
    for value in values:
        count += value > 0
    indexes, kept = np.empty(count, np.int32), np.empty(count, np.float64)
    for i in range(len(values) - 1, -1, -1):
        if values[i] > 0:
            count -= 1
            indexes[count], kept[count] = first_index + i, values[i]
    return indexes, kept


@kernel
def _cost_range(
    table: Frontiers, uniform: Weights, events: Ints, budget: Budget
) -> tuple[float, float]:
    """The least and most cost over all orders, those of probability 0 included."""
    lattice = screened_lattice(uniform, FALSE, events, budget.edges)
    if lattice.status == FITS:
        product = build_product(table, lattice, events, budget)
        if product.fits:
            low, high = cost_bounds(table, product)
            return float(low[-1]), float(high[-1])
    return np.nan, np.nan


@kernel
def solve_exactly(
    table: Frontiers,
    weights: Weights,
    can_score_zero: bool,
    uniform: Weights,
    events: Ints,
    budget: Budget,
    keep: int,
) -> tuple[Findings | None, Lattice | None, bool]:
    """The findings with the `keep` likeliest resolutions.

    Past the budget it returns what `choose_lattice` gave instead, for another method to use.
    """
    lattice, fallback = choose_lattice(weights, can_score_zero, uniform, events, budget.edges)
    if lattice.status != FITS:
        return None, lattice, fallback
    product = build_product(table, lattice, events, budget)
    if not product.fits:
        return None, lattice, fallback
    low, high = cost_bounds(table, product)
    mass, visits = cost_distribution(table, lattice, product, low, high)
    costs, probabilities = _non_zero(mass, wide(low[-1]))
    # Dividing by the total takes out rounding: a sure result has probability 1, not nearly 1.
    total = expected_cost = 0.0
    for probability in probabilities:
        total += probability
    for i in range(len(costs)):
        probabilities[i] /= total
        expected_cost += costs[i] * probabilities[i]
    deviations, counts = _non_zero(expected_moves(table, lattice, product, visits), wide(0))
    variance = variance_by_event(table, lattice, product, visits)

    # From here on the table may forget the product's frontiers.
    min_cost, max_cost = float(low[-1]), float(high[-1])
    if not lattice.has_every_order:
        min_cost, max_cost = _cost_range(table, uniform, events, budget)
    orders, order_probabilities = likeliest_orders(lattice, max(keep, 1))
    alignments = align_orders(table, orders[:keep])
    ends = np.empty(len(alignments.starts) - 1, np.int32)
    for i in range(len(ends)):
        ends[i] = alignments.starts[i + 1]
    ties, tie_figures = tie_orders(lattice, events, orders[0], variance)
    findings = Findings(
        fallback,
        expected_cost,
        probabilities[0] if costs[0] == 0 else 0.0,
        min_cost,
        max_cost,
        costs,
        probabilities,
        deviations,
        counts,
        order_probabilities[:keep],
        ends,
        alignments.values,
        ties,
        tie_figures,
    )
    return findings, None, fallback
