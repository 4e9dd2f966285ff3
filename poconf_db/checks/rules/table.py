"""The rows of a table of rules."""

import re
from collections.abc import Iterator
from typing import Any

from poconf_db.errors import InputError
from poconf_db.readers.reading import quoted
from poconf_db.readers.small_tables import read_rows
from poconf_db.rules import COLUMNS, Row

# Any other column is refused, since a misspelt `within` would drop every deadline unseen.
# pandas writes its index as a first column without a name.
_NOTES = re.compile(
    r"#.*|(note|comment|remark|description|owner|source)s?|id|no\.?|column 1|unnamed: 0", re.I
)


def table_rows(source: Any) -> Iterator[tuple[str, Row]]:
    """From an open file or a DataFrame."""
    for place, cells in read_rows(source, COLUMNS, required=("activity", "rule")):
        for column, text in cells.items():
            if text and column not in COLUMNS and not _NOTES.fullmatch(column):
                raise InputError(
                    f"{place}, column {quoted(column)}: rules have no such column. Use one of "
                    f"{', '.join(COLUMNS)}, or start its name with # if it holds notes."
                )
        yield place, cells
