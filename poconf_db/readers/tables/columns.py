"""Gives each of a table's columns its role: case, activity, time and so on, or attribute."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from poconf_db.readers.reading import Reading, listed, quoted
from poconf_db.readers.tables.cells import Cells
from poconf_db.readers.tables.headers import CASE_PREFIX, REQUIRED_ROLES, SORT_NAMES, matching
from poconf_db.readers.tables.lifecycle_column import (
    holds_lifecycle_words,
    lifecycle_by_name,
    lifecycle_by_values,
)
from poconf_db.readers.tables.roles import asked_columns, by_name
from poconf_db.readers.tables.time_fields import TimeField, TimeFields
from poconf_db.readers.tables.time_roles import choose_times


class Columns(NamedTuple):
    """Indexes into the header."""

    # Several, where the case is named by several columns together.
    case: list[int]
    activity: int
    timestamp: int
    # Where the date and the time of day are two columns, the latter.
    clock: int | None
    lifecycle: int | None
    order_by: int | None
    # By attribute key.
    case_attributes: dict[str, int]
    event_attributes: dict[str, int]


def choose_columns(cells: Cells, reading: Reading) -> Columns:
    header = cells.header
    case = asked_columns(header, "case", reading, most=len(header))
    if not case and (index := by_name(header, "case", reading)) is not None:
        case = [index]
    activity = _asked(header, "activity", reading)
    if activity is None:
        activity = by_name(header, "activity", reading, (), partial(holds_lifecycle_words, cells))
    taken = {*case} if activity is None else {*case, activity}
    time, start = choose_times(TimeFields(cells, case, reading), taken, reading)
    if not case or activity is None or time is None:
        found = zip(REQUIRED_ROLES, (case or None, activity, time), strict=True)
        missing = [role for role, index in found if index is None]
        raise reading.error(
            f"found no {' and no '.join(missing)} column among {listed(header)}. An event log "
            "has a row for each event, with its case, activity and time. If this is one, name "
            f"the columns with {' and '.join(f'--{role}' for role in missing)}."
        )
    if activity in case:
        raise reading.error(
            f"the column {quoted(header[activity])} cannot be both the case and the activity. "
            "Name each with --case and --activity."
        )
    lifecycle = _asked(header, "lifecycle", reading)
    if lifecycle is None:
        lifecycle = lifecycle_by_name(cells, activity)
    if lifecycle is None:
        lifecycle = lifecycle_by_values(cells, case, activity, taken, reading)
    order_by = _asked(header, "order_by", reading)
    attributes = _attributes(header, case, {activity, *time}, start)
    columns = Columns(case, activity, *time, lifecycle, order_by, *attributes)
    _report(header, columns, start, reading)
    return columns


def _asked(header: Sequence[str], role: str, reading: Reading) -> int | None:
    return next(iter(asked_columns(header, role, reading)), None)


def _attributes(
    header: Sequence[str], case: list[int], used: set[int | None], start: TimeField | None
) -> tuple[dict[str, int], dict[str, int]]:
    """The columns of the cases' and the events' attributes. The parts of a case id stay too."""
    case_attributes: dict[str, int] = {}
    event_attributes: dict[str, int] = {}
    for index, name in enumerate(header):
        if index in (start or ()) or (index not in used and [index] != case):
            is_case = (name.startswith(CASE_PREFIX) or index in case) and index not in (start or ())
            attributes = case_attributes if is_case else event_attributes
            key = name.removeprefix(CASE_PREFIX) if is_case else name
            attributes[f"{key} (column {index + 1})" if key in attributes else key] = index
    return case_attributes, event_attributes


def _report(
    header: Sequence[str], columns: Columns, start: TimeField | None, reading: Reading
) -> None:
    reading.detected["case"] = "+".join(header[index] for index in columns.case)
    for role in ("activity", "timestamp", "clock", "lifecycle"):
        if (index := getattr(columns, role)) is not None:
            reading.detected[role] = header[index]
    keys = {index: key for key, index in columns.event_attributes.items()}
    for role, index in zip(("start", "start_clock"), start or (), strict=False):
        if index is not None:
            reading.detected[role] = keys[index]
    if columns.order_by is None and (sorts := matching(header, SORT_NAMES)):
        name = quoted(header[sorts[0]])
        reading.notices.append(
            f"{name} looks like a sort column, and was not used. If it gives the true order of "
            f"events with equal times, ingest with --order-by {name}."
        )
