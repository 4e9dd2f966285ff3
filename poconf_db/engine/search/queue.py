"""The nodes that wait to be expanded: least total cost first, then least rank, then oldest."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Longs
from poconf_db.engine.compiler import kernel

# A key holds, from the top: the total cost, the rank and the node.
_NODE_BITS, _RANK_BITS = 22, 20
_MAX_NODE, MAX_RANK = (1 << _NODE_BITS) - 1, (1 << _RANK_BITS) - 1
MAX_COST = (1 << (63 - _NODE_BITS - _RANK_BITS)) - 1


class Queue(NamedTuple):
    keys: Longs  # A binary heap.
    size: Longs  # One number.


def new_queue(capacity: int) -> Queue:
    return Queue(np.empty(capacity, np.int64), np.zeros(1, np.int64))


@kernel
def _key(total: int, rank: int, node: int) -> int:
    return (total << _RANK_BITS | min(rank, MAX_RANK)) << _NODE_BITS | node


@kernel
def _node_of(key: int) -> int:
    return key & _MAX_NODE


@kernel
def push(queue: Queue, total: int, rank: int, node: int) -> None:
    keys, at, key = queue.keys, queue.size[0], _key(total, rank, node)
    queue.size[0] += 1
    while at and keys[(at - 1) // 2] > key:
        keys[at] = keys[(at - 1) // 2]
        at = (at - 1) // 2
    keys[at] = key


@kernel
def pop(queue: Queue) -> int:
    queue.size[0] -= 1
    keys, size = queue.keys, queue.size[0]
    least, key = keys[0], keys[size]
    at, child = 0, 1
    while child < size:
        if child + 1 < size and keys[child + 1] < keys[child]:
            child += 1
        if key <= keys[child]:
            break
        keys[at] = keys[child]
        at, child = child, 2 * child + 1
    keys[at] = key
    return _node_of(least)
