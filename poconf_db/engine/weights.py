"""The one form in which every estimator reaches the engine."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, leaf


class Weights(NamedTuple):
    """Scores an order by reading it with a back-off automaton, and by its tied pairs.

    All weights are natural logarithms, and -inf is a score of 0. Reading starts in context 0.
    Context c has the arcs `arc_starts[c]` up to `arc_starts[c + 1]`, sorted by activity. Taking
    an arc adds `arc_weight[arc, tied]`, where tied is 1 if the event is in the same set as the
    one before it. With no arc for an activity, reading adds `backoff_weight[c, tied]` and tries
    `backoff[c]`; where that is -1, the score is 0. The last context adds its `end_weight`.
    `pair_weight[a, b]` is added for each two events of one set, a before b, with a != b. It has
    shape (0, 0) if the estimator has no such term.
    """

    arc_starts: Ints
    arc_activity: Ints
    arc_target: Ints
    arc_weight: Floats
    backoff: Ints
    backoff_weight: Floats
    end_weight: Floats
    pair_weight: Floats


def uniform_weights(activity_count: int) -> Weights:
    """Every order scores 1."""
    return Weights(
        arc_starts=np.array([0, activity_count], np.int32),
        arc_activity=np.arange(activity_count, dtype=np.int32),
        arc_target=np.zeros(activity_count, np.int32),
        arc_weight=np.zeros((activity_count, 2)),
        backoff=np.full(1, -1, np.int32),
        backoff_weight=np.zeros((1, 2)),
        end_weight=np.zeros(1),
        pair_weight=np.zeros((0, 0)),
    )


def can_score_zero(weights: Weights, activity_count: int) -> bool:
    terms = (weights.arc_weight, weights.backoff_weight, weights.end_weight, weights.pair_weight)
    last_resorts = np.diff(weights.arc_starts)[weights.backoff < 0]
    return bool(any(np.isinf(t).any() for t in terms) or (last_resorts < activity_count).any())


@leaf
def find_arc(arc_starts: Ints, arc_activity: Ints, context: int, activity: int) -> int:
    """The context's own arc for the activity, or -1."""
    low, end = arc_starts[context], arc_starts[context + 1]
    if low + activity < end and arc_activity[low + activity] == activity:
        return low + activity
    high = end
    while low < high:
        middle = (low + high) >> 1
        if arc_activity[middle] < activity:
            low = middle + 1
        else:
            high = middle
    return low if low < end and arc_activity[low] == activity else -1


@leaf
def read(weights: Weights, context: int, activity: int, tied: int) -> tuple[int, float]:
    """The context after an event, and the event's weight."""
    weight = 0.0
    while context >= 0:
        arc = find_arc(weights.arc_starts, weights.arc_activity, context, activity)
        if arc >= 0:
            return weights.arc_target[arc], weight + weights.arc_weight[arc, tied]
        weight += weights.backoff_weight[context, tied]
        context = weights.backoff[context]
    return 0, -np.inf
