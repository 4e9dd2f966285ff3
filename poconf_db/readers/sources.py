"""Picks the reader for a file."""

from collections.abc import Iterator

from poconf_db.readers.delimited import open_delimited
from poconf_db.readers.encodings import marked_encoding
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import EventBatch, Reading
from poconf_db.readers.tables import read_table
from poconf_db.readers.xes import read_xes


def read_file(file: LogFile, reading: Reading) -> Iterator[EventBatch]:
    head = file.head(4096)
    text = head.decode(marked_encoding(head) or "latin-1", "replace").lstrip("\ufeff \t\r\n")
    if text.startswith("<"):
        return read_xes(file, reading)
    return read_table(open_delimited(file, reading), reading)
