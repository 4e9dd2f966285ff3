"""Turns written times of one layout, or numbers of one unit, into microseconds."""

import re
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

import numpy as np
import pyarrow.compute as pc

from poconf_db.readers.texts import Texts, distinct, from_bytes, taken, to_bytes, to_numpy
from poconf_db.readers.times.layouts import TO_SHAPE, Layout

SECOND = 1_000_000
DAY = 86_400 * SECOND
_EPOCH = datetime(1970, 1, 1)
# A day inside Python's own range, so that every stored time can be read back in any zone.
EARLIEST = (datetime(1, 1, 3) - _EPOCH).days * DAY
LATEST = (datetime(9999, 12, 30) - _EPOCH).days * DAY
_FIRST_SHORT_YEAR = 1969  # As in POSIX: 69 is 1969, and 68 is 2068.
_SPREADSHEET_EPOCH = 25_569
_LONGEST_TIME = 100
_TO_ZEROS = bytes.maketrans(b"123456789", b"000000000")


class Clocks(NamedTuple):
    """Times as a clock showed them, in microseconds since 1970."""

    local: np.ndarray
    # Seconds east of UTC, or None where the text gives no offset.
    offsets: np.ndarray | None
    is_valid: np.ndarray
    # What a time has beyond its microsecond.
    nanoseconds: np.ndarray | None = None


class Unit(NamedTuple):
    microseconds: float
    # Numbers in this range are taken for this unit unasked. The ranges do not overlap.
    low: float
    high: float


UNITS = {
    "spreadsheet": Unit(DAY, 2e4, 1.1e5),
    "epoch-s": Unit(SECOND, 1e8, 1e10),
    "epoch-ms": Unit(1e3, 1e11, 1e13),
    "epoch-us": Unit(1, 1e14, 1e16),
    "epoch-ns": Unit(1e-3, 1e17, 1e19),
    # Time since some start, which is stored as if that were 1970-01-01. It is never guessed.
    "elapsed": Unit(SECOND, 0, 0),
    "elapsed-ms": Unit(1e3, 0, 0),
    "elapsed-s": Unit(SECOND, 0, 0),
    "elapsed-min": Unit(60 * SECOND, 0, 0),
    "elapsed-h": Unit(3600 * SECOND, 0, 0),
    "elapsed-d": Unit(DAY, 0, 0),
}
# Elapsed time as 26:10:00, or as Python and pandas write it: 1 days 02:10:00.
DURATION = re.compile(r"(?:(\d{1,6}) days?,? )?(\d{1,7}):(\d\d)(?::(\d\d(?:\.\d+)?))?", re.ASCII)


def by_shape(texts: Texts) -> Iterator[tuple[str, np.ndarray, Texts]]:
    """Each shape, with the rows and the texts that have it."""
    data, offsets = to_bytes(texts)
    shapes, index = distinct(from_bytes(data.translate(_TO_ZEROS), offsets))
    groups = np.split(np.argsort(index, kind="stable"), np.cumsum(np.bincount(index)))
    for shape, rows in zip(shapes.to_pylist(), groups, strict=False):
        if 0 < len(shape) <= _LONGEST_TIME:
            yield shape.translate(TO_SHAPE), rows, taken(texts, rows)


def digit_fields(texts: Texts, layout: Layout) -> dict[str, np.ndarray]:
    """The number in each of the layout's places, for texts that all have its shape."""
    written = np.frombuffer(to_bytes(texts)[0], np.uint8).reshape(len(texts), -1)
    # A layout counts characters, of which some take several bytes.
    digits = written.T[written[0] >> 6 != 0b10] - ord("0")

    def number(start: int, end: int, width: int = 0) -> np.ndarray:
        total = np.zeros(len(texts), np.int64)
        for place in range(start, start + (width or end - start)):
            total = 10 * total + (digits[place] if place < end else 0)
        return total

    fields = {}
    for name, (start, end) in layout.spans.items():
        if name in ("fraction", "milliseconds"):
            fields["microsecond"] = number(start, end, 6)
            fields["nanosecond"] = number(start + 6, end, 3)
        elif (name, end - start) == ("year", 2):
            fields[name] = full_year(number(start, end))
        else:
            fields[name] = number(start, end)
    return fields


def full_year(short: np.ndarray) -> np.ndarray:
    return (short - _FIRST_SHORT_YEAR) % 100 + _FIRST_SHORT_YEAR


