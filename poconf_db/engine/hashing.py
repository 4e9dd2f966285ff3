"""The engine's hash table. It numbers keys in the order in which it first sees them."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Ints, Longs, require
from poconf_db.engine.compiler import inline, vectorised

_COUNT, _MASK = 0, 1


class HashTable(NamedTuple):
    slots: Ints  # A key's number plus 1, or 0 where the slot is empty.
    keys: Longs  # By number.
    state: Longs  # The keys held, and the slots in use less 1.


def new_hash_table(room: int) -> HashTable:
    """An empty table for up to `room` keys."""
    slots = 1 << (2 * room - 1).bit_length()
    state = np.array([0, slots - 1], np.int64)
    return HashTable(np.zeros(slots, np.int32), np.empty(room, np.int64), state)


@vectorised
def clear(table: HashTable, most_keys: int) -> None:
    """Forget all keys. Only the slots that `most_keys` need are used, so small uses are quick."""
    require(most_keys <= len(table.keys))
    slots, size = table.slots, 2
    while size < 2 * most_keys:
        size *= 2
    for slot in range(size):
        slots[slot] = 0
    table.state[_COUNT], table.state[_MASK] = 0, size - 1


@inline
def key_count(table: HashTable) -> int:
    return table.state[_COUNT]


@inline
def number_of(table: HashTable, key: int) -> int:
    """The key's number. A new key gets the next one, which is `key_count` before the call.

    Where a key is only a hash of something larger, the caller compares that too. If it differs,
    the caller asks again with the key plus 1.
    """
    slots, keys, state = table
    slot = scatter(key) & state[_MASK]
    while slots[slot] > 0:
        if keys[slots[slot] - 1] == key:
            return slots[slot] - 1
        slot = (slot + 1) & state[_MASK]
    number = state[_COUNT]
    slots[slot], keys[number], state[_COUNT] = number + 1, key, number + 1
    return number


@inline
def wide(number: int) -> int:
    """As 64 bits that wrap. Kernels compute so anyway, but Python must be told."""
    return np.int64(number)  # type: ignore[return-value]


@inline
def scatter(key: int) -> int:
    """Spread a key's bits over a hash value. In a kernel, only unsigned integers may overflow."""
    bits = np.uint64(key) * np.uint64(0x2545F4914F6CDD1D)
    return np.int64(bits ^ (bits >> np.uint64(32)))  # type: ignore[return-value]


@inline
def pair_key(first: int, second: int) -> int:
    """One key for two numbers below 2**31."""
    return (wide(first) << 32) + second


@inline
def salt(column: int) -> int:
    """A row of numbers hashes to the sum of each times the salt of its column."""
    return scatter(scatter(column + 1)) & 0xFFFFFFFF


@inline
def rows_equal(row: Ints, rows: Ints, start: int) -> bool:
    """Whether `rows` holds the row from `start` on."""
    other, differences = rows[start:], 0
    for i in range(len(row)):
        differences |= row[i] ^ other[i]
    return differences == 0
