"""COPY in PostgreSQL's binary format, built a column at a time.

psycopg's own `write_row` would cost more per event than reading it does.
"""

from collections import defaultdict, deque
from collections.abc import Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from decimal import Decimal
from typing import Any, NamedTuple, Self

import numpy as np
import psycopg
from psycopg.types.numeric import DecimalBinaryDumper
from sqlalchemy import Connection

from poconf_db.readers.reading import SortValue
from poconf_db.store.database.connection import driver_of

_HEADER = b"PGCOPY\n\xff\r\n\x00" + bytes(8)
_TRAILER = b"\xff\xff"
_NULL = -1
_NULL_FIELD = _NULL.to_bytes(4, signed=True)
_MOST_PENDING = 3
# The thread waits for its turn at each round trip, so it makes few.
_COPY_BYTES = 4_000_000
_JSONB_VERSION = 1
_POSTGRES_EPOCH = 946_684_800 * 10**6


class Fields(NamedTuple):
    """A column of varying width: each value's bytes, and the fixed part that precedes them.

    Without heads, each body starts with its own length.
    """

    heads: np.ndarray | None
    bodies: Sequence[bytes]


# Arrays must be big-endian, and as wide as their column's type.
Columns = Mapping[str, np.ndarray | Fields]


def timestamps(instants: np.ndarray) -> np.ndarray:
    """From microseconds since 1970."""
    return (instants - _POSTGRES_EPOCH).astype(">i8")


def jsonb_fields(documents: Sequence[bytes]) -> Fields:
    heads = np.empty(len(documents), [("length", ">i4"), ("version", "u1")])
    heads["length"] = np.fromiter(map(len, documents), np.int64) + 1
    heads["version"] = _JSONB_VERSION
    return Fields(heads, documents)


def text_fields(texts: Sequence[str | None]) -> Fields:
    return bytes_fields([None if text is None else text.encode() for text in texts])


def sort_column(values: Sequence[SortValue]) -> dict[str, Fields]:
    """Numbers as `sort_number`, or texts as `sort_text`."""
    if set(map(type, values)) == {int}:
        return {"sort_number": _counts_as_numeric(np.array(values, np.int64))}
    dump = DecimalBinaryDumper(Decimal).dump
    encoded = {
        value: value.encode() if isinstance(value, str) else bytes(dump(Decimal(value)) or b"")
        for value in set(values)
        if value is not None
    }
    name = "sort_text" if str in set(map(type, encoded)) else "sort_number"
    return {name: bytes_fields([None if value is None else encoded[value] for value in values])}


def _counts_as_numeric(counts: np.ndarray) -> Fields:
    """For integers that are not negative. The server drops the leading zeros."""
    # The length in bytes, as two halves; then numeric's digit count, weight, sign and scale.
    start = np.tile([0, 18, 5, 4, 0, 0], (len(counts), 1))
    digits = counts[:, None] // 10_000 ** np.arange(4, -1, -1) % 10_000
    return Fields(np.hstack([start, digits]).astype(">i2"), [b""] * len(counts))


def bytes_fields(values: Sequence[bytes | None]) -> Fields:
    lengths = np.array([_NULL if value is None else len(value) for value in values], ">i4")
    return Fields(lengths, [value or b"" for value in values])


def number_fields(numbers: Sequence[float | None], dtype: str) -> np.ndarray | Fields:
    """`dtype` is big-endian. An integer that it cannot hold is refused."""
    if None not in numbers:
        return np.array(numbers, dtype)
    fields = np.empty(len(numbers), [("length", ">i4"), ("value", dtype)])
    fields["length"] = np.dtype(dtype).itemsize
    fields["value"] = np.array([each or 0 for each in numbers], dtype)
    pairs = zip(numbers, fields.view(f"V{fields.itemsize}").tolist(), strict=True)
    return Fields(None, [_NULL_FIELD if number is None else field for number, field in pairs])


def copy_now(connection: Connection, table: str, columns: Columns) -> None:
    if encoded := _encode(table, columns):
        _copy(driver_of(connection), *encoded)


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

    def send(self, table: str, columns: Columns) -> None:
        if encoded := _encode(table, columns):
            statement, data = encoded
            self._unsent[statement] += data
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


def _copy(driver: psycopg.Connection[Any], statement: str, data: bytes | bytearray) -> None:
    with driver.cursor() as cursor, cursor.copy(statement) as copy:
        copy.write(_HEADER + data + _TRAILER)


def _encode(table: str, columns: Columns) -> tuple[str, bytes] | None:
    """The COPY statement and its rows, unless there are none."""
    fixed = {name: each for name, each in columns.items() if isinstance(each, np.ndarray)}
    varying = {name: each for name, each in columns.items() if isinstance(each, Fields)}
    sizes = {*map(len, fixed.values()), *(len(each.bodies) for each in varying.values())}
    if len(sizes) > 1:
        raise ValueError(f"The columns for {table} differ in length.")
    size = sizes.pop()
    if size == 0:
        return None
    start = [np.full(size, len(columns), ">i2")]
    for values in fixed.values():
        start += [np.full(size, values.itemsize, ">i4"), values]
    statement = f"COPY {table} ({', '.join([*fixed, *varying])}) FROM STDIN (FORMAT binary)"
    pieces: list[Sequence[bytes]] = [] if varying else [_side_by_side(start)]
    for heads, bodies in varying.values():
        before = start if heads is None else [*start, heads]
        pieces += [_side_by_side(before), bodies] if before else [bodies]
        start = []
    data: list[Any] = [None] * (size * len(pieces))
    for index, piece in enumerate(pieces):
        data[index :: len(pieces)] = piece
    return statement, b"".join(data)


def _side_by_side(arrays: list[np.ndarray]) -> list[bytes]:
    """For each row, its bytes from all the arrays."""
    matrix = np.hstack([each.view(np.uint8).reshape(len(each), -1) for each in arrays])
    return matrix.view(f"V{matrix.shape[1]}").ravel().tolist()
