"""Working memory that the kernels share."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints
from poconf_db.engine.hashing import HashTable, new_hash_table

# Rows whose length is a power of two would compete for the same lines of the processor's cache.
_PADDING = 1_040


class Scratch(NamedTuple):
    """A kernel names the rows that it needs. What they hold does not outlast the call."""

    ints: Ints
    floats: Floats
    table: HashTable


def new_scratch(room: int) -> Scratch:
    length = room + _PADDING
    return Scratch(np.empty((8, length), np.int32), np.empty((3, length)), new_hash_table(room))
