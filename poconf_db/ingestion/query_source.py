"""Ingests the rows of a query in the same database.

The rows stay in the server, but for those by which columns are recognised: mostly the first few.
Only where times or sort values are text, or numbers that stand for times, or clock times near a
change of offset, do the distinct ones come to Python, to be read exactly as a file's would be.
"""

from collections.abc import Sequence
from datetime import tzinfo
from functools import partial
from itertools import compress

from poconf_db.readers import limits
from poconf_db.readers.reading import Reading, name_problem, quoted, storable
from poconf_db.readers.tables.cells import Cells
from poconf_db.readers.tables.column_kinds import clock_width, joined
from poconf_db.readers.tables.columns import choose_columns
from poconf_db.readers.tables.sort_keys import SortColumn, report_empty_sort_values
from poconf_db.readers.times.column import TimeColumn
from poconf_db.readers.times.findings import PLACEHOLDERS
from poconf_db.store.logs.loads import Load
from poconf_db.store.logs.query_rows import QueryRows

_TIME_TYPES = ("date", "timestamp", "timestamptz")
_NUMBER_TYPES = ("int2", "int4", "int8", "numeric", "float4", "float8")
_ROLES = ("activity", "timestamp", "clock", "lifecycle", "order_by")


def write_query(statement: str, load: Load, reading: Reading) -> None:
    rows = QueryRows(load, storable(statement))
    types = rows.column_types
    header = list(types)
    reading.detected["format"] = "query"
    rows.fetch()
    cells = Cells(header, lambda: (partial(_column, part) for part in rows.cells()))
    columns = choose_columns(cells, reading)
    roles = {role: None if (i := getattr(columns, role)) is None else header[i] for role in _ROLES}
    roles["case"] = reading.detected["case"]
    attributes = (*columns.case_attributes.items(), *columns.event_attributes.items())
    kept = {header[index] for _, index in attributes}
    rows.pick_columns(roles, [header[index] for index in columns.case], kept)

    times = _read_times(rows, header[columns.timestamp], roles["clock"], reading)
    if sort_name := roles["order_by"]:
        _read_sorts(rows, sort_name, reading)
    _reject_invalid(rows, roles, times, reading)
    unsorted = rows.add_to_log({key: header[i] for key, i in columns.case_attributes.items()})
    if sort_name:
        report_empty_sort_values(reading, sort_name, unsorted)
    reading.detected["date_attributes"] = sorted(
        {key for key, index in attributes if types[header[index]] in _TIME_TYPES}
    )


def _column(rows: Sequence[list[str]], index: int) -> list[str]:
    return [row[index].strip() for row in rows]


def _read_times(rows: QueryRows, name: str, clock: str | None, reading: Reading) -> TimeColumn:
    kind = rows.column_types[name]
    is_date_and_time = clock is not None and (kind, rows.column_types[clock]) == ("date", "time")
    is_typed = is_date_and_time or (clock is None and kind in _TIME_TYPES)
    times = TimeColumn(reading, name, None if is_typed else reading.options.time_format)
    if is_typed:
        _read_typed_times(rows, times, reading.zone, is_naive=kind != "timestamptz")
        reading.detected["timezone"] = str(reading.zone)
    else:
        _read_written_times(rows, times, has_clock=clock is not None)
    times.report()
    return times


def _read_typed_times(rows: QueryRows, times: TimeColumn, zone: tzinfo, *, is_naive: bool) -> None:
    rows.read_times(zone, is_naive=is_naive)
    for texts in rows.unread_times() if is_naive and zone.utcoffset(None) is None else ():
        instants, offsets, is_valid = times.read(texts)
        rows.set_times(list(compress(texts, is_valid)), instants[is_valid], offsets[is_valid])
    found, counts = rows.time_findings(PLACEHOLDERS), times.findings.counts
    times.findings.days.update(filter(None, (found.first_day, found.last_day)))
    # The server has counted all rows, among them those that were read here.
    del counts["naive"], counts["dates"]
    for key in ("times", "midnights", "unknown"):
        counts[key] = getattr(found, key)


def _read_written_times(rows: QueryRows, times: TimeColumn, *, has_clock: bool) -> None:
    def parts(texts: Sequence[str], index: int) -> list[str]:
        return [text.partition("\t")[index].strip() for text in texts]

    def as_in_a_file(texts: Sequence[str]) -> list[str]:
        if has_clock:
            return joined(parts(texts, 0), parts(texts, 2), width)
        return list(map(str.strip, texts))

    column = partial(rows.distinct_texts, of_times=True)
    width = clock_width(parts(texts, 2) for texts in column()) if has_clock else 0
    times.settle(map(as_in_a_file, column()), recall=True)
    for texts in column():
        instants, offsets, is_valid = times.read(as_in_a_file(texts))
        rows.set_times(list(compress(texts, is_valid)), instants[is_valid], offsets[is_valid])


def _read_sorts(rows: QueryRows, name: str, reading: Reading) -> None:
    kind = rows.column_types[name]
    if kind in _TIME_TYPES + _NUMBER_TYPES:
        rows.read_sorts(reading.zone, is_time=kind in _TIME_TYPES)
        sort_kind = "time" if kind in _TIME_TYPES else "number"
        reading.detected.update(order_by=name, sort_kind=sort_kind)
        return
    column = partial(rows.distinct_texts, of_times=False)
    sorts = SortColumn(reading, name, lambda: (list(map(str.strip, part)) for part in column()))
    for texts in column():
        values, problems = sorts.read(list(map(str.strip, texts)))
        rows.set_sorts({texts[i]: value for i, value in enumerate(values) if i not in problems})


def _reject_invalid(
    rows: QueryRows, roles: dict[str, str | None], times: TimeColumn, reading: Reading
) -> None:
    first = rows.drop_invalid(limits.CASE_ID_BYTES)
    if first is None:
        return
    problems = {
        "case": name_problem("case", first.case_id),
        "activity": name_problem("activity", first.activity),
        "timestamp": None if first.has_time else times.problem(first.written_time),
        "order_by": f"cannot read the sort value {quoted(first.written_sort)}",
    }
    role, problem = next((role, problem) for role, problem in problems.items() if problem)
    reading.reject(f"row {first.row_no}, column {quoted(roles[role])}", problem)
    reading.skipped_count = first.invalid_count
