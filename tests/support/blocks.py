"""Variants with precedence, and their orders by plain enumeration. Activities are codes."""

import math
import random
from collections import Counter
from itertools import combinations

import numpy as np

from poconf_db.checks.model.aligners import new_aligner
from poconf_db.engine.solver import Solver
from poconf_db.engine.weights import Weights
from poconf_db.models.compile import compile_net
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import StoredModel
from tests.support.nets import alignment_cost

NAMES = "abcdex"


def random_variant(rng: random.Random, sizes):
    """Blocks of these sizes. Most have some known order, and activities repeat."""
    events, pairs = [], []
    for size in sizes:
        first, density = len(events), rng.choice([0, 0.2, 0.4])
        codes = rng.choices(rng.sample(range(len(NAMES)), 4), k=size)
        known = {pair for pair in combinations(range(size), 2) if rng.random() < density}
        closed = closure(known)
        direct = [(i, j) for i, j in known if not any({(i, k), (k, j)} <= closed for k in range(j))]
        events += [2 * code + (i > 0) for i, code in enumerate(codes if direct else sorted(codes))]
        pairs += sorted((first + i, first + j) for i, j in direct)
    return np.array(events, np.int32), np.array(pairs, np.int32).reshape(-1, 2)


def closure(pairs):
    closed = set(map(tuple, pairs))
    while more := {(i, k) for i, j in closed for m, k in closed if j == m} - closed:
        closed |= more
    return closed


def linear_extensions(events, precedence):
    block = np.cumsum(events % 2 == 0).tolist()
    before = [
        {i for i in range(j) if block[i] < block[j] or [i, j] in precedence.tolist()}
        for j in range(len(events))
    ]
    orders = [()]
    for _ in events:
        orders = [
            (*order, event)
            for order in orders
            for event in range(len(events))
            if event not in order and before[event] <= set(order)
        ]
    return orders


def random_weights(rng: random.Random, zeros=0.0, spread=1):
    """A bigram model with a term for pairs. The context is the last activity plus 1."""
    count = len(NAMES)

    def drawn(*shape):
        values = [
            -math.inf if rng.random() < zeros else rng.gauss(0, spread) for _ in np.ndindex(shape)
        ]
        return np.reshape(values, shape)

    codes = np.tile(np.arange(count, dtype=np.int32), count + 1)
    return Weights(
        arc_starts=np.arange(count + 2, dtype=np.int32) * count,
        arc_activity=codes,
        arc_target=codes + 1,
        arc_weight=drawn(len(codes), 2),
        backoff=np.full(count + 1, -1, np.int32),
        backoff_weight=np.zeros((count + 1, 2)),
        end_weight=drawn(count + 1),
        pair_weight=drawn(count, count) / 2,
    )


def distribution(weights, events, precedence, labels=None):
    """The probability of each activity sequence under `random_weights`, zeros included."""
    codes, block = (events // 2).tolist(), np.cumsum(events % 2 == 0)
    known, scores, counts = closure(precedence.tolist()), Counter(), Counter()
    for order in linear_extensions(events, precedence):
        sequence, total, context = tuple(codes[event] for event in order), 0.0, 0
        for place, code in enumerate(sequence):
            total += weights.arc_weight[context * len(NAMES) + code, events[place] % 2]
            context = code + 1
        for i, j in combinations(order, 2):
            if block[i] == block[j] and codes[i] != codes[j] and (i, j) not in known:
                total += weights.pair_weight[codes[i], codes[j]]
        sequence = tuple(labels[event] for event in order) if labels else sequence
        scores[sequence] += math.exp(total + weights.end_weight[context])
        counts[sequence] += 1
    shares = scores if any(scores.values()) else counts
    return {sequence: share / shares.total() for sequence, share in shares.items()}


def solver_with(net, weights, *, by_search=False, **settings):
    settings = Settings(**{"estimator": "2gram", **settings})
    model = StoredModel("", net, None if by_search else compile_net(net), alignment_cost(net, []))
    return Solver(weights, len(NAMES), new_aligner(model, NAMES, settings), settings, False)
