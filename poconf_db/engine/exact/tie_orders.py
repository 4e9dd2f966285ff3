"""How likely each order of each block is, whatever the other blocks do."""

from typing import NamedTuple

from poconf_db.engine.alignment.answer import (
    TIE_LEAST_PROBABILITY,
    TIE_OPENS,
    TIE_ORDERS_LISTED,
    TIE_PROBABILITY,
    TIE_SIZE,
    TIE_VARIANCE,
)
from poconf_db.engine.arrays import Floats, Ints, require
from poconf_db.engine.blocks import Blocks, block_count, has_precedence
from poconf_db.engine.compiler import kernel
from poconf_db.engine.lattice.graph import Lattice, first_last_node, node_count

_NO_ACTIVITY, _NO_NODE = 2**31, -1


class WalkScratch(NamedTuple):
    visits: Floats  # By node.
    # For each depth, where the prefix has led from each node that opens the block.
    nodes: Ints
    masses: Floats
    prefix: Ints


@kernel
def list_ties(
    lattice: Lattice,
    blocks: Blocks,
    likeliest: Ints,
    variance: Floats,
    orders: Ints,
    figures: Floats,
    scratch: WalkScratch,
) -> tuple[int, int]:
    """Write `Answer.tie_orders` and `tie_figures`, and return their lengths.

    `variance` is by event. The part of the likeliest order in each block is always listed.
    """
    visits = scratch.visits
    for node in range(node_count(lattice)):
        visits[node] = node == 0
    for node in range(first_last_node(lattice)):
        for edge in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
            visits[lattice.target[edge]] += visits[node] * lattice.probability[edge]
    used = rows = 0
    for block in range(block_count(blocks)):
        start, end = blocks.starts[block], blocks.starts[block + 1]
        if end - start == 1:
            continue
        sequences, block_variance = 1.0, 0.0
        for event in range(start, end):
            rank_in_group = event + 1 - blocks.first_event[blocks.group_of[event]]
            sequences *= (event + 1 - start) / rank_in_group
            block_variance += variance[event]
        # With precedence only the walk can tell whether a block has few orders.
        may_be_few = sequences < TIE_ORDERS_LISTED + 0.5 or has_precedence(blocks, block, block + 1)
        least, found = 0.0 if may_be_few else TIE_LEAST_PROBABILITY, -1
        while found < 0:
            found = _walk(
                lattice, start, likeliest[start:end], least, orders[used:], figures[rows:], scratch
            )
            least = TIE_LEAST_PROBABILITY
        figures[rows, TIE_OPENS], figures[rows, TIE_VARIANCE] = 1.0, block_variance
        used, rows = used + found * (end - start), rows + found
    return used, rows


@kernel
def _walk(
    lattice: Lattice,
    start: int,
    likeliest: Ints,
    least: float,
    orders: Ints,
    figures: Floats,
    scratch: WalkScratch,
) -> int:
    """List a block's orders of more than the least probability, by a walk over their prefixes.

    Returns how many there are, or -1 if all were asked for and they are too many.
    """
    size, first = len(likeliest), lattice.layer_starts[start]
    ways = lattice.layer_starts[start + 1] - first
    visits, nodes, masses, prefix = scratch
    require((size + 1) * ways <= len(nodes))
    for way in range(ways):
        nodes[way], masses[way] = first + way, visits[first + way]
    # The prefix agrees with the likeliest order on its first `agreed` events.
    depth = agreed = found = 0
    prefix[0] = -1
    while depth >= 0:
        here, activity = depth * ways, _NO_ACTIVITY
        for node in nodes[here : here + ways]:
            if node != _NO_NODE:
                for edge in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
                    if prefix[depth] < lattice.activity[edge] < activity:
                        activity = lattice.activity[edge]
        if activity == _NO_ACTIVITY:
            depth -= 1
            continue
        prefix[depth], probability = activity, 0.0
        for way in range(here, here + ways):
            node, nodes[way + ways] = nodes[way], _NO_NODE
            if node != _NO_NODE:
                for edge in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
                    if lattice.activity[edge] == activity:
                        nodes[way + ways] = lattice.target[edge]
                        masses[way + ways] = masses[way] * lattice.probability[edge]
                        probability += masses[way + ways]
        if agreed >= depth:
            agreed = depth + (activity == likeliest[depth])
        if probability <= least and agreed <= depth:
            continue
        if depth + 1 < size:
            depth += 1
            prefix[depth] = -1
            continue
        if least == 0 and found == TIE_ORDERS_LISTED:
            return -1
        require((found + 1) * size <= len(orders) and found < len(figures))
        for i in range(size):
            orders[found * size + i] = prefix[i]
        figures[found, TIE_SIZE], figures[found, TIE_PROBABILITY] = size, probability
        figures[found, TIE_OPENS] = figures[found, TIE_VARIANCE] = 0.0
        found += 1
    return found
