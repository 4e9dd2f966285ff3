"""Follows orders with a monitor: a row of bits that each event tests and changes.

Any rule on the order of events can be written so. It ends every order as kept, pending or broken.
"""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, require
from poconf_db.engine.compiler import inline, kernel
from poconf_db.engine.hashing import (
    HashTable,
    clear,
    key_count,
    number_of,
    rows_equal,
    scatter,
    wide,
)
from poconf_db.engine.lattice.graph import Lattice

# Of two outcomes, the higher counts.
KEPT, PENDING, BROKEN = 0, 1, 2
# The lowest bit says that the order is pending. Nothing clears it.
PENDING_BIT = 1
# The masks of a symbol. An order is broken unless it has all the bits that a symbol NEEDS, and none
# that it FORBIDS. It is pending from a bit that the symbol DEFERS. Then bits are cleared and set.
NEEDS, FORBIDS, DEFERS, CLEARS, SETS = range(5)
# Every order is read between these two symbols.
START, END = 0, 1


class Monitor(NamedTuple):
    masks: Ints  # By symbol, kind of mask and word of 32 bits.
    symbol: Ints  # By label.


class Layer(NamedTuple):
    """The ways in which orders can stand after some events: a node and a row of bits each."""

    nodes: Ints
    bits: Ints
    masses: Floats


class MonitorScratch(NamedTuple):
    even: Layer
    odd: Layer
    table: HashTable


@inline
def _read(monitor: Monitor, symbol: int, before: Ints, after: Ints) -> bool:
    """Returns whether the order is still unbroken. `after` may be `before`."""
    masks, faults, deferred = monitor.masks, 0, 0
    for word in range(len(before)):
        bits = before[word]
        faults |= (masks[symbol, NEEDS, word] & ~bits) | (masks[symbol, FORBIDS, word] & bits)
        deferred |= masks[symbol, DEFERS, word] & bits
        after[word] = (bits & ~masks[symbol, CLEARS, word]) | masks[symbol, SETS, word]
    if deferred:
        after[0] |= PENDING_BIT
    return faults == 0


@kernel
def _start(monitor: Monitor, bits: Ints) -> None:
    for word in range(len(bits)):
        bits[word] = monitor.masks[START, SETS, word]


@kernel
def _end(monitor: Monitor, bits: Ints) -> int:
    if not _read(monitor, END, bits, bits):
        return BROKEN
    return PENDING if bits[0] & PENDING_BIT else KEPT


def follow_orders(monitor: Monitor, orders: Ints) -> Ints:
    """The outcome of each row of labels."""
    outcomes, bits = np.empty(len(orders), np.int32), np.empty(monitor.masks.shape[2], np.int32)
    _follow_orders(monitor, np.ascontiguousarray(orders, np.int32), bits, outcomes)
    return outcomes


@kernel
def _follow_orders(monitor: Monitor, orders: Ints, bits: Ints, outcomes: Ints) -> None:
    for row in range(len(orders)):
        _start(monitor, bits)
        step = 0
        while step < orders.shape[1] and _read(
            monitor, monitor.symbol[orders[row, step]], bits, bits
        ):
            step += 1
        outcomes[row] = BROKEN if step < orders.shape[1] else _end(monitor, bits)


@kernel
def follow_lattice(
    monitor: Monitor, lattice: Lattice, budget: int, scratch: MonitorScratch
) -> tuple[int, float]:
    """A bit for each outcome that some path has, and the probability of the broken paths.

    Paths that reach a node with equal bits go on as one. If that takes more than `budget` steps,
    no bit is set.
    """
    width, table = monitor.masks.shape[2], scratch.table
    here, ahead = scratch.even, scratch.odd
    require(width <= len(here.bits))
    _start(monitor, here.bits[:width])
    here.nodes[0], here.masses[0] = 0, 1.0
    count, outcomes, broken = 1, 0, 0.0
    for _ in range(lattice.length[0]):
        edges = 0
        for way in range(count):
            edges += lattice.edge_starts[here.nodes[way] + 1] - lattice.edge_starts[here.nodes[way]]
        budget -= edges * width
        if budget < 0:
            return 0, 0.0
        require((edges + 1) * width <= len(ahead.bits))
        clear(table, edges)
        for way in range(count):
            node, bits = here.nodes[way], here.bits[way * width : (way + 1) * width]
            for edge in range(lattice.edge_starts[node], lattice.edge_starts[node + 1]):
                mass, known = here.masses[way] * lattice.probability[edge], key_count(table)
                after = ahead.bits[known * width : (known + 1) * width]
                if _read(monitor, monitor.symbol[lattice.activity[edge]], bits, after):
                    _add_way(ahead, table, lattice.target[edge], after, mass)
                else:
                    outcomes, broken = outcomes | 1 << BROKEN, broken + mass
        count, here, ahead = key_count(table), ahead, here
    for way in range(count):
        outcome = _end(monitor, here.bits[way * width : (way + 1) * width])
        outcomes |= 1 << outcome
        broken += here.masses[way] * (outcome == BROKEN)
    return outcomes, broken


@inline
def _add_way(layer: Layer, table: HashTable, node: int, bits: Ints, mass: float) -> None:
    """`bits` is the layer's first unused row, so a new way has its bits in place."""
    known, key = key_count(table), scatter(wide(node))
    for word in bits:
        key = scatter(key ^ wide(word))
    number = number_of(table, key)
    while number < known and not (
        layer.nodes[number] == node and rows_equal(bits, layer.bits, number * len(bits))
    ):
        key += 1
        number = number_of(table, key)
    if number == known:
        layer.nodes[number], layer.masses[number] = node, 0.0
    layer.masses[number] += mass
