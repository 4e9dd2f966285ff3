"""A table's cells as text and as JSON, and its first ones, for judging what columns hold."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, cached_property, partial
from itertools import islice

import pyarrow.compute as pc

from poconf_db.readers import limits
from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.tables.column_kinds import Kind, kind_of
from poconf_db.readers.tables.conversion import holds_dates, texts_of, values_of
from poconf_db.readers.tables.row_blocks import Block, Table
from poconf_db.readers.texts import Texts, lengths, to_numpy, trimmed

# Some consecutive rows: for a column's index, its cells without outer spaces.
Part = Callable[[int], Sequence[str]]

_JUDGED_CELLS = 200
_MOST_ROWS = 200_000
_CELLS_PER_PART = 50_000


class Converter:
    """Converts the columns of a table's blocks, within the limit on a value's length."""

    def __init__(self, table: Table, reading: Reading) -> None:
        self._table = table
        self._reading = reading
        # The attributes that had typed dates.
        self.date_keys: set[str] = set()

    def texts(self, block: Block, index: int) -> Texts:
        texts = texts_of(block.columns[index])
        if lengths(texts).max(initial=0) > limits.FIELD_CHARACTERS:
            sizes = to_numpy(pc.utf8_length(texts))
            if sizes[row := int(sizes.argmax())] > limits.FIELD_CHARACTERS:
                raise self._reading.error(
                    f"a value is longer than the limit of {limits.FIELD_CHARACTERS:,} characters. "
                    "Shorten it, or drop the column.",
                    f"{block.place(row)}, column {quoted(self._table.header[index])}",
                )
        return texts

    def values(self, block: Block, keys: Mapping[str, int]) -> dict[str, Texts]:
        values = {key: values_of(block.columns[index]) for key, index in keys.items()}
        for key, index in keys.items():
            if holds_dates(block.columns[index]):
                self.date_keys.add(key)
            if lengths(values[key]).max(initial=0) > limits.FIELD_CHARACTERS:
                self.texts(block, index)
        return values

    def column(self, index: int) -> Iterator[Texts]:
        return (trimmed(self.texts(block, index)) for block in self._table.blocks())

    def parts(self) -> Iterator[Part]:
        size = max(1, _CELLS_PER_PART // max(len(self._table.header), 5))
        for block in self._table.blocks():
            whole = cache(partial(self.texts, block))
            for start in range(0, len(block.numbers), size):
                yield partial(_some_cells, whole, slice(start, start + size))


def _some_cells(whole: Callable[[int], Texts], rows: slice, index: int) -> Sequence[str]:
    return list(trimmed(whole(index)[rows]).to_pylist())


class Cells:
    def __init__(self, header: Sequence[str], parts: Callable[[], Iterator[Part]]) -> None:
        """`parts` starts a new pass over the rows."""
        self.header = header
        self.parts = parts
        self._kinds: dict[int, Kind] = {}

    @cached_property
    def first(self) -> Part:
        return cache(next(self.parts(), lambda _: ()))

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
        for part in islice(self.parts(), 1, None):
            yield part
            row_count += len(part(0))
            if row_count > _MOST_ROWS:
                return
