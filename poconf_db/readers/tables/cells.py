"""A table's cells as text, for judging what its columns hold."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property
from itertools import islice

from poconf_db.readers.tables.column_kinds import Kind, kind_of

# Some consecutive rows: for a column's index, its cells without outer spaces.
Part = Callable[[int], Sequence[str]]

_JUDGED_CELLS = 200
_MOST_ROWS = 200_000


class Cells:
    def __init__(self, header: Sequence[str], parts: Callable[[], Iterator[Part]]) -> None:
        """`parts` starts a new pass over the rows."""
        self.header = header
        self._parts = parts
        self._kinds: dict[int, Kind] = {}

    @cached_property
    def first(self) -> Part:
        return cache(next(self._parts(), lambda _: ()))

    def filled(self, index: int) -> list[str]:
        """Some of a column's first values."""
        return list(islice(filter(None, self.first(index)), _JUDGED_CELLS))

    def kind(self, index: int) -> Kind:
        if index not in self._kinds:
            self._kinds[index] = kind_of(self.filled(index))
        return self._kinds[index]

    def scan(self) -> Iterator[Part]:
        """The parts from the top, for a question that the first may leave open."""
        yield self.first
        row_count = 0
        for part in islice(self._parts(), 1, None):
            yield part
            row_count += len(part(0))
            if row_count > _MOST_ROWS:
                return
