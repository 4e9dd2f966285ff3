"""Chooses the time that orders a table's events, and their start: by names, else by values."""

import re
from collections.abc import Collection

from poconf_db.readers.reading import Reading, listed, quoted
from poconf_db.readers.tables.column_kinds import Kind
from poconf_db.readers.tables.headers import (
    EVENT_TIMES,
    PLAIN_TIMES,
    ROLE_NAMES,
    START_TIMES,
    matching,
    plain_name,
)
from poconf_db.readers.tables.roles import asked_columns, by_name
from poconf_db.readers.tables.time_fields import TimeField, TimeFields

_STARTS = re.compile("start|begin|anfang|d[eé]but|in[ií][cz]io")
_STOPS = re.compile("stop|finish|complet|^end(?!ors)|(?<!week)ende?$|eind|fi(n|m|ne)$")
# Times that are neither the start of an event nor its completion.
_NOT_OF_THE_EVENT = re.compile(
    "^case|due|deadline|plan|schedul|expect|target|promis|^sla|expir|f[aä]llig|frist"
)
_TECHNICAL = re.compile("export|extract|import|loaded|inserted|updated|modified|changed")
# So many events of a case may well start together, or stop together.
_SIMULTANEOUS = 3
# In so many rows a column that is named as a stop may be earlier than the start.
_ERRORS_OF_A_STOP = 0.5


def choose_times(
    fields: TimeFields, taken: Collection[int], reading: Reading
) -> tuple[TimeField | None, TimeField | None]:
    """The time of the events and their start. The columns in `taken` have other roles."""
    time, start = (_asked(fields, role, reading) for role in ("timestamp", "start"))
    if start is not None and start == time:
        if reading.options.start is not None and reading.options.timestamp is not None:
            raise reading.error(
                f"{quoted(fields.name(start))} cannot be both --start and --timestamp. Give "
                "--timestamp the column of the completions."
            )
        time, start = (time, None) if reading.options.start is None else (None, start)
    is_asked = time is not None
    time = time or _find_time(fields, taken, start, reading)
    if time is None:
        return None, None
    if not is_asked and start is None:
        time, start = _beside_a_plain_time(fields, time, taken) or (time, None)
    if not is_asked and (better := _in_place_of_a_case_date(fields, time, taken, start, reading)):
        reading.notices.append(
            f"{quoted(fields.name(time))} never changes within a case, so it was not taken as the "
            "time of the events."
        )
        time, taken = better, {*taken, *(index for index in time if index is not None)}
    start = start or find_start(fields, time, taken)
    _mention_lone_clock(fields, time, reading)
    if not is_asked:
        _explain(fields, time, start, taken, reading)
    return time, start


def find_start(fields: TimeFields, time: TimeField, taken: Collection[int]) -> TimeField | None:
    header = fields.cells.header
    if time.column in matching(header, START_TIMES):
        return None
    # Beside a plain timestamp, other times mostly belong to the case, or to a document. And any
    # number reads as elapsed time.
    is_plain = time.column in matching(header, PLAIN_TIMES) or fields.is_elapsed

    def is_of_the_case(field: TimeField) -> bool:
        return fields.is_of_the_case(field, time, _SIMULTANEOUS)

    for field in map(fields.at, matching(header, START_TIMES)):
        if field == time or field.column in taken or (is_plain and is_of_the_case(field)):
            continue
        if fields.holds_times(field) or not fields.cells.filled(field.column):
            return field
    hinted = {index for index, name in enumerate(header) if _STARTS.search(plain_name(name))}
    passed_over = {*taken, *time, *(set(range(len(header))) - hinted if is_plain else ())}
    earlier = [
        field
        for field in fields.others(passed_over, time)
        if not _is(_NOT_OF_THE_EVENT, fields, field)
        and fields.has_dates_alone(field) <= fields.has_dates_alone(time)
        and not is_of_the_case(field)
        and fields.follows(time, field)
    ]
    earlier = [field for field in earlier if field.column in hinted] or earlier
    return earlier[0] if len(earlier) == 1 else None


