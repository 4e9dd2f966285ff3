"""Reads a small table with known columns, such as costs or rules, in any format of a log."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from poconf_db.errors import InputError
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import Reading, ReadOptions, listed
from poconf_db.readers.tables.formats import open_table
from poconf_db.readers.tables.headers import plain_name
from poconf_db.readers.tables.row_blocks import Table

# The last sentence of a reader's message, where it speaks of a log or a flag of `ingest`.
_ADVICE_FOR_LOGS = re.compile(
    r"(?<=\. )(?:(?!\. ).)*(?: --(?!model)[a-z]|\b(?:the|a) log\b|\bLogs\b)(?:(?!\. ).)*$"
)


def read_rows(
    source: Any, columns: Sequence[str], *, required: Sequence[str]
) -> Iterator[tuple[str, dict[str, str]]]:
    """The place and the trimmed cells of each filled row, from an open file or a DataFrame.

    `columns` are found however they are capitalised. Others keep their names as written.
    """
    # The table readers find the header row, the delimiter and the sheet by three names.
    header = ReadOptions(activity=required[0], case=required[1], timestamp=required[-1])
    if isinstance(source, LogFile):
        reading = Reading(source.name, header)
        with open_table(source, reading) as table:
            yield from _rows(table, reading, columns, required)
        return
    # pandas is slow to import, and files do without it.
    from pandas import DataFrame

    from poconf_db.readers.tables.frames import open_frame

    if not isinstance(source, DataFrame):
        raise InputError(f"cannot read a {type(source).__name__}. Give a path or a DataFrame.")
    reading = Reading("DataFrame", header)
    yield from _rows(open_frame(source, reading), reading, columns, required)


@contextmanager
def errors_of(flag: str, advice: str) -> Iterator[None]:
    """Names the flag in errors, and puts `advice` in place of what holds only for a log."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{flag}: {_ADVICE_FOR_LOGS.sub(advice, str(error))}") from None


def _rows(
    table: Table, reading: Reading, columns: Sequence[str], required: Sequence[str]
) -> Iterator[tuple[str, dict[str, str]]]:
    known = {plain_name(name): name for name in columns}
    names = [name if "#" in name else known.get(plain_name(name), name) for name in table.header]
    for name in columns:
        if (count := names.count(name)) > 1 or (not count and name in required):
            raise reading.error(
                f"found {count or 'no'} columns named {name} among {listed(table.header)}. "
                f"Give it the header {','.join(columns)}."
            )
    for place, texts, problem in table.rows():
        if problem:
            raise reading.error(f"{problem}. Correct it.", place)
        cells = dict(zip(names, map(str.strip, texts), strict=True))
        if any(map(cells.get, columns)):
            yield f"{reading.source}, {place}", cells
