"""The estimators of van der Aa, Leopold and Weidlich, as weights for the engine."""

import math

import numpy as np

from poconf_db.engine.weights import Weights, uniform_weights
from poconf_db.estimators.counts import START, Evidence, PairCounts, SequenceCounts

# (context, activity, next context, weight)
_Arc = tuple[int, int, int, float]


def uniform(evidence: Evidence) -> Weights:
    return uniform_weights(evidence.activity_count)


def trace(evidence: Evidence) -> Weights:
    return trace_weights(evidence.sequences)


def ngram(evidence: Evidence) -> Weights:
    return ngram_weights(evidence.sequences, evidence.length, evidence.activity_count)


def weak_order(evidence: Evidence) -> Weights:
    return weak_order_weights(evidence.pairs, evidence.activity_count)


def trace_weights(counts: SequenceCounts) -> Weights:
    """A tree of the certain cases, in which a sequence scores the cases that end where it does."""
    children: dict[tuple[int, int], int] = {}
    endings = {}
    for sequence, count in counts.items():
        node = 0
        for activity in sequence[1:]:  # The first is the start.
            node = children.setdefault((node, activity), len(children) + 1)
        endings[node] = math.log(count)
    size = len(children) + 1
    arcs = [(node, activity, child, 0.0) for (node, activity), child in children.items()]
    return _automaton(arcs, [-1] * size, [endings.get(node, -math.inf) for node in range(size)])


def ngram_weights(counts: SequenceCounts, length: int, activity_count: int) -> Weights:
    """`counts` holds the certain sequences of every length up to `length`."""
    if length == 1:
        # Every order has the same events, so they all score alike: 0 if one is never certain.
        arcs = [(0, gram[0], 0, 0.0) for gram in counts if gram != (START,)]
        return _automaton(arcs, [-1], [0.0])

    # An unseen n-gram scores 0. It still backs off to the empty context, and from there to its
    # last activity, so that a chain can tell an order with one such n-gram from one with many.
    contexts = {(START,): 0, (): 1} | {(a,): a + 2 for a in range(activity_count)}
    for gram in counts:
        if len(gram) < length:
            contexts.setdefault(gram, len(contexts))
    arcs = [(1, activity, activity + 2, 0.0) for activity in range(activity_count)]
    for gram, count in counts.items():
        if len(gram) > 1:
            weight = math.log(count / counts[gram[:-1]])
            arcs.append((contexts[gram[:-1]], gram[-1], contexts[gram[1 - length :]], weight))
    backoff = [contexts[gram[1:]] if gram else -1 for gram in contexts]
    return _automaton(arcs, backoff, [0.0] * len(contexts))


def weak_order_weights(counts: PairCounts, activity_count: int) -> Weights:
    pairs = np.zeros((activity_count, activity_count))
    with np.errstate(divide="ignore"):
        pairs[counts.earlier, counts.later] = np.log(counts.ordered / counts.both)
    return uniform_weights(activity_count)._replace(pair_weight=pairs)


def _automaton(arcs: list[_Arc], backoff: list[int], end_weight: list[float]) -> Weights:
    """Weights in which backing off scores 0, and a tie changes nothing."""
    table = np.array(sorted(arcs), np.float64).reshape(-1, 4)
    return Weights(
        arc_starts=np.searchsorted(table[:, 0], np.arange(len(backoff) + 1)).astype(np.int32),
        arc_activity=table[:, 1].astype(np.int32),
        arc_target=table[:, 2].astype(np.int32),
        arc_weight=np.ascontiguousarray(table[:, [3, 3]]),
        backoff=np.array(backoff, np.int32),
        backoff_weight=np.full((len(backoff), 2), -np.inf),
        end_weight=np.array(end_weight, np.float64),
        pair_weight=np.zeros((0, 0)),
    )
