"""Lays out a variant's orders, one layer for each event, and weighs them."""

import math
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, require
from poconf_db.engine.backoff import read
from poconf_db.engine.blocks import (
    Blocks,
    block_count,
    event_count,
    group_size,
    has_precedence,
    list_ready,
    mark_known_after,
)
from poconf_db.engine.compiler import kernel
from poconf_db.engine.hashing import HashTable, clear, key_count, number_of, rows_equal, salt, wide
from poconf_db.engine.lattice.graph import (
    ALL_ZERO,
    FITS,
    TOO_LARGE,
    Lattice,
    Outcome,
    first_last_node,
    node_count,
)
from poconf_db.engine.weights import Weights

# A node has a cell for each group of its block. These many are allowed for each edge of the
# budget: in one layer, which bounds the memory, and in all, which bounds the time.
_CELLS_AT_ONCE, _CELLS_IN_ALL = 32, 256


class LayerScratch(NamedTuple):
    context: Ints  # By node.
    ahead: Floats  # By node.
    ready: Ints
    known_after: Ints
    # What each node of a layer has left of each group. Layers take turns with the two.
    left_if_even: Ints
    left_if_odd: Ints
    table: HashTable


@kernel
def weigh_orders(
    weights: Weights, blocks: Blocks, budget: int, lattice: Lattice, scratch: LayerScratch
) -> Outcome:
    """Fill the lattice, if it needs no more than `budget` edges beyond one for each event.

    An edge takes one event of a group. So where two groups of a block have the same label,
    several paths may spell one sequence, and `merge_sequences` has to follow.
    """
    size, layer_starts = event_count(blocks), lattice.layer_starts
    lattice.length[0], layer_starts[0], layer_starts[1] = size, 0, 1
    scratch.context[0] = lattice.edge_starts[0] = 0
    has_every_order, cells = True, 0
    for block in range(block_count(blocks)):
        first_group, first_layer = blocks.group_starts[block], blocks.starts[block]
        width = blocks.group_starts[block + 1] - first_group
        left = scratch.left_if_odd if first_layer % 2 else scratch.left_if_even
        nodes = wide(layer_starts[first_layer + 1]) - layer_starts[first_layer]
        # Finding the groups that are ready takes a step for each of their successors too.
        links = 0
        for event in blocks.first_event[first_group : first_group + width]:
            links += blocks.successor_starts[event + 1] - blocks.successor_starts[event]
        per_node, layers = max(wide(width), links), blocks.starts[block + 1] - first_layer
        is_hopeless = cells + layers * per_node > _CELLS_IN_ALL * (budget + size)
        if is_hopeless or nodes * width > _CELLS_AT_ONCE * (budget + size):
            return Outcome(TOO_LARGE, False, -np.inf)
        require(nodes * width <= len(left))
        for cell in range(nodes * width):
            left[cell] = group_size(blocks, first_group + cell % width)
        for layer in range(first_layer, blocks.starts[block + 1]):
            added, kept_all = _add_layer(
                weights, blocks, block, layer, budget + size, lattice, scratch
            )
            cells += added * per_node
            if added < 0 or cells > _CELLS_IN_ALL * (budget + size):
                return Outcome(TOO_LARGE, False, -np.inf)
            if added == 0:
                return Outcome(ALL_ZERO, False, -np.inf)
            layer_starts[layer + 2] = layer_starts[layer + 1] + added
            has_every_order &= kept_all
    ahead = scratch.ahead
    for node in range(first_last_node(lattice), node_count(lattice)):
        ahead[node] = weights.end_weight[scratch.context[node]]
        has_every_order &= ahead[node] > -np.inf
    _normalise(lattice, ahead)
    return Outcome(FITS if ahead[0] > -np.inf else ALL_ZERO, has_every_order, ahead[0])


