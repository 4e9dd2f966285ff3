"""Builds a variant's lattice, one layer for each event."""

import math
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, Longs, clear_slots, grown, kernel, leaf, scatter
from poconf_db.engine.lattice.graph import ALL_ZERO, FITS, TOO_LARGE, Lattice
from poconf_db.engine.sets import set_end, tally_set
from poconf_db.engine.weights import Weights, read

# A layer's table of the activities left may have this many cells for each edge of the budget.
_CELLS_PER_EDGE = 32


class _Layer(NamedTuple):
    """Nodes `first` to `end`. Row r of `left` counts the `kinds` that node first + r has left.

    A node's key is its context plus each count times its kind's stride.
    """

    first: int
    end: int
    kinds: Ints
    left: Ints
    tied: int
    strides: Longs
    keys_are_unique: bool


class _Scratch(NamedTuple):
    """The next layer's rows and keys, a hash table of them, and the kinds that one node has."""

    left: Ints
    keys: Longs
    slots: Ints
    present: Ints


@leaf
def _set_strides(counts: Ints, contexts: int, strides: Longs) -> bool:
    """Returns whether keys are unique. Odd strides still make good hashes once they overflow."""
    stride, reach = contexts | 1, float(contexts | 1)
    for kind in range(len(counts)):
        strides[kind] = stride
        stride *= (counts[kind] + 1) | 1
        reach *= (counts[kind] + 1) | 1
    return reach < 2.0**62


@leaf
def _leaves(layer: _Layer, row: int, kind: int, left_after: Ints, row_after: int) -> bool:
    """Whether taking one kind from a row leaves the other row."""
    for other in range(len(layer.kinds)):
        if left_after[row_after + other] != layer.left[row + other] - (other == kind):
            return False
    return True


@leaf
def _expand(weights: Weights, layer: _Layer, draft: Lattice, scratch: _Scratch) -> tuple[int, bool]:
    """Add a layer's edges and the nodes they reach. Returns the node count, and if none scored 0.

    Until `_normalise` runs, `draft.probability` holds the edges' weights.
    """
    kinds, left, pairs, width = layer.kinds, layer.left, weights.pair_weight, len(layer.kinds)
    left_after, keys, slots, present = scratch.left, scratch.keys, scratch.slots, scratch.present
    mask = clear_slots(slots, (layer.end - layer.first) * width)
    added, edge, kept_all = 0, draft.edge_starts[layer.first], True
    for node in range(layer.first, layer.end):
        row, choices, part = (node - layer.first) * width, 0, 0
        for kind in range(width):
            present[choices] = kind
            choices += left[row + kind] > 0
            part += left[row + kind] * layer.strides[kind]
        for choice in range(choices):
            kind = present[choice]
            context, weight = read(weights, draft.context[node], kinds[kind], layer.tied)
            for i in range(choices - 1 if len(pairs) else 0):
                other = present[i + (i >= choice)]
                weight += left[row + other] * pairs[kinds[kind], kinds[other]]
            if weight == -np.inf:
                kept_all = False
                continue
            key = part - layer.strides[kind] + context
            slot = scatter(key) & mask
            while slots[slot] >= 0:
                if keys[slots[slot]] == key:
                    if layer.keys_are_unique:
                        break
                    if _leaves(layer, row, kind, left_after, slots[slot] * width):
                        break
                slot = (slot + 1) & mask
            if slots[slot] < 0:
                slots[slot], keys[added], draft.context[layer.end + added] = added, key, context
                for other in range(width):
                    left_after[added * width + other] = left[row + other] - (other == kind)
                added += 1
            draft.target[edge] = layer.end + slots[slot]
            draft.activity[edge] = kinds[kind]
            draft.probability[edge] = weight
            edge += 1
        draft.edge_starts[node + 1] = edge
    return layer.end + added, kept_all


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
    keys, strides = np.empty(16, np.int64), np.empty(size, np.int64)
    present = np.empty(size, np.int32)
    context[0] = edge_starts[0] = 0
    layer_starts[1] = 1
    status, has_every_order, width, is_unique = FITS, True, 0, True
    draft = Lattice(FITS, True, 0.0, layer_starts, context, edge_starts, target, activity, weight)
    for i in range(size):
        first, end = int(layer_starts[i]), int(layer_starts[i + 1])
        if not events[i] & 1:
            width = tally_set(events, i, set_end(events, i), kinds, counts)
            is_unique = _set_strides(counts[:width], len(weights.backoff), strides)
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
            slots, keys = np.empty(8 * most, np.int32), np.empty(2 * most, np.int64)
        if most * width > len(left_after):
            left_after = np.empty(2 * most * width, np.int32)
        if not events[i] & 1:
            if most > len(left):
                left = np.empty(2 * most, np.int32)
            for row in range(end - first):
                for kind in range(width):
                    left[row * width + kind] = counts[kind]
        layer = _Layer(first, end, kinds[:width], left, events[i] & 1, strides, is_unique)
        nodes, kept_all = _expand(weights, layer, draft, _Scratch(left_after, keys, slots, present))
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
