"""Reads a column of times in one way from top to bottom."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple, Self

import numpy as np

from poconf_db.readers.reading import Reading, ReadOptions, quoted
from poconf_db.readers.times import values as time_values
from poconf_db.readers.times.day_order import is_day_first, open_dates
from poconf_db.readers.times.findings import TimeFindings
from poconf_db.readers.times.layouts import (
    TO_SHAPE,
    USUAL_PATTERNS,
    Layout,
    find_layout,
    format_pattern,
)
from poconf_db.readers.times.shapes import by_shape
from poconf_db.readers.times.values import DURATION, SECOND, UNITS, Clocks
from poconf_db.readers.times.zones import offsets_at, place_clocks

_NUMBER_SHAPE = re.compile(r"-?0+(?:[.,]0*)?")
# Dates in bare digits that fall in the range of a unit. Few values may fit one by chance.
_DIGIT_FORMATS = ("%y%m%d", "%Y%m%d%H", "%y%m%d%H%M", "%y%m%d%H%M%S")
_CHANCE_FITS = 10
_CLOCK_SHAPE = re.compile(r"00?:00[0:.,]*(?: ?[AP]M)?", re.IGNORECASE)


class Times(NamedTuple):
    # Microseconds since 1970 in UTC, and the seconds east of UTC that each was written in.
    instants: np.ndarray
    utc_offsets: np.ndarray
    is_valid: np.ndarray

    @classmethod
    def unread(cls, size: int) -> Self:
        return cls(np.zeros(size, np.int64), np.zeros(size, np.int64), np.zeros(size, bool))


class TimeColumn:
    """Settles what the values leave open (day or month first, the unit of numbers), then reads."""

    def __init__(self, reading: Reading, name: str, time_format: str | None) -> None:
        self._reading = reading
        self._name = name
        self._place = f"column {quoted(name)}"
        self.unit: str | None = None
        self._use_format(time_format)
        self.day_first = reading.options.day_first
        self.findings = TimeFindings()
        self._example = ""

    def settle(self, column: Iterable[Sequence[str]], *, recall: bool = False) -> None:
        """Looks through as much of the column as it takes, which is mostly its first part.

        With `recall`, the column holds the times of the events, like that of earlier loads.
        """
        parts = iter(column)
        first = next((part for part in parts if any(part)), [])
        self._example = next(filter(None, first), "")
        if self._format is None:
            self.unit = self._guess_unit(first)
            if recall:
                self._recall_format(first)
            if self.unit and not self._is_unit_known:
                self._refuse_dates_in_digits(first)
        if self._format is None and self.day_first is None and any(open_dates(first)):
            self.day_first = is_day_first(chain([first], parts), self._name, self._reading)

    def read(self, texts: Sequence[str]) -> Times:
        times = Times.unread(len(texts))
        for shape, rows, group in by_shape(texts):
            is_number = self.unit is not None and _NUMBER_SHAPE.fullmatch(shape)
            if is_number and self.unit:
                clocks = time_values.read_numbers(group, self.unit, is_guessed=not self._format)
            elif self._is_elapsed and DURATION.fullmatch(shape):
                clocks = time_values.read_durations(group)
            elif layout := find_layout(shape, self._patterns):
                clocks = self._read_layout(group, layout)
            else:
                continue
            rows, local = rows[clocks.is_valid], clocks.local[clocks.is_valid]
            if self._is_elapsed:
                instants, offsets = local, np.zeros_like(local)
            elif is_number and clocks.offsets is not None:
                instants, offsets = local, offsets_at(local, self._reading.zone)
                self.findings.counts["epoch"] += len(local)
                self.findings.add_times(instants + offsets * SECOND)
            else:
                instants, offsets = self._place_clocks(clocks, local)
                self.findings.add_times(local)
            times.instants[rows], times.utc_offsets[rows] = instants, offsets
            times.is_valid[rows] = True
        return times

    def problem(self, text: str) -> str:
        """What is wrong with a value that was not read."""
        if not text:
            return "the time is empty"
        if self._format:
            return f"{quoted(text)} does not fit --time-format {self._format!r}"
        shape = text.translate(TO_SHAPE)
        if _CLOCK_SHAPE.fullmatch(shape):
            return (
                f"{quoted(text)} has no date (two columns are joined by --timestamp DATE+TIME, "
                "and elapsed time needs --time-format elapsed)"
            )
        if DURATION.fullmatch(shape) or (_NUMBER_SHAPE.fullmatch(shape) and len(text) != 8):
            return (
                f"cannot read {quoted(text)} as a time (elapsed time needs a --time-format such "
                "as elapsed-s)"
            )
        return f"cannot read {quoted(text)} as a time (an unusual form needs --time-format)"

    def report(self) -> None:
        """Records how the column was read, and says what the user may not expect."""
        if self._format or self.unit:
            self._reading.detected["time_format"] = self._format or self.unit
        if self.findings.has_open_dates:
            self._reading.detected["day_first"] = self.day_first
        if self.unit and not self._is_unit_known:
            self.findings.mention_guessed_unit(self._reading, self.unit, self._example)
        self.findings.report(self._reading)

    def _use_format(self, time_format: str | None) -> None:
        self._format = "epoch-s" if time_format == "%s" else time_format
        self.unit = self._format if self._format in UNITS else None
        self._is_unit_known = self.unit is not None
        self._is_elapsed = self.unit is not None and self.unit.startswith("elapsed")
        self._patterns: tuple[str, ...] = USUAL_PATTERNS
        if self._format is not None:
            self._patterns = () if self.unit else (format_pattern(self._format),)

    def _place_clocks(self, clocks: Clocks, local: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        if clocks.offsets is not None:
            offsets = clocks.offsets[clocks.is_valid]
            return local - offsets * SECOND, offsets
        instants, offsets, repeated, skipped = place_clocks(local, self._reading.zone)
        self.findings.counts.update(naive=len(local), repeated=repeated, skipped=skipped)
        return instants, offsets

    def _read_layout(self, texts: Sequence[str], layout: Layout) -> Clocks:
        fields = time_values.digit_fields(texts, layout)
        if "first" in fields and self.day_first is None:
            self.day_first = is_day_first([texts], self._name, self._reading)
        clocks = time_values.read_fields(fields, layout, bool(self.day_first))
        if "hour" not in fields:
            self.findings.counts["dates"] += int(clocks.is_valid.sum())
        is_open = "first" in fields
        day = fields.get(("first" if self.day_first else "middle") if is_open else "day")
        if day is not None:
            self.findings.add_days_of_month(day[clocks.is_valid], is_open=is_open)
        if is_open and self._reading.options.day_first is None and not clocks.is_valid.all():
            swapped = time_values.read_fields(fields, layout, not self.day_first)
            for row in np.flatnonzero(swapped.is_valid & ~clocks.is_valid)[:1].tolist():
                raise self._reading.error(
                    f"{quoted(texts[row])} has the {'month' if self.day_first else 'day'} "
                    "first, and other dates do not. Correct the dates, or choose one "
                    "reading with --day-first or --month-first.",
                    self._place,
                )
        return clocks

    def _guess_unit(self, texts: Sequence[str]) -> str | None:
        """The unit of most values, if they are numbers and no dates such as 20190903."""
        votes: Counter[str | None] = Counter()
        for shape, _, group in by_shape(texts):
            as_text = np.zeros(len(group), bool)
            if layout := find_layout(shape, self._patterns):
                fields = time_values.digit_fields(group, layout)
                as_text = time_values.read_fields(fields, layout, True).is_valid
                as_text &= (fields["year"] >= 1900) & (fields["year"] < 2300)
            votes[None] += int(as_text.sum())
            if _NUMBER_SHAPE.fullmatch(shape):
                numbers = time_values.to_numbers(group)[~as_text]
                for name, unit in UNITS.items():
                    votes[name] += int(((numbers >= unit.low) & (numbers < unit.high)).sum())
        return max(votes, key=votes.__getitem__, default=None)

    def _refuse_dates_in_digits(self, texts: Sequence[str]) -> None:
        numbers = sorted(filter(str.isdigit, set(texts)))
        widths = set(map(len, numbers))
        for form in _DIGIT_FORMATS if len(numbers) > _CHANCE_FITS else ():
            is_as_wide = widths == {len(form.replace("%Y", "YYYY"))}
            if is_as_wide and TimeColumn(self._reading, "", form).read(numbers).is_valid.all():
                raise self._reading.error(
                    f"numbers such as {quoted(numbers[0])} may be dates in digits. Pass "
                    f"--time-format {form!r} if they are, or else --time-format {self.unit}.",
                    self._place,
                )

    def _recall_format(self, texts: Sequence[str]) -> None:
        """Takes up the format of the log's earlier loads, if it reads these times."""
        filled = list(filter(None, texts))
        scratch = Reading("", ReadOptions())
        for form in self._reading.recalled("time_format"):
            times = TimeColumn(scratch, "", form).read(filled)
            if 2 * times.is_valid.sum() <= len(filled):
                continue
            if self.unit and form in UNITS and not form.startswith("elapsed"):
                # Any number is a time in any unit, so the one nearer to the log's times wins.
                guessed = TimeColumn(scratch, "", self.unit).read(filled)
                if self._distance(guessed) <= self._distance(times):
                    self._is_unit_known = form == self.unit
                    return
            self._use_format(form)
            return

    def _distance(self, times: Times) -> float:
        days = np.array(self._reading.recalled("last_day")[-1:] or [0], "datetime64[us]")
        return float(abs(np.median(times.instants) - days.astype(np.int64)[0]))
