"""Turns the traces of an XES log into cases and events."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import compress, repeat
from typing import Any

import numpy as np

from poconf_db.readers.batch import (
    EventBatch,
    activities_of,
    joined_activities,
    joined_ids,
    name_problems,
)
from poconf_db.readers.encodings import text_blocks, xml_encoding
from poconf_db.readers.files import LogFile
from poconf_db.readers.jsonb import to_json
from poconf_db.readers.reading import Reading, listed, quoted
from poconf_db.readers.tables.sort_keys import SortColumn
from poconf_db.readers.texts import Texts, as_texts, taken
from poconf_db.readers.times.column import TimeColumn
from poconf_db.readers.xes.defaults import Defaults
from poconf_db.readers.xes.elements import Attributes, Trace, texts_of
from poconf_db.readers.xes.keys import Preview, choose_keys
from poconf_db.readers.xes.parser import Date, XesParser

_NO_DATE = ("", "nat", "nan", "none", "null")


def read_xes(files: Sequence[LogFile], reading: Reading) -> Iterator[EventBatch]:
    """Traces of one name are one case if they are in different files, as in an append."""
    return _XesEvents(files, reading).batches()


class _XesEvents:
    def __init__(self, files: Sequence[LogFile], reading: Reading) -> None:
        self._files = files
        self._reading = reading
        self._defaults = Defaults()
        self._name_counts: dict[str, int] = {}
        self._seen: Counter[str] = Counter()
        self._log_attributes: Attributes = {}
        self._date_keys: set[str] = set()
        reading.detected.update(format="xes", encoding=xml_encoding(files[0], reading))
        # These passes get a copy of the reading, so that they count nothing.
        preview = Preview(
            lambda: (
                traces
                for file in files
                for traces in self._traces(file, XesParser(replace(reading, source=file.name)))
            )
        )
        self._keys = keys = choose_keys(preview, reading)
        self._times = self._sort = None
        if keys.has_times:
            formats = reading.options.time_formats
            self._times = TimeColumn(reading, keys.timestamp, formats, reading.no_time)
            self._times.settle(preview.column(keys.timestamp), recall=True)
            if keys.order_by is not None:
                self._sort = SortColumn(
                    reading, keys.order_by, partial(preview.column, keys.order_by)
                )
        self._other_dates = TimeColumn(replace(reading, notices=[]), "date")

    def batches(self) -> Iterator[EventBatch]:
        for file in self._files:
            self._reading.source, parser = file.name, XesParser(self._reading)
            for traces in self._traces(file, parser):
                self._check_dates(parser.odd_dates)
                parser.odd_dates.clear()
                if traces:
                    yield self._read(traces, parser.defaults)
            self._log_attributes = parser.log_attributes | self._log_attributes
            self._date_keys |= parser.date_keys
            # Only the count of the nameless goes on, which keeps them apart.
            self._name_counts = {"": self._name_counts.get("", 0)}
        self._report()

    def _traces(self, file: LogFile, parser: XesParser) -> Iterator[list[Trace]]:
        reading = replace(self._reading, source=file.name)
        return parser.parse(text_blocks(file, xml_encoding(file, reading), reading))

    def _read(self, traces: list[Trace], defaults: dict[str, Attributes]) -> EventBatch:
        keys, ids = self._keys, self._case_ids(traces)
        events = [event for trace in traces for event in trace.events]
        self._defaults.fill(events, defaults["event"], but=[] if self._times else [keys.timestamp])

        def column(key: str, *, is_trimmed: bool = False) -> Texts:
            return as_texts(texts_of(list(map(dict.get, events, repeat(key))), is_trimmed))

        lifecycles = column(keys.lifecycle)
        problems: list[tuple[str, dict[int, str]]] = []
        sort_values = times = None
        if self._sort and keys.order_by:
            sort_values, unread = self._sort.read(column(keys.order_by, is_trimmed=True))
            problems.append((keys.order_by, unread))
        if len(keys.activity) == 1:
            names = as_texts(texts_of(_take(events, keys.activity[0])))
        else:
            names = joined_activities(list(map(column, keys.activity)))
        problems.append((keys.activity[0], name_problems("activity", names)))
        is_kept, texts = np.ones(len(events), bool), []
        if self._times:
            texts = texts_of(_take(events, keys.timestamp), True)
            times = self._times.read(written := as_texts(texts))
            is_kept = ~self._times.stand_ins(written)
            self._reading.timeless_count += int((~is_kept).sum())
            rows = np.flatnonzero(is_kept & ~times.is_valid).tolist()
            problems.append((keys.timestamp, {i: self._times.problem(texts[i]) for i in rows}))
        is_kept[self._reject(traces, events, problems, texts)] = False
        kept = np.flatnonzero(is_kept)

        attributes = [trace.attributes for trace in traces]
        self._defaults.fill(attributes, defaults["trace"], but=keys.case)
        return EventBatch(
            case_ids=as_texts(ids),
            case_attributes=to_json(attributes),
            cases=np.repeat(np.arange(len(traces)), [len(each.events) for each in traces])[kept],
            activities=activities_of(taken(names, kept), taken(lifecycles, kept)),
            times=None if times is None else times.at(kept),
            sort_values=None if sort_values is None else sort_values[kept],
            attributes=taken(to_json(events), kept),
            columns={},
        )

    def _reject(
        self,
        traces: list[Trace],
        events: list[Attributes],
        problems: list[tuple[str, dict[int, str]]],
        times: list[str],
    ) -> list[int]:
        """Rejects the events that have a problem, and returns their indexes."""
        invalid = sorted({row for _, rows in problems for row in rows})
        lines = [line for trace in traces for line in list(trace.lines)[1:]] if invalid else []
        for row in invalid:
            key, problem = next((key, rows[row]) for key, rows in problems if row in rows)
            fix = "Correct it"
            if key in self._keys.activity and events[row]:
                fix += f", choose one of {listed(list(events[row]))} with --activity"
            elif key == self._keys.timestamp and self._times:
                fix = self._times.fix(times[row])
            self._reading.reject(
                f"event at line {lines[row]}, attribute {quoted(key)}", problem, fix
            )
        return invalid

    def _case_ids(self, traces: list[Trace]) -> list[str]:
        """The traces' names, with a number where that is needed to keep them apart."""
        keys = self._keys.case
        names = joined_ids(
            [as_texts(texts_of([t.attributes.get(k) for t in traces])) for k in keys]
        )
        ids: list[str] = names.to_pylist()
        for index, problem in name_problems("case", names).items():
            if ids[index].strip():
                line, *_ = traces[index].lines
                raise self._reading.error(f"{problem}. Shorten it.", f"line {line}")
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
        options = self._reading.options
        is_repeated = is_named and (options.skip_known or options.replace_cases)
        is_apart = self._reading.earlier and not is_repeated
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
        if self._reading.options.skip_invalid or not others:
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
        reading.log_attributes = to_json([self._log_attributes])[0].as_py()
        reading.detected["date_attributes"] = sorted(self._date_keys - {self._keys.timestamp})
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
        if count := sum(filled[key] for key in (*self._keys.activity, self._keys.timestamp)):
            notices.append(f"{count:,} missing activities or times took the log's global default.")
        if left_empty:
            notices.append(
                f"The global defaults of {listed(sorted(left_empty))} are placeholders, so "
                f"{left_empty.total():,} missing values stay missing."
            )

    def _report_no_times(self) -> None:
        notice = "The log has no timestamps, so each case is taken as certain, in file order."
        if dates := sorted(self._date_keys):
            notice += f" To order by one of its dates, {listed(dates)}, pass --timestamp."
        if self._reading.options.order_by is not None:
            notice += " --order-by only orders events with equal times, and was not used."
        self._reading.notices.append(notice)


def _take(elements: list[Attributes], key: str) -> list[Any]:
    """Removes an attribute from each element, unless it has attributes of its own to keep."""
    values = list(map(dict.pop, elements, repeat(key), repeat(None)))
    if dict in set(map(type, values)):
        for element, value in zip(elements, values, strict=True):
            if type(value) is dict:
                element[key] = value
    return values
