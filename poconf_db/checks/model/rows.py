"""Checks a batch of variants against the model, and lays the answers out as rows."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from sqlalchemy import Connection, Row

from poconf_db.checks.loading import Loaded
from poconf_db.checks.model import tie_tallies
from poconf_db.engine.alignment.answer import (
    TIE_OPENS,
    TIE_PROBABILITY,
    TIE_SIZE,
    TIE_VARIANCE,
    Answer,
    failure,
)
from poconf_db.engine.alignment.moves import costs_by_name
from poconf_db.engine.arrays import Floats, Longs, Rows, activity_of_event, is_tied
from poconf_db.engine.orders import log10_order_count
from poconf_db.store import tables
from poconf_db.store.analyses.batches import Results, Writer, copy_results
from poconf_db.store.analyses.variants import (
    Variants,
    read_recorded_orders,
    read_variants,
)

# The fields of `Answer` that are columns of `variant_result`, by how they are stored.
_AS_THEY_ARE = (
    "method",
    "error",
    "uniform_fallback",
    "costs",
    "cost_probabilities",
    "deviations",
    "deviation_counts",
    "avoidable_counts",
    "resolution_probabilities",
    "resolution_ends",
    "moves",
)
_NUMBERS = ("expected_cost", "conformance_probability")
_WHOLE_NUMBERS = ("min_cost", "max_cost", "cost_at_least", "cost_at_most")


class _Facts(NamedTuple):
    """By variant, what does not depend on its answer."""

    denominators: Longs
    log10_orders: Floats
    running: Sequence[bool | None]


class VariantBatch:
    """Making one reads all that it needs."""

    def __init__(self, connection: Connection, row: Row[Any]) -> None:
        self._row, own = row, (connection, row.analysis_id)
        self._variants = read_variants(*own, row.first_variant, row.last_variant)
        self._recorded = read_recorded_orders(*own, row.first_recording, row.last_recording)

    def check(self, _connection: Connection, analysis: Loaded) -> Writer:
        """Without a model, the rows hold only what is known of the orders."""
        variants, aligner, settings = self._variants, analysis.aligner, analysis.settings
        pairs = Rows(variants.precedence, variants.precedence_starts)
        log10_orders = _log10_orders_as_ties(variants)
        for i in np.flatnonzero(np.diff(pairs.starts)).tolist():
            variant = variants.variant(i)
            log10_orders[i] = log10_order_count(*variant, settings.budget, analysis.workspace)
        cases = Rows(activity_of_event(variants.events), variants.starts)
        if aligner is None:
            ends = costs_by_name([code.name for code in analysis.codes], {}, settings.end)
            return self._unaligned(Answer(), log10_orders, ends.are_running(cases).tolist())
        answers = analysis.solver.solve_all(Rows(variants.events, variants.starts), pairs)
        running = aligner.move_costs.are_running(cases).tolist()
        facts = _Facts(aligner.denominators(cases), log10_orders, running)
        costs = aligner.costs(Rows(self._recorded.codes, self._recorded.starts))
        return self._writer(answers, facts, costs, settings.measure)

    def fail(self, reason: str) -> Writer:
        """It runs no kernel, so a block with precedence counts the orders of a plain tie."""
        log10_orders = _log10_orders_as_ties(self._variants)
        return self._unaligned(failure(reason), log10_orders, [None] * len(log10_orders))

    def _unaligned(
        self, answer: Answer, log10_orders: Floats, running: Sequence[bool | None]
    ) -> Writer:
        facts = _Facts(np.diff(self._variants.starts), log10_orders, running)
        costs = np.full(len(self._recorded.case_counts), np.nan)
        return self._writer([answer] * len(running), facts, costs, "fitness")

    def _writer(
        self, answers: Sequence[Answer], facts: _Facts, recorded_costs: Floats, measure: str
    ) -> Writer:
        columns = _variant_columns(self._variants, answers, facts, measure)
        results: Results = {
            tables.variant_result: columns,
            tables.recording_result: {
                "recording_no": self._recorded.recording_nos.tolist(),
                "cost": _whole_numbers(recorded_costs.tolist()),
            },
            tables.tie_tally: tie_tallies.tally(columns["ties"], self._variants.case_counts),
        }
        return partial(copy_results, self._row, results)


def _whole_numbers(values: Iterable[float]) -> list[int | None]:
    return [None if math.isnan(value) else int(value) for value in values]


def _numbers(values: Iterable[float]) -> list[float | None]:
    return [None if math.isnan(value) else value for value in values]


def _variant_columns(
    variants: Variants, answers: Sequence[Answer], facts: _Facts, measure: str
) -> dict[str, Sequence[Any]]:
    found = dict(zip(Answer._fields, zip(*answers, strict=True), strict=True))
    divisors = np.maximum(facts.denominators, 1)
    if measure == "binary":
        estimates = found["conformance_probability"]
    else:
        estimates = (1 - np.array(found["expected_cost"]) / divisors).tolist()
    intervals = [a.interval or (x, x) for a, x in zip(answers, estimates, strict=True)]
    return {
        "variant_no": variants.variant_nos.tolist(),
        "case_count": variants.case_counts.tolist(),
        "event_count": np.diff(variants.starts).tolist(),
        "denominator": facts.denominators.tolist(),
        "log10_resolutions": facts.log10_orders.tolist(),
        "is_uncertain": (facts.log10_orders > 0).tolist(),
        "is_running": facts.running,
        "ci_low": _numbers(low for low, _ in intervals),
        "ci_high": _numbers(high for _, high in intervals),
        "ties": _ties(found["tie_figures"], found["tie_orders"], divisors),
        **{name: found[name] for name in _AS_THEY_ARE},
        **{name: _numbers(found[name]) for name in _NUMBERS},
        **{name: _whole_numbers(found[name]) for name in _WHOLE_NUMBERS},
    }


def _log10_orders_as_ties(variants: Variants) -> Floats:
    """The k-th event of a tie multiplies the number of orders by k."""
    steps, lengths = np.arange(len(variants.events)), np.diff(variants.starts)
    places = 1 + steps - np.maximum.accumulate(np.where(is_tied(variants.events), 0, steps))
    owners = np.repeat(np.arange(len(lengths)), lengths)
    return np.bincount(owners, np.log10(places), len(lengths)).astype(np.float64)


def _ties(figures: Sequence[Floats], orders: Sequence[Any], divisors: Longs) -> list[bytes]:
    row_counts, table = list(map(len, figures)), np.concatenate(figures)
    rows = np.empty(len(table), tie_tallies.ROW)
    rows["size"], rows["opens"] = table[:, TIE_SIZE], table[:, TIE_OPENS]
    rows["probability"] = table[:, TIE_PROBABILITY]
    rows["variance"] = table[:, TIE_VARIANCE] / np.repeat(divisors, row_counts) ** 2
    return tie_tallies.pack(rows, np.concatenate(orders), row_counts)
