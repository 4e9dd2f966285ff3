"""A table of any format, as blocks of rows."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date, time
from decimal import Decimal
from typing import Any, NamedTuple

EXACT_FLOATS = 10**15
_CELLS_PER_BLOCK = 50_000


class Block(NamedTuple):
    """Consecutive rows, column by column. An empty cell is None or ''."""

    numbers: Sequence[int]
    columns: Sequence[Sequence[Any]]
    # By index, what is wrong with a row as a whole.
    problems: dict[int, str]


class Table(NamedTuple):
    header: list[str]
    # Starts a new pass over the rows.
    blocks: Callable[[], Iterator[Block]]
    # What `Block.numbers` count: "line" where every cell is text, else "row".
    unit: str
    # Spaces around a name are padding in files that people edit, and data elsewhere.
    is_padded: bool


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
