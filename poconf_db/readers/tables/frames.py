"""pandas DataFrames, such as pm4py's."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import pandas as pd
import pyarrow as pa

from poconf_db.errors import InputError
from poconf_db.readers.reading import Reading
from poconf_db.readers.tables.headers import clean_header
from poconf_db.readers.tables.row_blocks import Block, Table, rows_per_block
from poconf_db.timezones import parse_timezone


def open_frame(frame: pd.DataFrame, reading: Reading) -> Table:
    # A named index, such as the case id, is a column like any other.
    levels = [name for name in frame.index.names if name is not None and name not in frame.columns]
    if levels:
        frame = frame.reset_index(level=levels)
    header = clean_header(list(frame.columns), reading)
    reading.detected["format"] = "dataframe"

    def blocks() -> Iterator[Block]:
        size = rows_per_block(len(header))
        for start in range(0, len(frame), size):
            part = frame.iloc[start : start + size]
            numbers = range(start + 1, start + len(part) + 1)
            yield Block(numbers, [_cells(column) for _, column in part.items()], {})

    return Table(header, blocks)


def _cells(column: pd.Series) -> Any:
    """An Arrow array where the type says what the cells are, else Python's objects."""
    if column.dtype.kind in "iufbM" or isinstance(column.dtype, pd.StringDtype):
        # Arrow lacks some of pandas' zones and numbers.
        with suppress(pa.ArrowException, ValueError, TypeError, InputError):
            array = pa.Array.from_pandas(column)
            parse_timezone(getattr(array.type, "tz", None) or "UTC")
            return array.combine_chunks() if isinstance(array, pa.ChunkedArray) else array
    return column.astype(object).where(column.notna(), None).tolist()
