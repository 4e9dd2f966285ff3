"""The orders of a variant and their probabilities, as a layered graph. It knows no model."""

import math
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, clear_slots, grown, kernel, leaf, scatter
from poconf_db.engine.sets import set_end, tally_set
from poconf_db.engine.weights import Weights, read

FITS, ALL_ZERO, TOO_LARGE = 0, 1, 2

# A layer's table of the activities left may have this many cells for each edge of the budget.
_CELLS_PER_EDGE = 32


class Lattice(NamedTuple):
    """A Markov chain whose paths from node 0 are the activity sequences of non-zero probability.

    A node is the multiset left in the current set, with the estimator's context. Layer i holds
    the nodes after i events. A node that leads nowhere has no edges, and none enter it.
    The arrays mean something only if `status` is FITS.
    """

    status: int
    has_every_order: bool
    log_total: float  # The logarithm of the sum of the sequences' scores.
    layer_starts: Ints
    context: Ints
    edge_starts: Ints
    target: Ints
    activity: Ints
    probability: Floats


class _Layer(NamedTuple):
    """Nodes `first` to `end`. Row r of `left` counts the `kinds` that node first + r has left."""

    first: int
    end: int
    kinds: Ints
    left: Ints
    tied: int


@leaf
def _pair_weight(pairs: Floats, layer: _Layer, row: int, kind: int) -> float:
    """The weight of putting one kind before all the other events that are left."""
    total = 0.0
    for other in range(len(layer.kinds)):
        if other != kind and layer.left[row + other] > 0:
            total += layer.left[row + other] * pairs[layer.kinds[kind], layer.kinds[other]]
    return total


@leaf
def _expand(
    weights: Weights, layer: _Layer, draft: Lattice, left_after: Ints, slots: Ints
) -> tuple[int, bool]:
    """Add a layer's edges and the nodes they reach. Returns the node count, and if none scored 0.

    Until `_normalise` runs, `draft.probability` holds the edges' weights.
    """
    width = len(layer.kinds)
    mask = clear_slots(slots, (layer.end - layer.first) * width)
    nodes, edge, kept_all = layer.end, draft.edge_starts[layer.first], True
    for node in range(layer.first, layer.end):
        row = (node - layer.first) * width
        for kind in range(width):
            if layer.left[row + kind] == 0:
                continue
            context, weight = read(weights, draft.context[node], layer.kinds[kind], layer.tied)
            if width > 1 and len(weights.pair_weight):
                weight += _pair_weight(weights.pair_weight, layer, row, kind)
            if weight == -np.inf:
                kept_all = False
                continue
            new_row = (nodes - layer.end) * width
            key = context
            for other in range(width):
                left_after[new_row + other] = layer.left[row + other] - (other == kind)
                key = key * 1_000_003 + left_after[new_row + other]
            slot = scatter(key) & mask
            while slots[slot] >= 0:
                old_row = (slots[slot] - layer.end) * width
                same = draft.context[slots[slot]] == context
                for other in range(width):
                    same &= left_after[old_row + other] == left_after[new_row + other]
                if same:
                    break
                slot = (slot + 1) & mask
            if slots[slot] < 0:
                slots[slot] = nodes
                draft.context[nodes] = context
                nodes += 1
            draft.target[edge] = slots[slot]
            draft.activity[edge] = layer.kinds[kind]
            draft.probability[edge] = weight
            edge += 1
        draft.edge_starts[node + 1] = edge
    return nodes, kept_all


@leaf
def _normalise(draft: Lattice, ahead: Floats, inner_nodes: int) -> None:
    """Turn weights into probabilities, and drop the edges into dead ends.

    `ahead` comes with the last layer's end weights. It leaves with the logarithm of the total
    score of every node's continuations. Logarithms keep long cases from underflowing.
    """
    starts, target, value = draft.edge_starts, draft.target, draft.probability
    for node in range(inner_nodes - 1, -1, -1):
        largest = -np.inf
        for edge in range(starts[node], starts[node + 1]):
            value[edge] += ahead[target[edge]]
            largest = max(largest, value[edge])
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
                target[kept] = target[edge]
                draft.activity[kept] = draft.activity[edge]
                value[kept] = value[edge]
                kept += 1
    for node in range(inner_nodes, len(ahead) + 1):
        starts[node] = kept


