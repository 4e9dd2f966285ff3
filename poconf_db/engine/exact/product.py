"""A lattice of orders crossed with frontiers: every order aligned at once."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, clear_slots, grown, kernel, leaf, scatter
from poconf_db.engine.exact.frontiers import Frontiers, best_end, compute_step, reserve
from poconf_db.engine.lattice.graph import Lattice
from poconf_db.engine.sets import set_end

_HOPELESS = 1.5


class Budget(NamedTuple):
    """What one variant may use. Counts, not seconds, so that results repeat."""

    edges: int
    nodes: int  # Each node may be a new frontier, and they must all fit the table.


class Product(NamedTuple):
    """A node is a lattice node, its `place`, with a frontier. Orders that meet in one merge.

    A node's edges match those of its place one to one. Each is 2 * target + cost paid.
    The arrays mean something only if it `fits` the budget.
    """

    fits: bool
    layer_starts: Ints
    place: Ints
    frontier: Ints
    edge_starts: Ints
    edges: Ints


@leaf
def _expand(
    table: Frontiers,
    lattice: Lattice,
    draft: Product,
    layer: int,
    slots: Ints,
    mask: int,
    most: int,
) -> int:
    """Add a layer's edges and the nodes they reach. Returns the node count, or -1 past `most`."""
    nodes = draft.layer_starts[layer + 1]
    for node in range(draft.layer_starts[layer], draft.layer_starts[layer + 1]):
        count, source = draft.edge_starts[node], draft.place[node]
        for edge in range(lattice.edge_starts[source], lattice.edge_starts[source + 1]):
            label = table.label_of[lattice.activity[edge]]
            step = table.steps[draft.frontier[node], label]
            if step < 0:
                step = compute_step(table, draft.frontier[node], label)
            place, frontier = lattice.target[edge], step >> 1
            slot = scatter((place << 24) + frontier) & mask
            while slots[slot] >= 0 and (
                draft.place[slots[slot]] != place or draft.frontier[slots[slot]] != frontier
            ):
                slot = (slot + 1) & mask
            if slots[slot] < 0:
                if nodes >= most:
                    return -1
                slots[slot] = nodes
                draft.place[nodes], draft.frontier[nodes] = place, frontier
                nodes += 1
            draft.edges[count] = 2 * slots[slot] + (step & 1)
            count += 1
        draft.edge_starts[node + 1] = count
    return nodes


@leaf
def _edges_between(lattice: Lattice, first_layer: int, end_layer: int) -> int:
    starts = lattice.layer_starts
    return lattice.edge_starts[starts[end_layer]] - lattice.edge_starts[starts[first_layer]]


@kernel
def build_product(table: Frontiers, lattice: Lattice, events: Ints, budget: Budget) -> Product:
    """Gives up at the budget, or sooner if the current set is on course to pass it by far."""
    size = len(lattice.layer_starts) - 2
    room = 2 * lattice.edge_starts[lattice.layer_starts[-1]] + 16
    layer_starts = np.zeros(size + 2, np.int32)
    place, frontier = np.empty(room, np.int32), np.empty(room, np.int32)
    edge_starts, edges = np.empty(room, np.int32), np.empty(room, np.int32)
    slots = np.empty(64, np.int32)
    place[0] = frontier[0] = edge_starts[0] = 0
    layer_starts[1] = 1
    reserve(table, budget.nodes + 1)
    draft, fits = Product(True, layer_starts, place, frontier, edge_starts, edges), True
    end = 0
    for layer in range(size):
        added = 0
        for node in range(layer_starts[layer], layer_starts[layer + 1]):
            added += lattice.edge_starts[place[node] + 1] - lattice.edge_starts[place[node]]
        room = edge_starts[layer_starts[layer]] + added
        if not events[layer] & 1:
            end = set_end(events, layer)
        spread = added / _edges_between(lattice, layer, layer + 1)
        course = room + spread * _edges_between(lattice, layer + 1, end)
        if room > budget.edges + size or course > _HOPELESS * (budget.edges + size):
            fits = False
            break
        if room + 2 > len(edges):
            place, frontier = grown(place, room + 2), grown(frontier, room + 2)
            edge_starts, edges = grown(edge_starts, room + 2), grown(edges, room + 2)
            draft = Product(True, layer_starts, place, frontier, edge_starts, edges)
        if 4 * added > len(slots):
            slots = np.empty(8 * added, np.int32)
        mask = clear_slots(slots, added)
        layer_starts[layer + 2] = _expand(table, lattice, draft, layer, slots, mask, budget.nodes)
        if layer_starts[layer + 2] < 0:
            fits = False
            break
    return Product(fits, layer_starts, place, frontier, edge_starts, edges)


