"""Arrow arrays of text, and the ways between them, numpy and Python.

pyarrow's own conversions import pandas, which takes half a second. Those are `array`, `scalar`,
`to_numpy`, and any Python value that is given to a compute function in place of an array.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

TEXT = pa.large_string()
# An array of that type, without nulls: an empty cell is ''.
Texts: TypeAlias = pa.LargeStringArray
_SURROGATE = re.compile("[\ud800-\udfff]")


def as_texts(texts: Texts | Sequence[str]) -> Texts:
    """A lone surrogate, which UTF-8 lacks, becomes NUL: PostgreSQL can store neither."""
    if isinstance(texts, pa.Array):
        return texts
    whole, offsets = "".join(texts), _offsets(texts)
    if whole.isascii():
        return from_bytes(whole.encode(), offsets)
    data = _SURROGATE.sub("\0", whole).encode()
    starts = np.flatnonzero(np.frombuffer(data + b" ", np.uint8) >> 6 != 0b10)
    return from_bytes(data, starts[offsets])


def from_pieces(pieces: Sequence[bytes]) -> Texts:
    return from_bytes(b"".join(pieces), _offsets(pieces))


def from_bytes(data: Any, offsets: np.ndarray) -> Texts:
    buffers = [None, pa.py_buffer(offsets.astype(np.int64)), pa.py_buffer(data)]
    return pa.Array.from_buffers(TEXT, len(offsets) - 1, buffers)


def to_bytes(texts: Texts) -> tuple[bytes, np.ndarray]:
    """All the texts end to end, and the offsets between them."""
    if not len(texts):
        return b"", np.zeros(1, np.int64)
    _, ends, data = texts.buffers()
    offsets = np.frombuffer(ends, np.int64, len(texts) + 1, 8 * texts.offset)
    return data[offsets[0] : offsets[-1]].to_pybytes(), offsets - offsets[0]


def from_numpy(numbers: np.ndarray) -> pa.Array:
    if numbers.dtype == bool:
        return from_numpy(numbers.view(np.uint8)).cast(pa.bool_())
    buffers = [None, pa.py_buffer(np.ascontiguousarray(numbers))]
    return pa.Array.from_buffers(pa.from_numpy_dtype(numbers.dtype), len(numbers), buffers)


def to_numpy(array: pa.Array, dtype: Any = np.int64) -> np.ndarray:
    """What stands in the place of a null means nothing."""
    if not len(array):
        return np.zeros(0, dtype)
    if dtype is bool:
        return to_numpy(array, np.uint8).view(bool)
    array = array.cast(pa.from_numpy_dtype(dtype))
    return np.frombuffer(array.buffers()[1], dtype)[array.offset :][: len(array)]


def constant(text: str) -> pa.Scalar:
    return as_texts([text])[0]


def lengths(texts: Texts) -> np.ndarray:
    """In bytes."""
    return to_numpy(pc.binary_length(texts))


def trimmed(texts: Texts) -> Texts:
    return pc.utf8_trim_whitespace(texts)


def matches(texts: Texts, pattern: str) -> np.ndarray:
    """The pattern is in the syntax of RE2."""
    return to_numpy(pc.match_substring_regex(texts, pattern), bool)


def taken(array: pa.Array, rows: np.ndarray) -> pa.Array:
    is_whole = len(rows) == len(array) and (rows == np.arange(len(rows))).all()
    return array if is_whole else array.take(from_numpy(rows))


def concatenated(*parts: Texts | str, between: str = "") -> Texts:
    """Row by row."""
    return pc.binary_join_element_wise(*map(_operand, (*parts, between)))


def only_where(is_kept: np.ndarray, texts: Texts | str) -> Texts:
    """The other rows are emptied."""
    if is_kept.all():
        return texts
    return pc.if_else(from_numpy(is_kept), _operand(texts), constant(""))


def distinct(array: pa.Array) -> tuple[pa.Array, np.ndarray]:
    """The values in the order of their first rows, and each row's index among them."""
    encoded = array.dictionary_encode(null_encoding="encode")
    return encoded.dictionary, to_numpy(encoded.indices)


def converted(array: pa.Array, convert: Callable[[Any], str]) -> Texts:
    """Calls Python once for each distinct value."""
    values, index = distinct(array)
    return taken(as_texts(list(map(convert, values.to_pylist()))), index)


def hashes(texts: Texts) -> np.ndarray:
    """They hold only within this process."""
    return np.fromiter(map(hash, texts.to_pylist()), np.int64, len(texts))


def _operand(texts: Texts | str) -> Texts | pa.Scalar:
    return constant(texts) if isinstance(texts, str) else texts


def _offsets(pieces: Iterable[Any]) -> np.ndarray:
    return np.append(0, np.cumsum(np.fromiter(map(len, pieces), np.int64)))
