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
    failure,
)
from poconf_db.engine.arrays import Floats, Rows, distinct_rows
from poconf_db.engine.solver import Solver
from poconf_db.store import tables
from poconf_db.store.analyses.batches import Results
from poconf_db.store.analyses.variants import Recordings, Variants

_ARRAY_COLUMNS = (
    "costs",
    "cost_probabilities",
    "deviations",
    "deviation_counts",
    "resolution_probabilities",
    "resolution_ends",
    "moves",
)


def solve_batch(solver: Solver, variants: Variants, recordings: Recordings) -> Results:
    """The rows that a batch adds to each table, but for the analysis and the batch."""
    answers = [solver.solve(variants.variant(i)[0]) for i in range(len(variants.case_counts))]
    costs = solver.aligner.costs(Rows(recordings.codes, recordings.starts))
    return _results(
        variants, recordings, answers, costs, solver.shortest_run, solver.settings.measure
    )


def fail_batch(reason: str, variants: Variants, recordings: Recordings) -> Results:
    answers = [failure(reason)] * len(variants.case_counts)
    costs = np.full(len(recordings.case_counts), np.nan)
    return _results(variants, recordings, answers, costs, 0, "fitness")


def _results(
    variants: Variants,
    recordings: Recordings,
    answers: Sequence[Answer],
    recorded_costs: Floats,
    shortest_run: int,
    measure: str,
) -> Results:
    return {
        tables.variant_result: {
            "variant_no": variants.variant_nos.tolist(),
            **variant_columns(variants, answers, shortest_run, measure),
        },
        tables.recording_result: {
            "recording_no": recordings.recording_nos.tolist(),
            "cost": whole_numbers(recorded_costs.tolist()),
        },
        tables.tie_tally: tie_columns(variants, answers, shortest_run),
    }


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
    found = [answer.findings.tie_figures for answer in answers]
    owners = np.repeat(np.arange(len(found)), [len(table) for table in found])
    figures = np.concatenate(found)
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
