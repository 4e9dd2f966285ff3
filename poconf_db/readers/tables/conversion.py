"""Turns a column of any type into text, and into JSON values. Only rare types pass Python."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import date, timedelta, timezone
from typing import Any, NamedTuple

import numpy as np
import orjson
import pyarrow as pa
import pyarrow.compute as pc

from poconf_db.errors import InputError
from poconf_db.readers.jsonb import json_strings, json_value, to_json
from poconf_db.readers.tables.row_blocks import EXACT_FLOATS, cell_text
from poconf_db.readers.texts import (
    TEXT,
    Texts,
    as_texts,
    concatenated,
    constant,
    converted,
    from_numpy,
    matches,
    only_where,
    to_bytes,
    to_numpy,
)
from poconf_db.readers.times.clocks import EARLIEST, LATEST, SECOND
from poconf_db.readers.times.zones import offsets_at
from poconf_db.timezones import parse_timezone

_TICKS_A_SECOND = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}
_TEXT_TYPES = (pa.string(), TEXT, pa.string_view(), pa.null())


class JsonColumn(NamedTuple):
    """JSON values as PostgreSQL wrote them, and the name of their type there."""

    values: Texts
    type: str


def texts_of(column: Any) -> Texts:
    """Each cell as `cell_text` writes it."""
    if isinstance(column, JsonColumn):
        if b"\\" not in to_bytes(column.values)[0]:
            return pc.utf8_trim(column.values, '"')
        return converted(
            column.values, lambda text: orjson.loads(text) if text[:1] == '"' else text
        )
    if isinstance(column, list):
        is_text = set(map(type, column)) <= {str}
        return as_texts(column if is_text else list(map(cell_text, column)))
    column = _decoded(column)
    if pa.types.is_timestamp(column.type):
        return _written_times(column)
    if column.type in _TEXT_TYPES or pa.types.is_integer(column.type) or holds_dates(column):
        return column.cast(TEXT).fill_null(constant(""))
    if pa.types.is_floating(column.type):
        return converted(column.cast(pa.float64()), cell_text)
    return texts_of(_cells(column))


def values_of(column: Any) -> Texts:
    """Each cell as a JSON value, or '' if it is empty."""
    if isinstance(column, JsonColumn):
        return _without_empty(column.values)
    if isinstance(column, list):
        kinds = set(map(type, column))
        if kinds <= {str}:
            return json_strings(as_texts(column))
        is_json = kinds <= {str, int, bool, type(None)}
        return _without_empty(to_json(column if is_json else list(map(json_value, column))))
    column = _decoded(column)
    if column.type in _TEXT_TYPES or holds_dates(column):
        return json_strings(texts_of(column))
    if pa.types.is_integer(column.type) or pa.types.is_boolean(column.type):
        return column.cast(TEXT).fill_null(constant(""))
    if pa.types.is_floating(column.type) and not np.isinf(numbers := _floats(column)).any():
        listed = orjson.dumps(numbers, option=orjson.OPT_SERIALIZE_NUMPY)[1:-1].decode()
        written = pc.split_pattern(as_texts([listed]), ",").flatten()[: len(numbers)]
        return only_where(~np.isnan(numbers), written)
    return values_of(_cells(column))


def holds_dates(column: Any) -> bool:
    if isinstance(column, JsonColumn):
        return column.type in ("date", "timestamp", "timestamptz")
    if isinstance(column, list):
        return any(issubclass(kind, date) for kind in set(map(type, column)))
    return bool(pa.types.is_timestamp(column.type) or pa.types.is_date(column.type))


def inexact_number(column: Any) -> float | None:
    """A float that is too large to hold every digit of an id."""
    cells: Sequence[Any] = column if isinstance(column, list) else []
    if isinstance(column, pa.Array) and pa.types.is_floating(column.type):
        cells = [float(np.nan_to_num(np.abs(_floats(column))).max(initial=0))]
    return next((cell for cell in cells if type(cell) is float and abs(cell) >= EXACT_FLOATS), None)


def _decoded(column: pa.Array) -> pa.Array:
    return column.dictionary_decode() if pa.types.is_dictionary(column.type) else column


def _floats(column: pa.Array) -> np.ndarray:
    return np.where(to_numpy(column.is_valid(), bool), to_numpy(column, np.float64), np.nan)


def _cells(column: pa.Array) -> list[Any]:
    try:
        # Python's times end with the year 9999 and the microsecond.
        with suppress(OverflowError, ValueError):
            return list(column.to_pylist())
        return list(column.cast(TEXT).to_pylist())
    except (pa.ArrowException, KeyError) as error:
        raise InputError(f"Cannot read a column of {column.type}: {error}. Drop it.") from None


def _without_empty(values: Texts) -> Texts:
    return only_where(~matches(values, '^(null|"")$'), values)


def _written_times(column: pa.Array) -> Texts:
    """As `isoformat` writes them. Arrow's own zones end in 2037, and are missing on Windows."""
    is_filled, unit = to_numpy(column.is_valid(), bool), column.type.unit
    ticks, per_second = to_numpy(column) * is_filled, _TICKS_A_SECOND[unit]
    seconds, fractions = np.divmod(ticks, per_second)
    offsets: Texts | str = ""
    if column.type.tz:
        instants = seconds.clip(EARLIEST // SECOND, LATEST // SECOND) * SECOND
        east = offsets_at(instants, parse_timezone(column.type.tz))
        seconds, offsets = seconds + east, converted(from_numpy(east), _written_offset)
    texts = from_numpy(seconds).cast(pa.timestamp("s")).cast(TEXT)
    if fractions.any():
        nanoseconds = fractions * (10**9 // per_second)
        is_fine = nanoseconds % 1000 > 0
        padded = np.where(is_fine, 10**9 + nanoseconds, 10**6 + nanoseconds // 1000)
        written = pc.binary_replace_slice(from_numpy(padded).cast(TEXT), 0, 1, ".")
        texts = concatenated(texts, only_where(fractions > 0, written))
    return only_where(is_filled, concatenated(pc.replace_substring(texts, " ", "T"), offsets))


def _written_offset(seconds: int) -> str:
    return str(timezone(timedelta(seconds=seconds))).removeprefix("UTC") or "+00:00"
