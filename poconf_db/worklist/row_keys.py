"""The last cell of a workpaper's row, which says how the row stood when it was written.

So a workpaper needs neither its analysis nor cells that a spreadsheet has left alone. Files outlive
releases: a new layout needs a new prefix, and this one must stay readable.
"""

import re
from base64 import b64decode, b64encode
from math import isclose
from typing import NamedTuple
from zlib import crc32

import orjson

COLUMN = "row_key"
# A letter, so that no spreadsheet takes the key for a number or a formula.
_PREFIX = "k"
# What a trip through a spreadsheet may add to a text, or take from it.
_FICKLE = re.compile(r"(?:_x[0-9A-Fa-f]{4})+_|[\s\x00-\x1f\x7f\ufffe\uffff']+")
_NUMBER = re.compile(r"[+-]?[0-9]*[.,]?[0-9]+(?:e[+-]?[0-9]+)?")


class RowKey(NamedTuple):
    log_name: str
    case_id: str
    check_name: str
    analysis_id: int
    events_hash: str
    review_id: int  # Of the newest review, or 0.
    review: str
    note_print: int

    def __str__(self) -> str:
        content = orjson.dumps(tuple(self))
        return _PREFIX + b64encode(crc32(content).to_bytes(4) + content).decode()


def parse_key(text: str) -> RowKey | None:
    """None if it is damaged."""
    try:
        packed = b64decode(text.removeprefix(_PREFIX), validate=True)
        is_whole = packed[:4] == crc32(packed[4:]).to_bytes(4)
        return RowKey(*orjson.loads(packed[4:])) if is_whole else None
    except (ValueError, TypeError):
        return None


def fingerprint(note: str | None) -> int:
    """Equal for a note and for what a spreadsheet makes of it."""
    return crc32(str(_essence(note)).encode()) if note else 0


def may_show(cell: str, text: str) -> bool:
    """Whether the cell may be that text after a trip through a spreadsheet, as 7 may be 007."""
    shown, written = _essence(cell), _essence(text)
    if isinstance(shown, float) and isinstance(written, float):
        # A long number comes back with 15 digits, or from a CSV file as 1.23457E+17.
        return isclose(shown, written, rel_tol=1e-5 if "E+" in cell.upper() else 1e-14)
    return str(shown).casefold() == str(written).casefold()


def _essence(text: str) -> str | float:
    plain = _FICKLE.sub("", text)
    return float(plain.replace(",", ".")) if _NUMBER.fullmatch(plain.lower()) else plain
