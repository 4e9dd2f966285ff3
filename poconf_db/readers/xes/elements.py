"""What an XES log is made of: traces, events and typed attributes."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any, NamedTuple

from poconf_db.readers.jsonb import json_value

Attributes = dict[str, Any]
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}


class Trace(NamedTuple):
    attributes: Attributes
    events: list[Attributes]
    # Its own, and then those of its events. They can be read once.
    lines: Iterable[int]


def typed_value(tag: str, text: str) -> Any:
    """An attribute's JSON value. Dates, and values that are not of their type, stay text."""
    try:
        if tag == "int":
            return json_value(int(text))
        if tag == "float":
            return json_value(float(text))
    except ValueError:
        return text
    if tag == "boolean":
        return _BOOLEANS.get(text.strip().lower(), text)
    return [] if tag == "list" else {} if tag == "container" else text


def texts_of(values: list[Any], is_trimmed: bool = False) -> list[str]:
    texts = (
        values
        if set(map(type, values)) <= {str}
        else [v if type(v) is str else _text(v) for v in values]
    )
    return list(map(str.strip, texts)) if is_trimmed else texts


def _text(value: Any) -> str:
    value = value.get("value") if isinstance(value, dict) else value
    return "" if value is None or isinstance(value, list) else str(value)


def is_iso_date(text: str) -> bool:
    try:
        datetime.fromisoformat(text)
    except ValueError:
        return False
    return True
