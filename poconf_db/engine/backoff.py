"""Reads one event with the back-off automaton of `Weights`."""

import numpy as np

from poconf_db.engine.compiler import inline
from poconf_db.engine.weights import Weights


@inline
def read(weights: Weights, context: int, activity: int, tied: int) -> tuple[int, float]:
    """The context after an event, and the event's weight."""
    arc_activity, weight = weights.arc_activity, 0.0
    while context >= 0:
        low, end = weights.arc_starts[context], weights.arc_starts[context + 1]
        high = end
        # A context with an arc for every activity needs no search.
        if low + activity < end and arc_activity[low + activity] == activity:
            low = high = low + activity
        while low < high:
            middle = (low + high) >> 1
            if arc_activity[middle] < activity:
                low = middle + 1
            else:
                high = middle
        if low < end and arc_activity[low] == activity:
            return weights.arc_target[low], weight + weights.arc_weight[low, tied]
        weight += weights.backoff_weight[context, tied]
        context = weights.backoff[context]
    return 0, -np.inf
