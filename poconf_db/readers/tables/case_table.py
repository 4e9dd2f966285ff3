"""A table with a row for each case, whose other columns are its attributes."""

from collections.abc import Iterator

from poconf_db.readers.batch import joined_ids
from poconf_db.readers.jsonb import json_objects
from poconf_db.readers.reading import Reading, listed, quoted
from poconf_db.readers.tables.cells import Cells, Converter
from poconf_db.readers.tables.columns import attribute_keys, case_by_values
from poconf_db.readers.tables.headers import CASE_PREFIX
from poconf_db.readers.tables.roles import by_name, named_columns
from poconf_db.readers.tables.row_blocks import Table
from poconf_db.readers.texts import Texts


def read_cases(table: Table, case: str, reading: Reading) -> Iterator[tuple[Texts, Texts]]:
    """Case ids and their attributes. `case` names the case columns of the events."""
    header, converter = table.header, Converter(table, reading)
    indexes = named_columns(header, case)
    if not indexes and "+" not in case:
        cells = Cells(header, converter.parts)
        indexes = by_name(header, "case", reading) or case_by_values(
            cells, (), reading, is_key=True
        )
    if not indexes:
        raise reading.error(
            f"found no case column among {listed(header)}. Name it {quoted(case)}, as in the log."
        )
    names = {i: name.removeprefix(CASE_PREFIX) for i, name in enumerate(header) if i not in indexes}
    keys = attribute_keys(names)
    for block in table.blocks():
        for row, problem in block.problems.items():
            raise reading.error(f"{problem}. Correct it.", block.place(row))
        ids = joined_ids([converter.texts(block, index) for index in indexes])
        yield ids, json_objects(converter.values(block, keys), len(ids))
    reading.detected["date_attributes"] = sorted(converter.date_keys)
