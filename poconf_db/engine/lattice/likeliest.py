"""The likeliest orders of a lattice, without listing the others."""

import heapq
import math

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, kernel, leaf, wide
from poconf_db.engine.lattice.graph import Lattice, count_orders


@leaf
def _score(lattice: Lattice, ahead: Floats, edge: int) -> float:
    """The log probability of the best way to the end that starts with this edge."""
    probability = lattice.probability[edge]
    if probability == 1.0:
        return ahead[lattice.target[edge]]
    # A probability can underflow to 0 although its order is possible.
    return math.log(max(probability, 1e-320)) + ahead[lattice.target[edge]]


@leaf
def _find_best_edges(lattice: Lattice, ahead: Floats, best_edge: Ints) -> None:
    """Among edges that differ by rounding alone, the first activity by name wins."""
    for node in range(len(ahead) - 1, -1, -1):
        ahead[node] = 0.0 if node >= lattice.layer_starts[-2] else -np.inf
        for edge in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
            score = _score(lattice, ahead, edge)
            if score > ahead[node] + 1e-12:
                ahead[node] = score
                best_edge[node] = edge


@kernel
def likeliest_orders(lattice: Lattice, count: int) -> tuple[Ints, Floats]:
    """Up to `count` orders, most probable first, and their probabilities.

    Each order is an earlier one up to some event, then another edge, then the best way on. The
    heap holds those detours: (loss against the best order, earlier order, event, edge).
    """
    size = len(lattice.layer_starts) - 2
    ahead = np.empty(lattice.layer_starts[-1], np.float64)
    best_edge = np.empty(len(ahead), np.int32)
    _find_best_edges(lattice, ahead, best_edge)
    count = int(min(float(count), count_orders(lattice)))
    edges = np.empty((count, size), np.int32)
    orders = np.empty((count, size), np.int32)
    probabilities = np.empty(count, np.float64)
    detours = [(0.0, 0, -1, 0)]
    for rank in range(count):
        loss, earlier, turn, detour = heapq.heappop(detours)
        node, probability = 0, 1.0
        for i in range(size):
            edge = edges[earlier, i] if i < turn else detour if i == turn else best_edge[node]
            if i > turn and rank + 1 < count:
                for other in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
                    if other != edge:
                        extra = ahead[node] - _score(lattice, ahead, other)
                        heapq.heappush(detours, (loss + extra, rank, i, wide(other)))
            edges[rank, i] = edge
            orders[rank, i] = lattice.activity[edge]
            probability *= lattice.probability[edge]
            node = lattice.target[edge]
        probabilities[rank] = probability
    return orders, probabilities
