"""What the times of a column show as a whole, and the user may not expect."""

import re
import shlex
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, date, timedelta

import numpy as np

from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.texts import Texts
from poconf_db.readers.times.clocks import DAY

_EPOCH = date(1970, 1, 1)
# Databases and spreadsheets put these days where a time is unknown.
_USUAL_STAND_INS = ("1753-01-01", "1899-12-30", "1899-12-31", "1900-01-01", "1970-01-01")
# In days. A longer pause parts two periods.
_LONG_PAUSE = 2 * 365
# A day that has several times of day is a stand-in only at this distance from the log.
_VERY_LONG_PAUSE = 20 * 365
_LIKELY_YEARS = range(1971, 2090)
# More than an hourly clock would give.
_CHANCE_MIDNIGHTS = 0.05
_MONTHS = 12
# Seconds since 1970 that give an earlier year may as well be elapsed milliseconds.
_RECENT_YEAR = 2005


@dataclass
class _LoneDay:
    example: str
    count: int = 0
    # Its earliest and latest times.
    times: set[int] = field(default_factory=set)


def no_time_flag(text: str) -> str:
    """The flag for a value, ready to paste."""
    is_plain = text.isprintable() and len(text) <= 60
    return f"--no-time {shlex.quote(text) if is_plain else 'VALUE'}"


class TimeSurvey:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        # The zones in which times fell into an hour that a clock change repeats or skips.
        self.changing_zones: set[str] = set()
        # Counted from 1970.
        self._days: set[int] = set()
        self._lone_days: dict[int, _LoneDay] = {}
        # The days of the month, in dates whose form shows which part is the day, and in the others.
        self._days_in_fixed_forms: set[int] = set()
        self._days_in_open_forms: set[int] = set()

    def add_times(self, local: np.ndarray, texts: Texts) -> None:
        """`local` holds times as their clocks showed them."""
        days = local // DAY
        self.counts.update(times=len(local), midnights=int((local == days * DAY).sum()))
        for period in _periods(np.unique(days)):
            self._days.update(period)
            # A day that stands alone in the log does so in each of its parts.
            for day in period if len(period) <= 2 else ():
                rows = np.flatnonzero(days == day)
                lone = self._lone_days.setdefault(day, _LoneDay(texts[rows[0]].as_py()))
                lone.count += len(rows)
                lone.times.update((local[rows].min(), local[rows].max()))

    def add_days_of_month(self, days: np.ndarray, *, is_open: bool) -> None:
        seen = self._days_in_open_forms if is_open else self._days_in_fixed_forms
        seen.update(np.flatnonzero(np.bincount(days)).tolist())

    @property
    def has_open_dates(self) -> bool:
        return bool(self._days_in_open_forms)

    def mention_guessed_unit(self, reading: Reading, unit: str, example: str) -> None:
        """Nothing in a number says that it is a date."""
        first, last = (_date(pick(self._days, default=0)) for pick in (min, max))
        if self._days and (unit == "spreadsheet" or first.year < _RECENT_YEAR):
            reading.notices.append(
                f"Numbers such as {quoted(example)} were read as dates from {first} to "
                f"{last}, as with --time-format {unit}. If they are elapsed time, pass "
                "--time-format elapsed-s, or elapsed-ms, elapsed-min, elapsed-h or elapsed-d."
            )

    def report(self, reading: Reading) -> None:
        counts, zone, notices = self.counts, reading.zone, reading.notices
        changing = " or ".join(sorted(self.changing_zones))
        if self._days:
            first, last = _date(min(self._days)), _date(max(self._days))
            reading.detected.update(first_day=str(first), last_day=str(last))
            notices += self._stand_ins()
        if counts["naive"] or (counts["epoch"] and zone != UTC):
            reading.detected["timezone"] = str(zone)
        if 0 < counts["naive"] < counts["times"]:
            notices.append(
                f"{counts['naive']:,} of {counts['times']:,} times have no UTC offset and were "
                f"read in {zone}. If they belong to another zone, name it with --timezone."
            )
        if counts["repeated"]:
            notices.append(
                f"{counts['repeated']:,} times fall in an hour that a clock change in {changing} "
                "repeats. They were read with the offset from before the change."
            )
        if counts["skipped"]:
            notices.append(
                f"{counts['skipped']:,} times fall in an hour that a clock change in {changing} "
                "skips, so check --timezone. They were put at the moment of the change, in the "
                "order of their clock times."
            )
        # Typed files and many exports write a date alone as midnight.
        by_chance = max(1, _CHANCE_MIDNIGHTS * counts["times"])
        are_dates = counts["dates"] or counts["midnights"] > by_chance
        if are_dates and 0 < counts["midnights"] < counts["times"]:
            notices.append(
                f"{counts['midnights']:,} of {counts['times']:,} times are dates alone or "
                "midnight, and come before their day's other events. To leave their place "
                "in the day open, analyze with --midnight day. To tie all events of a day, use "
                "--granularity day."
            )
        if self._seem_half_converted():
            notices.append(
                "Dates up to the 12th of a month are in one form, and later ones in another. A "
                "spreadsheet does that when it opens dates of another locale, and then it has "
                "swapped the day and the month of the former. If so, ingest the original export."
            )

    def _stand_ins(self) -> Iterator[str]:
        """Names the times that recur far outside the log's period."""

        def weight(period: list[int]) -> tuple[bool, int, int, int]:
            lone = self._lone_days.get(period[0], _LoneDay(""))
            return _date(period[0]).year in _LIKELY_YEARS, len(period), len(lone.times), period[0]

        periods = _periods(np.array(sorted(self._days)))
        main = max(periods, key=weight)
        for day in (day for each in periods if each is not main and len(each) <= 2 for day in each):
            lone, distance = self._lone_days[day], max(main[0] - day, day - main[-1])
            is_one_time = len(lone.times) == 1
            is_far = distance > max((main[-1] - main[0]) / 2, _VERY_LONG_PAUSE * (not is_one_time))
            if (is_far and lone.count > 1) or str(_date(day)) in _USUAL_STAND_INS:
                text = lone.example if is_one_time else re.split(r"[ T]\d\d?:", lone.example)[0]
                self.counts["midnights"] -= lone.count * (lone.times == {day * DAY})
                yield (
                    f"{lone.count:,} of {self.counts['times']:,} times are {quoted(text)}, far "
                    f"outside the log's period, and come {'first' if day < main[0] else 'last'} "
                    f"in their cases. If that stands for no time, ingest with {no_time_flag(text)}."
                )

    def _seem_half_converted(self) -> bool:
        converted, left = self._days_in_fixed_forms, self._days_in_open_forms
        return bool(converted and left) and max(converted) <= _MONTHS < min(left)


def _periods(days: np.ndarray) -> list[list[int]]:
    """Sorted days, cut at each long pause."""
    cuts = np.flatnonzero(np.diff(days) > _LONG_PAUSE) + 1
    return [period.tolist() for period in np.split(days, cuts)]


def _date(day: int) -> date:
    return _EPOCH + timedelta(day)
