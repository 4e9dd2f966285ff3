"""Attributes as JSON that PostgreSQL's jsonb accepts."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import date, time
from decimal import Decimal
from typing import Any

import numpy as np
import orjson
import pyarrow.compute as pc

from poconf_db.readers.reading import storable
from poconf_db.readers.texts import (
    Texts,
    as_texts,
    concatenated,
    from_pieces,
    lengths,
    only_where,
    taken,
    to_bytes,
)

NO_ATTRIBUTES = "{}"
_LINE_END = orjson.Fragment(b"\n")
_ESCAPED = bytes(range(32)) + b'"\\'


def to_json(objects: Sequence[Any]) -> Texts:
    """Each object as a JSON document. Floats must have passed through `json_value`."""

    def dump(values: Sequence[Any]) -> Texts:
        # One call for all is far quicker. No document has a line end, so that can part them.
        parted = [_LINE_END] * (2 * len(values))
        parted[::2] = values
        return from_pieces((orjson.dumps(parted)[1:-1] + b",").split(b",\n,")[:-1])

    # Each value is looked into only if something is amiss: a NUL, a surrogate, a huge integer.
    with suppress(orjson.JSONEncodeError):
        if b"\\u0000" not in to_bytes(documents := dump(objects))[0]:
            return documents
    return dump(json_value(objects))


def json_strings(texts: Texts) -> Texts:
    """Each text as a JSON string. An empty one stays empty."""
    data, _ = to_bytes(texts)
    is_plain = len(data.translate(None, _ESCAPED)) == len(data)
    strings = concatenated('"', texts, '"') if is_plain else to_json(texts.to_pylist())
    return only_where(lengths(texts) > 0, strings)


def json_objects(columns: Mapping[str, Texts], count: int) -> Texts:
    """An object for each row of some columns of JSON values, without its empty cells."""
    if not columns:
        return taken(as_texts([NO_ATTRIBUTES]), np.zeros(count, np.int64))
    pieces: list[Texts | str] = []
    for key, values in columns.items():
        pieces += [only_where(lengths(values) > 0, f",{orjson.dumps(key).decode()}:"), values]
    # The brace takes the place of the first comma.
    if isinstance(pieces[0], str):
        return concatenated("{" + pieces[0][1:], *pieces[1:], "}")
    return concatenated(pc.binary_replace_slice(concatenated(*pieces), 0, 1, "{"), "}")


def json_value(value: Any) -> Any:
    """The nearest JSON value. NaN is null; infinities, dates and the unknown are text."""
    if isinstance(value, str):
        return storable(value)
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, int):
        return int(value) if abs(value) < 2**63 else orjson.Fragment(str(value))
    if isinstance(value, float):
        if math.isinf(value):
            return "Infinity" if value > 0 else "-Infinity"
        return None if math.isnan(value) else float(value)
    if isinstance(value, Decimal):
        return orjson.Fragment(str(value)) if value.is_finite() else json_value(float(value))
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, Mapping):
        return {storable(str(key)): json_value(each) for key, each in value.items()}
    if isinstance(value, list | tuple | np.ndarray):
        return [json_value(each) for each in value]
    if isinstance(value, np.bool_ | np.integer | np.floating):
        return json_value(float(value) if isinstance(value, np.floating) else value.item())
    return storable(value.decode(errors="replace") if isinstance(value, bytes) else str(value))
