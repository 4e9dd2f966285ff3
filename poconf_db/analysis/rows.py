"""Lays out the engine's answers as the columns of the result tables."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from poconf_db.engine.answer import (
    TIE_OPENS,
    TIE_PROBABILITY,
    TIE_SIZE,
    TIE_VARIANCE,
    Answer,
)
from poconf_db.engine.arrays import Floats, distinct_rows
from poconf_db.store.analyses.variants import Variants

_ARRAY_COLUMNS = (
    "costs",
    "cost_probabilities",
    "deviations",
    "deviation_counts",
    "resolution_probabilities",
    "resolution_ends",
    "moves",
)


def whole_numbers(values: Iterable[float]) -> list[int | None]:
    return [None if math.isnan(value) else int(value) for value in values]


def _numbers(values: Iterable[float]) -> list[float | None]:
    return [None if math.isnan(value) else value for value in values]


def variant_columns(
    variants: Variants, answers: Sequence[Answer], shortest_run: int, measure: str
) -> dict[str, Sequence[Any]]:
    findings = [answer.findings for answer in answers]
    found = dict(zip(findings[0]._fields, zip(*findings, strict=True), strict=True))
    lengths = np.diff(variants.starts)
    if measure == "binary":
        estimates = found["conformance_probability"]
    else:
        fitness = 1 - np.array(found["expected_cost"]) / np.maximum(lengths + shortest_run, 1)
        estimates = fitness.tolist()
    intervals = [a.interval or (x, x) for a, x in zip(answers, estimates, strict=True)]
    log10_resolutions = _log10_resolutions(variants)
    return {
        "case_count": variants.case_counts.tolist(),
        "event_count": lengths.tolist(),
        "denominator": (lengths + shortest_run).tolist(),
        "log10_resolutions": log10_resolutions.tolist(),
        "is_uncertain": (log10_resolutions > 0).tolist(),
        "method": [answer.method for answer in answers],
        "error": [answer.error for answer in answers],
        "uniform_fallback": found["uniform_fallback"],
        "expected_cost": _numbers(found["expected_cost"]),
        "conformance_probability": _numbers(found["conformance_probability"]),
        "ci_low": _numbers(low for low, _ in intervals),
        "ci_high": _numbers(high for _, high in intervals),
        "min_cost": whole_numbers(found["min_cost"]),
        "max_cost": whole_numbers(found["max_cost"]),
        **{name: found[name] for name in _ARRAY_COLUMNS},
    }


def _log10_resolutions(variants: Variants) -> Floats:
    """The k-th event of a set multiplies the number of orders by k."""
    steps, lengths = np.arange(len(variants.events)), np.diff(variants.starts)
    places = 1 + steps - np.maximum.accumulate(np.where(variants.events & 1, 0, steps))
    owners = np.repeat(np.arange(len(lengths)), lengths)
    return np.bincount(owners, np.log10(places), len(lengths)).astype(np.float64)


def tie_columns(
    variants: Variants, answers: Sequence[Answer], shortest_run: int
) -> dict[str, list[Any]]:
    """One row for each distinct order of a tied set, summed over the cases."""
    tables = [answer.findings.tie_figures for answer in answers]
    owners = np.repeat(np.arange(len(tables)), [len(table) for table in tables])
    figures = np.concatenate(tables)
    flat_orders = np.concatenate([answer.findings.tie_orders for answer in answers])
    sizes = figures[:, TIE_SIZE].astype(np.int64)
    starts = np.cumsum(sizes) - sizes
    cases = variants.case_counts[owners]
    denominators = (np.diff(variants.starts) + shortest_run)[owners]
    terms = {
        "occurrences": cases * figures[:, TIE_OPENS],
        "probability_sum": cases * figures[:, TIE_PROBABILITY],
        "fitness_variance": cases * figures[:, TIE_VARIANCE] / denominators**2,
    }
    columns: dict[str, list[Any]] = {name: [] for name in ("codes", "ordering", *terms)}
    for size in np.unique(sizes).tolist():
        rows = np.flatnonzero(sizes == size)
        orders = flat_orders[starts[rows, np.newaxis] + np.arange(size)]
        first, group = distinct_rows(orders)
        columns["ordering"].extend(orders[first])
        columns["codes"].extend(np.sort(orders[first]))
        for name, values in terms.items():
            columns[name].extend(np.bincount(group, values[rows]).tolist())
    columns["occurrences"] = whole_numbers(columns["occurrences"])
    return columns
