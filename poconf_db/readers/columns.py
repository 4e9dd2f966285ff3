"""Finds the case, activity and time among a table's columns."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from poconf_db.readers import limits
from poconf_db.readers.reading import Reading, ReadOptions, listed, quoted, storable

CASE_PREFIX = "case:"
_TIME_WORDS = "(timestamp|datetime|time|date|ts|at)"
_START = f"(event|activity|time)?(start|started|begin){_TIME_WORDS}?|{_TIME_WORDS}start"
# For each role, patterns from the surest to the least sure, for names as `_plain` leaves them.
_NAMES = {
    "case": (
        "caseconceptname",
        "case(id|key|identifier)",
        "case(no|nr|number|name)?",
        "trace(id)?|(process)?instanceid|processinstance|procinstid|fallid",
    ),
    "activity": (
        "conceptname",
        "activity(name)?",
        "activity(en|label)",
        "event(name|type)|task(name)?|actname|aktivität|activity(de|fr|es|nl)",
        "event|activityid",
    ),
    "timestamp": (
        "timetimestamp",
        f"(event|activity|time)?(complete|completed|completion|end|ended|finish|finished)"
        f"{_TIME_WORDS}|{_TIME_WORDS}(complete|end)",
        "timestamp(utc)?|event(time|timestamp|datetime)|occurredat|zeitstempel",
        "datetime|activity(time|timestamp)|ts|complete|end",
        "time",
        "(event|activity)?date",
        _START,
    ),
    "lifecycle": ("lifecycletransition", "lifecycle"),
}
_SORT = "sort(ing|order|key|index)?|seq(uence)?(no|nr|number)?|event(order|index|no|nr|number)"
_REQUIRED = ("case", "activity", "timestamp")
ROLE_COUNT = len(_REQUIRED)
HEADER_SEARCH_ROWS = 50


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


def header_score(cells: Iterable[object], options: ReadOptions) -> int:
    """How many of case, activity and time a row would name, were it the header."""
    names = {_plain(cell) for cell in cells if isinstance(cell, str) and len(cell) < 200}
    return sum(
        _plain(asked) in names
        if (asked := getattr(options, role)) is not None
        else any(re.fullmatch("|".join(_NAMES[role]), name) for name in names)
        for role in _REQUIRED
    )


def find_header(rows: Sequence[Sequence[object]], options: ReadOptions) -> tuple[int, int]:
    """Which of a table's first rows is the header, and its `header_score`."""
    scores = [header_score(row, options) for row in rows]
    filled = [sum(cell not in ("", None) for cell in row) for row in rows]
    # A title may hold a word such as "Date", but it is narrower than the table.
    wide = [i for i in range(len(rows)) if scores[i] == ROLE_COUNT or 2 * filled[i] > max(filled)]
    best = max(wide, key=lambda i: scores[i] if scores[i] > 1 else 0, default=0)
    return best, scores[best] if rows else 0


def clean_header(cells: Sequence[object], reading: Reading) -> list[str]:
    if len(cells) > limits.COLUMNS:
        raise reading.error(
            f"{len(cells):,} columns are more than the limit of {limits.COLUMNS:,}. Drop some."
        )
    names = ("" if cell is None else storable(str(cell)).strip() for cell in cells)
    return [name or f"column {number}" for number, name in enumerate(names, 1)]


def choose_columns(
    header: Sequence[str], reading: Reading, clock_columns: Iterable[int] = ()
) -> Columns:
    """`clock_columns` are those that hold times of day without a date."""
    options, clocks = reading.options, set(clock_columns)
    found = {
        role: _detect(header, role, reading, clocks)
        if (asked := getattr(options, role, None)) is None
        else _named(header, asked, role, reading)
        for role in _NAMES
    }
    case, activity, timestamp, lifecycle = found.values()
    if case is None or activity is None or timestamp is None:
        missing = [role for role in _REQUIRED if found[role] is None]
        raise reading.error(
            f"found no {' and no '.join(missing)} column among {listed(header)}. An event log "
            "has a row for each event, with its case, activity and time. If this is one, name "
            f"the columns with {' and '.join(f'--{role}' for role in missing)}."
        )
    order_by = None
    if options.order_by is not None:
        order_by = _named(header, options.order_by, "order-by", reading)
    clock = _clock_beside(header, timestamp, clocks)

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
    return columns


def _plain(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())


def _matching(header: Sequence[str], pattern: str) -> list[int]:
    return [index for index, name in enumerate(header) if re.fullmatch(pattern, _plain(name))]


def _detect(header: Sequence[str], role: str, reading: Reading, clocks: set[int]) -> int | None:
    for pattern in _NAMES[role]:
        matches = [index for index in _matching(header, pattern) if index not in clocks]
        if len(matches) > 1 and role in _REQUIRED:
            raise reading.error(
                f"each of the columns {listed([header[index] for index in matches])} could be "
                f"the {role}. Choose one with --{role}, or rename the others."
            )
        if matches:
            return matches[0]
    return None


def _named(header: Sequence[str], asked: str, flag: str, reading: Reading) -> int:
    matches = [index for index, name in enumerate(header) if name == asked.strip()]
    matches = matches or _matching(header, re.escape(_plain(asked)))
    if len(matches) != 1:
        raise reading.error(
            f"--{flag} {quoted(asked)} names {'several' if matches else 'none'} of the columns "
            f"{listed(header)}. It must name one."
        )
    return matches[0]


def _clock_beside(header: Sequence[str], date: int, clocks: set[int]) -> int | None:
    """`End Time` for `End Date`."""
    wanted = _plain(header[date]).replace("date", "time")
    return next(
        (index for index in sorted(clocks - {date}) if _plain(header[index]) == wanted), None
    )


def _report(header: Sequence[str], columns: Columns, reading: Reading) -> None:
    for role in (*_NAMES, "clock"):
        if (index := getattr(columns, role)) is not None:
            reading.detected[role] = header[index]
    starts = _matching(header, _START)
    if reading.options.timestamp is None and starts:
        time, start = quoted(header[columns.timestamp]), quoted(header[starts[0]])
        reading.notices.append(
            f"Events are ordered by their start, {time}, as no column has a completion time."
            if columns.timestamp in starts
            else f"Events are ordered by {time}; their start, {start}, is kept as an attribute. "
            "To order by another column, pass --timestamp."
        )
    if columns.order_by is None and (sorts := _matching(header, _SORT)):
        name = quoted(header[sorts[0]])
        reading.notices.append(
            f"{name} looks like a sort column, and was not used. If it gives the true order of "
            f"events with equal times, ingest with --order-by {name}."
        )
