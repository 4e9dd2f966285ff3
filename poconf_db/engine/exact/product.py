"""A lattice of orders crossed with frontiers: every order aligned at once."""

from typing import NamedTuple

from poconf_db.engine.arrays import Floats, Ints, require
from poconf_db.engine.blocks import Blocks, block_count
from poconf_db.engine.compiler import inline, kernel
from poconf_db.engine.exact.frontiers import (
    Frontiers,
    advance,
    end_cost,
    paid_of,
    reserve,
    step_of,
    target_of,
)
from poconf_db.engine.hashing import HashTable, clear, key_count, number_of, pair_key
from poconf_db.engine.lattice.graph import Lattice

_HOPELESS = 1.5
TOO_LARGE_RANGE = (-1, -1)


class Product(NamedTuple):
    """A node is a lattice node, its `place`, with a frontier. Orders that meet in one merge.

    A node's edges match those of its place one to one, and each is a step to another node.
    """

    layer_starts: Ints
    place: Ints
    frontier: Ints
    least_paid: Ints  # By node, on the ways to it.
    most_paid: Ints
    edge_starts: Ints
    steps: Ints
    visits: Floats  # By node, the probability of passing it. `cost_distribution` fills this.


@inline
def edge_offset(lattice: Lattice, product: Product, node: int) -> int:
    """Add this to an edge of the node to get the lattice's edge."""
    return lattice.edge_starts[product.place[node]] - product.edge_starts[node]


@kernel
def build_product(
    table: Frontiers,
    lattice: Lattice,
    blocks: Blocks,
    is_running: bool,
    budget: int,
    most_nodes: int,
    product: Product,
    index: HashTable,
) -> tuple[int, int]:
    """Fill the product, and return the least and the most cost of its orders.

    Past the budget of edges, or past `most_nodes`, it returns TOO_LARGE_RANGE. It does so early if
    a block is on course to pass the budget by half.
    """
    size, layer_starts, edges_before = lattice.length[0], product.layer_starts, lattice.edge_starts
    layer_starts[0], layer_starts[1] = 0, 1
    product.place[0] = product.frontier[0] = product.edge_starts[0] = 0
    product.least_paid[0] = product.most_paid[0] = 0
    if size >= most_nodes:
        return TOO_LARGE_RANGE
    reserve(table, most_nodes + 1)
    most_edges = budget + size
    for block in range(block_count(blocks)):
        block_end = edges_before[lattice.layer_starts[blocks.starts[block + 1]]]
        for layer in range(blocks.starts[block], blocks.starts[block + 1]):
            added = 0
            for place in product.place[layer_starts[layer] : layer_starts[layer + 1]]:
                added += edges_before[place + 1] - edges_before[place]
            edges = product.edge_starts[layer_starts[layer]] + added
            layer_end = edges_before[lattice.layer_starts[layer + 1]]
            spread = added / (layer_end - edges_before[lattice.layer_starts[layer]])
            course = edges + spread * (block_end - layer_end)
            if edges > most_edges or course > _HOPELESS * most_edges:
                return TOO_LARGE_RANGE
            require(edges + 2 <= len(product.steps))
            clear(index, added)
            if not _add_layer(table, lattice, layer, most_nodes, product, index):
                return TOO_LARGE_RANGE
    least, most = 2**31, 0
    for node in range(layer_starts[size], layer_starts[size + 1]):
        paid = end_cost(table, product.frontier[node], is_running)
        least = min(least, product.least_paid[node] + paid)
        most = max(most, product.most_paid[node] + paid)
    return least, most


@kernel
def _add_layer(
    table: Frontiers,
    lattice: Lattice,
    layer: int,
    most_nodes: int,
    product: Product,
    index: HashTable,
) -> bool:
    """Add the edges from a layer, and the nodes that they reach. Returns whether those fit."""
    least_paid, most_paid = product.least_paid, product.most_paid
    end = product.layer_starts[layer + 1]
    nodes, count = end, product.edge_starts[product.layer_starts[layer]]
    for node in range(product.layer_starts[layer], end):
        source, frontier = product.place[node], product.frontier[node]
        for edge in range(lattice.edge_starts[source], lattice.edge_starts[source + 1]):
            step = advance(table, frontier, lattice.activity[edge])
            place, paid = lattice.target[edge], paid_of(step)
            least, most = least_paid[node] + paid, most_paid[node] + paid
            target = end + number_of(index, pair_key(place, target_of(step)))
            if target < nodes:
                least, most = (min(least, least_paid[target]), max(most, most_paid[target]))
            elif nodes >= most_nodes:
                return False
            else:
                product.place[target], product.frontier[target] = place, target_of(step)
                nodes += 1
            least_paid[target], most_paid[target] = least, most
            product.steps[count] = step_of(target, paid)
            count += 1
        product.edge_starts[node + 1] = count
    product.layer_starts[layer + 2] = end + key_count(index)
    return True


@kernel
def trace_cheapest(
    table: Frontiers, lattice: Lattice, product: Product, is_running: bool, cost: int, order: Ints
) -> None:
    """Write an order of the least cost, which is given."""
    starts, paid, size = product.layer_starts, product.least_paid, lattice.length[0]
    reached = starts[size]
    while paid[reached] + end_cost(table, product.frontier[reached], is_running) != cost:
        reached += 1
    for layer in range(size - 1, -1, -1):
        node, edge = starts[layer], product.edge_starts[starts[layer]]
        while True:
            if edge == product.edge_starts[node + 1]:
                node += 1
            elif product.steps[edge] == step_of(reached, paid[reached] - paid[node]) and (
                target_of(product.steps[edge]) == reached
            ):
                break
            else:
                edge += 1
        order[layer] = lattice.activity[edge + edge_offset(lattice, product, node)]
        reached = node
