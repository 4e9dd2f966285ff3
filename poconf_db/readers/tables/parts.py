"""The parts of an export as one table."""

from collections import Counter
from collections.abc import Iterator, Sequence

from poconf_db.readers.reading import Reading, listed
from poconf_db.readers.tables.headers import plain_name
from poconf_db.readers.tables.row_blocks import Block, Table


def join_parts(names: Sequence[str], tables: Sequence[Table], reading: Reading) -> Table:
    """Columns are matched by name. While a part is read, it is the source that errors name."""
    keys = list(map(_keys, (table.header for table in tables)))
    header: dict[tuple[str, int], str] = {}
    for name, own, table in zip(names, keys, tables, strict=True):
        if len(set(own) & set(keys[0])) < 2:
            raise reading.error(
                f"{name} has the columns {listed(table.header)}, unlike {names[0]}. Each part "
                "needs its header, and a table of cases is given with --case-table."
            )
        header |= {
            key: each for key, each in zip(own, table.header, strict=True) if key not in header
        }

    def blocks() -> Iterator[Block]:
        for name, own, table in zip(names, keys, tables, strict=True):
            reading.source = name
            for block in table.blocks():
                columns = dict(zip(own, block.columns, strict=True))
                empty = [""] * len(block.numbers)
                yield block._replace(columns=[columns.get(key, empty) for key in header])

    return Table(list(header.values()), blocks)


def _keys(header: Sequence[str]) -> list[tuple[str, int]]:
    """A name matches however it is spelled, unless the table has two such."""
    plain, seen = Counter(map(plain_name, header)), Counter[str]()
    keys = []
    for name in header:
        key = plain_name(name) if plain[plain_name(name)] == 1 else name
        seen[key] += 1
        keys.append((key, seen[key]))
    return keys
