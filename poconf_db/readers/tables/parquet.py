"""Parquet files."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

import pyarrow as pa
import pyarrow.parquet as pq

from poconf_db.readers.reading import Reading
from poconf_db.readers.tables.headers import clean_header
from poconf_db.readers.tables.table import Block, Table, rows_per_block


def open_parquet(stream: IO[bytes], reading: Reading) -> Table:
    with _damage_refused(reading):
        file = pq.ParquetFile(stream, pre_buffer=False, page_checksum_verification=True)
        names = file.schema_arrow.names
    # pandas saves an index without a name under such a one.
    kept = [index for index, name in enumerate(names) if not name.startswith("__index_level_")]
    reading.detected["format"] = "parquet"

    def blocks() -> Iterator[Block]:
        row = 1
        with _damage_refused(reading):
            for batch in file.iter_batches(rows_per_block(len(kept)), use_threads=False):
                columns = [_cells(batch.column(index)) for index in kept]
                yield Block(range(row, row + len(batch)), columns, {})
                row += len(batch)

    return Table(clean_header([names[i] for i in kept], reading), blocks, "row", is_padded=False)


def _cells(column: pa.Array) -> list[Any]:
    if pa.types.is_timestamp(column.type):
        # pyarrow would hand nanoseconds to pandas, which is slow to import and to convert.
        column = column.cast(pa.timestamp("us", column.type.tz), safe=False)
    try:
        return column.to_pylist()
    except OverflowError:  # Python's dates end with the year 9999, which databases use for "never".
        return column.cast(pa.string()).to_pylist()


@contextmanager
def _damage_refused(reading: Reading) -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError, ValueError, OverflowError, KeyError) as error:
        cause = " ".join(str(error).split()).rstrip(".")
        raise reading.error(f"cannot read it as Parquet: {cause}. Export it again.") from None
