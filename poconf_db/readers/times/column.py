"""Reads a column of times in one way from top to bottom."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain
from typing import Any, NamedTuple, Self

import numpy as np

from poconf_db.errors import InputError
from poconf_db.readers.reading import Reading, ReadOptions, listed, quoted
from poconf_db.readers.texts import Texts, as_texts, lengths, matches, only_where, taken
from poconf_db.readers.times.clocks import (
    DURATION,
    SECOND,
    UNITS,
    Clocks,
    by_shape,
    digit_fields,
    read_durations,
    read_fields,
    read_numbers,
    to_numbers,
)
from poconf_db.readers.times.day_order import is_day_first, open_dates
from poconf_db.readers.times.layouts import (
    TO_SHAPE,
    USUAL_PATTERNS,
    Layout,
    find_layout,
    format_pattern,
)
from poconf_db.readers.times.survey import TimeSurvey, no_time_flag
from poconf_db.readers.times.zones import Zones, offsets_at, place_clocks

_NUMBER_SHAPE = re.compile(r"-?0+(?:[.,]0*)?")
# Dates in bare digits that fall in the range of a unit. Few values may fit one by chance.
_DIGIT_FORMATS = ("%y%m%d", "%Y%m%d%H", "%y%m%d%H%M", "%y%m%d%H%M%S")
_CHANCE_FITS = 10
_CLOCK_SHAPE = re.compile(r"00?:00[0:.,]*(?: ?[AP]M)?", re.IGNORECASE)
# A value of --no-time that is long enough to be a date stands for every time of that day too.
_SHORTEST_DATE = 8
# What a written time says of its zone: nothing, its offset, or that it is an instant.
_NAIVE, _WITH_OFFSET, _INSTANT = 1, 2, 3


class Times(NamedTuple):
    # Microseconds since 1970 in UTC, and the seconds east of UTC that each was written in.
    instants: np.ndarray
    utc_offsets: np.ndarray
    # What each has beyond its microsecond.
    nanoseconds: np.ndarray
    is_valid: np.ndarray

    @classmethod
    def unread(cls, size: int) -> Self:
        instants, utc_offsets, nanoseconds = np.zeros((3, size), np.int64)
        return cls(instants, utc_offsets, nanoseconds, np.zeros(size, bool))

    def at(self, rows: np.ndarray) -> "Times":
        return Times(*(each[rows] for each in self))


def recalled_formats(details: Mapping[str, Any]) -> tuple[str, ...]:
    """The formats in which a load read its times."""
    return tuple(details.get("time_formats") or filter(None, [details.get("time_format")]))


def try_times(
    texts: Texts | Sequence[str], options: ReadOptions, zones: Zones | None = None
) -> Times:
    """Reads times that must not refuse a source: a column on trial, or the starts of events."""
    reading, texts, times = Reading("", options), as_texts(texts), Times.unread(len(texts))
    for formats in dict.fromkeys((tuple(options.time_formats), ())):
        rest = only_where(~times.is_valid, texts)
        column = TimeColumn(reading, "", formats, options.no_time)
        with suppress(InputError):
            column.settle([rest])
        found = column.read(rest, zones)
        for whole, part in zip(times, found, strict=True):
            whole[found.is_valid] = part[found.is_valid]
    return times


class TimeColumn:
    """Settles what the values leave open (day or month first, the unit of numbers), then reads."""

    def __init__(
        self, reading: Reading, name: str, formats: Sequence[str] = (), no_time: Sequence[str] = ()
    ) -> None:
        self._reading = reading
        self._name = name
        self._place = f"column {quoted(name)}"
        self._no_time = no_time
        self.day_first: bool | None = None
        self._use_formats(formats)
        self.survey = TimeSurvey()
        self._example = ""

    def settle(self, column: Iterable[Texts | Sequence[str]], *, recall: bool = False) -> None:
        """Looks through as much of the column as it takes, which is mostly its first part.

        With `recall`, the column holds the times of the events, like that of earlier loads.
        """
        parts = map(self._without_stand_ins, column)
        first = next((part for part in parts if lengths(part).any()), as_texts([""]))
        self._example = first[lengths(first).astype(bool).argmax()].as_py()
        if not self._formats:
            self.unit = self._guess_unit(first)
            if recall:
                self._recall_formats(first)
            if self.unit and not self._is_unit_known:
                self._refuse_dates_in_digits(first)
        if not self._patterns and self.day_first is None and any(open_dates(first)):
            self.day_first = is_day_first(chain([first], parts), self._name, self._reading)

    def stand_ins(self, texts: Texts) -> np.ndarray:
        """Which of the values --no-time names."""
        if not self._no_time:
            return np.zeros(len(texts), bool)
        patterns = (
            "".join("[ T]" if each in " T" else f"\\x{{{ord(each):x}}}" for each in value)
            + (r"(?:\D|$)" if len(value) >= _SHORTEST_DATE else "$")
            for value in self._no_time
        )
        return matches(texts, f"^(?:{'|'.join(patterns)})")

    def read(
        self,
        texts: Texts | Sequence[str],
        zones: Zones | None = None,
        *,
        are_instants: bool = False,
    ) -> Times:
        """With `are_instants`, the offsets in the texts are not those of the events' clocks."""
        texts = self._without_stand_ins(texts)
        local, offsets, nanoseconds, kinds = np.zeros((4, len(texts)), np.int64)
        for shape, all_rows, group in by_shape(texts):
            for clocks, is_number in self._readings(shape, group):
                is_new = clocks.is_valid & (kinds[all_rows] == 0)
                rows = all_rows[is_new]
                local[rows], kinds[rows] = clocks.local[is_new], _NAIVE
                if clocks.offsets is not None:
                    offsets[rows] = clocks.offsets[is_new]
                    kinds[rows] = _INSTANT if is_number or are_instants else _WITH_OFFSET
                if clocks.nanoseconds is not None:
                    nanoseconds[rows] = clocks.nanoseconds[is_new]
        times = Times(local - offsets * SECOND, offsets, nanoseconds, kinds > 0)
        if not self._is_elapsed:
            self._place_in_zones(times, kinds, zones)
            local = np.where(kinds == _INSTANT, times.instants + offsets * SECOND, local)
            rows = np.flatnonzero(times.is_valid)
            self.survey.add_times(local[rows], taken(texts, rows))
        return times

    def problem(self, text: str) -> str:
        """What is wrong with a value that was not read."""
        if not text:
            return "the time is empty"
        shape = text.translate(TO_SHAPE)
        if re.search(r"\b(0001|9999)\b|^(0001|9999)\d{4}", text):
            return f"cannot read {quoted(text)}: times are limited to 0001-01-03 to 9999-12-29"
        if self._formats:
            return f"{quoted(text)} does not fit --time-format {listed(self._formats)}"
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

    def fix(self, text: str) -> str:
        return "Correct it" + (f", pass {no_time_flag(text)} if it means no time" if text else "")

    def report(self) -> None:
        """Records how the column was read, and says what the user may not expect."""
        reading, counts = self._reading, self.survey.counts
        if self._formats or self.unit:
            reading.detected["time_format"] = self._formats[0] if self._formats else self.unit
        if len(self._formats) > 1:
            reading.detected["time_formats"] = list(self._formats)
        if self.survey.has_open_dates:
            reading.detected["day_first"] = self.day_first
        if self.unit and not self._is_unit_known:
            self.survey.mention_guessed_unit(reading, self.unit, self._example)
        if counts["usual"] and reading.options.time_formats:
            reading.notices.append(
                f"{counts['usual']:,} of {counts['times']:,} times do not fit --time-format, and "
                "were read in the usual forms."
            )
        self.survey.report(reading)

    def _use_formats(self, formats: Sequence[str]) -> None:
        self._formats = tuple("epoch-s" if each == "%s" else each for each in formats)
        self._units = [each for each in self._formats if each in UNITS]
        self.unit = next(iter(self._units), None)
        self._is_unit_known = self.unit is not None
        self._is_elapsed = self.unit is not None and self.unit.startswith("elapsed")
        written = [each for each in self._formats if each not in UNITS]
        self._patterns = list(map(format_pattern, written))
        # The usual forms must not read a date in another order than the formats do.
        orders = ["".join(re.findall("%-?([deymY])", each)).replace("e", "d") for each in written]
        self._has_usual_forms = not self._is_elapsed and not {"Ydm", "ydm"} & set(orders)
        self._has_open_dates = "ymd" not in orders
        shown = [each[0] == "d" for each in orders if each.lower() in ("dmy", "mdy")]
        self.day_first = self._reading.options.day_first
        if self.day_first is None and shown:
            self.day_first = shown[0]
        self._is_order_given = self.day_first is not None

    def _without_stand_ins(self, texts: Texts | Sequence[str]) -> Texts:
        texts = as_texts(texts)
        return only_where(~self.stand_ins(texts), texts)

    def _readings(self, shape: str, texts: Texts) -> Iterator[tuple[Clocks, bool]]:
        """The ways to read texts of one shape, the best first, and whether as numbers."""
        given = [layout for each in self._patterns if (layout := find_layout(shape, (each,)))]
        for layout in given:
            yield self._read_layout(texts, layout), False
        if self.unit and _NUMBER_SHAPE.fullmatch(shape):
            # Any number is a time in any unit, so among several each keeps to its own range.
            for unit in self._units or [self.unit]:
                yield read_numbers(texts, unit, is_guessed=len(self._units) != 1), True
        elif self._is_elapsed and DURATION.fullmatch(shape):
            yield read_durations(texts), True
        elif not given and self._has_usual_forms:
            usual = find_layout(shape, USUAL_PATTERNS)
            if usual and (self._has_open_dates or "first" not in usual.spans):
                self.survey.counts["usual"] += len(texts)
                yield self._read_layout(texts, usual), False

    def _place_in_zones(self, times: Times, kinds: np.ndarray, zones: Zones | None) -> None:
        """Gives clock times their instants, and instants their clocks."""
        counts, (instants, offsets, *_) = self.survey.counts, times
        for index, own in enumerate(zones.zones if zones else [None]):
            zone, is_here = own or self._reading.zone, zones is None or zones.of_row == index
            naive, fixed = (np.flatnonzero(is_here & (kinds == k)) for k in (_NAIVE, _INSTANT))
            instants[naive], offsets[naive], repeated, skipped = place_clocks(instants[naive], zone)
            offsets[fixed] = offsets_at(instants[fixed], zone)
            counts.update(repeated=repeated, skipped=skipped)
            self.survey.changing_zones.update([str(zone)] if repeated or skipped else [])
            if own is None:
                counts.update(naive=len(naive), epoch=len(fixed))

    def _read_layout(self, texts: Texts, layout: Layout) -> Clocks:
        fields = digit_fields(texts, layout)
        if "first" in fields and self.day_first is None:
            self.day_first = is_day_first([texts], self._name, self._reading)
        clocks = read_fields(fields, layout, bool(self.day_first))
        if "hour" not in fields:
            self.survey.counts["dates"] += int(clocks.is_valid.sum())
        is_open = "first" in fields
        day = fields.get(("first" if self.day_first else "middle") if is_open else "day")
        if day is not None:
            self.survey.add_days_of_month(day[clocks.is_valid], is_open=is_open)
        if is_open and not self._is_order_given and not clocks.is_valid.all():
            swapped = read_fields(fields, layout, not self.day_first)
            for row in np.flatnonzero(swapped.is_valid & ~clocks.is_valid)[:1].tolist():
                raise self._reading.error(
                    f"{quoted(texts[row].as_py())} has the {'month' if self.day_first else 'day'} "
                    "first, and other dates do not. Correct the dates, or choose one "
                    "reading with --day-first or --month-first.",
                    self._place,
                )
        return clocks

    def _guess_unit(self, texts: Texts) -> str | None:
        """The unit of most values, if they are numbers and no dates such as 20190903."""
        votes: Counter[str | None] = Counter()
        for shape, _, group in by_shape(texts):
            as_text = np.zeros(len(group), bool)
            if layout := find_layout(shape, USUAL_PATTERNS):
                fields = digit_fields(group, layout)
                as_text = read_fields(fields, layout, True).is_valid
                as_text &= (fields["year"] >= 1900) & (fields["year"] < 2300)
            votes[None] += int(as_text.sum())
            if _NUMBER_SHAPE.fullmatch(shape):
                numbers = to_numbers(group)[~as_text]
                for name, unit in UNITS.items():
                    votes[name] += int(((numbers >= unit.low) & (numbers < unit.high)).sum())
        return max(votes, key=votes.__getitem__, default=None)

    def _refuse_dates_in_digits(self, texts: Texts) -> None:
        numbers = sorted(filter(str.isdigit, set(texts.to_pylist())))
        widths = set(map(len, numbers))
        for form in _DIGIT_FORMATS if len(numbers) > _CHANCE_FITS else ():
            is_as_wide = widths == {len(form.replace("%Y", "YYYY"))}
            if is_as_wide and TimeColumn(self._reading, "", [form]).read(numbers).is_valid.all():
                raise self._reading.error(
                    f"numbers such as {quoted(numbers[0])} may be dates in digits. Pass "
                    f"--time-format {form!r} if they are, or else --time-format {self.unit}.",
                    self._place,
                )

    def _recall_formats(self, texts: Texts) -> None:
        """Takes up the formats of the log's earlier loads, if they read these times."""
        filled = taken(texts, np.flatnonzero(lengths(texts)))
        scratch = Reading("", ReadOptions(day_first=True))
        for formats in dict.fromkeys(filter(None, map(recalled_formats, self._reading.earlier))):
            trial, form = TimeColumn(scratch, "", formats), formats[0]
            times = trial.read(filled)
            # A format that fits none of these may fit later ones, but must not settle their order.
            is_idle = trial.survey.counts["usual"] >= times.is_valid.sum()
            is_other = is_idle and (trial.unit or trial.survey.has_open_dates)
            if is_other or 2 * times.is_valid.sum() <= len(filled):
                continue
            if self.unit and len(formats) == 1 and form in UNITS and not trial._is_elapsed:
                # Any number is a time in any unit, so the one nearer to the log's times wins.
                guessed = TimeColumn(scratch, "", [self.unit]).read(filled)
                if self._distance(guessed) <= self._distance(times):
                    self._is_unit_known = form == self.unit
                    return
            self._use_formats(formats)
            return

    def _distance(self, times: Times) -> float:
        days = np.array(self._reading.recalled("last_day")[-1:] or [0], "datetime64[us]")
        return float(abs(np.median(times.instants) - days.astype(np.int64)[0]))
