"""The likeliest order of a variant, with no model at hand."""

import math
from collections.abc import Sequence

import numpy as np

from poconf_db.engine.approximate.chains import run_chains
from poconf_db.engine.lattice.graph import ALL_ZERO, FITS
from poconf_db.engine.lattice.likeliest import likeliest_orders
from poconf_db.engine.lattice.screening import screened_lattice
from poconf_db.engine.sets import log_sequence_count
from poconf_db.engine.weights import Weights
from poconf_db.settings import Settings

_CHAINS, _DRAWS_PER_CHAIN = 2, 16


def best_order(
    weights: Weights, can_score_zero: bool, variant: Sequence[int], settings: Settings
) -> tuple[list[int], float | None]:
    """The order and its probability. Past the budget it is the best found, and that is unknown."""
    events = np.array(variant, np.int32)
    by_name = (events >> 1).tolist()
    if not (events & 1).any():
        return by_name, 1.0
    all_alike = by_name, math.exp(-log_sequence_count(events)) or None
    if settings.estimator == "uniform":
        return all_alike
    lattice = screened_lattice(weights, can_score_zero, events, settings.budget)
    if lattice.status == ALL_ZERO:
        return all_alike
    if lattice.status == FITS:
        orders, probabilities = likeliest_orders(lattice, 1)
        return orders[0].tolist(), float(probabilities[0])
    random = np.random.default_rng([*variant, settings.seed])
    orders, scores = run_chains(weights, events, _CHAINS, _DRAWS_PER_CHAIN, random)
    return (orders[scores.argmax()].tolist(), None) if len(orders) else all_alike
