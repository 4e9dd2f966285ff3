"""COPY in PostgreSQL's binary format, which Arrow joins from whole columns.

The server sets the pace of a load, and takes 1.3 times as long over the same events as text.
psycopg's own `write_row`, which serves for results, would cost more per event than reading it.
"""

from collections import defaultdict, deque
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from decimal import Decimal
from typing import Any, Self

import numpy as np
import psycopg
import pyarrow as pa
import pyarrow.compute as pc
from psycopg.types.numeric import DecimalBinaryDumper
from sqlalchemy import Connection

from poconf_db.readers.texts import (
    Texts,
    concatenated,
    constant,
    from_bytes,
    from_numpy,
    from_pieces,
    lengths,
    taken,
    to_bytes,
    to_numpy,
)
from poconf_db.store.database.connection import driver_of

_HEADER = b"PGCOPY\n\xff\r\n\x00" + bytes(8)
_TRAILER = b"\xff\xff"
_MOST_PENDING = 3
# The thread waits for its turn at each round trip, so it makes few.
_COPY_BYTES = 2_000_000
_JSONB_VERSION = "\x01"

# A numpy array is big-endian, and as wide as its column's type. An Arrow array has the bytes of
# each field, which need not be text, or a null.
Columns = Mapping[str, np.ndarray | Texts]


def jsonb_fields(documents: Texts) -> Texts:
    return concatenated(_JSONB_VERSION, documents)


def sort_column(values: np.ndarray) -> dict[str, Texts]:
    """Numbers as `sort_number`, or texts as `sort_text`."""
    if values.dtype != object:
        # numeric's digit count, weight, sign and scale. The server drops the leading zeros.
        start = np.tile([5, 4, 0, 0], (len(values), 1))
        digits = values[:, None] // 10_000 ** np.arange(4, -1, -1) % 10_000
        return {"sort_number": _side_by_side([np.hstack([start, digits]).astype(">i2")])}
    dump = DecimalBinaryDumper(Decimal).dump
    encoded = {
        value: value.encode() if isinstance(value, str) else bytes(dump(Decimal(value or 0)) or b"")
        for value in set(values)
    }
    fields = from_pieces(list(map(encoded.__getitem__, values)))
    is_null = from_numpy(np.array([value is None for value in values], bool))
    name = "sort_text" if str in set(map(type, encoded)) else "sort_number"
    return {name: pc.if_else(is_null, pa.nulls(len(values), fields.type), fields)}


class CopyQueue:
    """Sends rows from a thread, so that the server takes one batch while the next is read.

    Call `wait` before any other use of the connection. Leaving the `with` block waits too.
    """

    def __init__(self, connection: Connection) -> None:
        self._driver = driver_of(connection)
        self._thread = ThreadPoolExecutor(1)
        self._pending: deque[Future[None]] = deque()
        self._unsent: defaultdict[str, bytearray] = defaultdict(bytearray)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        try:
            if kind is None:
                self.wait()
        finally:
            self._thread.shutdown(cancel_futures=True)

    def send(self, table: str, columns: Columns, order: np.ndarray | None = None) -> None:
        if len(next(iter(columns.values()))):
            statement = f"COPY {table} ({', '.join(columns)}) FROM STDIN (FORMAT binary)"
            rows = _rows(columns)
            self._unsent[statement] += to_bytes(rows if order is None else taken(rows, order))[0]
            if len(self._unsent[statement]) > _COPY_BYTES:
                self._start(statement)

    def wait(self) -> None:
        for statement in list(self._unsent):
            self._start(statement)
        while self._pending:
            self._pending.popleft().result()

    def _start(self, statement: str) -> None:
        if len(self._pending) >= _MOST_PENDING:
            self._pending.popleft().result()
        self._pending.append(
            self._thread.submit(_copy, self._driver, statement, self._unsent.pop(statement))
        )


def _copy(driver: psycopg.Connection[Any], statement: str, data: bytearray) -> None:
    with driver.cursor() as cursor, cursor.copy(statement) as copy:
        for piece in (_HEADER, data, _TRAILER):
            copy.write(piece)


def _rows(columns: Columns) -> Texts:
    """Each row is its number of fields, and then each field after its length. NULL's is -1."""
    size = len(next(iter(columns.values())))
    pieces, fixed = [], [np.full(size, len(columns), ">i2")]
    for values in columns.values():
        if isinstance(values, np.ndarray):
            fixed += [np.full(size, values.itemsize, ">i4"), values]
        else:
            sizes = np.where(to_numpy(values.is_null(), bool), -1, lengths(values)).astype(">i4")
            pieces += [_side_by_side([*fixed, sizes]), values.fill_null(constant(""))]
            fixed = []
    return concatenated(*pieces, _side_by_side(fixed) if fixed else "")


def _side_by_side(arrays: list[np.ndarray]) -> Texts:
    """For each row, its bytes from all the arrays."""
    rows = np.empty(len(arrays[0]), [("", each.dtype, each.shape[1:]) for each in arrays])
    for name, each in zip(rows.dtype.names or (), arrays, strict=True):
        rows[name] = each
    return from_bytes(rows.view(np.uint8), np.arange(len(rows) + 1) * rows.itemsize)
