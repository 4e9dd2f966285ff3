"""Expected log moves and model moves, by a backward pass over the product."""

import numpy as np

from poconf_db.engine.arrays import SYNC, Floats, Ints, grown, kernel, leaf, wide
from poconf_db.engine.exact.frontiers import Frontiers, best_end, retreat, retreat_to_start
from poconf_db.engine.exact.product import Product
from poconf_db.engine.lattice.graph import Lattice


@leaf
def _count(expected: Floats, moves: Ints, count: int, probability: float) -> None:
    for i in range(count):
        if moves[i] % 3 != SYNC:
            expected[moves[i]] += probability


@kernel
def expected_moves(table: Frontiers, lattice: Lattice, product: Product, visits: Floats) -> Floats:
    """The expected count of each move that is a deviation, indexed by its code.

    Which state an alignment is in at a node depends only on the events after it. So each node
    gets entries (state, share of the continuations whose alignment is there), from the entries
    of the nodes it leads to. Those of node n are `ends[n + 1]` to `ends[n]`.
    """
    nodes, states = len(visits), table.costs.shape[1]
    expected = np.zeros(3 * len(table.label_of), np.float64)
    moves = np.empty(states + 1, np.int32)
    ends = np.zeros(nodes + 1, np.int64)
    state_at = np.empty(2 * nodes + states, np.int32)
    share_at = np.empty(len(state_at), np.float64)
    for node in range(nodes - 1, -1, -1):
        first = end = ends[node + 1]
        if first + states > len(state_at):
            state_at, share_at = grown(state_at, first + states), grown(share_at, first + states)
        frontier = product.frontier[node]
        if node >= product.layer_starts[-2]:
            state_at[end], share_at[end] = best_end(table, frontier), 1.0
            ends[node] = end + 1
            continue
        twin = lattice.edge_starts[product.place[node]] - product.edge_starts[node]
        for edge in range(product.edge_starts[node], product.edge_starts[node + 1]):
            target, activity = product.edges[edge] >> 1, lattice.activity[twin + edge]
            for later in range(ends[target + 1], ends[target]):
                share = lattice.probability[twin + edge] * share_at[later]
                state, count = retreat(
                    table, frontier, activity, wide(state_at[later]), moves, wide(0)
                )
                _count(expected, moves, count, visits[node] * share)
                entry = first
                while entry < end and state_at[entry] != state:
                    entry += 1
                if entry == end:
                    state_at[end], share_at[end] = state, 0.0
                    end += 1
                share_at[entry] += share
        ends[node] = end
    for entry in range(ends[1], ends[0]):
        count = retreat_to_start(table, wide(state_at[entry]), moves, wide(0))
        _count(expected, moves, count, share_at[entry])
    return expected
