"""The one form in which every estimator reaches the engine."""

from typing import NamedTuple

from poconf_db.engine.arrays import Floats, Ints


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
