"""The orders of a variant and their probabilities, as a layered graph."""

from typing import NamedTuple

from poconf_db.engine.arrays import Floats, Ints
from poconf_db.engine.compiler import inline, kernel
from poconf_db.engine.randomness import Random, uniform

FITS, ALL_ZERO, TOO_LARGE = 0, 1, 2


class Lattice(NamedTuple):
    """A Markov chain whose paths from node 0 are the sequences of non-zero probability.

    A node is what is left of the current block, with the estimator's context. Layer i holds the
    nodes after i events. A node's edges are sorted by activity. A node that leads nowhere has no
    edges, and none enter it.
    """

    length: Ints  # One number: the events in an order.
    layer_starts: Ints
    edge_starts: Ints
    target: Ints
    activity: Ints  # By edge, the label of its event. See `Variant`.
    probability: Floats


class Outcome(NamedTuple):
    """What came of building a lattice. The lattice means something only if `status` is FITS."""

    status: int
    has_every_order: bool
    # The logarithm of the sum of the orders' scores, where each group has one order of its own.
    log_total: float


@inline
def first_last_node(lattice: Lattice) -> int:
    """The nodes from this one on are those after the last event."""
    return lattice.layer_starts[lattice.length[0]]


@inline
def node_count(lattice: Lattice) -> int:
    return lattice.layer_starts[lattice.length[0] + 1]


def copy_of(lattice: Lattice) -> Lattice:
    """A copy without the unused room."""
    nodes = node_count(lattice)
    edges = lattice.edge_starts[nodes]
    return Lattice(
        length=lattice.length[:1].copy(),
        layer_starts=lattice.layer_starts[: lattice.length[0] + 2].copy(),
        edge_starts=lattice.edge_starts[: nodes + 1].copy(),
        target=lattice.target[:edges].copy(),
        activity=lattice.activity[:edges].copy(),
        probability=lattice.probability[:edges].copy(),
    )


@kernel
def count_orders(lattice: Lattice, paths: Floats) -> float:
    """The number of sequences of non-zero probability. `paths` is scratch, by node."""
    for node in range(node_count(lattice) - 1, -1, -1):
        paths[node] = node >= first_last_node(lattice)
        for edge in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
            paths[node] += paths[lattice.target[edge]]
    return paths[0]


@kernel
def draw_orders(lattice: Lattice, random: Random, orders: Ints) -> None:
    """Fill each row with an independent draw from the lattice's distribution."""
    for row in range(len(orders)):
        node = 0
        for i in range(orders.shape[1]):
            edge, last = lattice.edge_starts[node], lattice.edge_starts[node + 1] - 1
            if edge < last:
                rest = uniform(random) - lattice.probability[edge]
                while rest >= 0 and edge < last:
                    edge += 1
                    rest -= lattice.probability[edge]
            orders[row, i] = lattice.activity[edge]
            node = lattice.target[edge]
