"""Attributes as JSON that PostgreSQL's jsonb accepts."""

import math
from collections.abc import Callable, Mapping, Sequence
from datetime import date, time
from decimal import Decimal
from typing import Any

import numpy as np
import orjson

from poconf_db.readers.reading import storable

NO_ATTRIBUTES = b"{}"


def to_json(objects: Sequence[Any]) -> list[bytes]:
    """Each object as a JSON document. Floats must have passed through `json_value`."""
    # orjson's result keeps a buffer of a kilobyte or more, which the copy lets go.
    return _storable(lambda each: [b"%b" % dumped for dumped in map(orjson.dumps, each)], objects)


def rows_to_json(columns: dict[str, Sequence[Any]], count: int) -> list[bytes]:
    """A JSON object for each row, without its empty cells.

    Making a dict for each row takes several times as long as editing whole columns of JSON text.
    That is safe because a line end inside a JSON string is always escaped.
    """
    if not columns or not count:
        return [NO_ATTRIBUTES] * count
    stride = len(columns) + 1
    pieces = [b"}\n{"] * (count * stride)
    for index, (key, values) in enumerate(columns.items()):
        pieces[index::stride] = _members(key, values)
    return b"".join([b"\n{", *pieces]).replace(b"\n{,", b"\n{").split(b"\n")[1:-1]


def _members(key: str, values: Sequence[Any]) -> list[bytes]:
    """`,"key":value` for each value, and nothing for an empty one."""
    (text,) = _storable(lambda each: [orjson.dumps(each, option=orjson.OPT_INDENT_2)], values)
    if b"\n    " not in text:
        text = text[len(b"[\n  ") : -len(b"\n]")].replace(b",\n  ", b"\n")
    else:  # Some values are nested, and take several lines.
        text = b"\n".join(to_json(values))
    start = b",%b:" % orjson.dumps(key)
    text = b"\n%b\n" % text
    members = text.replace(b"\n", b"\n" + start).split(b"\n")[1:-1]
    if b'\n""\n' not in text and b"\nnull\n" not in text:
        return members
    empty = (start + b'""', start + b"null")
    return [b"" if member in empty else member for member in members]


def _storable(dump: Callable[[Any], list[bytes]], values: Sequence[Any]) -> list[bytes]:
    """Looks into each value only if something is amiss: a NUL, a surrogate, a huge integer."""
    try:
        documents = dump(values)
        if b"\\u0000" not in b"".join(documents):
            return documents
    except orjson.JSONEncodeError:
        pass
    return dump(json_value(values))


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
