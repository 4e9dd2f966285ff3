"""Cells that list several cases, as object-centric exports have them."""

import re
from contextlib import suppress

import numpy as np
import orjson

from poconf_db.readers.texts import Texts, as_texts, distinct, matches, taken

# As Python, JSON, SQL, Spark and R write a list.
_BRACKETS = re.compile(
    r"(?i:c|seq|vector|set|list|array|wrappedarray|frozenset)?"
    r"(?:\([\[{](.*)[]}]\)|\[(.*)\]|\{(.*)\}|\((.*)\))",
    re.DOTALL,
)
_ITEM = re.compile(
    r"""'((?:[^'\\]|\\.)*+)'|"((?:[^"\\]|\\.)*+)"|([^,;|\s][^,;|\r\n]*)""", re.DOTALL
)
_DIGITS_APART = re.compile(r"[\d\s]+")
_TRIED_IDS = 100


def items_of(text: str) -> list[str]:
    """Each id once."""
    if inner := _BRACKETS.fullmatch(text := text.strip()):
        text = inner[inner.lastindex or 0]
        # numpy writes no commas.
        text = ",".join(text.split()) if _DIGITS_APART.fullmatch(text) else text
    found = (_unescaped(a or b) or bare.strip() for a, b, bare in _ITEM.findall(text))
    return list(dict.fromkeys(filter(None, found)))


def split_lists(cells: Texts) -> tuple[np.ndarray, Texts]:
    """The row of each id, and the ids. An empty list gives one empty id."""
    written, index = distinct(cells)
    lists = [items_of(text) or [""] for text in written.to_pylist()]
    sizes = np.array(list(map(len, lists)), np.int64)
    rows = np.repeat(np.arange(len(index)), sizes[index])
    # How far each row's ids are from their place among those of the distinct lists.
    shifts = sizes.cumsum()[index] - sizes[index].cumsum()
    ids = as_texts([each for items in lists for each in items])
    return rows, taken(ids, np.arange(len(rows)) + shifts[rows])


def seeming_list(case_ids: Texts) -> str | None:
    """An id with several items that are in brackets, or of which one is an id by itself."""
    doubtful = taken(case_ids, np.flatnonzero(matches(case_ids, r"[,;|\n]|^\[.* "))[:_TRIED_IDS])
    known = set(case_ids.to_pylist()) if len(doubtful) else set()
    for text in doubtful.to_pylist():
        items = items_of(text)
        if len(items) > 1 and (_is_plainly_a_list(text) or _has_one(items, known)):
            return str(text)
    return None


def _is_plainly_a_list(text: str) -> bool:
    """Round brackets alone may hold the parts of one key."""
    return text[0] in "[{" or (text[0] != "(" and _BRACKETS.fullmatch(text) is not None)


def _has_one(items: list[str], known: set[str]) -> bool:
    forms = ("{}", "({})", "('{}',)", "({},)")
    return any(form.format(item) in known for item in items for form in forms)


def _unescaped(text: str) -> str:
    if "\\" not in text:
        return text
    with suppress(orjson.JSONDecodeError):
        return str(orjson.loads(f'"{text}"'))
    return re.sub(r"\\(.)", r"\1", text)
