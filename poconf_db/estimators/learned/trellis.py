"""Every order of every stretch in one layered graph, so that numpy can weigh them all at once.

The engine's lattice merges orders by the contexts of given weights. This one keeps the last two
events apart whatever the weights are, so it is built once and serves every round of training.
"""

from typing import NamedTuple

import numpy as np

from poconf_db.estimators.learned.groups import Floats, Longs, spread, sums
from poconf_db.estimators.learned.stream import LARGEST_SET, START, UNKNOWN, Stream
from poconf_db.estimators.learned.stretches import Stretches


class _Layer(NamedTuple):
    """Edges sorted by source. Of the targets, those of stretches that go on come first."""

    edges: slice
    sources: Longs
    first_edges: Longs  # By source.
    targets: Longs
    target_count: int


class Trellis(NamedTuple):
    """The arrays are by edge, layer after layer, but for `cases`, which is by stretch."""

    layers: list[_Layer]
    cases: Floats
    # Three rows of positions in the stream: the event before last, the last, and the edge's own.
    # A position before the stretch has the length of the stream added: only `known` tells of it.
    events: Longs
    tied: Longs
    pair_weights: Floats

    def trigram_symbols(self, stream: Stream, symbols: Longs) -> Longs:
        """`events` as symbols, where `symbols` is by position."""
        rows = np.concatenate([symbols, stream.known])[self.events]
        rows[0, rows[1] == START] = UNKNOWN
        return rows


class _Nodes(NamedTuple):
    """A node is the part of its set that is used, with the last two events."""

    stretch: Longs
    used: Longs  # A bit for each place in the set.
    last: Longs
    before_last: Longs
    first_candidate: Longs  # Of the node that led here.


def build_trellis(stream: Stream, stretches: Stretches, pairs: Floats | None) -> Trellis:
    """`pairs[a, b]` is added for each two events of one set, symbol a before symbol b."""
    # The events of a set of one activity are read as they stand.
    is_open = stream.known == UNKNOWN
    firsts = np.where(is_open, stream.set_starts[stream.set_of], np.arange(len(is_open)))
    sizes = np.where(is_open, np.diff(stream.set_starts)[stream.set_of], 1)
    before = stretches.starts + len(stream.symbols)
    zeros = np.zeros_like(before)
    nodes = _Nodes(np.arange(len(before)), zeros, before - 1, before - 2, zeros)
    layers, columns, edge_count = [], [], 0
    # A candidate is a node with one event of its set. This is its pair weight, in the layer before.
    paid = np.zeros(1)
    for depth in range(stretches.lengths[0]):
        positions = stretches.starts[nodes.stretch] + depth
        goes_on = positions > firsts[positions]
        node, place = spread(sizes[positions])
        event, used = firsts[positions][node] + place, (nodes.used * goes_on)[node]

        paid, paid_before = np.zeros(len(event)), paid
        if pairs is not None:
            inside = np.flatnonzero(goes_on[node])
            parent = node[inside]
            pair = stream.symbols[nodes.last[parent]], stream.symbols[event[inside]]
            paid[inside] = paid_before[nodes.first_candidate[parent] + place[inside]] + pairs[pair]

        allowed = np.flatnonzero((used >> place & 1 | stream.waits_for[event] & ~used) == 0)
        node, event, used = node[allowed], event[allowed], used[allowed] | 1 << place[allowed]
        stretch, last = nodes.stretch[node], nodes.last[node]
        keys = _node_keys(stretch, used, place[allowed], last - positions[node])
        distinct, targets = np.unique(keys, return_inverse=True)
        edges = slice(edge_count, edge_count := edge_count + len(allowed))
        first_edges = np.flatnonzero(np.diff(node, prepend=-1))
        layers.append(_Layer(edges, node, first_edges, targets, len(distinct)))
        events = np.stack([nodes.before_last[node], last, event])
        columns.append((events, stream.tied[positions][node], paid[allowed]))

        way_in = np.empty(len(distinct), np.int64)
        way_in[targets] = np.arange(len(targets))
        way_in = way_in[stretches.lengths[stretch[way_in]] > depth + 1]
        reached = stretch, used, event, last, allowed - place[allowed]
        nodes = _Nodes(*(column[way_in] for column in reached))
    events, tied, pair_weights = (np.concatenate(c, axis=-1) for c in zip(*columns, strict=True))
    return Trellis(layers, stretches.cases, events, tied.astype(np.int64), pair_weights)


def _node_keys(stretch: Longs, used: Longs, last_place: Longs, distance: Longs) -> Longs:
    """One number for each node, in the order of the stretches.

    `distance` is from the layer to the event before last. It is under 64 either way, or else the
    same for all nodes of the stretch.
    """
    place_bits, distance_bits = LARGEST_SET.bit_length(), 7
    keys = (stretch << LARGEST_SET | used) << place_bits | last_place
    return keys << distance_bits | distance % (1 << distance_bits)


def expected_cases(trellis: Trellis, weights: Floats) -> Floats:
    """The cases expected on each edge, if an order's score is exp(the sum of its weights)."""
    shares, ahead = np.empty(len(weights)), np.zeros(0)
    for edges, sources, first_edges, targets, target_count in reversed(trellis.layers):
        scores = weights[edges] + np.append(ahead, np.zeros(target_count - len(ahead)))[targets]
        largest = np.maximum.reduceat(scores, first_edges)
        scores = np.exp(scores - largest[sources])
        totals = sums(sources, scores)
        shares[edges], ahead = scores / totals[sources], largest + np.log(totals)
    visits = trellis.cases
    for layer in trellis.layers:
        shares[layer.edges] *= visits[layer.sources]
        visits = sums(layer.targets, shares[layer.edges])
    return shares
