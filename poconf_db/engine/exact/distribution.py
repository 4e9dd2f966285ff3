"""The distribution of cost over a product's orders, and which events its variance comes from."""

from typing import NamedTuple

from poconf_db.engine.arrays import Floats, Ints, require
from poconf_db.engine.compiler import kernel
from poconf_db.engine.exact.frontiers import Frontiers, end_cost, paid_of, target_of
from poconf_db.engine.exact.product import Product, edge_offset
from poconf_db.engine.hashing import wide
from poconf_db.engine.lattice.graph import Lattice

# A node has a cell for each cost that can be paid on the way to it. This bounds a layer's cells.
_MOST_CELLS = 2**24


class CostScratch(NamedTuple):
    by_cost: Floats
    ahead: Floats  # By node.
    zero_at: Ints  # By node. Its cell for a cost is this plus the cost.
    # The cells of a layer. Layers take turns with the two.
    mass: Floats
    mass_after: Floats


@kernel
def cost_distribution(
    table: Frontiers,
    lattice: Lattice,
    product: Product,
    is_running: bool,
    least: int,
    steps: int,
    by_cost: Floats,
    scratch: CostScratch,
) -> bool:
    """Write the probability of each cost from `least` on, and fill `product.visits`.

    Returns False if the costs spread too widely. Carrying one cell along one edge is a step.
    """
    low, high, starts = product.least_paid, product.most_paid, product.layer_starts
    size = lattice.length[0]
    zero_at, mass, mass_after = scratch.zero_at, scratch.mass, scratch.mass_after
    zero_at[0], mass_after[0] = 0, 1.0
    carried = 0
    for node in range(starts[size]):
        edges = product.edge_starts[node + 1] - product.edge_starts[node]
        carried += wide(edges) * (high[node] - low[node] + 1)
    if carried > steps:
        return False
    for cost in range(len(by_cost)):
        by_cost[cost] = 0.0
    for layer in range(size + 1):
        mass, mass_after, cells = mass_after, mass, 0
        for node in range(starts[layer + 1], starts[layer + 2] if layer < size else 0):
            zero_at[node] = cells - low[node]
            cells += high[node] - low[node] + 1
        if cells > _MOST_CELLS:
            return False
        require(cells <= len(mass_after))
        for cell in range(cells):
            mass_after[cell] = 0.0
        for node in range(starts[layer], starts[layer + 1]):
            own, total = mass[zero_at[node] + low[node] : zero_at[node] + high[node] + 1], 0.0
            for i in range(len(own)):
                total += own[i]
            product.visits[node] = total
            if layer == size:
                first = low[node] + end_cost(table, product.frontier[node], is_running) - least
                for i in range(len(own)):
                    by_cost[first + i] += own[i]
                continue
            offset = edge_offset(lattice, product, node)
            for edge in range(product.edge_starts[node], product.edge_starts[node + 1]):
                step, probability = product.steps[edge], lattice.probability[edge + offset]
                first = zero_at[target_of(step)] + low[node] + paid_of(step)
                for i in range(len(own)):
                    mass_after[first + i] += own[i] * probability
    return True


@kernel
def variance_by_event(
    table: Frontiers,
    lattice: Lattice,
    product: Product,
    is_running: bool,
    variance: Floats,
    ahead: Floats,
) -> None:
    """Write the variance of cost, split by the event whose choice settles it.

    Expected cost moves as an order unfolds, and the squares of its moves add up to the variance.
    `ahead` is scratch, by node.
    """
    starts, size = product.layer_starts, lattice.length[0]
    for node in range(starts[size], starts[size + 1]):
        ahead[node] = end_cost(table, product.frontier[node], is_running)
    for layer in range(size - 1, -1, -1):
        total = 0.0
        for node in range(starts[layer], starts[layer + 1]):
            first, end = product.edge_starts[node], product.edge_starts[node + 1]
            offset, mean = edge_offset(lattice, product, node), 0.0
            for edge in range(first, end):
                step = product.steps[edge]
                mean += lattice.probability[edge + offset] * (
                    ahead[target_of(step)] + paid_of(step)
                )
            ahead[node] = mean
            for edge in range(first, end):
                step = product.steps[edge]
                move = ahead[target_of(step)] + paid_of(step) - mean
                if move * move > 1e-20:
                    total += product.visits[node] * lattice.probability[edge + offset] * move * move
        variance[layer] = total