def calendar_days(
    year: np.ndarray, month: np.ndarray, day: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Days since 1970, and which of the dates exist."""
    months = ((year - 1970) * 12 + month - 1).astype("datetime64[M]")
    first, after = (each.astype("datetime64[D]").astype(np.int64) for each in (months, months + 1))
    return first + day - 1, (month >= 1) & (month <= 12) & (day >= 1) & (day <= after - first)


def read_fields(fields: dict[str, np.ndarray], layout: Layout, day_first: bool) -> Clocks:
    year = fields["year"]
    zero = np.zeros_like(year)
    month, day = fields.get("month", zero + (layout.month or 1)), fields.get("day", zero + 1)
    if "first" in fields:
        day, month = (fields["first"], fields["middle"])[:: 1 if day_first else -1]
    days, is_valid = calendar_days(year, month, day)
    if "day_of_year" in fields:
        days = days + fields["day_of_year"] - 1
        is_valid = days.astype("datetime64[D]").astype("datetime64[Y]").astype(int) + 1970 == year

    hour, minute, second = (fields.get(name, zero) for name in ("hour", "minute", "second"))
    if layout.is_afternoon is not None:
        is_valid &= hour <= 12
        hour = hour % 12 + 12 * layout.is_afternoon
    clock = (hour * 3600 + minute * 60 + second) * SECOND + fields.get("microsecond", zero)
    # 24:00:00 and leap seconds are in ISO 8601.
    is_valid &= (minute < 60) & (second <= 60) & (clock <= DAY)

    offsets = None
    if layout.zone_hours is not None:
        offsets = zero + layout.zone_hours * 3600
    elif layout.zone_sign:
        zone_minute = fields.get("zone_minute", zero)
        east = fields["zone_hour"] * 3600 + zone_minute * 60 + fields.get("zone_second", zero)
        is_valid &= (zone_minute < 60) & (east < 16 * 3600)
        offsets = layout.zone_sign * east
    local = days * DAY + clock
    is_valid &= (local >= EARLIEST) & (local < LATEST)
    return Clocks(local, offsets, is_valid, fields.get("nanosecond"))


def to_numbers(texts: Texts) -> np.ndarray:
    return to_numpy(pc.replace_substring(texts, ",", "."), np.float64).copy()


def read_numbers(texts: Texts, unit_name: str, *, is_guessed: bool) -> Clocks:
    unit = UNITS[unit_name]
    numbers = to_numbers(texts)
    is_valid = np.abs(numbers) < 1e18 / unit.microseconds
    if is_guessed:
        is_valid &= (numbers >= unit.low) & (numbers < unit.high)
    numbers[~is_valid] = 0
    nanoseconds, decimals = None, len(re.sub(r"^[^.,]*.?", "", texts[0].as_py()))
    if unit_name == "spreadsheet":
        # Spreadsheets keep milliseconds; finer digits are noise that would break ties.
        local = np.rint((numbers - _SPREADSHEET_EPOCH) * (DAY // 1000)).astype(np.int64) * 1000
    elif unit_name == "epoch-ns" or 10**decimals == 1000 * unit.microseconds:
        # Written to the nanosecond, for which a float has too few digits.
        written, scale = texts.to_pylist(), round(1000 * unit.microseconds)
        exact = (int(Decimal(text.replace(",", ".")) * scale) for text in written)
        pairs = [divmod(each * ok, 1000) for each, ok in zip(exact, is_valid.tolist(), strict=True)]
        local, nanoseconds = np.array(pairs).T
    else:
        local = np.rint(numbers * unit.microseconds).astype(np.int64)
    offsets = None if unit_name == "spreadsheet" else np.zeros_like(local)
    is_valid &= (local >= EARLIEST) & (local < LATEST)
    return Clocks(local, offsets, is_valid, nanoseconds)


def read_durations(texts: Texts) -> Clocks:
    """Texts of one shape that fit `DURATION`."""
    fields = np.array([DURATION.findall(text)[0] for text in texts.to_pylist()])
    fields[fields == ""] = "0"
    local = np.rint(fields.astype(float) @ [DAY, 3600 * SECOND, 60 * SECOND, SECOND])
    return Clocks(local.astype(np.int64), np.zeros(len(texts), np.int64), local < LATEST)