def _asked(fields: TimeFields, role: str, reading: Reading) -> TimeField | None:
    indexes = asked_columns(fields.cells.header, role, reading, most=2)
    if not indexes:
        return None
    return fields.at(indexes[0]) if len(indexes) == 1 else TimeField(*indexes)


def _find_time(
    fields: TimeFields, taken: Collection[int], start: TimeField | None, reading: Reading
) -> TimeField | None:
    header = fields.cells.header
    not_time = {*taken, *(start or ())}
    clocks = set(filter(fields.is_clock, range(len(header))))
    indexes = by_name(header, "timestamp", reading, not_time | clocks)
    named = next(map(fields.at, indexes or by_name(header, "timestamp", reading, not_time)), None)
    if named is not None and named.column in matching(header, START_TIMES):
        return _completion_of(fields, named, not_time) or named
    if named and (fields.holds_times(named) or not fields.cells.filled(named.column)):
        return named
    found = fields.others(not_time)
    if named is not None:
        # Reading a column that has the name of a time says what its values lack.
        found = [field for field in found if not fields.is_numeric(field)]
        if not found or fields.is_clock(named.column) or not _is_no_date(fields, named):
            return named
    return _by_values(fields, found, reading)


def _beside_a_plain_time(
    fields: TimeFields, time: TimeField, taken: Collection[int]
) -> tuple[TimeField, TimeField] | None:
    """A completion and its start, where `Date` or `Time` won by its name alone."""
    header = fields.cells.header
    if time.column not in matching(header, f"(?!timetimestamp)({PLAIN_TIMES})"):
        return None
    if starts := matching(header, START_TIMES):
        start = fields.at(starts[0])
        if not fields.has_dates_alone(time) or fields.has_dates_alone(start):
            return None
        passed_over = {*taken, *time}
    else:
        start = time
        stops = {index for index, name in enumerate(header) if _STOPS.search(plain_name(name))}
        passed_over = {*taken, *matching(header, EVENT_TIMES), *set(range(len(header))) - stops}
    stop = _completion_of(fields, start, passed_over)
    return (stop, start) if stop is not None and fields.changes_within_a_case(stop) else None


def _in_place_of_a_case_date(
    fields: TimeFields,
    time: TimeField,
    taken: Collection[int],
    start: TimeField | None,
    reading: Reading,
) -> TimeField | None:
    """A time that changes within a case, if the one that won by its name never does."""
    is_named = time.column in matching(fields.cells.header, "|".join(ROLE_NAMES["timestamp"]))
    if not is_named or not fields.holds_times(time) or fields.ever_changes(time):
        return None
    rivals = [
        field
        for field in fields.others({*taken, *time, *(start or ())})
        if fields.ever_changes(field)
        # Ids read as times too. And a few steps that start one by one may well end together.
        and (
            not fields.is_numeric(field)
            or fields.follows(field, time)
            or fields.follows(time, field)
        )
        and not (_is(_STARTS, fields, field) and _ends_a_few_together(fields, time, field))
    ]
    return _by_values(fields, rivals, reading)


def _ends_a_few_together(fields: TimeFields, time: TimeField, start: TimeField) -> bool:
    return fields.follows(time, start) and not fields.is_of_the_case(time, start, _SIMULTANEOUS)


def _is_no_date(fields: TimeFields, field: TimeField) -> bool:
    """Durations and flags have fewer digits than a date in an unusual form."""
    return all(sum(map(str.isdigit, text)) < 5 for text in fields.cells.filled(field.column))


def _completion_of(
    fields: TimeFields, start: TimeField, taken: Collection[int | None]
) -> TimeField | None:
    later = [
        field
        for field in fields.others({*taken, *start}, start)
        if not (_is(_NOT_OF_THE_EVENT, fields, field) or _is(_TECHNICAL, fields, field))
        and not fields.is_of_the_case(field, start, _chance(fields, field))
        and (
            fields.follows(field, start, _ERRORS_OF_A_STOP)
            if _is(_STOPS, fields, field)
            else fields.follows(field, start)
        )
    ]
    later = [field for field in later if _is(_STOPS, fields, field)] or later
    return later[0] if len(later) == 1 else None


