"""Events column by column, as every reader hands them to the store."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple
from unicodedata import normalize

import numpy as np
import pyarrow.compute as pc

from poconf_db.readers import limits
from poconf_db.readers.reading import name_problem, storable
from poconf_db.readers.texts import (
    Texts,
    concatenated,
    distinct,
    lengths,
    matches,
    only_where,
    taken,
    to_bytes,
    trimmed,
)
from poconf_db.readers.times.column import Times


class Activities(NamedTuple):
    # Each name with its lifecycle, and for each event its index among them.
    pairs: list[tuple[str, str | None]]
    of_event: np.ndarray


class EventBatch(NamedTuple):
    """Consecutive events, and the cases they belong to."""

    # Each case once, in file order, with its attributes as a JSON object.
    case_ids: Texts
    case_attributes: Texts
    # For each event, the index of its case.
    cases: np.ndarray
    activities: Activities
    # None in a log without timestamps.
    times: Times | None
    # Integers that are not negative, or else objects: numbers, texts and None.
    sort_values: np.ndarray | None
    attributes: Texts
    # The attributes of a table once more, as JSON values by key, since some may be the case's.
    columns: Mapping[str, Texts]


def activities_of(names: Texts, lifecycles: Texts | str) -> Activities:
    """Without outer spaces, like a model's labels, and with é as one letter however typed."""
    written, index = distinct(concatenated(names, lifecycles, between="\0"))
    pairs = (each.split("\0", 1) for each in written.to_pylist())
    return Activities([(normalize("NFC", a.strip()), storable(b) or None) for a, b in pairs], index)


def joined_activities(parts: Sequence[Texts]) -> Texts:
    """Names of several parts, as `status+open`. A name is empty if all its parts are."""
    if len(parts) == 1:
        return parts[0]
    parts = list(map(trimmed, parts))
    is_filled = np.logical_or.reduce([lengths(part) > 0 for part in parts])
    return only_where(is_filled, concatenated(*parts, between="+"))


def joined_ids(parts: Sequence[Texts]) -> Texts:
    r"""Case ids of several parts, as `1+10`. A part's own `+` is `\+`, so no two ids collide.

    An id with an empty part is empty.
    """
    if len(parts) == 1:
        return parts[0]
    escaped = (
        pc.replace_substring(pc.replace_substring(part, "\\", "\\\\"), "+", "\\+") for part in parts
    )
    is_whole = np.logical_and.reduce([lengths(trimmed(part)) > 0 for part in parts])
    return only_where(is_whole, concatenated(*escaped, between="+"))


def name_problems(role: str, names: Texts) -> dict[int, str]:
    """`name_problem` for a column, by index. Only doubtful names reach Python."""
    is_doubtful = (lengths(trimmed(names)) == 0) | (lengths(names) > limits.CASE_ID_BYTES)
    if b"\0" in to_bytes(names)[0]:
        is_doubtful |= matches(names, r"\x00")
    rows = np.flatnonzero(is_doubtful)
    doubtful = zip(rows.tolist(), taken(names, rows).to_pylist(), strict=True)
    return {row: problem for row, name in doubtful if (problem := name_problem(role, name))}


def last_values(values: Texts, cases: np.ndarray, case_count: int) -> Texts:
    """Each case's last value that is not empty. Every case has a row."""
    count = max(len(values), 1)
    best = np.zeros(case_count, np.int64)
    np.maximum.at(best, cases, np.arange(len(values)) + count * (lengths(values) > 0))
    return taken(values, best % count)
