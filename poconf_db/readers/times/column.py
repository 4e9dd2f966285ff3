"""Reads a column of times in one way from top to bottom."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, compress
from typing import NamedTuple

import numpy as np

from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.times import values as time_values
from poconf_db.readers.times.findings import TimeFindings
from poconf_db.readers.times.layouts import (
    TO_SHAPE,
    USUAL_PATTERNS,
    Layout,
    find_layout,
    format_pattern,
)
from poconf_db.readers.times.values import SECOND, UNITS, Clocks

_NUMBER_SHAPE = re.compile(r"-?0+(?:[.,]0*)?")
_LONGEST_TIME = 100
# Dates in bare digits that fall in the range of a unit. Few values may fit one by chance.
_DIGIT_FORMATS = ("%y%m%d", "%Y%m%d%H", "%y%m%d%H%M", "%y%m%d%H%M%S")
_CHANCE_FITS = 10
_CLOCK_SHAPE = re.compile(r"00?:00[0:.,]*(?: ?[AP]M)?", re.IGNORECASE)
_layout_of = lru_cache(maxsize=4096)(find_layout)


class Times(NamedTuple):
    # Microseconds since 1970 in UTC, and the seconds east of UTC that each was written in.
    instants: np.ndarray
    utc_offsets: np.ndarray
    is_valid: np.ndarray


class TimeColumn:
    """Settles what the values leave open (day or month first, the unit of numbers), then reads."""

    def __init__(self, reading: Reading, name: str, time_format: str | None) -> None:
        self._reading = reading
        self._place = f"column {quoted(name)}"
        self._format = "epoch-s" if time_format == "%s" else time_format
        self._patterns: tuple[str, ...] = USUAL_PATTERNS
        self.unit = self._format if self._format in UNITS else None
        if self._format is not None:
            self._patterns = () if self.unit else (format_pattern(self._format),)
        self.day_first = reading.options.day_first
        self.findings = TimeFindings()

    def settle(self, column: Iterable[Sequence[str]]) -> None:
        """Looks through as much of the column as it takes, which is mostly its first part."""
        parts = iter(column)
        first = next((part for part in parts if any(part)), [])
        if self._format is None:
            self.unit = self._guess_unit(first)
            if self.unit:
                self._refuse_dates_in_digits(first)
        if self._format is None and self.day_first is None and any(self._open_dates(first)):
            self._settle_day_order(chain([first], parts))

    def read(self, texts: Sequence[str]) -> Times:
        size = len(texts)
        times = Times(np.zeros(size, np.int64), np.zeros(size, np.int64), np.zeros(size, bool))
        zone = self._reading.options.timezone
        for shape, rows, group in _by_shape(texts):
            is_number = self.unit is not None and _NUMBER_SHAPE.fullmatch(shape)
            if is_number and self.unit:
                clocks = time_values.read_numbers(group, self.unit, is_guessed=not self._format)
            elif layout := _layout_of(shape, self._patterns):
                clocks = self._read_layout(group, layout)
            else:
                continue
            rows, local = rows[clocks.is_valid], clocks.local[clocks.is_valid]
            if is_number and clocks.offsets is not None:
                instants = local
                offsets, _ = time_values.zone_offsets(instants, zone, are_instants=True)
            else:
                offsets = self._written_offsets(clocks, local)
                instants = local - offsets * SECOND
            times.instants[rows], times.utc_offsets[rows] = instants, offsets
            times.is_valid[rows] = True
            self.findings.add_times(instants + offsets * SECOND)
        return times

    def problem(self, text: str) -> str:
        """What is wrong with a value that was not read."""
        if not text:
            return "the time is empty"
        if self._format:
            return f"{quoted(text)} does not fit --time-format {self._format!r}"
        if _CLOCK_SHAPE.fullmatch(text.translate(TO_SHAPE)):
            return f"{quoted(text)} has no date (two columns are joined by --timestamp DATE+TIME)"
        return f"cannot read {quoted(text)} as a time (an unusual form needs --time-format)"

    def report(self) -> None:
        """Records how the column was read, and says what the user may not expect."""
        if self._format or self.unit:
            self._reading.detected["time_format"] = self._format or self.unit
        if self.findings.has_open_dates:
            self._reading.detected["day_first"] = self.day_first
        self.findings.report(self._reading)

    def _written_offsets(self, clocks: Clocks, local: np.ndarray) -> np.ndarray:
        if clocks.offsets is not None:
            return clocks.offsets[clocks.is_valid]
        offsets, unclear = time_values.zone_offsets(local, self._reading.options.timezone)
        self.findings.counts.update(naive=len(local), unclear=unclear)
        return offsets

    def _read_layout(self, texts: Sequence[str], layout: Layout) -> Clocks:
        fields = time_values.digit_fields(texts, layout)
        if "first" in fields and self.day_first is None:
            self._settle_day_order([texts])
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
        for shape, _, group in _by_shape(texts):
            as_text = np.zeros(len(group), bool)
            if layout := _layout_of(shape, self._patterns):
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

    def _open_dates(
        self, texts: Sequence[str]
    ) -> Iterator[tuple[Sequence[str], Layout, dict[str, np.ndarray]]]:
        for shape, _, group in _by_shape(texts):
            if (layout := _layout_of(shape, self._patterns)) and "first" in layout.spans:
                yield group, layout, time_values.digit_fields(group, layout)

    def _settle_day_order(self, column: Iterable[Sequence[str]]) -> None:
        example, is_dotted, short_years = None, True, _ShortYears()
        votes = {True: 0, False: 0}
        for part in column:
            for texts, layout, fields in self._open_dates(part):
                day, month = (time_values.read_fields(fields, layout, each) for each in votes)
                votes[True] += int((day.is_valid & ~month.is_valid).sum())
                votes[False] += int((month.is_valid & ~day.is_valid).sum())
                differ = day.is_valid & month.is_valid & (day.local != month.local)
                example = example or next(compress(texts, differ), None)
                is_dotted &= layout.mark == "."
                short_years.add(texts, layout, fields)
            if any(votes.values()) and not short_years.may_come_first:
                break
        if short_years.seem_to_come_first(is_dotted):
            raise self._reading.error(
                f"in dates such as {quoted(short_years.example)} the year may be first or last. "
                "Pass --day-first or --month-first, or a --time-format that starts with %y.",
                self._place,
            )
        if any(votes.values()) or example is None:
            self.day_first = votes[True] >= votes[False]
        else:
            self.day_first = self._assume_day_order(example, is_dotted)

    def _assume_day_order(self, example: str, is_dotted: bool) -> bool:
        earlier = {load["day_first"] for load in self._reading.earlier if "day_first" in load}
        if len(earlier) == 1:
            day_first, reason = earlier.pop(), "as in the log so far"
        elif is_dotted:
            day_first, reason = True, "as is usual with dots"
        else:
            raise self._reading.error(
                f"no date shows whether the day or the month comes first in {quoted(example)}. "
                "Pass --day-first or --month-first.",
                self._place,
            )
        this, other = ("day", "month") if day_first else ("month", "day")
        self._reading.notices.append(
            f"Dates such as {quoted(example)} were read with the {this} first, {reason}. "
            f"If that is wrong, pass --{other}-first."
        )
        return day_first


class _ShortYears:
    """Tells 19-03-25, with the year first, from 25-03-19.

    Both read either way, but days taken for years spread a log over decades.
    """

    def __init__(self) -> None:
        self.may_come_first = True
        self.example = ""
        self._years: dict[str, set[int]] = {"first": set(), "last": set()}

    def add(self, texts: Sequence[str], layout: Layout, fields: dict[str, np.ndarray]) -> None:
        widths = [end - start for start, end in map(layout.spans.__getitem__, ("first", "year"))]
        year = time_values.full_year(fields["first"])
        exists = time_values.calendar_days(year, fields["middle"], fields["year"] % 100)[1]
        self.may_come_first &= widths == [2, 2] and exists.mean() > 0.9
        self.example = texts[0]
        self._years["first"].update(year.tolist())
        self._years["last"].update(fields["year"].tolist())

    def seem_to_come_first(self, is_dotted: bool) -> bool:
        if not (self.may_come_first and self.example):
            return False
        first, last = (max(years) - min(years) for years in self._years.values())
        # With dots the year is seldom first, so that takes more to show.
        return first + (10 if is_dotted else 0) < last


def _by_shape(texts: Sequence[str]) -> Iterator[tuple[str, np.ndarray, Sequence[str]]]:
    """Each shape, with the rows and the texts that have it."""
    shapes = "\n".join(texts).translate(TO_SHAPE).split("\n")
    if len(shapes) != len(texts):
        shapes = [text.translate(TO_SHAPE) for text in texts]
    if len(set(shapes)) == 1 and len(shapes[0]) <= _LONGEST_TIME:
        yield shapes[0], np.arange(len(texts)), texts
        return
    rows_of = defaultdict(list)
    for row, shape in enumerate(shapes):
        rows_of[shape].append(row)
    for shape, rows in rows_of.items():
        if len(shape) <= _LONGEST_TIME:
            yield shape, np.array(rows), [texts[row] for row in rows]
