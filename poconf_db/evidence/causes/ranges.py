"""Cuts the numbers of an attribute into levels, and names ranges of them."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import Any, NamedTuple

import numpy as np
from sqlalchemy import Row

# Up to so many distinct numbers are a level each, because one alone may matter, as a code does.
EXACT_COUNT = 200
_MOST_PARTS = 40
_RECORDS_PER_PART = 20


class Quantity(NamedTuple):
    attribute: str
    first_level: int
    starts: list[float]  # The lowest number of each level.
    cuts: list[int]  # The places in `starts` at which a range may begin or end.
    is_exact: bool  # Whether each level is one number.

    @property
    def levels(self) -> range:
        return range(self.first_level, self.first_level + len(self.starts))

    def ranges(self) -> list[tuple[int, int]]:
        """The first and the last level of each range that is worth testing."""
        count = len(self.starts)
        places = set(combinations([0, *self.cuts, count], 2)) | set(pairwise(range(count + 1)))
        return [(self.first_level + a, self.first_level + b - 1) for a, b in sorted(places)]

    def name(self, first: int, last: int) -> str:
        start, end = first - self.first_level, last - self.first_level + 1
        low, is_lowest, is_highest = _text(self.starts[start]), start == 0, end == len(self.starts)
        if self.is_exact and first == last:
            return low
        if is_highest:
            return f"{low} or more"
        if self.is_exact:
            high = _text(self.starts[end - 1])
            return f"{high} or less" if is_lowest else f"{low} to {high}"
        limit = _text(self.starts[end])
        return f"under {limit}" if is_lowest else f"{low} to under {limit}"


def cut(attribute: str, parts: Sequence[Row[Any]], first_level: int) -> Quantity:
    """`parts` are rows of sql/causes/numbers.sql."""
    numbers = [part.lowest for part in parts]
    is_exact = len(parts) <= EXACT_COUNT and all(part.lowest == part.highest for part in parts)
    if is_exact and len(parts) <= _MOST_PARTS:
        return Quantity(attribute, first_level, numbers, [*range(1, len(parts))], is_exact)
    edges = _round_edges(parts)
    if is_exact:
        cuts = sorted(set(np.searchsorted(numbers, edges).tolist()))
        return Quantity(attribute, first_level, numbers, cuts, is_exact)
    starts = [numbers[0], *edges]
    return Quantity(attribute, first_level, starts, [*range(1, len(starts))], is_exact)


def _round_edges(parts: Sequence[Row[Any]]) -> list[float]:
    """Round numbers near the quantiles, because the limits that people set are round."""
    weights = np.cumsum([part.weight for part in parts])
    count = int(np.clip(weights[-1] // _RECORDS_PER_PART, 2, _MOST_PARTS))
    middles = np.searchsorted(weights, (np.arange(count) + 0.5) / count * weights[-1])
    # Outliers are few, and often the point. They get parts of their own.
    tails = np.searchsorted(weights, np.array([0.002, 0.998]) * weights[-1])
    quantiles = sorted({parts[i].lowest for i in (*middles, *tails)})
    return [_roundest(low, high) for low, high in pairwise(quantiles)]


def _roundest(low: float, high: float) -> float:
    """The roundest number above `low`, up to `high`."""
    if low < 0 <= high:
        return 0.0
    largest = math.ceil(math.log10(max(abs(low), abs(high))))
    for exponent in range(largest, largest - 15, -1):
        for digit in (10, 5):
            steps = math.floor(high / (digit * 10.0 ** (exponent - 1)) + 1e-9)
            number = float(f"{steps * digit}e{exponent - 1}")
            if low < number <= high:
                return number
    return high


def _text(number: float) -> str:
    return np.format_float_positional(number + 0.0, trim="-")
