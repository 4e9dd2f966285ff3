"""Turns clock times of a zone into instants, also where the clock is put forward or back."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from datetime import datetime, timedelta, timezone, tzinfo
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from poconf_db.errors import InputError
from poconf_db.readers.texts import Texts, distinct
from poconf_db.readers.times.clocks import DAY, SECOND
from poconf_db.readers.times.layouts import ZONE_HOURS
from poconf_db.timezones import parse_timezone

_EPOCH = datetime(1970, 1, 1)
_HOURS = re.compile(r"[-+]?(\d|1[0-4])([.,](0+|50?|[27]5))?", re.ASCII)


class Zones(NamedTuple):
    """The zone of each row, as an index among the distinct ones. None is the log's own."""

    zones: list[tzinfo | None]
    of_row: np.ndarray
    # The rows that name something that is no zone.
    unknown: np.ndarray


class Placed(NamedTuple):
    instants: np.ndarray
    utc_offsets: np.ndarray
    # How many of the times the clock showed twice, and how many it never showed.
    repeated: int
    skipped: int


class _Change(NamedTuple):
    """A change of offset, with the rows of its day. `at` is the first time of the new offset."""

    rows: np.ndarray
    at: int
    before: int
    after: int


def read_zones(texts: Texts) -> Zones:
    written, index = distinct(texts)
    names = written.to_pylist()
    zones = list(map(zone_named, names))
    unknown = [i for i, name in enumerate(names) if name and zones[i] is None]
    return Zones(zones, index, np.flatnonzero(np.isin(index, unknown)))


@lru_cache(maxsize=1024)
def zone_named(text: str) -> tzinfo | None:
    """From a name, an offset or a number of hours. -300 is none: it may be minutes, either way."""
    if _HOURS.fullmatch(text):
        return timezone(timedelta(hours=float(text.replace(",", "."))))
    try:
        is_unsigned = re.fullmatch(r"\d\d?:\d\d", text)
        zone = parse_timezone(f"+{text}" if is_unsigned else text) if text else None
    except InputError:
        hours = ZONE_HOURS.get(text.upper())
        return None if hours is None else timezone(timedelta(hours=hours))
    return None if re.fullmatch(r"[-+]\d{3}", text) else zone


def offsets_at(instants: np.ndarray, zone: tzinfo) -> np.ndarray:
    return _Zone(zone, are_instants=True).offsets(instants)[0]


def place_clocks(local: np.ndarray, zone: tzinfo) -> Placed:
    """A time that the clock shows twice is the first. One that it skips keeps its order."""
    offsets, changes = _Zone(zone, are_instants=False).offsets(local)
    instants = local - offsets * SECOND
    repeated = skipped = 0
    for change in changes:
        clocks, width = local[change.rows], abs(change.after - change.before)
        count = int(((clocks >= change.at - width * SECOND) & (clocks < change.at)).sum())
        if change.after < change.before:
            repeated += count
        else:
            skipped += count
            _squeeze(change, clocks, instants, offsets)
    return Placed(instants, offsets, repeated, skipped)


def _squeeze(
    change: _Change, clocks: np.ndarray, instants: np.ndarray, offsets: np.ndarray
) -> None:
    """No instant is left for a skipped time, so each skipped second gets a microsecond.

    They go just before the change. If the clock jumps at midnight they go just after it, to keep
    their date, and the first real time moves behind them.
    """
    width = change.after - change.before
    first_skipped = change.at - width * SECOND
    moment = change.at - change.after * SECOND
    seconds = (clocks - first_skipped) // SECOND
    if first_skipped % DAY:
        is_moved = (seconds >= 0) & (seconds < width)
        instants[change.rows[is_moved]] = moment - width + seconds[is_moved]
    else:
        is_moved = (seconds >= 0) & (clocks < change.at + width)
        instants[change.rows[is_moved]] = moment + seconds[is_moved]
        offsets[change.rows[is_moved & (seconds > 0)]] = change.after


class _Zone:
    """Asks the zone twice for each day, and more often only on the day of a change."""

    def __init__(self, zone: tzinfo, *, are_instants: bool) -> None:
        self._zone = zone
        self._are_instants = are_instants

    def offsets(self, times: np.ndarray) -> tuple[np.ndarray, list[_Change]]:
        if self._zone.utcoffset(None) is not None:
            return np.full(len(times), self._offset(0)), []
        days, day_of = np.unique(times // DAY, return_inverse=True)
        starts = (days * DAY).tolist()
        offsets = np.array([self._offset(start) for start in starts], np.int64)[day_of]
        changes = list(self._changes(starts, day_of))
        for rows, at, _, after in changes:
            offsets[rows[times[rows] >= at]] = after
        return offsets, changes

    def _changes(self, starts: list[int], day_of: np.ndarray) -> Iterator[_Change]:
        for day, start in enumerate(starts):
            before, after = self._offset(start), self._offset(start + DAY, fold=1)
            if before != after:
                at = self._first_change(start)
                yield _Change(np.flatnonzero(day_of == day), at, before, after)

    def _first_change(self, start: int) -> int:
        before, seconds = self._offset(start), range(start, start + 2 * DAY, SECOND)
        return start + SECOND * bisect_left(seconds, True, key=lambda t: self._offset(t) != before)

    def _offset(self, microseconds: int, fold: int = 0) -> int:
        moment = _EPOCH + timedelta(microseconds=microseconds)
        moment = moment.replace(tzinfo=self._zone, fold=fold)
        east = (self._zone.fromutc(moment) if self._are_instants else moment).utcoffset()
        return int((east or timedelta()).total_seconds())
