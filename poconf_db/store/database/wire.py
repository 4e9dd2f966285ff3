"""Moves whole columns, and many short arrays, between numpy and PostgreSQL in its binary format.

The driver would build a Python object for every element, which takes longer than the kernels do.
Even with its arrays made into text beforehand, its COPY of results takes 1.7 times the CPU.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import (
    ARRAY,
    BigInteger,
    Boolean,
    Connection,
    DateTime,
    Double,
    Integer,
    LargeBinary,
    Table,
    Text,
)

from poconf_db.store.database.connection import driver_of

_INT4_OID, _FLOAT8_OID = 23, 701
_HEADER_WORDS = 5  # Dimensions, has NULLs, element type, length, first index.
# Binary COPY names no types, so an array is sent as its bytes, and a time as its number.
_SENT_AS: dict[type, str] = {
    Integer: "int4",
    BigInteger: "int8",
    Double: "float8",
    Boolean: "bool",
    Text: "text",
    LargeBinary: "bytea",
    DateTime: "int8",
}
POSTGRES_EPOCH = 946_684_800 * 10**6


def unpack_integers(arrays: Sequence[bytes]) -> tuple[NDArray[np.int32], NDArray[np.int64]]:
    """The elements of `array_send(integer[])` values end to end, and where each array starts."""
    bodies = [array[4 * _HEADER_WORDS :] for array in arrays]
    # Every element follows its size in bytes.
    values = np.frombuffer(b"".join(bodies), ">i4")[1::2].astype(np.int32)
    return values, np.cumsum([0, *map(len, bodies)], dtype=np.int64) // 8


def _array_bytes(arrays: Sequence[NDArray[Any]], is_float: bool) -> list[bytes]:
    lengths = np.fromiter(map(len, arrays), np.int64, len(arrays))
    width = 2 if is_float else 1
    values = np.concatenate(arrays).astype(">f8" if is_float else ">i4").view(">i4")
    elements = np.column_stack([np.full(lengths.sum(), 4 * width), values.reshape(-1, width)])
    starts = np.concatenate([[0], np.cumsum(_HEADER_WORDS + (width + 1) * lengths)])
    words = np.empty(starts[-1], ">i4")
    headers = starts[:-1, np.newaxis] + np.arange(_HEADER_WORDS)
    words[headers] = (1, 0, _FLOAT8_OID if is_float else _INT4_OID, 0, 1)
    words[headers[:, 3]] = lengths
    is_element = np.ones(len(words), bool)
    is_element[headers] = False
    words[is_element] = elements.ravel()
    data = words.tobytes()
    return [data[start:end] for start, end in pairwise((4 * starts).tolist())]


def copy_columns(
    connection: Connection, table: Table, columns: Mapping[str, Sequence[Any] | NDArray[Any]]
) -> None:
    """COPY rows that are given column by column.

    An array column holds numpy arrays, and a time column microseconds since 1970. In any other,
    None is NULL.
    """
    if len(set(map(len, columns.values()))) > 1:
        raise ValueError(f"The columns for {table.name} differ in length.")
    if not len(next(iter(columns.values()))):
        return
    kinds = [table.c[name].type for name in columns]
    rows = zip(*map(_sent, kinds, columns.values()), strict=True)
    statement = f"COPY {table.fullname} ({', '.join(columns)}) FROM STDIN (FORMAT binary)"
    with driver_of(connection).cursor() as cursor, cursor.copy(statement) as copy:
        copy.set_types(["bytea" if isinstance(k, ARRAY) else _SENT_AS[type(k)] for k in kinds])
        for row in rows:
            copy.write_row(row)


def _sent(kind: object, values: Any) -> Any:
    if isinstance(kind, ARRAY):
        return _array_bytes(values, isinstance(kind.item_type, Double))
    if isinstance(kind, DateTime):
        values = np.asarray(values) - POSTGRES_EPOCH
    values = values.tolist() if isinstance(values, np.ndarray) else values
    # Some versions of psycopg would cut an integer that is too large.
    distinct = set(values) - {None} if type(kind) is Integer else ()
    if not all(-(2**31) <= each < 2**31 for each in distinct):
        raise OverflowError("A number is too large for its column.")
    return values
