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
    Double,
    Integer,
    LargeBinary,
    Table,
    Text,
)

from poconf_db.store.database.binary_copy import (
    Fields,
    bytes_fields,
    copy_now,
    number_fields,
    text_fields,
)

_INT4_OID, _FLOAT8_OID = 23, 701
_HEADER_WORDS = 5  # Dimensions, has NULLs, element type, length, first index.
_NUMBER_TYPES: dict[type, str] = {Integer: ">i4", BigInteger: ">i8", Double: ">f8", Boolean: "?"}


def unpack_integers(arrays: Sequence[bytes]) -> tuple[NDArray[np.int32], NDArray[np.int64]]:
    """The elements of `array_send(integer[])` values end to end, and where each array starts."""
    bodies = [array[4 * _HEADER_WORDS :] for array in arrays]
    # Every element follows its size in bytes.
    values = np.frombuffer(b"".join(bodies), ">i4")[1::2].astype(np.int32)
    return values, np.cumsum([0, *map(len, bodies)], dtype=np.int64) // 8


def _array_fields(arrays: Sequence[NDArray[Any]], is_float: bool) -> Fields:
    lengths = np.fromiter(map(len, arrays), np.int64, len(arrays))
    width = 2 if is_float else 1
    values = np.concatenate(arrays).astype(">f8" if is_float else ">i4").view(">i4")
    elements = np.column_stack([np.full(lengths.sum(), 4 * width), values.reshape(-1, width)])
    # Each field is its size in bytes, the array's header, and then the elements.
    sizes = _HEADER_WORDS + (width + 1) * lengths
    starts = np.concatenate([[0], np.cumsum(1 + sizes)])
    words = np.empty(starts[-1], ">i4")
    headers = starts[:-1, np.newaxis] + np.arange(1 + _HEADER_WORDS)
    words[headers] = (0, 1, 0, _FLOAT8_OID if is_float else _INT4_OID, 0, 1)
    words[headers[:, 0]], words[headers[:, 4]] = 4 * sizes, lengths
    is_element = np.ones(len(words), bool)
    is_element[headers] = False
    words[is_element] = elements.ravel()
    data = words.tobytes()
    return Fields(None, [data[start:end] for start, end in pairwise((4 * starts).tolist())])


def copy_columns(
    connection: Connection, table: Table, columns: Mapping[str, Sequence[Any] | NDArray[Any]]
) -> None:
    """COPY rows that are given column by column.

    An array column holds numpy arrays. In any other, None is NULL.
    """
    if len(next(iter(columns.values()))):
        fields = {name: _fields(table.c[name].type, values) for name, values in columns.items()}
        copy_now(connection, table.fullname, fields)


def _fields(kind: object, values: Any) -> NDArray[Any] | Fields:
    if isinstance(kind, ARRAY):
        return _array_fields(values, isinstance(kind.item_type, Double))
    if isinstance(kind, Text):
        return text_fields(values)
    if isinstance(kind, LargeBinary):
        return bytes_fields(values)
    # From a list, numpy refuses an integer that is too large. From an array it would wrap it.
    values = values.tolist() if isinstance(values, np.ndarray) else values
    return number_fields(values, _NUMBER_TYPES[type(kind)])
