"""Turns the traces of an XES log into cases and events."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import compress
from typing import Any

import numpy as np

from poconf_db.readers.attributes import to_json
from poconf_db.readers.encodings import text_blocks, xml_encoding
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import (
    EventBatch,
    Reading,
    SortValue,
    activity_names,
    joined_ids,
    listed,
    name_problems,
    quoted,
)
from poconf_db.readers.tables.sort_keys import SortColumn
from poconf_db.readers.times.column import TimeColumn
from poconf_db.readers.xes.defaults import Defaults
from poconf_db.readers.xes.keys import Preview, choose_keys
from poconf_db.readers.xes.parser import Date, XesParser
from poconf_db.readers.xes.values import Attributes, Trace, texts_of

_NO_DATE = ("", "nat", "nan", "none", "null")


def read_xes(file: LogFile, reading: Reading) -> Iterator[EventBatch]:
    return _XesEvents(file, reading).batches()


class _XesEvents:
    def __init__(self, file: LogFile, reading: Reading) -> None:
        self._file = file
        self._reading = reading
        self._encoding = xml_encoding(file, reading)
        self._parser = XesParser(reading)
        self._defaults = Defaults()
        self._name_counts: dict[str, int] = {}
        self._seen: Counter[str] = Counter()
        reading.detected.update(format="xes", encoding=self._encoding)
        # These passes get a copy of the reading, so that they count nothing.
        preview = Preview(lambda: self._traces(XesParser(replace(reading))))
        self._keys = keys = choose_keys(preview, reading)
        self._times = self._sort = None
        if keys.has_times:
            self._times = TimeColumn(reading, keys.timestamp, reading.options.time_format)
            self._times.settle(preview.column(keys.timestamp), recall=True)
            if keys.order_by is not None:
                self._sort = SortColumn(
                    reading, keys.order_by, partial(preview.column, keys.order_by)
                )
        self._other_dates = TimeColumn(replace(reading, notices=[]), "date", None)

    def batches(self) -> Iterator[EventBatch]:
        for traces in self._traces(self._parser):
            self._check_dates(self._parser.odd_dates)
            self._parser.odd_dates.clear()
            if traces:
                yield self._read(traces)
        self._report()

    def _traces(self, parser: XesParser) -> Iterator[list[Trace]]:
        return parser.parse(text_blocks(self._file, self._encoding, self._reading))

    def _read(self, traces: list[Trace]) -> EventBatch:
        ids = self._case_ids(traces)
        case_ids = [id_ for id_, trace in zip(ids, traces, strict=True) for _ in trace.events]
        events = [event for trace in traces for event in trace.events]
        unfilled = [] if self._times else [self._keys.timestamp]
        self._defaults.fill(events, self._parser.defaults["event"], but=unfilled)
        lifecycles = [
            each or None for each in texts_of([event.get(self._keys.lifecycle) for event in events])
        ]
        problems: list[tuple[str, dict[int, str]]] = []
        sort_values: list[SortValue] | None = None
        if self._sort and (key := self._keys.order_by):
            sort_values, unread = self._sort.read(texts_of([e.get(key) for e in events], True))
            problems.append((key, unread))
        activities = activity_names(texts_of(_take(events, self._keys.activity)))
        problems.append((self._keys.activity, name_problems("activity", activities)))
        instants, offsets = None, np.zeros(len(events), np.int64)
        if self._times:
            texts = texts_of(_take(events, self._keys.timestamp), True)
            instants, offsets, is_read = self._times.read(texts)
            rows = np.flatnonzero(~is_read).tolist()
            problems.append(
                (self._keys.timestamp, {i: self._times.problem(texts[i]) for i in rows})
            )

        is_valid = self._reject(traces, events, problems)

        def kept(values: Sequence[Any]) -> Sequence[Any]:
            return values if is_valid.all() else list(compress(values, is_valid))

        attributes = [trace.attributes for trace in traces]
        self._defaults.fill(attributes, self._parser.defaults["trace"], but=self._keys.case)
        return EventBatch(
            cases=dict(zip(ids, to_json(attributes), strict=True)),
            case_ids=kept(case_ids),
            activities=kept(activities),
            lifecycles=kept(lifecycles),
            instants=None if instants is None else instants[is_valid],
            utc_offsets=offsets[is_valid],
            sort_values=None if sort_values is None else kept(sort_values),
            attributes=to_json(kept(events)),
        )

    def _reject(
        self,
        traces: list[Trace],
        events: list[Attributes],
        problems: list[tuple[str, dict[int, str]]],
    ) -> np.ndarray:
        """Rejects the events that have a problem, and marks the others."""
        is_valid = np.ones(len(events), bool)
        invalid = sorted({row for _, rows in problems for row in rows})
        lines = [line for trace in traces for line in trace.event_lines] if invalid else []
        for row in invalid:
            key, problem = next((key, rows[row]) for key, rows in problems if row in rows)
            fix = "Correct it"
            if key == self._keys.activity and events[row]:
                fix += f", choose one of {listed(list(events[row]))} with --activity"
            self._reading.reject(
                f"event at line {lines[row]}, attribute {quoted(key)}", problem, fix
            )
            is_valid[row] = False
        return is_valid

    def _case_ids(self, traces: list[Trace]) -> list[str]:
        """The traces' names, with a number where that is needed to keep them apart."""
        keys = self._keys.case
        ids = list(joined_ids([texts_of([t.attributes.get(key) for t in traces]) for key in keys]))
        for index, problem in name_problems("case", ids).items():
            if ids[index].strip():
                raise self._reading.error(f"{problem}. Shorten it.", f"line {traces[index].line}")
        counts, named = self._name_counts, []
        for index, name in enumerate(ids):
            if name in counts or not name.strip():
                ids[index] = self._made_up_id(name)
            else:
                counts[name] = 1
                named.append(traces[index].attributes)
        if len(keys) == 1:
            _take(named, keys[0])
        self._seen["named"] += len(named)
        return ids

    def _made_up_id(self, name: str) -> str:
        counts, is_named = self._name_counts, bool(name.strip())
        self._seen["renamed" if is_named else "unnamed"] += 1
        name = name if is_named else "trace"
        # The load's number keeps these apart from the made-up ids of earlier files. An
        # overlapping export repeats its namesakes, though, and they must be known again.
        is_apart = self._reading.earlier and not (is_named and self._reading.options.skip_known)
        load = f".{len(self._reading.earlier) + 1}" if is_apart else ""
        counter = name if is_named else ""
        while True:
            counts[counter] = counts.get(counter, 0) + 1
            if (case_id := f"{name}#{counts[counter]}{load}") not in counts:
                counts[case_id] = 1
                return case_id

    def _check_dates(self, dates: list[Date]) -> None:
        """Dates that do not order events are kept as written, once they are known to be dates."""
        others = [date for date in dates if date.key != self._keys.timestamp]
        if self._reading.options.skip_invalid:
            return
        is_valid = self._other_dates.read([date.text.strip() for date in others]).is_valid
        for date in compress(others, ~is_valid):
            if date.text.strip().lower() not in _NO_DATE:
                raise self._reading.error(
                    f"cannot read {quoted(date.text)} as a date. Correct it, or pass "
                    "--skip-invalid to keep it as text.",
                    f"line {date.line}, attribute {quoted(date.key)}",
                )

    def _report(self) -> None:
        reading, seen = self._reading, self._seen
        if reading.options.case and not seen["named"] and seen["unnamed"]:
            raise reading.error(
                f"no trace has the attribute {quoted(reading.options.case)}. Check --case."
            )
        (reading.log_attributes,) = to_json([self._parser.log_attributes])
        reading.detected["date_attributes"] = sorted(
            self._parser.date_keys - {self._keys.timestamp}
        )
        if self._sort:
            self._sort.report()
        if self._times:
            self._times.report()
        else:
            self._report_no_times()
        if seen["renamed"] or seen["unnamed"]:
            reading.notices.append(
                f"{seen['renamed']:,} traces repeat a name and {seen['unnamed']:,} have none. "
                "They stay separate cases, with ids such as 'name#2' and 'trace#1'."
            )
        if seen["unnamed"] and reading.options.skip_known and reading.earlier:
            reading.notices.append(
                f"--skip-known cannot know the {seen['unnamed']:,} traces without a name again, "
                "so they were added as new cases."
            )
        self._report_defaults()

    def _report_defaults(self) -> None:
        notices, left_empty = self._reading.notices, self._defaults.left_empty
        filled = self._defaults.filled
        if count := filled[self._keys.activity] + filled[self._keys.timestamp]:
            notices.append(f"{count:,} missing activities or times took the log's global default.")
        if left_empty:
            notices.append(
                f"The global defaults of {listed(sorted(left_empty))} are placeholders, so "
                f"{left_empty.total():,} missing values stay missing."
            )

    def _report_no_times(self) -> None:
        notice = "The log has no timestamps, so each case is taken as certain, in file order."
        if dates := sorted(self._parser.date_keys):
            notice += f" To order by one of its dates, {listed(dates)}, pass --timestamp."
        if self._reading.options.order_by is not None:
            notice += " --order-by only orders events with equal times, and was not used."
        self._reading.notices.append(notice)


def _take(elements: list[Attributes], key: str) -> list[Any]:
    """Removes an attribute from each element, unless it has attributes of its own to keep."""
    values = [element.pop(key, None) for element in elements]
    if dict in set(map(type, values)):
        for element, value in zip(elements, values, strict=True):
            if type(value) is dict:
                element[key] = value
    return values
