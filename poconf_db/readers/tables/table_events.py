"""Turns the rows of any table into events."""

import shlex
from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np
import pyarrow as pa

from poconf_db.readers.batch import (
    EventBatch,
    activities_of,
    joined_activities,
    joined_ids,
    last_values,
    name_problems,
)
from poconf_db.readers.jsonb import json_objects
from poconf_db.readers.reading import Reading, quoted, spoiled_id_notice
from poconf_db.readers.tables.case_lists import seeming_list, split_lists
from poconf_db.readers.tables.cells import Cells, Converter
from poconf_db.readers.tables.column_kinds import Kind, clock_width, joined
from poconf_db.readers.tables.columns import choose_columns
from poconf_db.readers.tables.conversion import JsonColumn, inexact_number
from poconf_db.readers.tables.row_blocks import Block, Table, cell_text
from poconf_db.readers.tables.sort_keys import SortColumn
from poconf_db.readers.tables.time_fields import TimeField
from poconf_db.readers.texts import Texts, as_texts, distinct, lengths, taken, trimmed
from poconf_db.readers.times.column import TimeColumn
from poconf_db.readers.times.zones import read_zones

# For a column, or for rows as a whole: what is wrong, by the index of the event.
_Problems = list[tuple[int | None, Mapping[int, str]]]


def read_table(table: Table, reading: Reading) -> Iterator[EventBatch]:
    events = _TableEvents(table, reading)
    for block in table.blocks():
        yield events.read(block)
    events.report()


