"""Reads every attribute of a log once, and keeps which record has which value, as codes on disk.

The server needs over a microsecond to group one value, and a wide log has many millions. So it
gets only the distinct values of each block, in `cause_pairs`.
"""

from collections.abc import Callable, Iterator
from typing import Any, BinaryIO, NamedTuple

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray
from pyarrow.compute import split_pattern
from sqlalchemy import Connection, Row

from poconf_db.store.database.connection import driver_of
from poconf_db.store.database.queries import query, run

Indexes = NDArray[np.int64]
_Numbers = NDArray[np.int32]

# jsonb_pretty starts each pair so, and nothing else: it escapes line breaks in text, and indents
# nested values further. What comes before a record's first pair gets the code 0.
_NEXT_PAIR, _OPENING = '\n    "', "{"
_ROWS_PER_FETCH = 500
_BYTES_PER_BLOCK, _RECORDS_PER_BLOCK, _PAIRS_PER_PART = 48 << 20, 200_000, 500_000


class Members(NamedTuple):
    """Which case has which level, and on what. Every record has level 0."""

    levels: Indexes
    cases: Indexes
    carriers: Indexes


class AttributeScan:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._first_codes: list[int] = []  # For each block in the file.
        self.code_count = 0

    def read(
        self, connection: Connection, analysis: Row[Any], on_progress: Callable[[int], None]
    ) -> None:
        """`on_progress` gets the number of records that are read."""
        run(connection, "causes/pairs")
        pin = {name: getattr(analysis, name) for name in ("log_id", "load_count", "last_position")}
        statement = query("causes/records").execution_options(yield_per=_ROWS_PER_FETCH)
        records, text, done = list[tuple[int, ...]](), bytearray(), 0
        with connection.execute(statement, pin) as result:
            for rows in result.partitions(_ROWS_PER_FETCH):
                *numbers, texts = zip(*rows, strict=True)
                records += zip(*numbers, strict=True)
                text += "".join(_NEXT_PAIR + (one[:-2] or _OPENING) for one in texts).encode()
                on_progress(done := done + len(rows))
                if len(text) >= _BYTES_PER_BLOCK or len(records) >= _RECORDS_PER_BLOCK:
                    self._add_block(connection, np.array(records, np.int32), text)
                    records, text = [], bytearray()
        if records:
            self._add_block(connection, np.array(records, np.int32), text)

    def members(self, levels: Indexes) -> Iterator[Members]:
        """In parts. `levels` has the level of each code, or -1 to leave it out."""
        self._file.seek(0)
        for first in self._first_codes:
            records, codes = np.load(self._file).astype(np.int64), np.load(self._file)
            owners = _owners(codes)
            for start in range(0, len(codes), _PAIRS_PER_PART):
                part = slice(start, start + _PAIRS_PER_PART)
                own = np.where(codes[part], levels[first:][codes[part]], 0)
                rows = owners[part][own >= 0]
                yield Members(own[own >= 0], records[rows, 0], records[rows, 1])

    def _add_block(self, connection: Connection, records: _Numbers, text: bytearray) -> None:
        """A record is its case, its carrier and its sequence."""
        pairs, codes = _encode(text)
        np.save(self._file, records)
        np.save(self._file, codes)
        figures, owners = [np.bincount(codes)], _owners(codes)
        for numbers in (records[owners, 0], records[owners, 2]):
            for extreme, start in ((np.minimum, numbers.max()), (np.maximum, numbers.min())):
                figures.append(np.full(len(pairs), start))
                extreme.at(figures[-1], codes, numbers)
        with driver_of(connection).cursor().copy("COPY cause_pairs FROM STDIN") as copy:
            for code, own in enumerate(np.array(figures).T[1:].tolist(), 1):
                copy.write_row((self.code_count + code, pairs[code].rstrip(","), *own))
        self._first_codes.append(self.code_count)
        self.code_count += len(pairs)


def _encode(text: bytearray) -> tuple[list[str], _Numbers]:
    """The distinct pairs, and the code of each pair in turn."""
    # By buffers, since Arrow's own conversions load pandas.
    ends = pa.py_buffer(np.array([len(_NEXT_PAIR), len(text)], np.int64))
    whole = pa.Array.from_buffers(pa.large_string(), 1, [None, ends, pa.py_buffer(text)])
    coded = split_pattern(whole, _NEXT_PAIR).flatten().dictionary_encode()
    return coded.dictionary.to_pylist(), np.frombuffer(
        coded.indices.buffers()[1], np.int32, len(coded)
    )


def _owners(codes: _Numbers) -> _Numbers:
    """The record of each code."""
    return np.cumsum(codes == 0, dtype=np.int32) - 1
