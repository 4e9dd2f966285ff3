"""Picks the reader for a table by the first bytes of its file."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from poconf_db.readers.encodings import first_text
from poconf_db.readers.files import ZIP_MAGIC, LogFile
from poconf_db.readers.reading import Reading
from poconf_db.readers.tables.delimited import open_delimited
from poconf_db.readers.tables.json_lines import open_json_lines
from poconf_db.readers.tables.row_blocks import Table

_PARQUET_MAGIC = b"PAR1"
_JSON = re.compile(r'(\[\s*)?\{\s*"')
_OLD_OFFICE_MAGIC = b"\xd0\xcf\x11\xe0"


@contextmanager
def open_table(file: LogFile, reading: Reading) -> Iterator[Table]:
    head = file.head(8)
    # The libraries for Parquet and xlsx take long to import, so each waits until it is needed.
    if head.startswith(_PARQUET_MAGIC):
        from poconf_db.readers.tables.parquet import open_parquet

        yield open_parquet(file, reading)
    elif head.startswith(ZIP_MAGIC):
        from poconf_db.readers.tables.workbooks import open_workbook

        with file.seekable() as stream:
            yield open_workbook(file, stream, reading)
    elif head.startswith(_OLD_OFFICE_MAGIC):
        raise reading.error(
            "this is an xls workbook, or one with a password. Save it as plain xlsx or as CSV."
        )
    elif found := _JSON.match(first_text(file)):
        if found[1]:
            raise reading.error("this is JSON. Export it as JSON Lines, XES, CSV, Parquet or xlsx.")
        yield open_json_lines(file, reading)
    else:
        yield open_delimited(file, reading)