class _TableEvents:
    def __init__(self, table: Table, reading: Reading) -> None:
        self._table = table
        self._reading = reading
        self._converter = converter = Converter(table, reading)
        self._inexact_id: float | None = None
        self._seeming_list: str | None = None
        self._empty_count, self._empty_case = 0, ""
        cells = Cells(table.header, converter.parts)
        self._columns = columns = choose_columns(cells, reading)
        # Only a time of day in digits needs a look at its whole column.
        clocks = (field.clock for field in columns.times if field.clock is not None)
        self._clock_widths = {
            i: clock_width(() if cells.kind(i) is Kind.CLOCK else converter.column(i))
            for i in clocks
        }
        name = table.header[columns.times[0].column]
        self._times = TimeColumn(reading, name, reading.options.time_formats, reading.no_time)
        self._times.settle(map(self._time_texts, table.blocks()), recall=True)
        self._sort = None
        if (index := columns.order_by) is not None:
            self._sort = SortColumn(reading, table.header[index], partial(converter.column, index))

    def read(self, block: Block) -> EventBatch:
        columns, header = self._columns, self._table.header
        id_parts = [self._converter.texts(block, index) for index in columns.case]
        time_texts = self._time_texts(block)
        rows, steps, case_ids = self._spread(joined_ids(id_parts), time_texts)
        time_texts = taken(time_texts, steps * len(block.numbers) + rows)

        def texts(index: int) -> Texts:
            return taken(self._converter.texts(block, index), rows)

        if columns.activity:
            names = joined_activities(list(map(texts, columns.activity)))
        else:
            names = taken(as_texts([header[field.column] for field in columns.times]), steps)
        broken = np.flatnonzero(np.isin(rows, list(block.problems))).tolist()
        problems: _Problems = [(None, {each: block.problems[rows[each]] for each in broken})]
        if len(id_parts) > 1:
            problems += [(index, name_problems("case", texts(index))) for index in columns.case]
        problems.append((columns.case[0], name_problems("case", case_ids)))
        problems.append((next(iter(columns.activity), None), name_problems("activity", names)))
        zones = sort_values = None
        if columns.zone is not None:
            zones = read_zones(written := trimmed(texts(columns.zone)))
            problem = "{} is no time zone, such as Europe/Berlin or +02:00"
            unknown = {i: problem.format(quoted(written[i])) for i in zones.unknown.tolist()}
            problems.append((columns.zone, unknown))
        if self._sort and columns.order_by is not None:
            sort_values, unread = self._sort.read(trimmed(texts(columns.order_by)))
            problems.append((columns.order_by, unread))
        source = block.columns[columns.times[0].column]
        # A query writes its instants with the offset of the session, which means nothing.
        are_instants = isinstance(source, JsonColumn) and source.type == "timestamptz"
        are_instants &= columns.times[0].clock is None
        times = self._times.read(time_texts, zones, are_instants=are_instants)

        is_timeless = self._times.stand_ins(time_texts)
        self._reading.timeless_count += int(is_timeless.sum())
        if not columns.activity:
            is_timeless |= lengths(time_texts) == 0
        is_valid = times.is_valid | is_timeless
        for _, found in problems:
            is_valid[list(found)] = False
        for each in np.flatnonzero(~is_valid).tolist():
            text, field = time_texts[each].as_py(), columns.times[steps[each]]
            self._reject(block.place(rows[each]), each, problems, text, field)

        kept = np.flatnonzero(is_valid & times.is_valid)
        # In a wide table, a row without any time is a case without events.
        in_cases = kept if columns.activity else np.flatnonzero(is_valid)
        case_ids, cases = distinct(taken(case_ids, in_cases))
        self._look_at_ids(block, case_ids)
        event_cases = cases[times.is_valid[in_cases]]
        empty = np.flatnonzero(np.bincount(event_cases, minlength=len(case_ids)) == 0)
        self._empty_count += len(empty)
        self._empty_case = case_ids[empty[-1]].as_py() if len(empty) else self._empty_case
        of_cases = {
            key: last_values(taken(values, rows[in_cases]), cases, len(case_ids))
            for key, values in self._converter.values(block, columns.case_attributes).items()
        }
        of_events = {
            key: taken(values, rows[kept])
            for key, values in self._converter.values(block, columns.event_attributes).items()
        }
        lifecycles = "" if columns.lifecycle is None else taken(texts(columns.lifecycle), kept)
        return EventBatch(
            case_ids=case_ids,
            case_attributes=json_objects(of_cases, len(case_ids)),
            cases=event_cases,
            activities=activities_of(taken(names, kept), lifecycles),
            times=times.at(kept),
            sort_values=None if sort_values is None else sort_values[kept],
            attributes=json_objects(of_events, len(kept)),
            columns={key: of_events[key] for key in columns.without_role},
        )

    def report(self) -> None:
        reading = self._reading
        self._times.report()
        if self._sort:
            self._sort.report()
        reading.detected["date_attributes"] = sorted(self._converter.date_keys)
        if self._inexact_id is not None:
            reading.notices.append(
                spoiled_id_notice(cell_text(self._inexact_id), "a number too long to be exact")
            )
        if self._empty_count:
            reading.notices.append(
                f"{self._empty_count:,} rows have no time in any step, such as "
                f"{quoted(self._empty_case)}, and are cases without events. Delete a row of totals."
            )
        if self._seeming_list:
            reading.notices.append(
                f"The case {quoted(self._seeming_list)} looks like a list of cases, and was taken "
                "as one. To give its events to each, ingest with --case-list."
            )
        if self._columns.zone_hint is not None and self._times.survey.counts["naive"]:
            index, is_readable = self._columns.zone_hint
            name = self._table.header[index]
            rewrite = "" if is_readable else "write the zones as Europe/Berlin or +02:00, and "
            reading.notices.append(
                f"{quoted(name)} holds time zones, but the times were read in {reading.zone}. If "
                f"they are local times, {rewrite}ingest with --timezone-column {shlex.quote(name)}."
            )

    def _spread(self, case_ids: Texts, times: Texts) -> tuple[np.ndarray, np.ndarray, Texts]:
        """The row, the time column and the case of each event. Mostly a row is one event."""
        row_count, rows = len(case_ids), np.arange(len(case_ids))
        if self._reading.is_on("case_list"):
            rows, case_ids = split_lists(case_ids)
            self._reading.has_case_lists |= len(rows) > row_count
        is_filled = lengths(times).reshape(-1, row_count).T > 0
        is_filled[:, 0] |= ~is_filled.any(axis=1)
        members, steps = np.nonzero(is_filled[rows])
        return rows[members], steps, taken(case_ids, members)

    def _time_texts(self, block: Block) -> Texts:
        """The time columns end to end."""
        columns = []
        for date, clock in self._columns.times:
            texts = trimmed(self._converter.texts(block, date))
            if clock is not None:
                clocks = trimmed(self._converter.texts(block, clock))
                texts = joined(texts, clocks, self._clock_widths[clock])
            columns.append(texts)
        return pa.concat_arrays(columns)

    def _look_at_ids(self, block: Block, case_ids: Texts) -> None:
        for index in self._columns.case:
            self._inexact_id = self._inexact_id or inexact_number(block.columns[index])
        if not self._reading.is_on("case_list"):
            self._seeming_list = self._seeming_list or seeming_list(case_ids)

    def _reject(
        self, place: str, event: int, problems: _Problems, time: str, field: TimeField
    ) -> None:
        column, problem = next(((c, of[event]) for c, of in problems if event in of), (None, ""))
        fix, detected = "Correct it", self._reading.detected
        if not problem:
            column, problem, fix = field.column, self._times.problem(time), self._times.fix(time)
            if not time and "start" in detected:
                fix += f", order by the start with --timestamp {quoted(detected['start'])}"
        if column is not None:
            place += f", column {quoted(self._table.header[column])}"
        self._reading.reject(place, problem, fix)
