"""Prints results and notices. Users' text never reaches the terminal as a control sequence."""

import json
import re
import sys
from collections.abc import Iterable, Sequence
from datetime import date, time
from typing import Any

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_WIDEST = 40


def plain(value: object) -> str:
    """The value on one line, with control characters spelled out."""
    return _CONTROL.sub(lambda match: ascii(match.group())[1:-1], str(value))


def say(*lines: str) -> None:
    for line in lines:
        print(plain(line))


def notice(message: str) -> None:
    print("\n".join(map(plain, message.split("\n"))), file=sys.stderr)


def print_json(document: Any) -> None:
    def convert(value: object) -> str:
        return value.isoformat() if isinstance(value, date | time) else str(value)

    print(json.dumps(document, indent=2, default=convert))


def cell(value: object) -> str:
    if value is None:
        return "-"
    if isinstance(value, float):
        return f"{value:.4f}"
    return plain(value)


def column_width(cells: Iterable[str], widest: float = _WIDEST) -> int:
    """A cell past `widest` juts out of its column, where it would otherwise pad all other rows."""
    return max((len(text) for text in cells if len(text) <= widest), default=0)


def print_table(
    header: Sequence[str], rows: Iterable[Sequence[object]], widest: float = _WIDEST
) -> None:
    """Columns padded to one width, with numbers to the right."""
    rows = list(rows)
    lines = [[plain(name) for name in header], *([cell(value) for value in row] for row in rows)]
    widths = [column_width(column, widest) for column in zip(*lines, strict=True)]
    numeric = [any(type(row[i]) in (int, float) for row in rows) for i in range(len(header))]
    for line in lines:
        padded = (
            text.rjust(width) if right else text.ljust(width)
            for text, width, right in zip(line, widths, numeric, strict=True)
        )
        print("  ".join(padded).rstrip())
