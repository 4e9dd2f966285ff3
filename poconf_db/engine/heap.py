"""A binary heap in two arrays. The least priority comes first, and among equals the least item."""

from poconf_db.engine.arrays import Floats, Ints, require
from poconf_db.engine.compiler import inline, kernel


@inline
def _is_before(priority: float, item: int, other_priority: float, other_item: int) -> bool:
    return (priority < other_priority) | ((priority == other_priority) & (item < other_item))


@kernel
def push(priorities: Floats, items: Ints, size: int, priority: float, item: int) -> int:
    """Add to a heap of `size` entries. Returns the new size."""
    require(size < len(items))
    hole = size
    while hole > 0:
        parent = (hole - 1) // 2
        if not _is_before(priority, item, priorities[parent], items[parent]):
            break
        priorities[hole], items[hole] = priorities[parent], items[parent]
        hole = parent
    priorities[hole], items[hole] = priority, item
    return size + 1


@kernel
def drop_first(priorities: Floats, items: Ints, size: int) -> int:
    """Remove entry 0. Returns the new size."""
    size -= 1
    priority, item, hole = priorities[size], items[size], 0
    while 2 * hole + 1 < size:
        child = 2 * hole + 1
        if child + 1 < size:
            child += _is_before(
                priorities[child + 1], items[child + 1], priorities[child], items[child]
            )
        if not _is_before(priorities[child], items[child], priority, item):
            break
        priorities[hole], items[hole] = priorities[child], items[child]
        hole = child
    priorities[hole], items[hole] = priority, item
    return size
