"""Files, a DataFrame or a query, behind one face."""

import os
from collections.abc import Generator, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from sqlalchemy import Connection

from poconf_db.errors import InputError
from poconf_db.ingestion.query_table import open_query
from poconf_db.readers.batch import EventBatch
from poconf_db.readers.encodings import first_text
from poconf_db.readers.files import LogFile, open_log_file
from poconf_db.readers.reading import Reading
from poconf_db.readers.tables.formats import open_table
from poconf_db.readers.tables.parts import join_parts
from poconf_db.readers.tables.row_blocks import Table
from poconf_db.readers.tables.table_events import read_table
from poconf_db.readers.xes.traces import read_xes


class Source(NamedTuple):
    name: str
    # It has at most one of these three.
    files: Sequence[LogFile] = ()
    frame: Any = None
    query: str | None = None

    def batches(
        self, connection: Connection, reading: Reading
    ) -> Generator[EventBatch, None, None]:
        if self.files:
            yield from read_files(self.files, reading)
        elif self.query is not None or self.frame is not None:
            with self.table(connection, reading) as table:
                yield from read_table(table, reading)

    @contextmanager
    def table(self, connection: Connection, reading: Reading) -> Iterator[Table]:
        if self.files:
            with _open_parts(_parts(self.files), reading) as table:
                yield table
        elif self.query is not None:
            with open_query(connection, self.query, reading) as table:
                yield table
        else:
            yield _open_frame(self.frame, reading)


@contextmanager
def open_source(source: Any, query: str | None = None) -> Iterator[Source]:
    paths = list(source) if isinstance(source, list | tuple) else [source]
    if query is not None:
        yield Source("--query", query=query)
    elif paths and all(isinstance(each, str | os.PathLike) for each in paths):
        with ExitStack() as stack:
            opened = (open_log_file(Path(os.path.expanduser(each))) for each in paths)
            files = list(map(stack.enter_context, opened))
            more = f" and {len(files) - 1} more" if len(files) > 1 else ""
            yield Source(files[0].name + more, files)
    else:
        yield Source("DataFrame", frame=source)


def read_files(files: Sequence[LogFile], reading: Reading) -> Iterator[EventBatch]:
    """The files, and the logs in each archive, as the parts of one log."""
    parts, whole = _parts(files), reading.source
    if len(parts) > 1:
        reading.detected["parts"] = len(parts)
    xes = [part for part in parts if first_text(part).startswith("<")]
    if not xes:
        with _open_parts(parts, reading) as table:
            yield from read_table(table, reading)
    elif len(xes) == len(parts):
        yield from read_xes(parts, reading)
    else:
        raise reading.error(
            f"{xes[0].name} is XES, and other parts are tables. Ingest one kind, and add the "
            "other with --append."
        )
    reading.source = whole


def _parts(files: Sequence[LogFile]) -> list[LogFile]:
    return [part for file in files for part in file.parts()]


@contextmanager
def _open_parts(parts: Sequence[LogFile], reading: Reading) -> Iterator[Table]:
    with ExitStack() as stack:
        tables = []
        for part in parts:
            reading.source = part.name
            tables.append(stack.enter_context(open_table(part, reading)))
        reading.source = parts[0].name
        yield join_parts([part.name for part in parts], tables, reading) if parts[1:] else tables[0]


def _open_frame(frame: Any, reading: Reading) -> Table:
    # pandas is slow to import, and files do without it.
    from pandas import DataFrame

    from poconf_db.readers.tables.frames import open_frame

    if not isinstance(frame, DataFrame):
        raise InputError(
            f"Cannot ingest a {type(frame).__name__}. Give a path, a list of paths or a pandas "
            "DataFrame; pm4py.convert_to_dataframe makes one of an EventLog."
        )
    return open_frame(frame, reading)
