"""COPY in PostgreSQL's binary format, built a column at a time.

psycopg's own `write_row` would cost more per event than reading it does.
"""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np
from psycopg.types.numeric import DecimalBinaryDumper
from sqlalchemy import Connection

_HEADER = b"PGCOPY\n\xff\r\n\x00" + bytes(8)
_TRAILER = b"\xff\xff"
_NULL = -1
_JSONB_VERSION = 1
_POSTGRES_EPOCH = 946_684_800 * 10**6


class Fields(NamedTuple):
    """A column of varying width: each value's bytes, and the fixed part that precedes them."""

    heads: np.ndarray
    bodies: Sequence[bytes]


def timestamps(instants: np.ndarray) -> np.ndarray:
    """From microseconds since 1970."""
    return (instants - _POSTGRES_EPOCH).astype(">i8")


def jsonb_fields(documents: Sequence[bytes]) -> Fields:
    heads = np.empty(len(documents), [("length", ">i4"), ("version", "u1")])
    heads["length"] = np.fromiter(map(len, documents), np.int64) + 1
    heads["version"] = _JSONB_VERSION
    return Fields(heads, documents)


def text_fields(texts: Sequence[str | None]) -> Fields:
    return _nullable([None if text is None else text.encode() for text in texts])


def sort_column(values: Sequence[Decimal | str | None]) -> dict[str, Fields]:
    """Numbers as `sort_number`, or texts as `sort_text`."""
    dump = DecimalBinaryDumper(Decimal).dump
    encoded = {
        value: value.encode() if isinstance(value, str) else bytes(dump(value) or b"")
        for value in set(values)
        if value is not None
    }
    name = "sort_text" if str in set(map(type, encoded)) else "sort_number"
    return {name: _nullable([None if value is None else encoded[value] for value in values])}


def _nullable(values: Sequence[bytes | None]) -> Fields:
    lengths = np.array([_NULL if value is None else len(value) for value in values], ">i4")
    return Fields(lengths, [value or b"" for value in values])


def copy_rows(
    connection: Connection, table: str, columns: Mapping[str, np.ndarray | Fields]
) -> None:
    """Arrays must be big-endian and as wide as their column's type. One column must be `Fields`."""
    fixed = {name: each for name, each in columns.items() if isinstance(each, np.ndarray)}
    varying = {name: each for name, each in columns.items() if isinstance(each, Fields)}
    size = len(next(iter(varying.values())).bodies)
    if size == 0:
        return
    start = [np.full(size, len(columns), ">i2")]
    for values in fixed.values():
        start += [np.full(size, values.itemsize, ">i4"), values]
    pieces: list[Sequence[bytes]] = []
    for heads, bodies in varying.values():
        pieces += [_side_by_side([*start, heads]), bodies]
        start = []
    data: list[Any] = [None] * (size * len(pieces))
    for index, piece in enumerate(pieces):
        data[index :: len(pieces)] = piece

    statement = f"COPY {table} ({', '.join([*fixed, *varying])}) FROM STDIN (FORMAT binary)"
    driver: Any = connection.connection.driver_connection
    with driver.cursor() as cursor, cursor.copy(statement) as copy:
        copy.write(b"".join([_HEADER, *data, _TRAILER]))


def _side_by_side(arrays: list[np.ndarray]) -> list[bytes]:
    """For each row, its bytes from all the arrays."""
    matrix = np.hstack([each.view(np.uint8).reshape(len(each), -1) for each in arrays])
    return matrix.view(f"V{matrix.shape[1]}").ravel().tolist()
