"""Turns the rows of any table into events."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import partial
from itertools import compress
from typing import Any

from poconf_db.readers import limits
from poconf_db.readers.attributes import NO_ATTRIBUTES, json_value, rows_to_json
from poconf_db.readers.reading import (
    EventBatch,
    Reading,
    SortValue,
    activity_names,
    joined_ids,
    name_problems,
    quoted,
    spoiled_id_notice,
    storable,
)
from poconf_db.readers.tables.cells import Cells, Part
from poconf_db.readers.tables.column_kinds import clock_width, joined
from poconf_db.readers.tables.columns import Columns, choose_columns
from poconf_db.readers.tables.sort_keys import SortColumn
from poconf_db.readers.tables.table import EXACT_FLOATS, Block, Table, cell_text
from poconf_db.readers.times.column import TimeColumn


def read_table(table: Table, reading: Reading) -> Iterator[EventBatch]:
    events = _TableEvents(table, reading)
    for block in table.blocks():
        yield events.read(block)
    events.report()


class _TableEvents:
    def __init__(self, table: Table, reading: Reading) -> None:
        self._table = table
        self._reading = reading
        self._date_keys: set[str] = set()
        self._inexact_id: float | None = None
        self._columns: Columns = choose_columns(Cells(table.header, self._parts), reading)
        self._clock_width = 0
        if (clock := self._columns.clock) is not None:
            self._clock_width = clock_width(self._column(clock))
        name = table.header[self._columns.timestamp]
        self._times = TimeColumn(reading, name, reading.options.time_format)
        self._times.settle(map(self._time_texts, table.blocks()), recall=True)
        self._sort = None
        if (index := self._columns.order_by) is not None:
            self._sort = SortColumn(reading, table.header[index], partial(self._column, index))

    def read(self, block: Block) -> EventBatch:
        columns = self._columns
        id_parts = [self._names(block, index) for index in columns.case]
        case_ids = joined_ids(id_parts)
        activities = activity_names(self._texts(block, columns.activity))
        texts = self._time_texts(block)
        instants, offsets, is_valid = self._times.read(texts)
        sort_values: list[SortValue] | None = None
        problems = [
            (None, block.problems),
            *(
                (index, name_problems("case", part))
                for index, part in zip(columns.case, id_parts, strict=True)
            ),
            (None, name_problems("case", case_ids) if len(id_parts) > 1 else {}),
            (columns.activity, name_problems("activity", activities)),
        ]
        if self._sort and columns.order_by is not None:
            sort_values, unread = self._sort.read(self._trimmed(block, columns.order_by))
            problems.append((columns.order_by, unread))
        for _, rows in problems:
            is_valid[list(rows)] = False
        for row in (~is_valid).nonzero()[0].tolist():
            self._reject(block, row, problems, texts[row])

        lifecycles: Sequence[str | None] = [None] * len(texts)
        if columns.lifecycle is not None:
            written = self._names(block, columns.lifecycle)
            stored = {each: storable(each) or None for each in set(written)}
            lifecycles = [stored[each] for each in written]

        def kept(values: Sequence[Any]) -> Sequence[Any]:
            return values if is_valid.all() else list(compress(values, is_valid))

        def attributes(indexes: dict[str, int]) -> dict[str, Sequence[Any]]:
            return {key: kept(self._values(block, key, index)) for key, index in indexes.items()}

        case_ids = kept(case_ids)
        cases = _case_attributes(case_ids, attributes(columns.case_attributes))
        self._look_for_inexact_ids(block)
        return EventBatch(
            cases=cases,
            case_ids=case_ids,
            activities=kept(activities),
            lifecycles=kept(lifecycles),
            instants=instants[is_valid],
            utc_offsets=offsets[is_valid],
            sort_values=None if sort_values is None else kept(sort_values),
            attributes=rows_to_json(attributes(columns.event_attributes), len(case_ids)),
        )

    def report(self) -> None:
        self._times.report()
        if self._sort:
            self._sort.report()
        self._reading.detected["date_attributes"] = sorted(self._date_keys)
        if self._inexact_id is not None:
            self._reading.notices.append(
                spoiled_id_notice(cell_text(self._inexact_id), "a number too long to be exact")
            )

    def _look_for_inexact_ids(self, block: Block) -> None:
        if self._table.unit != "line" and self._inexact_id is None:
            cells = (cell for index in self._columns.case for cell in block.columns[index])
            inexact = (cell for cell in cells if type(cell) is float and abs(cell) >= EXACT_FLOATS)
            self._inexact_id = next(inexact, None)

    def _reject(
        self, block: Block, row: int, problems: list[tuple[int | None, dict[int, str]]], time: str
    ) -> None:
        column, problem = next(
            ((column, rows[row]) for column, rows in problems if row in rows),
            (self._columns.timestamp, self._times.problem(time)),
        )
        place = f"{self._table.unit} {block.numbers[row]}"
        if column is not None:
            place += f", column {quoted(self._table.header[column])}"
        fix, detected = "Correct it", self._reading.detected
        if column == self._columns.timestamp and not time and "start" in detected:
            fix += f", order by the start with --timestamp {quoted(detected['start'])}"
        self._reading.reject(place, problem, fix)

    def _parts(self) -> Iterator[Part]:
        return (partial(self._trimmed, block) for block in self._table.blocks())

    def _column(self, index: int) -> Iterator[list[str]]:
        return (self._trimmed(block, index) for block in self._table.blocks())

    def _texts(self, block: Block, index: int) -> Sequence[str]:
        cells = block.columns[index]
        if self._table.unit == "line":
            return cells
        texts = [cell if type(cell) is str else cell_text(cell) for cell in cells]
        self._check_lengths(block, index, texts)
        return texts

    def _trimmed(self, block: Block, index: int) -> list[str]:
        return list(map(str.strip, self._texts(block, index)))

    def _names(self, block: Block, index: int) -> Sequence[str]:
        return self._trimmed(block, index) if self._table.is_padded else self._texts(block, index)

    def _time_texts(self, block: Block) -> list[str]:
        dates = self._trimmed(block, self._columns.timestamp)
        if self._columns.clock is None:
            return dates
        return joined(dates, self._trimmed(block, self._columns.clock), self._clock_width)

    def _values(self, block: Block, key: str, index: int) -> Sequence[Any]:
        """A column's cells as JSON values."""
        if self._table.unit == "line":
            return self._trimmed(block, index)
        cells = block.columns[index]
        kinds = set(map(type, cells))
        if any(issubclass(kind, date) for kind in kinds):
            self._date_keys.add(key)
        if str in kinds:
            self._check_lengths(block, index, [each if type(each) is str else "" for each in cells])
        return cells if kinds <= {str, int, bool, type(None)} else list(map(json_value, cells))

    def _check_lengths(self, block: Block, index: int, texts: list[str]) -> None:
        longest = max(texts, key=len, default="")
        if len(longest) > limits.FIELD_CHARACTERS:
            raise self._reading.error(
                f"a value is longer than the limit of {limits.FIELD_CHARACTERS:,} characters. "
                "Shorten it, or drop the column.",
                f"row {block.numbers[texts.index(longest)]}, "
                f"column {quoted(self._table.header[index])}",
            )


def _case_attributes(
    case_ids: Sequence[str], columns: dict[str, Sequence[Any]]
) -> dict[str, bytes]:
    """Each case's last value in each column."""
    if not columns:
        return dict.fromkeys(case_ids, NO_ATTRIBUTES)
    cases = dict.fromkeys(case_ids)
    last_values: dict[str, Sequence[Any]] = {}
    for key, values in columns.items():
        pairs: Iterable[tuple[str, Any]] = zip(case_ids, values, strict=True)
        if "" in values or None in values:
            pairs = (pair for pair in pairs if pair[1] not in ("", None))
        last_values[key] = list(map(dict(pairs).get, cases))
    return dict(zip(cases, rows_to_json(last_values, len(cases)), strict=True))
