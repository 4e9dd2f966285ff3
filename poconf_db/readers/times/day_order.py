"""Settles whether the day or the month comes first in dates such as 03/09/2019."""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.texts import Texts
from poconf_db.readers.times.clocks import (
    by_shape,
    calendar_days,
    digit_fields,
    full_year,
    read_fields,
)
from poconf_db.readers.times.layouts import USUAL_PATTERNS, Layout, find_layout

# A header such as dd-MM-yyyy, or TT.MM.JJJJ.
_PATTERN_IN_NAME = re.compile(r"(?:(dd|tt|jj)\Wmm|mm\Wdd)\W(?:yy|jj|aa)", re.IGNORECASE)


def open_dates(
    texts: Texts,
) -> Iterator[tuple[Texts, Layout, dict[str, np.ndarray]]]:
    """The groups of texts whose form does not show which part is the day."""
    for shape, _, group in by_shape(texts):
        if (layout := find_layout(shape, USUAL_PATTERNS)) and "first" in layout.spans:
            yield group, layout, digit_fields(group, layout)


def is_day_first(column: Iterable[Texts], name: str, reading: Reading) -> bool:
    """Looks through as much of the column as it takes, which is mostly its first part."""
    example, is_dotted, short_years = None, True, _ShortYears()
    so_far = next(iter(reading.recalled("day_first")), None)
    short_years.may_come_first = so_far is None
    votes = {True: 0, False: 0}
    for part in column:
        for texts, layout, fields in open_dates(part):
            day, month = (read_fields(fields, layout, each) for each in votes)
            votes[True] += int((day.is_valid & ~month.is_valid).sum())
            votes[False] += int((month.is_valid & ~day.is_valid).sum())
            differ = day.is_valid & month.is_valid & (day.local != month.local)
            example = example or (texts[differ.argmax()].as_py() if differ.any() else None)
            is_dotted &= layout.mark == "."
            short_years.add(texts, layout, fields)
        if any(votes.values()) and not short_years.may_come_first:
            break
    if short_years.seem_to_come_first(is_dotted):
        raise reading.error(
            f"in dates such as {quoted(short_years.example)} the year may be first or last. "
            "Pass --day-first or --month-first, or a --time-format that starts with %y.",
            f"column {quoted(name)}",
        )
    if not any(votes.values()):
        if example is None:
            return so_far is not False
        return _assumed(example, name, so_far, is_dotted, reading)
    day_first = votes[True] >= votes[False]
    if so_far not in (None, day_first):
        reading.notices.append(
            f"The dates in {quoted(name)} have the {'day' if day_first else 'month'} first, and "
            "the log's earlier ones were read the other way. Check both."
        )
    return day_first


def _assumed(
    example: str, name: str, so_far: bool | None, is_dotted: bool, reading: Reading
) -> bool:
    if so_far is not None:
        day_first, reason = so_far, "as in the log so far"
    elif pattern := _PATTERN_IN_NAME.search(name):
        day_first, reason = pattern[1] is not None, "as the column's name says"
    elif is_dotted:
        day_first, reason = True, "as is usual with dots"
    else:
        raise reading.error(
            f"no date shows whether the day or the month comes first in {quoted(example)}. "
            "Pass --day-first or --month-first.",
            f"column {quoted(name)}",
        )
    this, other = ("day", "month") if day_first else ("month", "day")
    reading.notices.append(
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

    def add(self, texts: Texts, layout: Layout, fields: dict[str, np.ndarray]) -> None:
        widths = [end - start for start, end in map(layout.spans.__getitem__, ("first", "year"))]
        year = full_year(fields["first"])
        exists = calendar_days(year, fields["middle"], fields["year"] % 100)[1]
        self.may_come_first &= widths == [2, 2] and exists.mean() > 0.9
        self.example = texts[0].as_py()
        self._years["first"].update(year.tolist())
        self._years["last"].update(fields["year"].tolist())

    def seem_to_come_first(self, is_dotted: bool) -> bool:
        if not (self.may_come_first and self.example):
            return False
        first, last = (max(years) - min(years) for years in self._years.values())
        # With dots the year is seldom first, so that takes more to show.
        return first + (10 if is_dotted else 0) < last
