"""Picks the reader for a file by its first bytes."""

import re
from collections.abc import Iterator

from poconf_db.readers.encodings import marked_encoding
from poconf_db.readers.files import ZIP_MAGIC, LogFile
from poconf_db.readers.reading import EventBatch, Reading
from poconf_db.readers.tables.delimited import open_delimited
from poconf_db.readers.tables.events import read_table
from poconf_db.readers.xes.events import read_xes

_PARQUET_MAGIC = b"PAR1"
_JSON = re.compile(r'(\[\s*)?\{\s*"')
_OLD_OFFICE_MAGIC = b"\xd0\xcf\x11\xe0"


def read_file(file: LogFile, reading: Reading) -> Iterator[EventBatch]:
    head = file.head(4096)
    text = head.decode(marked_encoding(head) or "latin-1", "replace").lstrip("\ufeff \t\r\n")
    # The libraries for Parquet and xlsx take long to import, so each waits until it is needed.
    if head.startswith(_PARQUET_MAGIC):
        from poconf_db.readers.tables.parquet import open_parquet

        with file.seekable() as stream:
            yield from read_table(open_parquet(stream, reading), reading)
    elif head.startswith(ZIP_MAGIC):
        from poconf_db.readers.tables.workbooks import open_workbook

        with file.seekable() as stream:
            yield from read_table(open_workbook(file, stream, reading), reading)
    elif head.startswith(_OLD_OFFICE_MAGIC):
        raise reading.error(
            "this is an xls workbook, or one with a password. Save it as plain xlsx or as CSV."
        )
    elif _JSON.match(text):
        raise reading.error("this is JSON. Export the log as XES, CSV, Parquet or xlsx.")
    elif text.startswith("<"):
        yield from read_xes(file, reading)
    else:
        yield from read_table(open_delimited(file, reading), reading)
