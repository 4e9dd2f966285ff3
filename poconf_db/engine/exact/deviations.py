"""Expected log moves and model moves, by a backward pass over the product."""

from typing import NamedTuple

from poconf_db.engine.arrays import Floats, Ints, require
from poconf_db.engine.compiler import kernel
from poconf_db.engine.exact.alignments import BEFORE_THE_START, retreat
from poconf_db.engine.exact.frontiers import Frontiers, best_end, target_of
from poconf_db.engine.exact.product import Product, edge_offset
from poconf_db.engine.lattice.graph import Lattice


class DeviationScratch(NamedTuple):
    ends: Ints  # By node.
    state_at: Ints  # By entry.
    share_at: Floats  # By entry.
    moves: Ints
    expected: Floats  # By the code of the move.


@kernel
def add_expected_moves(
    table: Frontiers,
    lattice: Lattice,
    product: Product,
    is_running: bool,
    scratch: DeviationScratch,
) -> None:
    """Add the expected count of each move to `scratch.expected`.

    Which state an alignment is in at a node depends only on the events after it. So each node
    gets entries (state, share of the continuations whose alignment is there), from the entries
    of the nodes it leads to. Those of node n are `ends[n + 1]` to `ends[n]`.
    """
    ends, state_at, share_at, moves, expected = scratch
    size = lattice.length[0]
    nodes = product.layer_starts[size + 1]
    ends[nodes] = 0
    for node in range(nodes - 1, -1, -1):
        first = end = ends[node + 1]
        require(first + len(table.marks) <= len(state_at))
        frontier = product.frontier[node]
        if node >= product.layer_starts[size]:
            state_at[end], share_at[end] = best_end(table, frontier, is_running), 1.0
            ends[node] = end + 1
            continue
        offset, visits = edge_offset(lattice, product, node), product.visits[node]
        for edge in range(product.edge_starts[node], product.edge_starts[node + 1]):
            target, activity = target_of(product.steps[edge]), lattice.activity[edge + offset]
            for later in range(ends[target + 1], ends[target]):
                share = lattice.probability[edge + offset] * share_at[later]
                state, count = retreat(table, frontier, activity, state_at[later], moves)
                for i in range(count):
                    expected[moves[i]] += visits * share
                entry = first
                while entry < end and state_at[entry] != state:
                    entry += 1
                if entry == end:
                    state_at[end], share_at[end] = state, 0.0
                    end += 1
                share_at[entry] += share
        ends[node] = end
    for entry in range(ends[1], ends[0]):
        _, count = retreat(table, 0, BEFORE_THE_START, state_at[entry], moves)
        for i in range(count):
            expected[moves[i]] += share_at[entry]
