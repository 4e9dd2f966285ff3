"""The array types that the engine's parts hand each other, and how events and moves are coded."""

import hashlib
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Floats = NDArray[np.float64]

# An event of a variant is 2 * activity, plus 1 if it is tied to the event before it.
# A move of an alignment is 3 * activity + its kind. Silent steps are no moves.
SYNC, LOG_MOVE, MODEL_MOVE = 0, 1, 2

# numba compiles a callee anew for each literal and each width of integer. These keep it to one.
wide = cast(Callable[[int], int], np.int64)
FALSE = cast(bool, np.False_)

_Function = TypeVar("_Function", bound=Callable[..., object])
_Number = TypeVar("_Number", bound=np.generic)


# numba keeps a cached kernel until its own file changes, although it holds the code of its callees.
# And it goes by file times, which an image or an archive may change. So we stamp by content.
_SOURCES = sorted(Path(__file__).parent.rglob("*.py"))
_SOURCES_STAMP = hashlib.sha256(b"".join(map(Path.read_bytes, _SOURCES))).digest()


def kernel(function: _Function, **options: Any) -> _Function:
    """Compile to machine code that is cached on disk and leaves the GIL to the heartbeat."""
    compiled = numba.njit(cache=True, nogil=True, error_model="numpy", **options)(function)
    with suppress(AttributeError):
        compiled._cache._cache_file._source_stamp = _SOURCES_STAMP
    return cast(_Function, compiled)


def leaf(function: _Function) -> _Function:
    """A kernel that allocates and returns no array, and so can skip counting references."""
    return kernel(function, _nrt=False)


class Rows(NamedTuple):
    """Integer rows of unequal length. Row i is `values[starts[i] : starts[i + 1]]`."""

    values: Ints
    starts: Longs

    def row(self, index: int) -> Ints:
        return self.values[self.starts[index] : self.starts[index + 1]]


def rows_of(rows: Iterable[Sequence[int] | Ints]) -> Rows:
    arrays = [np.asarray(row, np.int32) for row in rows]
    starts = np.cumsum([0, *map(len, arrays)], dtype=np.int64)
    return Rows(np.concatenate([np.empty(0, np.int32), *arrays]), starts)


def distinct_rows(matrix: Ints) -> tuple[Longs, Longs]:
    """The first index of each distinct row, and which of them each row is."""
    keys = np.ascontiguousarray(matrix).view(f"V{matrix.itemsize * matrix.shape[1]}").ravel()
    _, first, group = np.unique(keys, return_index=True, return_inverse=True)
    return first, group


@kernel
def grown(array: NDArray[_Number], size: int) -> NDArray[_Number]:
    """A copy with room for at least `size` entries."""
    larger = np.empty(max(size, 2 * len(array)), array.dtype)
    for i in range(len(array)):
        larger[i] = array[i]
    return larger


@leaf
def clear_slots(slots: Ints, entries: int) -> int:
    """Empty enough of a hash table, of 4 * entries slots or more. Returns the mask to probe by."""
    size = 2
    while size < 2 * entries:
        size *= 2
    for i in range(size):
        slots[i] = -1
    return size - 1


@leaf
def scatter(key: int) -> int:
    """Spread a key's bits over a hash value."""
    key *= 0x2545F4914F6CDD1D
    return key ^ (key >> 32)
