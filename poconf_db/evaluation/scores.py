"""The measures of accuracy: answers for uncertain variants against their file orders."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from poconf_db.engine.alignment.aligners import Aligner
from poconf_db.engine.alignment.answer import Answer
from poconf_db.engine.alignment.moves import MODEL_MOVE, activity_of_move, kind_of_move
from poconf_db.engine.arrays import Floats, Longs, Rows, rows_of
from poconf_db.engine.solver import Solver
from poconf_db.estimators.counts import Cases
from poconf_db.estimators.neighbours import KnownPairs
from poconf_db.evidence.conformance import OpenVariants, deviating_range
from poconf_db.store.analyses.variants import RecordedOrders, Variants

_BINS, _VARIANTS_AT_ONCE = 10, 200


class Truth:
    """A log's file orders and their costs. An order that cannot be aligned is left out."""

    def __init__(self, variants: Variants, recordings: RecordedOrders, aligner: Aligner) -> None:
        """The arrays kept are by file order, but for `_uncertain`, which lists variants."""
        self._variants = variants
        self._known = KnownPairs([Cases(*variants[:4], variants.case_counts.astype(np.float64))])
        self._orders = Rows(recordings.codes, recordings.starts)
        self._cases = recordings.case_counts
        self._costs = aligner.costs(self._orders)
        self._denominators = np.maximum(aligner.denominators(self._orders), 1)
        ties = np.diff(np.append(0, np.cumsum(variants.events & 1))[variants.starts])
        self._uncertain = np.flatnonzero(ties)
        self._is_uncertain = ties[recordings.variant_nos - 1] > 0
        self._answer_of = np.searchsorted(
            self._uncertain, recordings.variant_nos[self._is_uncertain] - 1
        )
        self._fitness = 1 - self._costs / self._denominators
        self.case_count = int(self._cases.sum())
        self.uncertain_case_count = int(self._cases[self._is_uncertain].sum())
        self.recorded_fitness = _mean(self._fitness, self._cases)
        self._deviates = np.sign(self._costs)
        self.recorded_deviating_share = _mean(self._deviates, self._cases)

    def uncertain_variants(self) -> Iterator[tuple[Rows, Rows, int]]:
        """The events, precedence and cases of the variants that `score` needs, some at a time."""
        for first in range(0, len(self._uncertain), _VARIANTS_AT_ONCE):
            chosen = self._chosen(self._uncertain[first : first + _VARIANTS_AT_ONCE])
            yield Rows(*chosen[:2]), Rows(*chosen[2:4]), int(chosen.case_counts.sum())

    def score(self, answers: Sequence[Answer]) -> dict[str, Any]:
        """The figures of the table `evaluation_score`. Each answer must keep one resolution."""
        rows = [
            (
                answer.expected_cost,
                answer.conformance_probability,
                answer.uniform_fallback,
                answer.method not in ("exact", "failed"),
            )
            for answer in answers
        ]
        expected, predicted, fallback, approximate = np.reshape(rows, (-1, 4))[self._answer_of].T
        is_uncertain = self._is_uncertain
        estimated = self._costs.copy()
        estimated[is_uncertain] = expected
        errors = (self._costs - estimated) / self._denominators
        cases = np.where(np.isnan(errors), 0, self._cases)[is_uncertain]
        squared, bias = _mean(errors[is_uncertain] ** 2, cases), _mean(errors, self._cases)
        conforms = self._costs[is_uncertain] == 0
        deviates = self._deviates.copy()
        deviates[is_uncertain] = 1 - predicted
        bins = _calibration(predicted, conforms, cases)
        gaps = np.array([abs(one["predicted"] - one["observed"]) for one in bins])
        return {
            "rmse": None if squared is None else squared**0.5,
            "log_error": None if bias is None else abs(bias),
            "top_order_accuracy": _mean(self._top_order_hits(answers), cases),
            "brier_score": _mean((predicted - conforms) ** 2, cases),
            "calibration_error": _mean(gaps, np.array([one["case_count"] for one in bins])),
            "calibration": bins,
            "uniform_fallback_case_count": int((cases * fallback).sum()),
            "approximate_case_count": int((cases * approximate).sum()),
            "failed_case_count": int(self._cases[np.isnan(errors)].sum()),
            "deviating_share": _mean(deviates, self._cases * ~np.isnan(errors)),
        }

    def supported_shares(self, solver: Solver, answers: Sequence[Answer]) -> dict[str, float]:
        """The range for the share that deviates, as an analysis would give it."""
        variants, known = self._variants, ~self._is_uncertain & ~np.isnan(self._costs)
        wholes = np.empty(len(answers))
        wholes[self._answer_of] = self._denominators[self._is_uncertain]
        rows = [
            (1 - a.conformance_probability, a.cost_at_least, a.expected_cost, a.cost_at_most)
            for a in answers
        ]
        deviating, *costs = np.reshape(rows, (-1, 4)).T
        least, expected, most = np.array(costs) / wholes
        sizes = variants.case_counts[self._uncertain], np.diff(variants.starts)[self._uncertain]
        losses = np.fmax(least, 0), expected, np.fmin(most, 1)
        every = OpenVariants._make(np.array([self._uncertain, *sizes, deviating, *losses]))
        is_answered = ~np.isnan(expected)
        total = self._cases[known].sum() + every.case_counts[is_answered].sum()
        proven = self._cases[known & (self._costs > 0)].sum() + every.case_counts[least > 0].sum()
        found = OpenVariants(*np.array(every)[:, is_answered & (every.least < every.most)])
        margin = deviating_range(solver, found, self._chosen, self._known)
        ends = {"deviating_low": margin.low, "deviating_high": margin.high}
        return {name: float((proven + end) / total) for name, end in ends.items() if total}

    def _chosen(self, indexes: Longs) -> Cases:
        own = list(map(self._variants.variant, indexes.tolist()))
        events, pairs = rows_of(one[0] for one in own), rows_of(one[1].ravel() for one in own)
        return Cases(*events, *pairs, self._variants.case_counts[indexes].astype(np.float64))

    def score_certain_only(self) -> dict[str, Any]:
        """The baseline that leaves uncertain cases out has figures for the whole log alone."""
        certain = _mean(self._fitness, self._cases * ~self._is_uncertain)
        whole = self.recorded_fitness
        return {
            "log_error": None if certain is None or whole is None else abs(certain - whole),
            "failed_case_count": int(self._cases[np.isnan(self._costs)].sum()),
            "deviating_share": _mean(self._deviates, self._cases * ~self._is_uncertain),
        }

    def _top_order_hits(self, answers: Sequence[Answer]) -> Floats:
        alignments = (answer.moves for answer in answers)
        tops = [activity_of_move(m[kind_of_move(m) != MODEL_MOVE]).tolist() for m in alignments]
        rows = np.flatnonzero(self._is_uncertain).tolist()
        recorded = (self._orders.row(row).tolist() for row in rows)
        hits = [
            tops[answer] == order for answer, order in zip(self._answer_of, recorded, strict=True)
        ]
        return np.array(hits, np.float64)


def _mean(values: Floats, cases: Longs) -> float | None:
    """Over the cases whose value is known. None if there are none."""
    counted = ~np.isnan(values) & (cases > 0)
    return float(np.average(values[counted], weights=cases[counted])) if counted.any() else None


def _calibration(predicted: Floats, conforms: Floats, cases: Longs) -> list[dict[str, Any]]:
    """The bins of the probability of conforming that hold a case."""
    # Rounding keeps a probability of a half out of the bin below, wherever its last digit fell.
    places = np.minimum(np.floor(np.round(predicted * _BINS, 9)), _BINS - 1)
    bins = []
    for place in np.unique(places[cases > 0]).tolist():
        held = cases * (places == place)
        bins.append(
            {
                "low": place / _BINS,
                "high": (place + 1) / _BINS,
                "case_count": int(held.sum()),
                "predicted": _mean(predicted, held),
                "observed": _mean(conforms.astype(np.float64), held),
            }
        )
    return bins
