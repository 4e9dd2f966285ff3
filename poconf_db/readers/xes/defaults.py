"""The global defaults of an XES log, which fill missing attributes unless they are placeholders."""

from collections import Counter
from collections.abc import Sequence
from itertools import repeat
from operator import contains
from typing import Any

from poconf_db.readers.tables.headers import plain_name
from poconf_db.readers.xes.elements import Attributes

# XES wants a value where a global attribute is declared, so tools write one that no event has.
_WORDS = frozenset(
    {"", "invalid", "unknown", "default", "undefined", "unspecified", "notset", "notavailable"}
    | {"none", "null", "nil", "nan", "nat", "na", "missing", "empty", "dummy", "placeholder"}
    | {"string", "text", "value", "name", "id", "date", "int", "float", "boolean", "novalue"}
)
_DAYS = ("1970-01-01", "1969-12-31", "0001-01-01", "1753-01-01", "1899-12-3", "1900-01-01")


def is_placeholder(key: str, value: Any) -> bool:
    """Such as `__INVALID__`, 0, 1970-01-01, or the key's own name."""
    if isinstance(value, dict) and "value" in value:
        value = value["value"]
    if not isinstance(value, str):
        return not isinstance(value, bool) and value in (None, 0, -1, [], {})
    plain = plain_name(value)
    names = map(plain_name, (key, *key.split(":")))
    return plain in _WORDS or plain in names or value.startswith((*_DAYS, "__INVALID__"))


class Defaults:
    def __init__(self) -> None:
        # By key, how many traces or events took the default, and how many did not.
        self.filled: Counter[str] = Counter()
        self.left_empty: Counter[str] = Counter()

    def fill(
        self, elements: Sequence[Attributes], defaults: Attributes, but: Sequence[str]
    ) -> None:
        for key, value in defaults.items():
            if key in but or all(map(contains, elements, repeat(key))):
                continue
            lacking = [each for each in elements if key not in each]
            if is_placeholder(key, value):
                self.left_empty[key] += len(lacking)
            else:
                self.filled[key] += len(lacking)
                for element in lacking:
                    element[key] = value
