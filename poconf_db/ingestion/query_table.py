"""The rows of a query in the same database, as a table like any other."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from tempfile import TemporaryFile
from typing import Any

import pyarrow as pa
from sqlalchemy import Connection

from poconf_db.readers.reading import Reading, storable
from poconf_db.readers.tables.conversion import JsonColumn
from poconf_db.readers.tables.headers import clean_header
from poconf_db.readers.tables.json_lines import parse_object
from poconf_db.readers.tables.row_blocks import Block, Table, rows_per_block
from poconf_db.readers.texts import TEXT, Texts, as_texts
from poconf_db.store.logs.user_query import fetch_query, prepare_query

# The keys of a JSON column of this name become columns.
_SPREAD = "attributes"
# So many are expected, to size the blocks.
_KEYS = 20


@contextmanager
def open_query(connection: Connection, statement: str, reading: Reading) -> Iterator[Table]:
    """The query runs once, into a file: readers pass over a table again while COPY is under way."""
    types = prepare_query(connection, storable(statement))
    reading.detected["format"] = "query"
    is_spread = types.get(_SPREAD) in ("json", "jsonb")
    names = [name for name in types if not (is_spread and name == _SPREAD)]
    schema = pa.schema([(name, TEXT) for name in types])
    keys: dict[str, Any] = {}

    def blocks() -> Iterator[Block]:
        file, row = pa.ipc.open_file(kept), 1
        for batch in map(file.get_batch, range(file.num_record_batches)):
            columns: list[Any] = [JsonColumn(batch.column(name), types[name]) for name in names]
            objects = _objects(batch.column(_SPREAD), reading) if keys else []
            columns += [[each.get(key) for each in objects] for key in keys]
            yield Block(range(row, row + len(batch)), columns, {})
            row += len(batch)

    with TemporaryFile() as kept:
        parts = fetch_query(connection, types, rows_per_block(len(types) + _KEYS * is_spread))
        with pa.ipc.new_file(kept, schema) as writer, closing(parts):
            for rows in parts:
                batch = pa.record_batch(list(map(as_texts, zip(*rows, strict=True))), schema=schema)
                writer.write_batch(batch)
                for each in _objects(batch.column(_SPREAD).unique(), reading) if is_spread else ():
                    keys.update(each)
        spread = [f"{_SPREAD}.{key}" if key in names else key for key in keys]
        yield Table(clean_header([*names, *spread], reading), blocks)


def _objects(column: Texts, reading: Reading) -> list[dict[str, Any]]:
    texts = column.to_pylist()
    # A value that is no object stays under the column's name.
    whole = {t: t if t[:1] == "{" else f'{{"{_SPREAD}": {t}}}' for t in set(texts) - {"", "null"}}
    objects = {text: parse_object(whole[text], f"column {_SPREAD!r}", reading) for text in whole}
    return [objects.get(text, {}) for text in texts]