@kernel
def build_lattice(weights: Weights, events: Ints, budget: int) -> Lattice:
    """The lattice of a variant, if it needs no more than `budget` edges within tied sets."""
    size = len(events)
    room = 4 * size + 64
    layer_starts = np.zeros(size + 2, np.int32)
    context, edge_starts = np.empty(room, np.int32), np.empty(room, np.int32)
    target, activity = np.empty(room, np.int32), np.empty(room, np.int32)
    weight = np.empty(room, np.float64)
    kinds, counts = np.empty(size, np.int32), np.empty(size, np.int32)
    left, left_after, slots = np.empty(64, np.int32), np.empty(64, np.int32), np.empty(64, np.int32)
    context[0] = edge_starts[0] = 0
    layer_starts[1] = 1
    status, has_every_order, width = FITS, True, 0
    draft = Lattice(FITS, True, 0.0, layer_starts, context, edge_starts, target, activity, weight)
    for i in range(size):
        first, end = int(layer_starts[i]), int(layer_starts[i + 1])
        if not events[i] & 1:
            width = tally_set(events, i, set_end(events, i), kinds, counts)
        most = (end - first) * width
        if edge_starts[first] + most > budget + size or most * width > _CELLS_PER_EDGE * budget + 1:
            status = TOO_LARGE
            break
        if edge_starts[first] + most + 2 > len(target):
            room = edge_starts[first] + most + 2
            context, edge_starts = grown(context, room), grown(edge_starts, room)
            target, activity = grown(target, room), grown(activity, room)
            weight = grown(weight, room)
            draft = Lattice(
                FITS, True, 0.0, layer_starts, context, edge_starts, target, activity, weight
            )
        if 4 * most > len(slots):
            slots = np.empty(8 * most, np.int32)
        if most * width > len(left_after):
            left_after = np.empty(2 * most * width, np.int32)
        if not events[i] & 1:
            if most > len(left):
                left = np.empty(2 * most, np.int32)
            for row in range(end - first):
                for kind in range(width):
                    left[row * width + kind] = counts[kind]
        layer = _Layer(first, end, kinds[:width], left, events[i] & 1)
        nodes, kept_all = _expand(weights, layer, draft, left_after, slots)
        if nodes == end:
            status = ALL_ZERO
            break
        layer_starts[i + 2] = nodes
        has_every_order &= kept_all
        left, left_after = left_after, left
    log_total = -np.inf
    if status == FITS:
        ahead = np.empty(layer_starts[-1], np.float64)
        for node in range(layer_starts[-2], layer_starts[-1]):
            ahead[node] = weights.end_weight[context[node]]
            has_every_order &= ahead[node] > -np.inf
        _normalise(draft, ahead, layer_starts[-2])
        log_total = ahead[0]
        if log_total == -np.inf:
            status = ALL_ZERO
    return Lattice(
        status,
        has_every_order,
        log_total,
        layer_starts,
        context,
        edge_starts,
        target,
        activity,
        weight,
    )


@kernel
def visit_probabilities(lattice: Lattice) -> Floats:
    """The probability that an order passes each node."""
    visits = np.zeros(lattice.layer_starts[-1], np.float64)
    visits[0] = 1.0
    for node in range(lattice.layer_starts[-2]):
        for edge in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
            visits[lattice.target[edge]] += visits[node] * lattice.probability[edge]
    return visits


@kernel
def count_orders(lattice: Lattice) -> float:
    """The number of activity sequences of non-zero probability."""
    paths = np.empty(lattice.layer_starts[-1], np.float64)
    for node in range(len(paths) - 1, -1, -1):
        paths[node] = node >= lattice.layer_starts[-2]
        for edge in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
            paths[node] += paths[lattice.target[edge]]
    return paths[0]


@kernel
def draw_orders(lattice: Lattice, count: int, random: np.random.Generator) -> Ints:
    """Independent draws from the lattice's distribution, one a row."""
    orders = np.empty((count, len(lattice.layer_starts) - 2), np.int32)
    for row in range(count):
        node = 0
        for i in range(orders.shape[1]):
            edge, last = lattice.edge_starts[node], lattice.edge_starts[node + 1] - 1
            if edge < last:
                rest = random.random() - lattice.probability[edge]
                while rest >= 0 and edge < last:
                    edge += 1
                    rest -= lattice.probability[edge]
            orders[row, i] = lattice.activity[edge]
            node = lattice.target[edge]
    return orders
