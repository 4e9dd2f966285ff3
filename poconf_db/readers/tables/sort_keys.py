"""Reads the column of `--order-by` as numbers, times or text: one kind from top to bottom."""

import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal

from poconf_db.readers.reading import Reading, SortValue, quoted, storable
from poconf_db.readers.times.column import TimeColumn
from poconf_db.readers.times.layouts import TO_SHAPE, USUAL_PATTERNS, find_layout

# The bounds keep a number inside PostgreSQL's numeric.
_NUMBER = re.compile(r"[-+]?(?:\d{1,200}(?:[.,]\d{0,200})?|\.\d{1,200})(?:[eE][-+]?\d{1,3})?", re.A)
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_CLOCK = re.compile(r"(\d\d?):(\d\d)(?::(\d\d(?:\.\d{1,9})?))?", re.ASCII)
_MOST_SHAPES = 200


class SortColumn:
    def __init__(
        self, reading: Reading, name: str, column: Callable[[], Iterable[Sequence[str]]]
    ) -> None:
        self._reading = reading
        self._name = name
        self._empty_count = 0
        self._kind = _kind_of(column())
        self._times = TimeColumn(reading, name, None)
        if self._kind == "time":
            self._times.settle(column())
        elif self._kind == "text":
            reading.notices.append(f"{quoted(name)} is sorted as text: 'E10' comes before 'E9'.")
        reading.detected.update(order_by=name, sort_kind=self._kind)

    def read(self, texts: Sequence[str]) -> tuple[list[SortValue], dict[int, str]]:
        """The values, None where empty, and by index why some cannot be read."""
        values: list[SortValue]
        self._empty_count += texts.count("")
        if self._kind == "text":
            return [storable(text) or None for text in texts], {}
        if self._kind == "time":
            instants, _, is_valid = (each.tolist() for each in self._times.read(texts))
            pairs = zip(instants, is_valid, strict=True)
            values = [Decimal(instant).scaleb(-6) if valid else None for instant, valid in pairs]
        else:
            numbers = {text: _number(text) for text in set(texts)}
            values = [numbers[text] for text in texts]
        return values, {
            index: f"the sort value {quoted(texts[index])} is no {self._kind}, unlike the others"
            for index, value in enumerate(values)
            if value is None and texts[index]
        }

    def report(self) -> None:
        report_empty_sort_values(self._reading, self._name, self._empty_count)


def report_empty_sort_values(reading: Reading, name: str, count: int) -> None:
    if count:
        reading.notices.append(
            f"{count:,} events have no value for {quoted(name)}, so their ties stay unresolved."
        )


def _kind_of(column: Iterable[Sequence[str]]) -> str:
    """Numbers stay numbers beside a few stray words, because as text 10 would come before 9."""
    total = numbers = 0
    widths: set[int] = set()
    first: Sequence[str] = []
    for part in column:
        texts = [text for text in part if text]
        first = first or texts
        total += len(texts)
        widths.update(map(len, texts))
        words = {text for text in set(texts) if _number(text) is None}
        numbers += len(texts) - sum(map(words.__contains__, texts))
    if numbers == total or (2 * numbers >= total and len(widths) > 1):
        return "number"
    shapes = [text.translate(TO_SHAPE) for text in first[:_MOST_SHAPES] if not text.isdigit()]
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
