"""Confidence intervals for the mean of values between 0 and 1."""

import math

import numpy as np

from poconf_db.engine.arrays import Floats, kernel

# The shares of its capital that each of the bettors in `_lower_bound` stakes on a draw.
_STAKES = (0.99, 0.7, 0.4, 0.2, 0.1, 0.04, 0.015, 0.005)
# No number of draws gives a margin that is a share of 0.
_IN_PLACE_OF_ZERO = 0.25


@kernel
def _lower_bound(values: Floats, counts: Floats, risk: float) -> float:
    """The least mean that the draws do not refute, by betting against it.

    If the mean is m, a bet that pays value / m is fair. So bettors who stake fixed shares on each
    draw multiply their joint capital by 1 / risk with probability at most `risk` (Markov's
    inequality). That holds for every distribution and every number of draws.
    """
    low, high = 0.0, 1.0
    for _ in range(30):
        mean, capital = (low + high) / 2, 0.0
        for stake in _STAKES:
            growth = 0.0
            for i in range(len(values)):
                growth += counts[i] * math.log(1 - stake + stake * values[i] / mean)
            capital += math.exp(min(growth, 100.0)) / len(_STAKES)
        if capital >= 1 / risk:
            low = mean
        else:
            high = mean
    return low


def sample_interval(values: Floats, counts: Floats, confidence: float) -> tuple[float, float]:
    """An interval that holds for independent draws, where `values[i]` came `counts[i]` times."""
    risk = (1 - confidence) / 2
    return _lower_bound(values, counts, risk), 1 - _lower_bound(1 - values, counts, risk)


def draws_needed(pilot: Floats, confidence: float, precision: float) -> float:
    """About how many draws bring the margin of `sample_interval` to `precision` times the mean."""
    mean = float(pilot.mean()) or _IN_PLACE_OF_ZERO
    evidence = math.log(2 * len(_STAKES) / (1 - confidence))
    margin = precision * mean
    return evidence * (2 * float(pilot.var()) / margin**2 + max(mean, 1 - mean) / margin)


def design_effect(values: Floats) -> float:
    """How many draws of the chains, one a row, are worth one independent draw."""
    variance = float(values.var())
    if variance == 0:
        return 1.0
    return float(
        np.clip(values.shape[1] * values.mean(1).var(ddof=1) / variance, 1, values.shape[1])
    )


def student_margin(values: Floats, confidence: float) -> float:
    from scipy.special import stdtrit

    count = len(values)
    return float(stdtrit(count - 1, (1 + confidence) / 2) * values.std(ddof=1) / math.sqrt(count))


def wilson_margin(values: Floats, confidence: float) -> float:
    from scipy.special import ndtri

    count, share, z = len(values), float(values.mean()), float(ndtri((1 + confidence) / 2))
    spread = math.sqrt(share * (1 - share) / count + (z / count) ** 2 / 4)
    return z * spread / (1 + z * z / count)
