"""What the times of a column show as a whole, and the user may not expect."""

from collections import Counter
from datetime import UTC, date, timedelta

import numpy as np

from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.times.values import DAY

_EPOCH = date(1970, 1, 1)
# Databases and spreadsheets put midnight of these days where a time is unknown.
PLACEHOLDERS = ["1753-01-01", "1899-12-30", "1899-12-31", "1900-01-01", "1970-01-01"]
_PLACEHOLDER_TIMES = np.array(PLACEHOLDERS, "datetime64[us]").astype(np.int64)
# More than an hourly clock would give.
_CHANCE_MIDNIGHTS = 0.05
_MONTHS = 12
# Seconds since 1970 that give an earlier year may as well be elapsed milliseconds.
_RECENT_YEAR = 2005


class TimeFindings:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        # The first and the last day of each part of the column.
        self.days: set[date] = set()
        # The days of the month, in dates whose form shows which part is the day, and in the others.
        self._days_in_fixed_forms: set[int] = set()
        self._days_in_open_forms: set[int] = set()

    def add_times(self, local: np.ndarray) -> None:
        """`local` holds times as their clocks showed them."""
        if local.size:
            self.days.update(_EPOCH + timedelta(int(t // DAY)) for t in (local.min(), local.max()))
            midnights = local[local % DAY == 0]
            placeholders = int(np.isin(midnights, _PLACEHOLDER_TIMES).sum())
            self.counts.update(times=len(local), midnights=len(midnights), unknown=placeholders)

    def add_days_of_month(self, days: np.ndarray, *, is_open: bool) -> None:
        seen = self._days_in_open_forms if is_open else self._days_in_fixed_forms
        seen.update(np.flatnonzero(np.bincount(days)).tolist())

    @property
    def has_open_dates(self) -> bool:
        return bool(self._days_in_open_forms)

    def mention_guessed_unit(self, reading: Reading, unit: str, example: str) -> None:
        """Nothing in a number says that it is a date."""
        if self.days and (unit == "spreadsheet" or min(self.days).year < _RECENT_YEAR):
            reading.notices.append(
                f"Numbers such as {quoted(example)} were read as dates from {min(self.days)} to "
                f"{max(self.days)}, as with --time-format {unit}. If they are elapsed time, pass "
                "--time-format elapsed-s, or elapsed-ms, elapsed-min, elapsed-h or elapsed-d."
            )

    def report(self, reading: Reading) -> None:
        counts, zone, notices = self.counts, reading.zone, reading.notices
        if self.days:
            reading.detected.update(first_day=str(min(self.days)), last_day=str(max(self.days)))
        if counts["naive"] or (counts["epoch"] and zone != UTC):
            reading.detected["timezone"] = str(zone)
        if 0 < counts["naive"] < counts["times"]:
            notices.append(
                f"{counts['naive']:,} of {counts['times']:,} times have no UTC offset and were "
                f"read in {zone}. If they belong to another zone, name it with --timezone."
            )
        if counts["repeated"]:
            notices.append(
                f"{counts['repeated']:,} times fall in an hour that a clock change in {zone} "
                "repeats. They were read with the offset from before the change."
            )
        if counts["skipped"]:
            notices.append(
                f"{counts['skipped']:,} times fall in an hour that a clock change in {zone} "
                "skips, so check --timezone. They were put at the moment of the change, in the "
                "order of their clock times."
            )
        # Typed files and many exports write a date alone as midnight.
        by_chance = max(1, _CHANCE_MIDNIGHTS * counts["times"])
        if (counts["dates"] or counts["midnights"] > by_chance) and (
            counts["midnights"] < counts["times"]
        ):
            notices.append(
                f"{counts['midnights']:,} of {counts['times']:,} times are dates alone or "
                "midnight, and come before their day's other events. To leave their place "
                "in the day open, analyze with --midnight day. To tie all events of a day, use "
                "--granularity day."
            )
        if counts["unknown"] and max(self.days).year > _EPOCH.year:
            notices.append(
                f"{counts['unknown']:,} of {counts['times']:,} times are a day such as 1900-01-01 "
                "or 1970-01-01, and come first in their cases. If they stand for unknown times, "
                "empty them and pass --skip-invalid."
            )
        if self._seem_half_converted():
            notices.append(
                "Dates up to the 12th of a month are in one form, and later ones in another. A "
                "spreadsheet does that when it opens dates of another locale, and then it has "
                "swapped the day and the month of the former. If so, ingest the original export."
            )

    def _seem_half_converted(self) -> bool:
        converted, left = self._days_in_fixed_forms, self._days_in_open_forms
        return bool(converted and left) and max(converted) <= _MONTHS < min(left)