@leaf
def end_cost(table: Frontiers, frontier: int) -> int:
    return table.costs[frontier, best_end(table, frontier)]


@kernel
def cost_bounds(table: Frontiers, product: Product) -> tuple[Ints, Ints]:
    """The least and most cost paid on the way to each node, and last, of a whole order."""
    nodes = product.layer_starts[-1]
    low, high = np.empty(nodes + 1, np.int32), np.zeros(nodes + 1, np.int32)
    for node in range(nodes + 1):
        low[node] = 2**30 if node else 0
    for node in range(product.layer_starts[-2]):
        for edge in range(product.edge_starts[node], product.edge_starts[node + 1]):
            target, paid = product.edges[edge] >> 1, product.edges[edge] & 1
            low[target] = min(low[target], low[node] + paid)
            high[target] = max(high[target], high[node] + paid)
    for node in range(product.layer_starts[-2], nodes):
        paid = end_cost(table, product.frontier[node])
        low[nodes] = min(low[nodes], low[node] + paid)
        high[nodes] = max(high[nodes], high[node] + paid)
    return low, high


@kernel
def cost_distribution(
    table: Frontiers, lattice: Lattice, product: Product, low: Ints, high: Ints
) -> tuple[Floats, Floats]:
    """The probability of each cost from `low[-1]` on, and that of passing each node."""
    nodes = product.layer_starts[-1]
    zero_at = np.empty(nodes + 1, np.int64)  # mass[zero_at[node] + cost] is a node's entry.
    cells = 0
    for node in range(nodes + 1):
        zero_at[node] = cells - low[node]
        cells += high[node] - low[node] + 1
    mass, visits = np.zeros(cells, np.float64), np.zeros(nodes, np.float64)
    mass[0] = 1.0
    for node in range(nodes):
        for cost in range(low[node], high[node] + 1):
            visits[node] += mass[zero_at[node] + cost]
        if node >= product.layer_starts[-2]:
            shifted = zero_at[nodes] + end_cost(table, product.frontier[node])
            for cost in range(low[node], high[node] + 1):
                mass[shifted + cost] += mass[zero_at[node] + cost]
            continue
        twin = lattice.edge_starts[product.place[node]] - product.edge_starts[node]
        for edge in range(product.edge_starts[node], product.edge_starts[node + 1]):
            shifted = zero_at[product.edges[edge] >> 1] + (product.edges[edge] & 1)
            probability = lattice.probability[twin + edge]
            for cost in range(low[node], high[node] + 1):
                mass[shifted + cost] += mass[zero_at[node] + cost] * probability
    return mass[zero_at[nodes] + low[nodes] :], visits


@kernel
def variance_by_event(
    table: Frontiers, lattice: Lattice, product: Product, visits: Floats
) -> Floats:
    """The variance of cost, split by the event whose choice settles it.

    Expected cost moves as an order unfolds, and the squares of its moves add up to the variance.
    """
    variance = np.zeros(len(product.layer_starts) - 2, np.float64)
    ahead = np.zeros(len(visits), np.float64)
    for node in range(product.layer_starts[-2], len(visits)):
        ahead[node] = end_cost(table, product.frontier[node])
    for layer in range(len(variance) - 1, -1, -1):
        for node in range(product.layer_starts[layer], product.layer_starts[layer + 1]):
            first, end = product.edge_starts[node], product.edge_starts[node + 1]
            twin = lattice.edge_starts[product.place[node]] - first
            for edge in range(first, end):
                cost = ahead[product.edges[edge] >> 1] + (product.edges[edge] & 1)
                ahead[node] += lattice.probability[twin + edge] * cost
            for edge in range(first, end):
                move = ahead[product.edges[edge] >> 1] + (product.edges[edge] & 1) - ahead[node]
                if abs(move) > 1e-10:
                    variance[layer] += visits[node] * lattice.probability[twin + edge] * move * move
    return variance
