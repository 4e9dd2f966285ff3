"""Gives each of a table's columns its role: case, activity, time and so on, or attribute."""

import re
from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from poconf_db.readers.reading import Reading, listed, quoted
from poconf_db.readers.tables.cells import Cells
from poconf_db.readers.tables.headers import (
    CASE_PREFIX,
    REQUIRED_ROLES,
    SORT_NAMES,
    matching,
    missing_header_hint,
)
from poconf_db.readers.tables.lifecycle_column import (
    holds_lifecycle_words,
    lifecycle_by_name,
    lifecycle_by_values,
)
from poconf_db.readers.tables.roles import asked_columns, by_name
from poconf_db.readers.tables.time_fields import TimeField, TimeFields
from poconf_db.readers.tables.time_roles import choose_times
from poconf_db.readers.tables.wide import find_steps, is_wide
from poconf_db.readers.times.zones import zone_named

_ID_NAMES = ".*(id|key|no|nr|number|nummer|ref)"
# These have ids too, and are seldom the case.
_NO_CASE_NAMES = "(org|resource|user|employee|agent|event|activity|task|row|column\\d).*"
_ZONE_NAMES = ".*(timezone|zeitzone|(utc|gmt|zone|tz)offset).*|tz"
# As Windows and Salesforce show a zone. Its offset leaves out summer time.
_LABEL = re.compile(r".* (Standard|Daylight) Time|\((UTC|GMT)[-+:\d]*\) .*")
_PLAINLY_A_ZONE = re.compile(r"[A-Z]\w+/[\w/+-]+|[-+]\d\d:?[03]0|(UTC|GMT)[-+].*|CES?T|[EP][SD]T")


class Columns(NamedTuple):
    """Indexes into the header."""

    # Several, where a name is made of several columns together.
    case: list[int]
    # In a wide table there is no activity, and a time for each step. Else there is one time.
    activity: list[int]
    times: list[TimeField]
    lifecycle: int | None
    order_by: int | None
    zone: int | None
    # A column that seems to hold zones, although no flag names it, and whether we can read them.
    zone_hint: tuple[int, bool] | None
    # By attribute key.
    case_attributes: dict[str, int]
    event_attributes: dict[str, int]
    # The keys of the events' attributes that are nothing else.
    without_role: list[str]


def choose_columns(cells: Cells, reading: Reading) -> Columns:
    header = cells.header
    case = asked_columns(header, "case", reading, most=len(header))
    case = case or by_name(header, "case", reading)
    zone, order_by, lifecycle = (
        next(iter(asked_columns(header, role, reading)), None)
        for role in ("timezone_column", "order_by", "lifecycle")
    )
    wide, start = is_wide(header, reading), None
    activity = [] if wide else _activity(cells, reading)
    times = find_steps(cells, case, reading) if wide else []
    case = case or case_by_values(cells, {*activity, *_flat(times)}, reading, is_key=wide)
    if not wide:
        time, start = choose_times(TimeFields(cells, case, reading), {*case, *activity}, reading)
        times = [time] if time else []
    if not (case and times and (activity or wide)):
        raise _missing(cells, [case, activity or wide, times], reading)
    if both := set(activity) & set(case):
        raise reading.error(
            f"the column {quoted(header[both.pop()])} cannot be both the case and the activity. "
            "Name each with --case and --activity."
        )
    if lifecycle is None and len(activity) == 1:
        lifecycle = lifecycle_by_name(cells, activity[0])
        if lifecycle is None:
            lifecycle = lifecycle_by_values(cells, case, activity[0], {*case, *activity}, reading)

    # The parts of a case id and of an activity stay attributes too.
    used = _flat(times) | {parts[0] for parts in (case, activity) if len(parts) == 1}
    starts = _flat([start] if start else [])
    left = {i: name for i, name in enumerate(header) if i not in used - starts}
    of_case = {
        index: name.removeprefix(CASE_PREFIX)
        for index, name in left.items()
        if index not in starts and (wide or name.startswith(CASE_PREFIX) or index in case)
    }
    case_keys = attribute_keys(of_case)
    keys = attribute_keys({index: name for index, name in left.items() if index not in of_case})
    roles = {*activity, *starts, lifecycle, order_by, zone}
    plain = [key for key, index in keys.items() if index not in roles and key not in case_keys]
    hint = _seeming_zones(cells, left, reading) if zone is None else None
    columns = Columns(
        case, activity, times, lifecycle, order_by, zone, hint, case_keys, keys, plain
    )
    _report(header, columns, start, reading)
    return columns


