"""Writes rows as CSV, xlsx, JSON Lines or Parquet, as they come."""

import codecs
import csv
import json
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from itertools import islice
from typing import Any, BinaryIO

import orjson

from poconf_db.report.workbook_files import new_book
from poconf_db.spreadsheet import safe_cell

# Each column's name, and PostgreSQL's name for its type.
Columns = Mapping[str, str]
Rows = Iterable[Sequence[Any]]

_ROWS_PER_GROUP = 10_000
_HARMLESS = {type(None), int, float}
_as_json = json.JSONEncoder(ensure_ascii=False).encode


def write_csv(file: BinaryIO, columns: Iterable[str], rows: Rows) -> None:
    writer = csv.writer(codecs.getwriter("utf-8")(file))
    writer.writerow(map(safe_cell, columns))
    writer.writerows([v if type(v) in _HARMLESS else _cell(v) for v in row] for row in rows)


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return safe_cell(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, datetime):
        # One layout for the whole column, which pandas insists on.
        return value.isoformat(timespec="microseconds")
    return value.isoformat() if isinstance(value, date) else _as_json(value)


def write_json_lines(file: BinaryIO, columns: Columns, rows: Rows) -> None:
    for row in rows:
        file.write(orjson.dumps(dict(zip(columns, row, strict=True))) + b"\n")


def write_parquet(file: BinaryIO, columns: Columns, rows: Rows) -> None:
    import pyarrow as pa
    from pyarrow.parquet import ParquetWriter

    types = {
        "integer": pa.int32(),
        "bigint": pa.int64(),
        "double precision": pa.float64(),
        "boolean": pa.bool_(),
        "text": pa.string(),
        "text[]": pa.list_(pa.string()),
        "date": pa.date32(),
        "timestamp with time zone": pa.timestamp("us", "UTC"),
        # The only JSON that is exported is an alignment.
        "jsonb": pa.list_(pa.struct({"activity": pa.string(), "kind": pa.string()})),
    }
    schema = pa.schema({name: types[kind] for name, kind in columns.items()})
    remaining = iter(rows)
    with ParquetWriter(file, schema) as writer:
        while group := list(islice(remaining, _ROWS_PER_GROUP)):
            writer.write_batch(pa.record_batch(list(zip(*group, strict=True)), schema=schema))


def write_xlsx(file: BinaryIO, columns: Columns, rows: Rows) -> None:
    with new_book(file) as book:
        book.add_table("Results", list(columns), rows)


TABLE_WRITERS = {
    ".csv": write_csv,
    ".xlsx": write_xlsx,
    ".parquet": write_parquet,
    ".jsonl": write_json_lines,
}
