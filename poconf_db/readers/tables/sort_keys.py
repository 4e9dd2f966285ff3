"""Reads the column of `--order-by` as numbers, times or text: one kind from top to bottom."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Any

import numpy as np

from poconf_db.readers.reading import Reading, quoted, storable
from poconf_db.readers.texts import Texts, distinct, lengths, taken, to_bytes, to_numpy
from poconf_db.readers.times.column import TimeColumn
from poconf_db.readers.times.layouts import TO_SHAPE, USUAL_PATTERNS, find_layout

# The bounds keep a number inside PostgreSQL's numeric.
_NUMBER = re.compile(r"[-+]?(?:\d{1,200}(?:[.,]\d{0,200})?|\.\d{1,200})(?:[eE][-+]?\d{1,3})?", re.A)
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?::(\d\d(?:\.\d{1,9})?))?", re.ASCII)
_MOST_SHAPES = 200


class SortColumn:
    def __init__(self, reading: Reading, name: str, column: Callable[[], Iterable[Texts]]) -> None:
        self._reading = reading
        self._name = name
        self._empty_count = 0
        self._kind = _kind_of(column())
        self._times = TimeColumn(reading, name)
        if self._kind == "time":
            self._times.settle(column())
        elif self._kind == "text":
            reading.notices.append(f"{quoted(name)} is sorted as text: 'E10' comes before 'E9'.")
        reading.detected.update(order_by=name, sort_kind=self._kind)

    def read(self, texts: Texts) -> tuple[np.ndarray, dict[int, str]]:
        """The values, None where empty, and by index why some cannot be read."""
        if self._kind == "number" and _are_counts(texts):
            return to_numpy(texts), {}
        is_filled = lengths(texts) > 0
        self._empty_count += int((~is_filled).sum())
        written, index = distinct(texts)
        values: list[Any]
        if self._kind == "text":
            values = [storable(text) or None for text in written.to_pylist()]
        elif self._kind == "time":
            instants, _, nanoseconds, is_valid = (
                each.tolist() for each in self._times.read(written)
            )
            exact = zip(instants, nanoseconds, is_valid, strict=True)
            values = [Decimal(1000 * t + ns).scaleb(-9) if ok else None for t, ns, ok in exact]
        else:
            values = list(map(_number, written.to_pylist()))
        is_unread = np.array([value is None for value in values], bool)[index] & is_filled
        return np.array(values, object)[index], {
            row: f"the sort value {quoted(texts[row])} is no {self._kind}, unlike the others"
            for row in np.flatnonzero(is_unread).tolist()
        }

    def report(self) -> None:
        if self._empty_count:
            self._reading.notices.append(
                f"{self._empty_count:,} events have no value for {quoted(self._name)}, so their "
                "ties stay unresolved."
            )


def _are_counts(texts: Texts) -> bool:
    sizes = lengths(texts)
    return bool(((sizes > 0) & (sizes < 19)).all()) and to_bytes(texts)[0].isdigit()


def _kind_of(column: Iterable[Texts]) -> str:
    """Numbers stay numbers beside a few stray words, because as text 10 would come before 9."""
    total = numbers = 0
    widths: set[int] = set()
    first: list[str] = []
    for part in column:
        texts = taken(part, np.flatnonzero(lengths(part)))
        first = first or texts[:_MOST_SHAPES].to_pylist()
        total += len(texts)
        widths.update(np.unique(lengths(texts)).tolist())
        if _are_counts(texts):
            numbers += len(texts)
        else:
            written, index = distinct(texts)
            is_number = np.array([_number(text) is not None for text in written.to_pylist()], bool)
            numbers += int(is_number[index].sum())
    if numbers == total or (2 * numbers >= total and len(widths) > 1):
        return "number"
    shapes = [text.translate(TO_SHAPE) for text in first if not text.isdigit()]
    times = sum(
        len(each) < 100 and find_layout(each, USUAL_PATTERNS) is not None for each in shapes
    )
    return "time" if 2 * times > len(shapes) else "text"


def _number(text: str) -> int | Decimal | None:
    """A number with a decimal point or comma, or a time of day in seconds."""
    if text.isdigit() and text.isascii() and len(text) < 19:
        return int(text)
    if _NUMBER.fullmatch(text):
        # 1,234 may be one or a thousand.
        return (
            None if "," in text and _THOUSANDS.fullmatch(text) else Decimal(text.replace(",", "."))
        )
    if clock := _CLOCK.fullmatch(text):
        return int(clock[1]) * 3600 + int(clock[2]) * 60 + Decimal(clock[3] or 0)
    return None
