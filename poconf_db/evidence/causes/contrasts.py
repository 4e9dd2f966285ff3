"""Compares how often an outcome occurs inside a group of cases and outside it."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import xlogy

Numbers = NDArray[np.float64]


class Contrast(NamedTuple):
    """Two-by-two tables, as arrays that broadcast. Hits are expected numbers of cases."""

    size: Numbers
    hits: Numbers
    total_size: Numbers
    total_hits: Numbers

    @property
    def rate(self) -> Numbers:
        return _share(self.hits, self.size)

    @property
    def rate_elsewhere(self) -> Numbers:
        return _share(self.total_hits - self.hits, self.total_size - self.size)

    @property
    def explained(self) -> Numbers:
        """The hits beyond those that the rate elsewhere would give."""
        has_others = self.size < self.total_size
        return np.where(has_others, self.size * (self.rate - self.rate_elsewhere), 0)

    @property
    def hits_by_chance(self) -> Numbers:
        return self.size * _share(self.total_hits, self.total_size)

    def is_higher_by(self, factor: float) -> NDArray[np.bool_]:
        """Where most cases are hit, a rate cannot grow much, so the misses may shrink instead."""
        rate, elsewhere = self.rate, self.rate_elsewhere
        is_higher = (rate >= factor * elsewhere) | (
            (1 - elsewhere >= factor * (1 - rate)) & (rate - elsewhere >= 0.1)
        )
        return np.asarray(is_higher & (self.explained > 0))

    def strength(self) -> Numbers:
        """By how many standard deviations the hits exceed chance, or 0.

        It is the root of the G statistic, less half a case for continuity. Unlike chi-squared,
        that holds for rare outcomes. Probabilities vary less than the events that they stand for,
        so with them it errs on the safe side.
        """
        hits = np.maximum(self.hits - 0.5, self.hits_by_chance)
        gain = (
            _log_likelihood(hits, self.size)
            + _log_likelihood(self.total_hits - hits, self.total_size - self.size)
            - _log_likelihood(self.total_hits, self.total_size)
        )
        return np.sqrt(2 * np.maximum(gain, 0))


def _share(part: Numbers, whole: Numbers) -> Numbers:
    return np.clip(part / np.maximum(whole, 1), 0, 1)


def _log_likelihood(hits: Numbers, size: Numbers) -> Numbers:
    rate = _share(hits, size)
    return np.asarray(size * (xlogy(rate, rate) + xlogy(1 - rate, 1 - rate)))