def _chance(fields: TimeFields, field: TimeField) -> int:
    return _SIMULTANEOUS if _is(_STOPS, fields, field) else 1


def _by_values(fields: TimeFields, found: list[TimeField], reading: Reading) -> TimeField | None:
    left = [field for field in found if not _is(_NOT_OF_THE_EVENT, fields, field)] or found
    if len(left) <= 8:
        left = [
            field
            for field in left
            if not any(
                fields.is_of_the_case(field, other, _chance(fields, field)) for other in left
            )
        ]
    if len(left) > 2:
        left = [field for field in left if not _is(_TECHNICAL, fields, field)] or left
    if len(left) < 2:
        return left[0] if left else None
    if len(left) == 2:
        for later, earlier in (left[::-1], left):
            if fields.follows(later, earlier):
                return later
    raise reading.error(
        f"each of the columns {listed(list(map(fields.name, left)))} holds times. Choose the one "
        "that orders the events with --timestamp, or pass --wide if each is a step."
    )


def _is(pattern: re.Pattern[str], fields: TimeFields, field: TimeField) -> bool:
    return bool(pattern.search(plain_name(fields.cells.header[field.column])))


def _explain(
    fields: TimeFields,
    time: TimeField,
    start: TimeField | None,
    taken: Collection[int],
    reading: Reading,
) -> None:
    header, name = fields.cells.header, quoted(fields.name(time))
    ending = "To order by another column, pass --timestamp."
    is_named = time.column in matching(header, f"{PLAIN_TIMES}|{EVENT_TIMES}")
    if is_named and reading.options.start is not None:
        return
    if start is not None:
        notice = (
            f"Events are ordered by {name}; their start, {quoted(fields.name(start))}, is kept "
            f"as an attribute. {ending}"
        )
        if not fields.follows(time, start) and fields.follows(start, time):
            notice += f" The start is the later of the two, so check that {name} is the end."
    elif time.column in matching(header, START_TIMES):
        notice = f"Events are ordered by their start, {name}, as no column has a completion time."
        others = list(map(fields.name, fields.others({*taken, *time})))
        if time.clock is not None:
            clocks = filter(fields.is_clock, range(len(header)))
            others += [f"{header[time.column]}+{header[i]}" for i in clocks if i != time.clock]
        if others:
            notice = (
                f"Events are ordered by their start, {name}. If the completion is in "
                f"{listed(others)}, name it with --timestamp."
            )
    elif not is_named:
        notice = f"Events are ordered by {name}, which was chosen because it holds times. {ending}"
    elif kept := sorted(set(matching(header, f"{START_TIMES}|{EVENT_TIMES}")) - set(time)):
        other = quoted(header[kept[0]])
        notice = f"Events are ordered by {name}; {other} is kept as an attribute. {ending}"
    elif (later := _completion_of(fields, time, taken)) and fields.changes_within_a_case(later):
        notice = (
            f"Events are ordered by {name}. {quoted(fields.name(later))} is never earlier: if it "
            "is their completion, name it with --timestamp."
        )
    else:
        return
    reading.notices.append(notice)


def _mention_lone_clock(fields: TimeFields, time: TimeField, reading: Reading) -> None:
    cells = fields.cells
    if time.clock is not None or cells.kind(time.column) is not Kind.DATE:
        return
    date = cells.header[time.column]
    if clocks := [name for i, name in enumerate(cells.header) if cells.kind(i) is Kind.CLOCK]:
        reading.notices.append(
            f"{quoted(date)} has no time of day, and {quoted(clocks[-1])} seems to hold one. If "
            f"they belong together, ingest with --timestamp {quoted(f'{date}+{clocks[-1]}')}."
        )
