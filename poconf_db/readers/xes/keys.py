"""Chooses the attributes of an XES log that give the case, the activity, the time and so on."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from itertools import islice
from typing import NamedTuple

from poconf_db.readers.reading import LIFECYCLE, Reading, quoted
from poconf_db.readers.tables.cells import Cells, Part
from poconf_db.readers.tables.headers import CASE_PREFIX
from poconf_db.readers.tables.lifecycle_column import lifecycle_by_values
from poconf_db.readers.tables.roles import flag_for
from poconf_db.readers.tables.time_fields import TimeField, TimeFields
from poconf_db.readers.tables.time_roles import find_start
from poconf_db.readers.texts import Texts, as_texts, lengths
from poconf_db.readers.xes.elements import Trace, texts_of

_NAME = "concept:name"
_TIME = "time:timestamp"


class Keys(NamedTuple):
    # Several, where the case is named by several attributes of the trace together.
    case: list[str]
    activity: list[str]
    timestamp: str
    has_times: bool
    lifecycle: str
    order_by: str | None


class Preview:
    """Passes over the traces before they are read. The first are parsed only once."""

    def __init__(self, traces: Callable[[], Iterator[list[Trace]]]) -> None:
        self._traces = lambda: (part for part in traces() if any(each.events for each in part))

    @cached_property
    def first(self) -> list[Trace]:
        return next(self._traces(), [])

    def parts(self) -> Iterator[list[Trace]]:
        yield self.first
        yield from islice(self._traces(), 1, None)

    def column(self, key: str) -> Iterator[Texts]:
        return (as_texts(_values(traces, key)) for traces in self.parts())

    def has(self, key: str) -> bool:
        return any(lengths(part).any() for part in self.column(key))


def choose_keys(preview: Preview, reading: Reading) -> Keys:
    case = _case_keys(preview, reading)
    activity = _activity_keys(preview, reading)
    time = _asked(preview, "timestamp", reading) or _TIME
    has_times = preview.has(time)
    lifecycle, start = (_asked(preview, role, reading) for role in ("lifecycle", "start"))
    if start == time:
        raise reading.error(f"{quoted(time)} cannot be both --start and the time. Check --start.")

    # The events as a table, whose first column tells their traces apart.
    found = (key for trace in preview.first for event in trace.events for key in event)
    header = ["", *dict.fromkeys([activity[0], time, *found])]
    cells = Cells(header, lambda: (_part(header, *part) for part in enumerate(preview.parts())))
    if lifecycle is None and LIFECYCLE not in header:
        index = lifecycle_by_values(cells, [0], 1, {0, 1}, reading)
        lifecycle = None if index is None else header[index]
    if start is None and has_times:
        field = find_start(TimeFields(cells, [0], reading), TimeField(header.index(time)), {0, 1})
        start = None if field is None or field.clock is not None else header[field.column]

    reading.detected.update(case="+".join(case), activity="+".join(activity))
    chosen = {"timestamp": has_times and time, "lifecycle": lifecycle, "start": has_times and start}
    reading.detected.update({role: key for role, key in chosen.items() if key})
    order_by = _asked(preview, "order_by", reading)
    return Keys(case, activity, time, has_times, lifecycle or LIFECYCLE, order_by)


def _asked(preview: Preview, role: str, reading: Reading) -> str | None:
    """The key that the role's flag names, or else that of an earlier load, if events have it."""
    key = getattr(reading.options, role)
    if key is None:
        return next(filter(preview.has, reading.recalled(role)), None)
    if not preview.has(key):
        raise reading.error(f"no event has the attribute {quoted(key)}. Check {flag_for(role)}.")
    return key


def _activity_keys(preview: Preview, reading: Reading) -> list[str]:
    known = {key for trace in preview.first for event in trace.events for key in event}
    asked = reading.options.activity
    for name in [asked] if asked else reading.recalled("activity"):
        if name not in known and known.issuperset(name.split("+")):
            return list(name.split("+"))
    return [asked or _asked(preview, "activity", reading) or _NAME]


def _case_keys(preview: Preview, reading: Reading) -> list[str]:
    known = {key for trace in preview.first for key in trace.attributes}

    def split(name: str) -> list[str]:
        return [name] if name in known else name.split("+")

    if reading.options.case:
        return split(reading.options.case)
    for name in reading.recalled("case"):
        if known.issuperset(keys := [key.removeprefix(CASE_PREFIX) for key in split(name)]):
            return keys
    return [_NAME]


def _part(header: list[str], number: int, traces: list[Trace]) -> Part:
    return partial(_cells, header, number, traces)


def _cells(header: list[str], number: int, traces: list[Trace], index: int) -> list[str]:
    if index == 0:
        return [f"{number} {n}" for n, trace in enumerate(traces) for _ in trace.events]
    return _values(traces, header[index])


def _values(traces: list[Trace], key: str) -> list[str]:
    return texts_of([event.get(key) for trace in traces for event in trace.events], True)
