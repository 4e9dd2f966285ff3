"""The settings of an analysis, checked once and stored with it."""

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta

from poconf_db.errors import InputError
from poconf_db.timezones import parse_timezone

GRANULARITIES = ("exact", "millisecond", "second", "minute", "hour", "day")
LIFECYCLES = ("all", "complete", "separate")
METHODS = ("auto", "exact", "top-k", "sample")
MEASURES = ("fitness", "binary")

DEFAULT_ESTIMATOR = "learned"
# The baseline that leaves uncertain cases out, and all that `evaluate` scores unless told.
CERTAIN_ONLY = "certain-only"
EVALUATED = ("uniform", CERTAIN_ONLY, "trace", "2gram", "3gram", "4gram", "weak-order", "learned")
DEFAULT_BUDGET = 1_000_000

_SECONDS = {"ms": 0.001, "s": 1, "m": 60, "min": 60, "h": 3600, "d": 86_400}
_LONGEST_TOLERANCE = 36_500 * 86_400


@dataclass(frozen=True, kw_only=True)
class Grouping:
    """How a log's events become event sets."""

    granularity: str = "exact"
    timezone: str | None = None
    tolerance: float = 0.0  # Seconds.
    lifecycle: str = "all"
    rename: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        _check_choice("granularity", self.granularity, GRANULARITIES)
        _check_choice("lifecycle", self.lifecycle, LIFECYCLES)
        if self.timezone is not None:
            parse_timezone(self.timezone)


@dataclass(frozen=True, kw_only=True)
class Settings(Grouping):
    estimator: str = DEFAULT_ESTIMATOR
    method: str = "auto"
    measure: str = "fitness"
    confidence: float = 0.99
    precision: float = 0.10
    seed: int = 0
    keep_resolutions: int = 3
    budget: int = DEFAULT_BUDGET
    silent: Sequence[str] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        named = self.estimator in ("learned", "uniform", "trace", "weak-order")
        if not named and ngram_length(self.estimator) is None:
            raise InputError(
                f"Unknown estimator {self.estimator!r}. "
                "Use learned, uniform, trace, weak-order, or an n-gram such as 2gram or 3gram."
            )
        _check_choice("method", self.method, METHODS)
        _check_choice("measure", self.measure, MEASURES)
        if not 0 < self.confidence < 1:
            raise InputError(f"--confidence is {self.confidence}. It must be above 0 and below 1.")
        if not 0 < self.precision < math.inf:
            raise InputError(f"--precision is {self.precision}. It must be a number above 0.")
        _check_range("seed", self.seed, 0, 2**32 - 1)
        _check_range("keep-resolutions", self.keep_resolutions, 0, 10_000)
        _check_range("budget", self.budget, 1, 100_000_000)


def ngram_length(estimator: str) -> int | None:
    """N, if the estimator is an N-gram."""
    match = re.fullmatch(r"([1-9][0-9]{0,5})gram", estimator)
    return int(match[1]) if match else None


def parse_tolerance(tolerance: str | float | timedelta | None) -> float:
    """Seconds, from a number of them, a timedelta or a text such as `5s`."""
    if isinstance(tolerance, timedelta):
        seconds = tolerance.total_seconds()
    elif isinstance(tolerance, str):
        match = re.fullmatch(r"\s*([0-9]*\.?[0-9]+)\s*(ms|s|min|m|h|d)?\s*", tolerance.lower())
        seconds = float(match[1]) * _SECONDS[match[2] or "s"] if match else math.nan
    else:
        seconds = float(tolerance or 0)
    if not 0 <= seconds <= _LONGEST_TOLERANCE:
        raise InputError(
            f"--tolerance is {tolerance!r}. Give a duration such as 500ms, 5s, 2m, 1h or 1d."
        )
    return seconds


def _check_choice(flag: str, value: str, choices: Collection[str]) -> None:
    if value not in choices:
        raise InputError(f"--{flag} is {value!r}. Use one of: {', '.join(choices)}.")


def _check_range(flag: str, value: int, low: int, high: int) -> None:
    if not isinstance(value, int) or not low <= value <= high:
        raise InputError(f"--{flag} is {value!r}. Use a whole number from {low:,} to {high:,}.")
