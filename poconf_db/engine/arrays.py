"""The array types that the engine's parts hand each other, and how events are coded."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.compiler import inline

Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

# The precedence of a variant whose blocks are all plain ties.
NO_PRECEDENCE: Ints = np.empty((0, 2), np.int32)

# The accessors take one code, or from Python a whole array of them.
Codes = TypeVar("Codes", int, Ints)


@inline
def activity_of_event(event: Codes) -> Codes:
    return event >> 1


@inline
def is_tied(event: Codes) -> Codes:
    """1 if the event is in the block of the event before it, else 0."""
    return event & 1


class Rows(NamedTuple):
    """Integer rows of unequal length. Row i is `values[starts[i] : starts[i + 1]]`."""

    values: Ints
    starts: Longs

    def row(self, index: int) -> Ints:
        return self.values[self.starts[index] : self.starts[index + 1]]

    def sums(self, terms: Ints | Flags) -> Longs:
        """The total of each row, where `terms` has an entry for each value."""
        so_far = np.zeros(len(terms) + 1, np.int64)
        terms.cumsum(out=so_far[1:])
        return so_far[self.starts[1:]] - so_far[self.starts[:-1]]


def rows_of(rows: Iterable[Sequence[int] | Ints]) -> Rows:
    arrays = [np.asarray(row, np.int32) for row in rows]
    starts = np.cumsum([0, *map(len, arrays)], dtype=np.int64)
    return Rows(np.concatenate([np.empty(0, np.int32), *arrays]), starts)


def rows_of_matrix(matrix: Ints) -> Rows:
    starts = np.arange(len(matrix) + 1, dtype=np.int64) * matrix.shape[1]
    return Rows(np.ascontiguousarray(matrix, np.int32).reshape(-1), starts)


def ints(length: int) -> Ints:
    """Room for a kernel to fill. Pages that it never writes take no memory."""
    return np.empty(length, np.int32)


class NoRoomError(Exception):
    """An array was too short for a kernel. The caller calls it again with longer ones."""


@inline
def require(has_room: bool) -> None:
    if not has_room:
        raise NoRoomError
