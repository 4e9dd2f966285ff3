"""Attributes as JSON that PostgreSQL's jsonb accepts."""

import math
from collections.abc import Mapping, Sequence
from datetime import date, time
from decimal import Decimal
from typing import Any

import numpy as np
import orjson

from poconf_db.readers.reading import storable

NO_ATTRIBUTES = b"{}"


def to_json(objects: Sequence[dict[str, Any]]) -> list[bytes]:
    """Each object as a JSON document. Floats must have passed through `json_value`."""
    try:
        documents = list(map(_dump, objects))
        if b"\\u0000" not in b"".join(documents):
            return documents
    except orjson.JSONEncodeError:
        pass
    return [_dump(json_value(each)) for each in objects]


def _dump(value: Any) -> bytes:
    # orjson's result keeps a buffer of a kilobyte or more, which a copy lets go.
    return b"%b" % orjson.dumps(value)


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
