"""Confidence intervals for the mean of values between 0 and 1."""

import math

import numpy as np

from poconf_db.engine.arrays import Floats
from poconf_db.engine.compiler import kernel

# The share of its capital that each of the bettors in `_lower_bound` bets on a draw.
_FRACTIONS = (0.99, 0.7, 0.4, 0.2, 0.1, 0.04, 0.015, 0.005)
# The boldest starts with half of the capital, because it does best on few draws that are alike.
_FIRST_CAPITAL = (0.5, *[0.5 / (len(_FRACTIONS) - 1)] * (len(_FRACTIONS) - 1))
# An interval reaches this far past a proven bound, so that rounding cannot put the mean outside.
_ROUNDING = 1e-12


@kernel
def _lower_bound(shares: Floats, counts: Floats, risk: float) -> float:
    """The least mean that the draws do not refute, by betting against it.

    If the mean is m, a bet that pays value / m is fair. So bettors who bet fixed shares on each
    draw multiply their joint capital by 1 / risk with probability at most `risk` (Ville's
    inequality). That holds for every distribution, and whenever one stops drawing.
    """
    low, high = 0.0, 1.0
    for _ in range(16):
        mean, capital = (low + high) / 2, 0.0
        for bettor in range(len(_FRACTIONS)):
            fraction, growth = _FRACTIONS[bettor], 0.0
            for i in range(len(shares)):
                growth += counts[i] * math.log(1 - fraction + fraction * shares[i] / mean)
            capital += _FIRST_CAPITAL[bettor] * math.exp(min(growth, 100.0))
        if capital >= 1 / risk:
            low = mean
        else:
            high = mean
    return low


def sample_interval(
    values: Floats, counts: Floats, confidence: float, least: float = 0.0, most: float = 1.0
) -> tuple[float, float]:
    """An interval that holds for independent draws, where `values[i]` came `counts[i]` times.

    No draw can be below `least` or above `most`. The closer those are, the narrower it is.
    """
    risk, spread = (1 - confidence) / 2, most - least
    shares = (values - least) / (spread or 1.0)
    low = least + spread * _lower_bound(shares, counts, risk)
    high = most - spread * _lower_bound(1 - shares, counts, risk)
    return max(low - _ROUNDING, 0.0), min(high + _ROUNDING, 1.0)


def design_effect(values: Floats) -> float:
    """How many draws of the chains, one a row, are worth one independent draw."""
    chains, draws = values.shape
    offsets = values - values[0, 0]
    offsets -= offsets.sum() / offsets.size
    within, between = np.vdot(offsets, offsets), offsets.sum(axis=1)
    if within == 0:
        return 1.0
    return min(max(float(between @ between / within) * chains / (chains - 1), 1.0), draws)


def student_margin(values: Floats, confidence: float) -> float:
    from scipy.special import stdtrit

    count = len(values)
    return float(stdtrit(count - 1, (1 + confidence) / 2) * values.std(ddof=1) / math.sqrt(count))


def wilson_margin(values: Floats, confidence: float) -> float:
    from scipy.special import ndtri

    count, share, z = len(values), float(values.mean()), float(ndtri((1 + confidence) / 2))
    spread = math.sqrt(share * (1 - share) / count + (z / count) ** 2 / 4)
    return z * spread / (1 + z * z / count)
