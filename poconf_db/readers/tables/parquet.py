"""Parquet files."""

from collections.abc import Iterator
from contextlib import contextmanager

import pyarrow as pa
import pyarrow.parquet as pq

from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import Reading
from poconf_db.readers.tables.headers import clean_header
from poconf_db.readers.tables.row_blocks import Block, Table, rows_per_block


def open_parquet(file: LogFile, reading: Reading) -> Table:
    @contextmanager
    def opened() -> Iterator[pq.ParquetFile]:
        with file.seekable() as stream, _damage_refused(reading):
            # With a buffer, a row group is not read into memory whole.
            yield pq.ParquetFile(
                stream, pre_buffer=False, buffer_size=1 << 20, page_checksum_verification=True
            )

    with opened() as parquet:
        names = parquet.schema_arrow.names
    # pandas saves an index without a name under such a one.
    kept = [index for index, name in enumerate(names) if not name.startswith("__index_level_")]
    reading.detected["format"] = "parquet"

    def blocks() -> Iterator[Block]:
        row = 1
        with opened() as parquet:
            for batch in parquet.iter_batches(rows_per_block(len(kept)), use_threads=False):
                batch.validate(full=True)
                if len(batch):
                    yield Block(range(row, row + len(batch)), list(map(batch.column, kept)), {})
                row += len(batch)

    return Table(clean_header([names[i] for i in kept], reading), blocks)


@contextmanager
def _damage_refused(reading: Reading) -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError, ValueError, OverflowError, KeyError) as error:
        cause = " ".join(str(error).split()).rstrip(".")
        raise reading.error(f"cannot read it as Parquet: {cause}. Export it again.") from None
