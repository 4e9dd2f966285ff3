"""Reads the starts of stored events from the attribute that holds them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import UTC
from typing import Any, NamedTuple

import numpy as np

from poconf_db.readers.reading import Reading, ReadOptions
from poconf_db.readers.tables.cells import Cells
from poconf_db.readers.tables.column_kinds import clock_width, joined
from poconf_db.readers.tables.row_blocks import cell_text
from poconf_db.readers.tables.time_fields import TimeField, TimeFields
from poconf_db.readers.tables.time_roles import find_start
from poconf_db.readers.texts import as_texts
from poconf_db.readers.times.column import Times, recalled_formats, try_times
from poconf_db.readers.times.zones import offsets_at, read_zones
from poconf_db.timezones import parse_timezone


class StartColumn(NamedTuple):
    """Where a load keeps its starts, and how it read its times."""

    # The attribute of the start, or those of its date and its time of day.
    keys: tuple[str, ...]
    # The attribute of each event's own zone, if it has one.
    zone_key: str | None
    options: ReadOptions
    # A query writes its typed times with the offset of the session, which means nothing.
    has_own_offsets: bool


def start_column(details: Mapping[str, Any]) -> StartColumn | None:
    """From what a load detected."""
    keys = tuple(details[role] for role in ("start", "start_clock") if role in details)
    if not keys:
        return None
    is_typed = details.get("format") == "query" and keys[0] in details.get("date_attributes", ())
    zone = parse_timezone(details["timezone"]) if "timezone" in details else UTC
    options = ReadOptions(
        time_formats=recalled_formats(details),
        no_time=tuple(details.get("no_time", ())),
        day_first=details.get("day_first"),
        timezone=zone,
    )
    return StartColumn(keys, details.get("timezone_column"), options, not is_typed)


def guess_start_column(
    details: Mapping[str, Any], events: Sequence[tuple[int, str, dict[str, Any]]]
) -> StartColumn | None:
    """For a load of schema 0001, which did not record its start column.

    `events` are some of the log's, each with its case, its time in ISO 8601 and its attributes.
    """
    if "timestamp" not in details or not events:
        return None
    cases, times, attributes = zip(*events, strict=True)
    header = ["", details["timestamp"], *dict.fromkeys(key for each in attributes for key in each)]

    def column(index: int) -> list[str]:
        cells = (cases, times)[index] if index < 2 else [a.get(header[index]) for a in attributes]
        return [cell_text(cell).strip() for cell in cells]

    reading = Reading("", ReadOptions(day_first=details.get("day_first")), [dict(details)])
    fields = TimeFields(Cells(header, lambda: iter([column])), [0], reading)
    start = find_start(fields, TimeField(1), {0, 1})
    keys = [header[index] for index in start or () if index is not None]
    return start_column({**details, **dict(zip(("start", "start_clock"), keys, strict=False))})


class StartReader:
    def __init__(self, column: StartColumn) -> None:
        self.column = column
        self._day_first = column.options.day_first

    def texts(self, cells: Sequence[Sequence[str]]) -> list[str]:
        """The starts as written, from the cells of each of the column's keys."""
        dates, *clocks = (list(map(str.strip, each)) for each in cells)
        if clocks:
            dates = joined(dates, clocks[0], clock_width(clocks)).to_pylist()
        return ["" if text in self.column.options.no_time else text for text in dates]

    def read(
        self, texts: Sequence[str], zone_names: Sequence[str], completions: np.ndarray
    ) -> Times:
        column, written = self.column, as_texts(texts)
        zones = read_zones(as_texts(list(map(str.strip, zone_names)))) if column.zone_key else None
        options = replace(column.options, day_first=self._day_first is not False)
        times = try_times(written, options, zones)
        if self._day_first is None:
            # The completions did not show whether the day comes first, so the better fit does.
            other = try_times(written, replace(options, day_first=False), zones)
            fits = [_fit(each, completions) for each in (times, other)]
            if fits[0] != fits[1]:
                self._day_first = fits[0] > fits[1]
                times = times if self._day_first else other
        if not column.has_own_offsets:
            times.utc_offsets[:] = offsets_at(times.instants, options.timezone or UTC)
        return times


def _fit(starts: Times, completions: np.ndarray) -> tuple[int, float]:
    gaps = np.abs(completions - starts.instants)[starts.is_valid]
    return len(gaps), -gaps.sum(dtype=float)
