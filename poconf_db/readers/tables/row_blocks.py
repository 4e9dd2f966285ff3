"""A table of any format, as blocks of rows."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date, time
from decimal import Decimal
from typing import Any, NamedTuple

EXACT_FLOATS = 10**15
_CELLS_PER_BLOCK = 400_000


class Block(NamedTuple):
    """Consecutive rows, column by column."""

    numbers: Sequence[int]
    # Each is an Arrow array, a `JsonColumn`, or a list of cells in which None and '' are empty.
    columns: Sequence[Any]
    # By index, what is wrong with a row as a whole.
    problems: dict[int, str]
    # What `numbers` count.
    unit: str = "row"

    def place(self, row: int) -> str:
        return f"{self.unit} {self.numbers[row]}"


class Table(NamedTuple):
    header: list[str]
    # Starts a new pass over the rows.
    blocks: Callable[[], Iterator[Block]]

    def rows(self) -> Iterator[tuple[str, Sequence[str], str | None]]:
        """For a small table: each row's place, its cells as text, and what is wrong with it."""
        for block in self.blocks():
            for row, cells in enumerate(zip(*map(_cell_texts, block.columns), strict=True)):
                yield block.place(row), cells, block.problems.get(row)


def rows_per_block(column_count: int) -> int:
    return max(1, _CELLS_PER_BLOCK // max(column_count, 5))


def cell_text(cell: Any) -> str:
    """A typed cell as it would be written. Spreadsheets and pandas hold the id 7 as 7.0."""
    if cell is None or (isinstance(cell, float) and cell != cell):
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, bytes):
        text = cell.decode(errors="surrogateescape")
        return text if text.isprintable() else cell.hex()
    if isinstance(cell, Decimal):
        return f"{cell:f}"
    return cell.isoformat() if isinstance(cell, date | time) else str(cell)


def _cell_texts(column: Any) -> list[str]:
    if isinstance(column, list):
        return list(map(cell_text, column))
    # pyarrow is slow to import, and small text files and workbooks do without it.
    from poconf_db.readers.tables.conversion import texts_of

    return list(texts_of(column).to_pylist())
