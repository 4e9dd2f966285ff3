"""What the values of a table's columns show about its times."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from poconf_db.readers.reading import Reading, ReadOptions
from poconf_db.readers.tables.cells import Cells, Part
from poconf_db.readers.tables.column_kinds import Kind, clock_width, joined
from poconf_db.readers.tables.headers import CASE_PREFIX, plain_name
from poconf_db.readers.times.clocks import DAY
from poconf_db.readers.times.column import Times, recalled_formats, try_times

# The word that differs between the names of a date and of its time of day. SAP cuts them short.
_DATE_AND_CLOCK = {
    "date": ("time", "heure"),
    "datum": ("zeit", "uhrzeit", "tijd"),
    "fecha": ("hora",),
    "data": ("hora", "ora"),
    "dat": ("zet", "tim"),
    "dt": ("tm",),
}
_NUMBER = re.compile(r"-?\d+(?:[.,]\d*)?")
_TRIED_CELLS = 20
# So many rows settle which of two columns is later, and so many in a hundred may be errors.
_TELLING_ROWS = 100
_ERRORS = 0.02
_YEAR = 366 * DAY
# Amounts and ids can be read as times too, but seldom as long ones of these years.
_LIKELY_DIGITS = 8
_LIKELY_YEARS = (20 * _YEAR, 70 * _YEAR)


class TimeField(NamedTuple):
    """Indexes into the header."""

    column: int
    # Where the date and the time of day are two columns, the latter.
    clock: int | None = None


class TimeFields:
    def __init__(self, cells: Cells, case: Sequence[int], reading: Reading) -> None:
        self.cells = cells
        self._case = case
        recalled = filter(None, map(recalled_formats, reading.earlier))
        self._formats = reading.options.time_formats or next(recalled, ())
        self._options = ReadOptions(time_formats=self._formats, timezone=reading.zone)
        self._no_time = reading.no_time
        self.is_elapsed = any(each.startswith("elapsed") for each in self._formats)
        given = reading.options.day_first
        self._day_orders = (True, False) if given is None else (given,)
        self._clock_of = _clocks_beside_dates(cells)

    def at(self, index: int) -> TimeField:
        """The date and time of day of which a column is one, or else the column alone."""
        return TimeField(*next((p for p in self._clock_of.items() if index in p), (index, None)))

    def name(self, field: TimeField) -> str:
        return "+".join(self.cells.header[index] for index in field if index is not None)

    def is_clock(self, index: int) -> bool:
        return index in self._clock_of.values() or self.cells.kind(index) is Kind.CLOCK

    def has_dates_alone(self, field: TimeField) -> bool:
        is_date = field.clock is None and self.cells.kind(field.column) is Kind.DATE
        return is_date and not self.is_numeric(field)

    def is_numeric(self, field: TimeField) -> bool:
        texts = self.cells.filled(field.column)
        return field.clock is None and all(map(_NUMBER.fullmatch, texts))

    def holds_times(self, field: TimeField) -> bool:
        filled = dict.fromkeys(filter(None, self._texts(field, self.cells.first)))
        texts = [text for text in filled if text not in self._no_time][:_TRIED_CELLS]
        if not self._formats and sum(map(str.isdigit, "".join(texts))) < 2 * len(texts):
            return False
        tried = (self._read(texts, day_first) for day_first in self._day_orders)
        return bool(texts) and any(2 * times.is_valid.sum() >= len(texts) for times in tried)

    def others(
        self, taken: Collection[int | None], beside: TimeField | None = None
    ) -> list[TimeField]:
        """The fields outside `taken` that hold times of events.

        Numbers count `beside` a field of numbers, or else only if no field has written times.
        """
        fields = [
            field
            for index, name in enumerate(self.cells.header)
            if index not in taken and not name.startswith(CASE_PREFIX) and not self.is_clock(index)
            if self.holds_times(field := self.at(index))
        ]
        if beside is not None and self.is_numeric(beside):
            return fields
        written = [field for field in fields if not self.is_numeric(field)]
        return written or [field for field in fields if self._formats or self.is_likely(field)]

    def follows(self, later: TimeField, earlier: TimeField, errors: float = _ERRORS) -> bool:
        """Whether one field is never earlier than another, but for a share of errors."""
        gaps = np.zeros(0, np.int64)
        for part in self.cells.scan():
            gaps = np.concatenate([gaps, self._gaps(later, earlier, part)])
            if np.count_nonzero(gaps) >= _TELLING_ROWS:
                break
        if not gaps.size or (gaps < 0).sum() > errors * np.count_nonzero(gaps):
            return False
        # An amount may read as a time that is never earlier, but seldom as one that is near.
        are_written = not (self.is_numeric(later) or self.is_numeric(earlier))
        return are_written or bool(np.median(gaps) < _YEAR)

    def is_of_the_case(self, field: TimeField, beside: TimeField, chance: int) -> bool:
        """Whether a field stays the same within cases in which another changes.

        Up to `chance` events of a case may share a time by chance, and show nothing.
        """
        telling = sum(max(count - chance, 0) for count in self._counts_by_case(beside))
        return telling >= 2 * chance and not self.changes_within_a_case(field)

    def changes_within_a_case(self, field: TimeField) -> bool:
        return any(count > 1 for count in self._counts_by_case(field))

    def ever_changes(self, field: TimeField) -> bool:
        """Looks further, since the first rows of a log in order of time may all have one date."""
        seen: dict[tuple[str, ...], str] = {}
        for part in self.cells.scan():
            cases = zip(*map(part, self._case), strict=True)
            for case, text in zip(cases, self._texts(field, part), strict=False):
                if text and seen.setdefault(case, text) != text:
                    return True
        return False

    def _counts_by_case(self, field: TimeField) -> Iterable[int]:
        """How many different values each of the first cases has."""
        part = self.cells.first
        cases = zip(*map(part, self._case), strict=True)
        # A table in which no case column was found has no cases here.
        pairs = set(zip(cases, self._texts(field, part), strict=False))
        return Counter(case for case, text in pairs if text).values()

    def _gaps(self, later: TimeField, earlier: TimeField, part: Part) -> np.ndarray:
        """By the order of day and month that reads most rows, and then has fewest negative."""
        texts = [self._texts(field, part) for field in (later, earlier)]
        tried = []
        for day_first in self._day_orders:
            a, b = (self._read(each, day_first) for each in texts)
            tried.append((a.instants - b.instants)[a.is_valid & b.is_valid])
        return max(tried, key=lambda gaps: (len(gaps), (gaps >= 0).sum()))

    def is_likely(self, field: TimeField) -> bool:
        texts = self.cells.filled(field.column)
        times = self._read(texts, True).instants
        is_short = not self._formats and len(texts[0].split(".")[0]) < _LIKELY_DIGITS
        return not is_short and _LIKELY_YEARS[0] < times.min() and times.max() < _LIKELY_YEARS[1]

    def _read(self, texts: Sequence[str], day_first: bool) -> Times:
        return try_times(texts, replace(self._options, day_first=day_first))

    def _texts(self, field: TimeField, part: Part) -> Sequence[str]:
        if field.clock is None:
            return part(field.column)
        clocks = part(field.clock)
        return list(joined(part(field.column), clocks, clock_width([clocks])).to_pylist())


def _clocks_beside_dates(cells: Cells) -> dict[int, int]:
    """`End Time` for `End Date`."""
    names = list(map(plain_name, cells.header))
    indexes = {name: index for index, name in enumerate(names)}
    return {
        index: clock
        for index, name in enumerate(names)
        for date_word, clock_words in _DATE_AND_CLOCK.items()
        if date_word in name
        for word in clock_words
        if (clock := indexes.get(name.replace(date_word, word))) is not None
        and cells.kind(index) in (Kind.DATE, Kind.DIGITS)
        and cells.kind(clock) in (Kind.CLOCK, Kind.DIGITS)
    }
