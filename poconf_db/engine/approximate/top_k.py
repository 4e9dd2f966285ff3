"""`--method top-k`: the paper's approximation from the most probable resolutions."""

from collections.abc import Iterator

import numpy as np

from poconf_db.engine.answer import Answer
from poconf_db.engine.approximate.intervals import student_margin, wilson_margin
from poconf_db.engine.arrays import Ints, rows_of
from poconf_db.engine.lattice.graph import Lattice, count_orders
from poconf_db.engine.lattice.likeliest import likeliest_orders
from poconf_db.engine.listing import Listing, alignment_costs, summarise
from poconf_db.engine.problem import Problem

LEAST_RESOLUTIONS, MOST_RESOLUTIONS = 20, 1280


def _most_probable_first(lattice: Lattice) -> Iterator[tuple[Ints, float]]:
    given, count = 0, LEAST_RESOLUTIONS
    while count <= MOST_RESOLUTIONS:
        orders, probabilities = likeliest_orders(lattice, count)
        yield from zip(orders[given:], probabilities[given:].tolist(), strict=True)
        given, count = count, 2 * count


def top_k(problem: Problem, lattice: Lattice) -> Answer:
    settings = problem.settings
    margin_of = wilson_margin if settings.measure == "binary" else student_margin
    orders, alignments = [], []
    probabilities, values = np.zeros(MOST_RESOLUTIONS), np.zeros(MOST_RESOLUTIONS)
    rest = estimate = margin = 0.0
    for i, (order, probability) in enumerate(_most_probable_first(lattice)):
        alignment = problem.aligner.align(order[np.newaxis])
        orders.append(order)
        alignments.append(alignment.values)
        probabilities[i], values[i] = probability, problem.measure(alignment_costs(alignment))[0]
        if len(orders) >= LEAST_RESOLUTIONS:
            taken = values[: len(orders)]
            rest = max(1 - float(probabilities.sum()), 0.0)
            estimate = float(probabilities @ values + rest * taken.mean())
            margin = rest * margin_of(taken, settings.confidence)
            if margin <= settings.precision * estimate:
                break

    # Sharing the rest equally among the orders taken gives the paper's estimate for every figure.
    count = len(orders)
    listing = Listing(np.array(orders), rows_of(alignments), probabilities[:count] + rest / count)
    best = problem.likeliest(lattice, settings.keep_resolutions)
    findings = summarise(problem.events, listing, best, problem.uniform_fallback)
    if count == count_orders(lattice):
        return Answer("exact", findings, orders_aligned=count)
    interval = max(estimate - margin, 0.0), min(estimate + margin, 1.0)
    return Answer("top-k", findings, interval, orders_aligned=count)
