"""The orders of a variant and their probabilities, as a layered graph. It knows no model."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, kernel

FITS, ALL_ZERO, TOO_LARGE = 0, 1, 2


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
