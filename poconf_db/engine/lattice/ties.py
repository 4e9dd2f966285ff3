"""How likely each order of each tied set is, whatever the other sets do."""

import math

import numpy as np

from poconf_db.engine.answer import TIE_LEAST_PROBABILITY, TIE_ORDERS_LISTED
from poconf_db.engine.arrays import Floats, Ints, grown, kernel, leaf
from poconf_db.engine.lattice.graph import Lattice, visit_probabilities
from poconf_db.engine.sets import log_sequence_count, set_end, tally_set


@leaf
def _follow(lattice: Lattice, nodes: Ints, masses: Floats, depth: int, activity: int) -> float:
    """Extend the prefix at `depth` by an activity, from each way of entering the set.

    Returns the probability of the longer prefix.
    """
    total = 0.0
    for way in range(nodes.shape[1]):
        masses[depth + 1, way] = 0.0
        if masses[depth, way] > 0:
            node = nodes[depth, way]
            for edge in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
                if lattice.activity[edge] == activity:
                    nodes[depth + 1, way] = lattice.target[edge]
                    masses[depth + 1, way] = masses[depth, way] * lattice.probability[edge]
                    total += masses[depth + 1, way]
                    break
    return total


@kernel
def tie_orders(
    lattice: Lattice, events: Ints, likeliest: Ints, variance: Floats
) -> tuple[Ints, Floats]:
    """`Findings.tie_orders` and `tie_figures`, by a depth-first walk over each set's prefixes."""
    visits = visit_probabilities(lattice)
    orders, figures = np.empty(4 * len(events), np.int32), np.empty(64, np.float64)
    kinds, left = np.empty(len(events), np.int32), np.empty(len(events), np.int32)
    chosen = np.empty(len(events), np.int32)
    used = rows = end = 0
    while end < len(events):
        start, end = end, set_end(events, end)
        size = end - start
        if size == 1:
            continue
        width = tally_set(events, start, end, kinds, left)
        is_small = log_sequence_count(events[start:end]) < math.log(TIE_ORDERS_LISTED + 0.5)
        least = 0.0 if is_small else TIE_LEAST_PROBABILITY
        first = lattice.layer_starts[start]
        nodes = np.empty((size + 1, lattice.layer_starts[start + 1] - first), np.int32)
        masses = np.empty(nodes.shape, np.float64)
        for way in range(nodes.shape[1]):
            nodes[0, way], masses[0, way] = first + way, visits[first + way]
        opens, set_variance = 1.0, 0.0
        for i in range(start, end):
            set_variance += variance[i]
        # The prefix agrees with the likeliest order on its first `agreed` events.
        depth = agreed = 0
        chosen[0] = -1
        while depth >= 0:
            if chosen[depth] >= 0:
                left[chosen[depth]] += 1
            kind = chosen[depth] + 1
            while kind < width and left[kind] == 0:
                kind += 1
            if kind == width:
                depth -= 1
                continue
            chosen[depth] = kind
            left[kind] -= 1
            agreed = min(agreed, depth)
            if agreed == depth and kinds[kind] == likeliest[start + depth]:
                agreed += 1
            probability = _follow(lattice, nodes, masses, depth, kinds[kind])
            if probability <= least and agreed <= depth:
                continue
            if depth + 1 < size:
                depth += 1
                chosen[depth] = -1
                continue
            if used + size > len(orders):
                orders = grown(orders, used + size)
            if 4 * rows + 4 > len(figures):
                figures = grown(figures, 4 * rows + 4)
            for i in range(size):
                orders[used + i] = kinds[chosen[i]]
            for column, value in enumerate((float(size), opens, probability, opens * set_variance)):
                figures[4 * rows + column] = value
            used, rows, opens = used + size, rows + 1, 0.0
    return orders[:used], figures[: 4 * rows].reshape(rows, 4)
