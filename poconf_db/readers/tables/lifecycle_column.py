"""Finds the column that says whether an event is a start or a completion."""

from collections.abc import Collection, Sequence
from itertools import chain

from poconf_db.readers.lifecycles import is_lifecycle_word, stage_of
from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.tables.cells import Cells
from poconf_db.readers.tables.column_kinds import Kind
from poconf_db.readers.tables.headers import CASE_PREFIX, ROLE_NAMES, matching


def lifecycle_by_name(cells: Cells, activity: int) -> int | None:
    *sure, vague = (matching(cells.header, pattern) for pattern in ROLE_NAMES["lifecycle"])
    found = chain(*sure, (index for index in vague if cells.kind(index) is Kind.LIFECYCLE))
    return next((index for index in found if index != activity), None)


def holds_lifecycle_words(cells: Cells, index: int) -> bool:
    """In a quarter of its cells, as a system may have further stages of its own."""
    texts = cells.filled(index)
    words = set(filter(is_lifecycle_word, set(texts)))
    return bool(words) and 4 * sum(map(words.__contains__, texts)) >= len(texts)


def lifecycle_by_values(
    cells: Cells, case: Sequence[int], activity: int, taken: Collection[int], reading: Reading
) -> int | None:
    """The column in which one activity of one case has two stages, as start and complete.

    The words alone would also fit the status of a whole case.
    """
    candidates = [
        index
        for index, name in enumerate(cells.header)
        if index not in taken
        and not name.startswith(CASE_PREFIX)
        and holds_lifecycle_words(cells, index)
    ]
    found = _first_with_a_pair(cells, [*case, activity], candidates) if candidates else None
    if found is None:
        return None
    name = quoted(cells.header[found])
    if reading.had_lifecycles is False:
        reading.notices.append(
            f"{name} looks like a lifecycle, but the log so far has none, so it stays an "
            f"attribute. To use it, ingest the whole log anew with --lifecycle-column {name}."
        )
        return None
    reading.notices.append(
        f"{name} says whether an event is a start or a completion, and was taken as the lifecycle."
    )
    return found


def _first_with_a_pair(cells: Cells, keys: list[int], candidates: list[int]) -> int | None:
    stages: dict[int, dict[int, str]] = {index: {} for index in candidates}
    for part in cells.scan():
        steps = list(map(hash, zip(*map(part, keys), strict=True)))
        for index, seen in stages.items():
            for step, word in zip(steps, part(index), strict=True):
                stage = stage_of(word)
                if is_lifecycle_word(word) and seen.setdefault(step, stage) != stage:
                    return index
    return None
