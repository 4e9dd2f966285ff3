"""The memory that kernels work in. It grows to what the largest variant needs, and is reused."""

from collections.abc import Callable
from typing import Any, TypeVar

from poconf_db.engine.arrays import NoRoomError
from poconf_db.engine.scratch import Scratch, new_scratch

_Record = TypeVar("_Record")
_Result = TypeVar("_Result")

_FIRST_ROOM, _GROWTH = 2**16, 4
# Kernels count on a few entries beyond the sizes that they are given.
_MARGIN = 8


class Workspace:
    """Not to be shared between threads."""

    def __init__(self) -> None:
        self._room = _FIRST_ROOM
        self._records: dict[Callable[[int], Any], Any] = {}

    def record(self, make: Callable[[int], _Record]) -> _Record:
        """The one record that `make` builds for the current room. Growing forgets it."""
        if make not in self._records:
            self._records[make] = make(self._room)
        return self._records[make]

    @property
    def scratch(self) -> Scratch:
        return self.record(new_scratch)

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
