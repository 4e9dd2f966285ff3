"""The quick road through CSV: Arrow splits lines that hold one full, well-quoted row each."""

from collections.abc import Collection

import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from poconf_db.readers.texts import TEXT, Texts, as_texts, matches, trimmed


def split_lines(text: str, delimiter: str, width: int) -> list[Texts] | None:
    """The trimmed columns, or None where Arrow might not read the text as Python's csv does."""
    if not (delimiter.isascii() and delimiter.strip(" \0")) or "\0" in text or text[0] == "\ufeff":
        return None
    if '"' in text:
        mark = f"\\x{ord(delimiter):02x}\\r\\n"
        cell = f'(?:"(?:[^"\\r\\n]|"")*"|[^"{mark}]*)'
        if not matches(as_texts([text]), f"^{cell}(?:[{mark}]{cell})*$")[0]:
            return None
    names = list(map(str, range(width)))
    try:
        data = text.encode()
        table = csv.read_csv(
            pa.BufferReader(data),
            csv.ReadOptions(column_names=names, use_threads=False, block_size=len(data) + 1),
            csv.ParseOptions(delimiter=delimiter),
            csv.ConvertOptions(column_types=dict.fromkeys(names, TEXT), check_utf8=False),
        )
    except (pa.ArrowInvalid, UnicodeEncodeError):
        return None
    return [trimmed(pa.concat_arrays(each.chunks)) for each in table.columns] if table else None


def has_any(column: Texts, values: Collection[str], padding: str) -> bool:
    found = pc.is_in(pc.utf8_trim(column, padding), as_texts(list(values)))
    return bool(found.true_count)