@kernel
def _add_layer(
    weights: Weights,
    blocks: Blocks,
    block: int,
    layer: int,
    most_edges: int,
    lattice: Lattice,
    scratch: LayerScratch,
) -> tuple[int, bool]:
    """Add the edges from a layer, and the nodes that they reach.

    Returns how many nodes those are, or -1 past the budget, and whether no edge scored 0. Until
    `_normalise` runs, `lattice.probability` holds the edges' weights.
    """
    context, ready, table = scratch.context, scratch.ready, scratch.table
    rows, rows_after = scratch.left_if_even, scratch.left_if_odd
    if layer % 2:
        rows, rows_after = rows_after, rows
    activities = blocks.activity[blocks.group_starts[block] : blocks.group_starts[block + 1]]
    first, end = lattice.layer_starts[layer], lattice.layer_starts[layer + 1]
    width, tied, pairs = len(activities), int(layer > blocks.starts[block]), weights.pair_weight
    is_plain, known_after = not has_precedence(blocks, block, block + 1), scratch.known_after
    edge, kept_all = lattice.edge_starts[first], True
    # In a plain tie nearly every group is ready, so a layer that is too large is known beforehand.
    if is_plain and edge + (end - first) * width > most_edges:
        return -1, False
    most_added = min((end - first) * width, most_edges - edge)
    require(edge + most_added + 2 <= len(lattice.target))
    clear(table, most_added)
    for node in range(first, end):
        left = rows[(node - first) * width : (node - first + 1) * width]
        left_key = 0
        for group in range(width):
            left_key += left[group] * salt(group)
        for choice in range(list_ready(blocks, block, left, ready)):
            group = ready[choice]
            activity = activities[group]
            next_context, weight = read(weights, context[node], activity, tied)
            if len(pairs) and not is_plain:
                mark_known_after(blocks, block, group, known_after)
            for other in range(width if len(pairs) else 0):
                is_unordered = (left[other] > 0) & (is_plain | (known_after[other] == 0))
                if is_unordered & (activities[other] != activity):
                    weight += left[other] * pairs[activity, activities[other]]
                    if weight == -np.inf:
                        break
            if weight == -np.inf:
                kept_all = False
                continue
            known = key_count(table)
            if edge >= most_edges or known * width > _CELLS_AT_ONCE * most_edges:
                return -1, False

            left[group] -= 1
            key = left_key - salt(group) + next_context
            number = number_of(table, key)
            while number < known and not (
                context[end + number] == next_context
                and rows_equal(left, rows_after, number * width)
            ):
                key += 1
                number = number_of(table, key)
            if number == known:
                require((number + 1) * width <= len(rows_after))
                context[end + number] = next_context
                for other in range(width):
                    rows_after[number * width + other] = left[other]
            left[group] += 1
            lattice.target[edge], lattice.probability[edge] = end + number, weight
            lattice.activity[edge] = blocks.label[blocks.group_starts[block] + group]
            edge += 1
        lattice.edge_starts[node + 1] = edge
    return key_count(table), kept_all


@kernel
def _normalise(lattice: Lattice, ahead: Floats) -> None:
    """Turn weights into probabilities, and drop the edges into dead ends.

    `ahead` comes with the last layer's end weights. It leaves with the logarithm of the total
    score of every node's continuations. Logarithms keep long cases from underflowing.
    """
    starts, target, value = lattice.edge_starts, lattice.target, lattice.probability
    inner_nodes = first_last_node(lattice)
    for node in range(inner_nodes - 1, -1, -1):
        largest = -np.inf
        for edge in range(starts[node], starts[node + 1]):
            value[edge] += ahead[target[edge]]
            largest = value[edge] if value[edge] > largest else largest
        ahead[node] = largest
        if largest > -np.inf:
            total = 0.0
            for edge in range(starts[node], starts[node + 1]):
                value[edge] = 1.0 if value[edge] == largest else math.exp(value[edge] - largest)
                total += value[edge]
            for edge in range(starts[node], starts[node + 1]):
                value[edge] /= total
            if total > 1.0:
                ahead[node] += math.log(total)
    kept = 0
    for node in range(inner_nodes):
        first, starts[node] = starts[node], kept
        for edge in range(first, starts[node + 1]):
            if ahead[target[edge]] > -np.inf:
                target[kept], value[kept] = target[edge], value[edge]
                lattice.activity[kept] = lattice.activity[edge]
                kept += 1
    for node in range(inner_nodes, node_count(lattice) + 1):
        starts[node] = kept
