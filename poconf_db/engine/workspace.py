"""The memory that kernels work in. It grows to what the largest variant needs, and is reused."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, NoRoomError
from poconf_db.engine.hashing import HashTable, new_hash_table

_Record = TypeVar("_Record")
_Result = TypeVar("_Result")

_FIRST_ROOM, _GROWTH = 2**16, 4
# Kernels count on a few entries beyond the sizes that they are given.
_MARGIN = 8


def new_record(kind: Any, room: int) -> Any:
    """A NamedTuple of arrays, hash tables and other such records, each with this much room."""
    if kind is HashTable:
        return new_hash_table(room)
    if kind is Ints or kind is Floats:
        return np.empty(room, np.int32 if kind is Ints else np.float64)
    return kind._make([new_record(field, room) for field in kind.__annotations__.values()])


class Workspace:
    """Not to be shared between threads."""

    def __init__(self) -> None:
        self._room = _FIRST_ROOM
        self._records: dict[object, Any] = {}

    def record(self, kind: Callable[..., _Record]) -> _Record:
        """The one record of a kind: a class for `new_record`, or a function of the room.

        Each kernel names its scratch space in a record of its own. Growing forgets them all.
        """
        if kind not in self._records:
            is_class = isinstance(kind, type)
            self._records[kind] = new_record(kind, self._room) if is_class else kind(self._room)
        return self._records[kind]

    def grow(self) -> None:
        self._room *= _GROWTH
        self._records.clear()

    def fit(self, *sizes: int) -> None:
        """Make room for arrays of these sizes, which kernels do not check."""
        while self._room < max(sizes) + _MARGIN:
            self.grow()

    def run(self, call: Callable[[], _Result]) -> _Result:
        """Call again with more room for as long as a kernel runs out of it."""
        while True:
            try:
                return call()
            except NoRoomError:
                self.grow()
