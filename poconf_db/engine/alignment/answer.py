"""What the engine says about one variant, whichever method found it."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints

# The columns of `Answer.tie_figures`.
TIE_SIZE, TIE_OPENS, TIE_PROBABILITY, TIE_VARIANCE = range(4)

# A block with more orders than this reports only those of some probability, and the likeliest.
TIE_ORDERS_LISTED = 24
TIE_LEAST_PROBABILITY = 0.01

_NO_INTS: Ints = np.empty(0, np.int32)
_NO_FLOATS: Floats = np.empty(0)


class Answer(NamedTuple):
    """Unknown costs and probabilities are NaN."""

    method: str = "exact"
    uniform_fallback: bool = False
    expected_cost: float = np.nan
    conformance_probability: float = np.nan
    # Over all orders: the exact least and most cost, and proven bounds that are always known.
    min_cost: float = np.nan
    max_cost: float = np.nan
    cost_at_least: float = np.nan
    cost_at_most: float = np.nan
    # The distribution of cost.
    costs: Ints = _NO_INTS
    cost_probabilities: Floats = _NO_FLOATS
    # The moves that cost something, their expected counts, and how much of each count the
    # cheapest order found does without.
    deviations: Ints = _NO_INTS
    deviation_counts: Floats = _NO_FLOATS
    avoidable_counts: Floats = _NO_FLOATS
    # The likeliest orders. `moves` holds their alignments end to end.
    resolution_probabilities: Floats = _NO_FLOATS
    resolution_ends: Ints = _NO_INTS
    moves: Ints = _NO_INTS
    # Orders of the blocks end to end, each with a row of figures. The first row of a block has
    # TIE_OPENS = 1 and the variance of cost that the block causes.
    tie_orders: Ints = _NO_INTS
    tie_figures: Floats = np.empty((0, 4))
    interval: tuple[float, float] | None = None  # None where it is exact, or failed.
    error: str | None = None
    orders_aligned: int = 0  # One by one; the exact kernel aligns none that way.


def failure(reason: str) -> Answer:
    return Answer("failed", error=reason)
