"""A file, a DataFrame or a query, behind one face."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from poconf_db.errors import InputError
from poconf_db.ingestion.query_source import write_query
from poconf_db.readers.files import LogFile, open_log_file
from poconf_db.readers.formats import read_file
from poconf_db.readers.reading import Reading
from poconf_db.readers.tables.events import read_table
from poconf_db.store.logs.event_writer import write_events
from poconf_db.store.logs.loads import Load


class Source(NamedTuple):
    name: str
    # Of a file's bytes, so that the same file is not appended twice.
    sha256: str | None
    write: Callable[[Load, Reading], None]


@contextmanager
def open_source(source: object, query: str | None) -> Iterator[Source]:
    if query is not None:
        yield Source("--query", None, partial(write_query, query))
    elif isinstance(source, str | os.PathLike):
        with open_log_file(Path(os.path.expanduser(source))) as file:
            yield Source(file.name, file.sha256, partial(_write_file, file))
    else:
        yield Source("DataFrame", None, partial(_write_frame, source))


def _write_file(file: LogFile, load: Load, reading: Reading) -> None:
    write_events(load, read_file(file, reading))


def _write_frame(frame: Any, load: Load, reading: Reading) -> None:
    # pandas is slow to import, and files do without it.
    from pandas import DataFrame

    from poconf_db.readers.tables.frames import open_frame

    if not isinstance(frame, DataFrame):
        raise InputError(
            f"Cannot ingest a {type(frame).__name__}. Give a path or a pandas DataFrame; "
            "pm4py.convert_to_dataframe makes one of an EventLog."
        )
    write_events(load, read_table(open_frame(frame, reading), reading))
