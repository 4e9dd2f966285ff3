"""Reads a log file as XES or as a table."""

from collections.abc import Iterator

from poconf_db.readers.encodings import first_text
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import EventBatch, Reading
from poconf_db.readers.tables.events import read_table
from poconf_db.readers.tables.formats import open_table
from poconf_db.readers.xes.events import read_xes


def read_file(file: LogFile, reading: Reading) -> Iterator[EventBatch]:
    if first_text(file).startswith("<"):
        yield from read_xes(file, reading)
    else:
        with open_table(file, reading) as table:
            yield from read_table(table, reading)