def attribute_keys(names: Mapping[int, str]) -> dict[str, int]:
    keys: dict[str, int] = {}
    for index, name in names.items():
        keys[f"{name} (column {index + 1})" if name in keys else name] = index
    return keys


def case_by_values(
    cells: Cells, taken: Collection[int], reading: Reading, *, is_key: bool = False
) -> list[int]:
    """The one column that is always filled, groups the rows, and is named like an id.

    With `is_key` it tells the rows apart instead, and may also be just the first column.
    """
    header, row_count = cells.header, len(cells.first(0))
    fields = TimeFields(cells, [], reading)
    times = _flat([field for field in fields.others(taken) if not fields.is_numeric(field)])
    fitting = {
        index
        for index in set(range(len(header))) - {*taken, *times, *matching(header, _NO_CASE_NAMES)}
        if all(cells.first(index)) and (len(set(cells.first(index))) == row_count) == is_key
    }
    found = sorted(fitting.intersection(matching(header, _ID_NAMES)))
    # The case mostly comes first, so a column there is a rival whatever its name.
    if 0 in fitting and is_key:
        found = [0] if 0 in found or not found else []
    elif 0 in fitting and 0 not in found:
        found = []
    if len(found) != 1:
        return []
    reading.notices.append(
        f"No column is named as the case, so {quoted(header[found[0]])} of {reading.source} was "
        "taken for it. To name another, pass --case."
    )
    return found


def _activity(cells: Cells, reading: Reading) -> list[int]:
    header, is_unlikely = cells.header, partial(holds_lifecycle_words, cells)
    asked = asked_columns(header, "activity", reading, most=len(header))
    return asked or by_name(header, "activity", reading, (), is_unlikely)


def _flat(fields: Sequence[TimeField]) -> set[int]:
    return {index for field in fields for index in field if index is not None}


def _missing(cells: Cells, found: Sequence[object], reading: Reading) -> Exception:
    missing = [role for role, each in zip(REQUIRED_ROLES, found, strict=True) if not each]
    more = ""
    if "activity" in missing:
        is_wide = len(TimeFields(cells, [], reading).others(())) > 1
        more = " If each time column is a step, pass --wide." if is_wide else ""
        more += " --activity A+B joins two columns."
    return reading.error(
        f"found no {' and no '.join(missing)} column among {listed(cells.header)}. An event log "
        "has a row for each event, with its case, activity and time. If this is one, name "
        f"the columns with {' and '.join(f'--{role}' for role in missing)}.{more}"
        + ("" if found[2] else " A table of cases is added to its log with --case-table.")
        + missing_header_hint(cells.header, reading)
    )


def _seeming_zones(
    cells: Cells, candidates: Collection[int], reading: Reading
) -> tuple[int, bool] | None:
    surely_named = matching(cells.header, _ZONE_NAMES)
    named = [*surely_named, *matching(cells.header, "offset|.*timeoffset.*|tz.*")]
    for index in candidates:
        texts = set(cells.filled(index))
        if index in named or any(
            _PLAINLY_A_ZONE.fullmatch(t) or _LABEL.fullmatch(t) for t in texts
        ):
            zones = list(filter(None, map(zone_named, texts)))
            if 2 * len(zones) >= len(texts):
                if set(zones) - {reading.zone}:
                    return index, True
            elif len(texts) > 1 and (index in surely_named or all(map(_LABEL.fullmatch, texts))):
                return index, False
    return None


def _report(
    header: Sequence[str], columns: Columns, start: TimeField | None, reading: Reading
) -> None:
    timestamp, clock = columns.times[0] if columns.activity else (None, None)
    roles: dict[str, Sequence[int | None]] = {
        "case": columns.case,
        "activity": columns.activity,
        "timestamp": [timestamp],
        "clock": [clock],
        "lifecycle": [columns.lifecycle],
        "timezone_column": [columns.zone],
    }
    for role, indexes in roles.items():
        if names := [header[index] for index in indexes if index is not None]:
            reading.detected[role] = "+".join(names)
    if reading.is_on("case_list"):
        reading.detected["case_list"] = True
        if len(columns.case) > 1:
            raise reading.error("--case-list needs one column. Name it with --case.")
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
