"""What the engine says about one variant, whichever method found it."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints

# The columns of `Findings.tie_figures`.
TIE_SIZE, TIE_OPENS, TIE_PROBABILITY, TIE_VARIANCE = range(4)

# A set with more orders than this reports only those of some probability, and the likeliest.
TIE_ORDERS_LISTED = 24
TIE_LEAST_PROBABILITY = 0.01


class Findings(NamedTuple):
    """Unknown costs and probabilities are NaN.

    `moves` holds the alignments of the likeliest resolutions end to end. `tie_orders` holds orders
    of the tied sets end to end, each with a row in `tie_figures`. The first row of a set has
    TIE_OPENS = 1 and the variance of cost that the set causes.
    """

    uniform_fallback: bool
    expected_cost: float
    conformance_probability: float
    min_cost: float
    max_cost: float
    costs: Ints
    cost_probabilities: Floats
    deviations: Ints
    deviation_counts: Floats
    resolution_probabilities: Floats
    resolution_ends: Ints
    moves: Ints
    tie_orders: Ints
    tie_figures: Floats


class Answer(NamedTuple):
    method: str
    findings: Findings
    interval: tuple[float, float] | None = None  # None where it is exact, or failed.
    error: str | None = None
    orders_aligned: int = 0  # One by one; the exact kernel aligns none that way.


def failure(reason: str) -> Answer:
    ints, floats, unknown = np.empty(0, np.int32), np.empty(0), np.nan
    nothing = Findings(
        False, unknown, unknown, unknown, unknown,
        ints, floats, ints, floats, floats, ints, ints, ints, np.empty((0, 4)),
    )  # fmt: skip
    return Answer("failed", nothing, error=reason)
