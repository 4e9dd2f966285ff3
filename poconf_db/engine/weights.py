"""The one form in which every estimator reaches the engine. It loads no numba."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class Weights(NamedTuple):
    """Scores an order by reading it with a back-off automaton, and by its tied pairs.

    All weights are natural logarithms, and -inf is a score of 0. Reading starts in context 0.
    Context c has the arcs `arc_starts[c]` up to `arc_starts[c + 1]`, sorted by activity. Taking
    an arc adds `arc_weight[arc, tied]`, where tied is 1 if the event is in the same block as the
    one before it. With no arc for an activity, reading adds `backoff_weight[c, tied]` and tries
    `backoff[c]`; where that is -1, the score is 0. The last context adds its `end_weight`.
    `pair_weight[a, b]` is added for each two events of one block that have no known order, where
    a comes before b and a != b. It has shape (0, 0) if the estimator has no such term.
    """

    arc_starts: NDArray[np.int32]
    arc_activity: NDArray[np.int32]
    arc_target: NDArray[np.int32]
    arc_weight: NDArray[np.float64]
    backoff: NDArray[np.int32]
    backoff_weight: NDArray[np.float64]
    end_weight: NDArray[np.float64]
    pair_weight: NDArray[np.float64]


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
