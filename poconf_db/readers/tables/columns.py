"""Finds the case, activity and time among a table's columns."""

import re
from collections.abc import Collection, Sequence
from itertools import chain
from typing import NamedTuple

from poconf_db.readers.reading import Reading, listed, quoted
from poconf_db.readers.tables.column_kinds import Kind
from poconf_db.readers.tables.headers import (
    EVENT_TIMES,
    REQUIRED_ROLES,
    ROLE_NAMES,
    SORT_NAMES,
    START_TIMES,
    matching,
    plain_name,
)

CASE_PREFIX = "case:"
# The word that differs between the names of a date and of its time of day. SAP cuts them short.
_DATE_AND_CLOCK = {
    "date": ("time", "heure"),
    "datum": ("zeit", "uhrzeit", "tijd"),
    "fecha": ("hora",),
    "data": ("hora", "ora"),
    "dat": ("zet", "tim"),
    "dt": ("tm",),
}


class Columns(NamedTuple):
    """Indexes into the header."""

    case: int
    activity: int
    timestamp: int
    # Where the date and the time of day are two columns, the latter.
    clock: int | None
    lifecycle: int | None
    order_by: int | None
    # By attribute key.
    case_attributes: dict[str, int]
    event_attributes: dict[str, int]


def choose_columns(header: Sequence[str], kinds: Sequence[Kind], reading: Reading) -> Columns:
    options = reading.options
    case, activity = (_find(header, role, reading) for role in ("case", "activity"))
    timestamp, clock = _find_time(header, kinds, reading)
    if case is None or activity is None or timestamp is None:
        found = zip(REQUIRED_ROLES, (case, activity, timestamp), strict=True)
        missing = [role for role, index in found if index is None]
        raise reading.error(
            f"found no {' and no '.join(missing)} column among {listed(header)}. An event log "
            "has a row for each event, with its case, activity and time. If this is one, name "
            f"the columns with {' and '.join(f'--{role}' for role in missing)}."
        )
    if case == activity:
        raise reading.error(
            f"the column {quoted(header[case])} cannot be both the case and the activity. Name "
            "each with --case and --activity."
        )
    lifecycle = _find_lifecycle(header, kinds, activity)
    order_by = None
    if options.order_by is not None:
        order_by = _named(header, options.order_by, "order-by", reading)

    case_attributes: dict[str, int] = {}
    event_attributes: dict[str, int] = {}
    for index, name in enumerate(header):
        if index not in (case, activity, timestamp, clock):
            is_case = name.startswith(CASE_PREFIX)
            attributes = case_attributes if is_case else event_attributes
            key = name.removeprefix(CASE_PREFIX)
            attributes[f"{key} (column {index + 1})" if key in attributes else key] = index
    columns = Columns(
        case, activity, timestamp, clock, lifecycle, order_by, case_attributes, event_attributes
    )
    _report(header, columns, reading)
    _report_other_times(header, kinds, columns, reading)
    return columns


def _find(
    header: Sequence[str], role: str, reading: Reading, passed_over: Collection[int] = ()
) -> int | None:
    if (asked := getattr(reading.options, role)) is not None:
        return _named(header, asked, role, reading)
    for pattern in ROLE_NAMES[role]:
        matches = [index for index in matching(header, pattern) if index not in passed_over]
        if len(matches) > 1:
            raise reading.error(
                f"each of the columns {listed([header[index] for index in matches])} could be "
                f"the {role}. Choose one with --{role}, or rename the others."
            )
        if matches:
            return matches[0]
    return None


def _named(header: Sequence[str], asked: str, flag: str, reading: Reading) -> int:
    matches = [index for index, name in enumerate(header) if name == asked.strip()]
    matches = matches or matching(header, re.escape(plain_name(asked)))
    if len(matches) != 1:
        raise reading.error(
            f"--{flag} {quoted(asked)} names {'several' if matches else 'none'} of the columns "
            f"{listed(header)}. It must name one."
        )
    return matches[0]


def _find_time(
    header: Sequence[str], kinds: Sequence[Kind], reading: Reading
) -> tuple[int | None, int | None]:
    """The column of the time, or those of the date and the time of day."""
    asked = reading.options.timestamp
    if asked is not None and "+" in asked and asked.strip() not in header:
        date, clock = (_named(header, name, "timestamp", reading) for name in asked.split("+", 1))
        return date, clock
    clock_of = _clocks_beside_dates(header, kinds)
    clocks = {*clock_of.values(), *(i for i, kind in enumerate(kinds) if kind is Kind.CLOCK)}
    time = _find(header, "timestamp", reading, clocks)
    if time is None:
        # Reading it then says what it lacks.
        time = _find(header, "timestamp", reading)
    pairs = (pair for pair in clock_of.items() if time in pair)
    return next(pairs, (time, None))


def _clocks_beside_dates(header: Sequence[str], kinds: Sequence[Kind]) -> dict[int, int]:
    """`End Time` for `End Date`."""
    names = list(map(plain_name, header))
    clocks = {names[i]: i for i, kind in enumerate(kinds) if kind in (Kind.CLOCK, Kind.DIGITS)}
    return {
        index: clocks[wanted]
        for index, name in enumerate(names)
        for date_word, clock_words in _DATE_AND_CLOCK.items()
        if kinds[index] in (Kind.DATE, Kind.DIGITS) and date_word in name
        for word in clock_words
        if (wanted := name.replace(date_word, word)) in clocks
    }


def _find_lifecycle(header: Sequence[str], kinds: Sequence[Kind], activity: int) -> int | None:
    *sure, vague = (matching(header, pattern) for pattern in ROLE_NAMES["lifecycle"])
    found = chain(*sure, (index for index in vague if kinds[index] is Kind.LIFECYCLE))
    return next((index for index in found if index != activity), None)


def _report(header: Sequence[str], columns: Columns, reading: Reading) -> None:
    for role in (*ROLE_NAMES, "clock"):
        if (index := getattr(columns, role)) is not None:
            reading.detected[role] = header[index]
    if columns.order_by is None and (sorts := matching(header, SORT_NAMES)):
        name = quoted(header[sorts[0]])
        reading.notices.append(
            f"{name} looks like a sort column, and was not used. If it gives the true order of "
            f"events with equal times, ingest with --order-by {name}."
        )


def _report_other_times(
    header: Sequence[str], kinds: Sequence[Kind], columns: Columns, reading: Reading
) -> None:
    time = header[columns.timestamp]
    clocks = [name for name, kind in zip(header, kinds, strict=True) if kind is Kind.CLOCK]
    if clocks and columns.clock is None and kinds[columns.timestamp] is Kind.DATE:
        reading.notices.append(
            f"{quoted(time)} has no time of day, and {quoted(clocks[-1])} seems to hold one. If "
            f"they belong together, ingest with --timestamp {quoted(f'{time}+{clocks[-1]}')}."
        )
    if reading.options.timestamp is not None:
        return
    starts = matching(header, START_TIMES)
    others = set(matching(header, EVENT_TIMES))
    if columns.timestamp in starts:
        reading.notices.append(
            f"Events are ordered by their start, {quoted(time)}, as no column has a completion "
            "time."
        )
    elif kept := starts or sorted(others - {columns.timestamp, columns.clock}):
        other = ("their start, {}," if starts else "{}").format(quoted(header[kept[0]]))
        reading.notices.append(
            f"Events are ordered by {quoted(time)}; {other} is kept as an attribute. To order by "
            "another column, pass --timestamp."
        )
