"""JSON Lines: an object a line, whose keys are the columns."""

import json
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from typing import Any

from poconf_db.readers import limits
from poconf_db.readers.encodings import marked_encoding, text_lines
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import Reading
from poconf_db.readers.tables.headers import clean_header
from poconf_db.readers.tables.row_blocks import Block, Table, rows_per_block


def _number(text: str) -> Decimal | float:
    """Keeps every digit, where PostgreSQL's numeric is sure to hold them."""
    return Decimal(text) if len(text) < 200 and "e" not in text.lower() else float(text)


_parse = json.JSONDecoder(parse_float=_number).decode


def open_json_lines(file: LogFile, reading: Reading) -> Table:
    encoding = reading.options.encoding or marked_encoding(file.head(1024)) or "utf-8"
    reading.detected.update(format="jsonl", encoding=encoding)

    def objects() -> Iterator[tuple[int, dict[str, Any]]]:
        for number, line in enumerate(text_lines(file, encoding, reading), 1):
            if text := line.strip(" \t\r\n\ufeff"):
                yield number, parse_object(text, f"line {number}", reading)

    keys: dict[str, Any] = {}
    for _, found in objects():
        keys.update(found)
        if len(keys) > limits.COLUMNS:
            break

    def blocks() -> Iterator[Block]:
        rows = objects()
        # As Python's objects, a block takes several times the memory.
        while part := list(islice(rows, rows_per_block(5 * len(keys)))):
            columns = [[found.get(key) for _, found in part] for key in keys]
            yield Block([number for number, _ in part], columns, {}, "line")

    return Table(clean_header(list(keys), reading), blocks)


def parse_object(text: str, place: str, reading: Reading) -> dict[str, Any]:
    try:
        found = _parse(text)
    except (ValueError, RecursionError) as error:
        found = getattr(error, "msg", "it is too large")
    if type(found) is not dict:
        cause = f" ({found})" if type(found) is str and text[0] != '"' else ""
        raise reading.error(
            f"this is no whole JSON object{cause}. Write one event on each line, or export the "
            "log as XES, CSV, Parquet or xlsx.",
            place,
        )
    if text.count("{") + text.count("[") > limits.NESTING_DEPTH and _is_too_deep(found):
        raise reading.error(
            f"values are nested deeper than the limit of {limits.NESTING_DEPTH}. Flatten them.",
            place,
        )
    return found


def _is_too_deep(found: dict[str, Any]) -> bool:
    level: list[Any] = [found]
    for _ in range(limits.NESTING_DEPTH):
        inner = (each.values() if type(each) is dict else each for each in level)
        level = [value for values in inner for value in values if type(value) in (dict, list)]
    return bool(level)
