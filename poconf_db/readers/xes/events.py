"""Turns the traces of an XES log into cases and events."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np

from poconf_db.readers.attributes import to_json
from poconf_db.readers.encodings import text_blocks, xml_encoding
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import (
    LIFECYCLE,
    EventBatch,
    Reading,
    SortValue,
    activity_names,
    listed,
    name_problems,
    quoted,
)
from poconf_db.readers.tables.sort_keys import SortColumn
from poconf_db.readers.times.column import TimeColumn
from poconf_db.readers.xes.parser import Date, XesParser
from poconf_db.readers.xes.values import Attributes, Trace

_NAME = "concept:name"
_TIME = "time:timestamp"
# Defaults that tools write to fill the place, and that no event really has.
_PLACEHOLDERS = ("__INVALID__", "1970-01-01", "1969-12-31")
_NO_DATE = ("", "nat", "nan", "none", "null")


def read_xes(file: LogFile, reading: Reading) -> Iterator[EventBatch]:
    return _XesEvents(file, reading).batches()


class _XesEvents:
    def __init__(self, file: LogFile, reading: Reading) -> None:
        options = reading.options
        self._file = file
        self._reading = reading
        self._encoding = xml_encoding(file, reading)
        self._case_key = options.case or _NAME
        self._activity_key = options.activity or _NAME
        self._time_key = options.timestamp or _TIME
        self._parser = XesParser(reading)
        self._name_counts: dict[str, int] = {}
        self._seen: Counter[str] = Counter()
        reading.detected.update(
            format="xes", encoding=self._encoding, case=self._case_key, activity=self._activity_key
        )
        for flag, key in (("--timestamp", options.timestamp), ("--order-by", options.order_by)):
            if key is not None and not self._has(key):
                raise reading.error(f"no event has the attribute {quoted(key)}. Check {flag}.")
        self._times = None
        if self._has(self._time_key):
            self._times = TimeColumn(reading, self._time_key, options.time_format)
            self._times.settle(self._column(self._time_key))
            reading.detected["timestamp"] = self._time_key
        self._other_dates = TimeColumn(replace(reading, notices=[]), "date", None)
        self._sort = None
        if (sort_key := options.order_by) is not None and self._times is not None:
            self._sort = SortColumn(reading, sort_key, lambda: self._column(sort_key))

    def batches(self) -> Iterator[EventBatch]:
        for traces in self._traces(self._parser):
            self._check_dates(self._parser.odd_dates)
            self._parser.odd_dates.clear()
            if traces:
                yield self._read(traces)
        self._report()

    def _traces(self, parser: XesParser) -> Iterator[list[Trace]]:
        return parser.parse(text_blocks(self._file, self._encoding, self._reading))

    def _column(self, key: str) -> Iterator[list[str]]:
        """One attribute of every event, in a pass of its own that counts nothing."""
        for traces in self._traces(XesParser(replace(self._reading))):
            yield _texts([event.get(key) for trace in traces for event in trace.events], True)

    def _has(self, key: str) -> bool:
        return any(map(any, self._column(key)))

    def _read(self, traces: list[Trace]) -> EventBatch:
        ids = self._case_ids(traces)
        case_ids = [id_ for id_, trace in zip(ids, traces, strict=True) for _ in trace.events]
        events = [event for trace in traces for event in trace.events]
        self._apply_defaults(events)
        lifecycles = [each or None for each in _texts([event.get(LIFECYCLE) for event in events])]
        problems: list[tuple[str, dict[int, str]]] = []
        sort_values: list[SortValue] | None = None
        if self._sort and (key := self._reading.options.order_by):
            sort_values, unread = self._sort.read(_texts([e.get(key) for e in events], True))
            problems.append((key, unread))
        activities = activity_names(_texts(_take(events, self._activity_key)))
        problems.append((self._activity_key, name_problems("activity", activities)))
        instants, offsets = None, np.zeros(len(events), np.int64)
        if self._times:
            texts = _texts(_take(events, self._time_key), True)
            instants, offsets, is_read = self._times.read(texts)
            rows = np.flatnonzero(~is_read).tolist()
            problems.append((self._time_key, {i: self._times.problem(texts[i]) for i in rows}))

        is_valid = self._reject(traces, events, problems)

        def kept(values: Sequence[Any]) -> Sequence[Any]:
            return values if is_valid.all() else list(compress(values, is_valid))

        defaults = self._parser.defaults["trace"]
        defaults = {key: value for key, value in defaults.items() if key != self._case_key}
        attributes = to_json([defaults | trace.attributes for trace in traces])
        return EventBatch(
            cases=dict(zip(ids, attributes, strict=True)),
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
            if key == self._activity_key and events[row]:
                fix += f", choose one of {listed(list(events[row]))} with --activity"
            self._reading.reject(
                f"event at line {lines[row]}, attribute {quoted(key)}", problem, fix
            )
            is_valid[row] = False
        return is_valid

    def _case_ids(self, traces: list[Trace]) -> list[str]:
        """The traces' names, with a number where that is needed to keep them apart."""
        ids = _texts([trace.attributes.get(self._case_key) for trace in traces])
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
        _take(named, self._case_key)
        self._seen["named"] += len(named)
        return ids

    def _made_up_id(self, name: str) -> str:
        counts, is_named = self._name_counts, bool(name.strip())
        self._seen["renamed" if is_named else "unnamed"] += 1
        name = name if is_named else "trace"
        # The load's number keeps these apart from the made-up ids of earlier files.
        load = f".{len(self._reading.earlier) + 1}" if self._reading.earlier else ""
        counter = name if is_named else ""
        while True:
            counts[counter] = counts.get(counter, 0) + 1
            if (case_id := f"{name}#{counts[counter]}{load}") not in counts:
                counts[case_id] = 1
                return case_id

    def _apply_defaults(self, events: list[Attributes]) -> None:
        for key, value in self._parser.defaults["event"].items():
            is_needed = key in (self._activity_key, self._time_key)
            if is_needed and str(value).startswith(_PLACEHOLDERS):
                continue
            if key == self._time_key and self._times is None:
                continue
            lacking = [event for event in events if key not in event]
            for event in lacking:
                event[key] = value
            self._seen["defaulted"] += len(lacking) if is_needed else 0

    def _check_dates(self, dates: list[Date]) -> None:
        """Dates that do not order events are kept as written, once they are known to be dates."""
        others = [date for date in dates if date.key != self._time_key]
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
                f"no trace has the attribute {quoted(self._case_key)}. Check --case."
            )
        (reading.log_attributes,) = to_json([self._parser.log_attributes])
        reading.detected["date_attributes"] = sorted(self._parser.date_keys - {self._time_key})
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
        if seen["defaulted"]:
            reading.notices.append(
                f"{seen['defaulted']:,} missing activities or times took the log's global default."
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


def _texts(values: list[Any], is_trimmed: bool = False) -> list[str]:
    texts = [value if type(value) is str else _text(value) for value in values]
    return list(map(str.strip, texts)) if is_trimmed else texts


def _text(value: Any) -> str:
    value = value.get("value") if isinstance(value, dict) else value
    return "" if value is None or isinstance(value, list) else str(value)
