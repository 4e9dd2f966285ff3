"""The likeliest order of a variant, with no model at hand."""

import math
from collections.abc import Sequence

import numpy as np

from poconf_db.engine.arrays import NO_PRECEDENCE, Ints, is_tied
from poconf_db.engine.budgets import steps_for
from poconf_db.engine.orders import Scorer, find_orders
from poconf_db.engine.randomness import random_for
from poconf_db.engine.variant import Variant
from poconf_db.engine.weights import Weights
from poconf_db.engine.workspace import Workspace
from poconf_db.settings import Settings

_DRAWS = 32


def best_order(
    weights: Weights,
    can_score_zero: bool,
    events: Sequence[int] | Ints,
    settings: Settings,
    precedence: Ints = NO_PRECEDENCE,
) -> tuple[list[int], float | None]:
    """The order and its probability. Past the budget it is the best found, and that is unknown."""
    variant = Variant(np.asarray(events), precedence, Workspace())
    as_given = variant.activities.tolist()
    if not is_tied(variant.events).any():
        return as_given, 1.0
    activity_count = max(max(as_given) + 1, len(weights.pair_weight))
    orders = find_orders(variant, Scorer(weights, can_score_zero, activity_count), settings.budget)
    if orders.lattice is not None:
        likeliest, probabilities = orders.likeliest(1)
        return likeliest[0].tolist(), float(probabilities[0])
    if not orders.scorer.is_uniform:
        random = random_for(variant.events, settings.seed)
        peaks = orders.draw(_DRAWS, random, steps_for(settings)).peaks
        if peaks is not None:
            return peaks[0].tolist(), None
    if variant.has_precedence:
        return as_given, None
    return as_given, math.exp(-variant.log_sequences_at_most()) or None
