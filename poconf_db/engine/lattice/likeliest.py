"""The likeliest orders of a lattice, without listing the others."""

import math
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, require
from poconf_db.engine.compiler import inline, kernel
from poconf_db.engine.heap import drop_first, push
from poconf_db.engine.lattice.graph import Lattice, first_last_node, node_count


class LikeliestScratch(NamedTuple):
    ahead: Floats  # By node.
    best_edge: Ints  # By node.
    edges: Ints  # Of the orders found, end to end.
    losses: Floats  # With `heap`, the detours that wait.
    heap: Ints
    # By detour: the order that it leaves, at which event, and by which edge.
    earlier_of: Ints
    turn_of: Ints
    edge_of: Ints


@inline
def _score(lattice: Lattice, ahead: Floats, edge: int) -> float:
    """The log probability of the best way to the end that starts with this edge."""
    probability = lattice.probability[edge]
    if probability == 1.0:
        return ahead[lattice.target[edge]]
    # A probability can underflow to 0 although its order is possible.
    return math.log(probability if probability > 0 else 1e-320) + ahead[lattice.target[edge]]


@kernel
def find_likeliest(
    lattice: Lattice, count: int, orders: Ints, probabilities: Floats, scratch: LikeliestScratch
) -> int:
    """Write up to `count` orders end to end, most probable first. Returns how many.

    Each order is an earlier one up to some event, then another edge, then the best way on. The
    heap holds those detours, by how much they lose against the best order.
    """
    size, starts = lattice.length[0], lattice.edge_starts
    ahead, best_edge, edges, losses, heap, earlier_of, turn_of, edge_of = scratch
    for node in range(node_count(lattice) - 1, -1, -1):
        ahead[node] = 0.0 if node >= first_last_node(lattice) else -np.inf
        for edge in range(starts[node], starts[node + 1]):
            score = _score(lattice, ahead, edge)
            # Among edges that differ by rounding alone, the first activity by name wins.
            if score > ahead[node] + 1e-12:
                ahead[node], best_edge[node] = score, edge

    turn_of[0], detours, rank = -1, 1, 0
    waiting = push(losses, heap, 0, 0.0, 0)
    while waiting and rank < count:
        require((rank + 1) * size <= min(len(orders), len(edges)) and rank < len(probabilities))
        loss, detour = losses[0], heap[0]
        waiting = drop_first(losses, heap, waiting)
        node, probability, turn = 0, 1.0, turn_of[detour]
        for i in range(size):
            if i < turn:
                edge = edges[earlier_of[detour] * size + i]
            else:
                edge = edge_of[detour] if i == turn else best_edge[node]
            for other in range(starts[node], starts[node + 1]):
                if i > turn and rank + 1 < count and other != edge:
                    require(detours < len(edge_of))
                    earlier_of[detours], turn_of[detours], edge_of[detours] = rank, i, other
                    extra = ahead[node] - _score(lattice, ahead, other)
                    waiting = push(losses, heap, waiting, loss + extra, detours)
                    detours += 1
            edges[rank * size + i], orders[rank * size + i] = edge, lattice.activity[edge]
            probability *= lattice.probability[edge]
            node = lattice.target[edge]
        probabilities[rank] = probability
        rank += 1
    return rank
