"""What the rest of the log says about the order of tied activities."""

import logging
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from sqlalchemy import Connection

from poconf_db.estimators.counts import START
from poconf_db.store.analyses.records import read_codes
from poconf_db.store.results.order_counts import OrderCounts, Pair, read_order_counts

# All the pairs of eight activities.
_MOST_PAIRS = 28

logger = logging.getLogger("poconf_db")


class Evidence:
    """Counts of cases, the same whichever estimator the analysis used."""

    def __init__(self, connection: Connection, analysis_id: int, estimator: str) -> None:
        self._codes = {row.name: row.code for row in read_codes(connection, analysis_id)}
        self._source = connection, analysis_id, estimator

    @cached_property
    def _counts(self) -> OrderCounts | None:
        counts = read_order_counts(*self._source)
        if counts is None:
            logger.warning(
                "The evidence on ties is left out: a read-only connection cannot count it."
            )
        return counts

    def pairs(self, unordered: Sequence[tuple[str, str]]) -> list[dict[str, Any]]:
        """Those of the pairs whose order is clearest, each in its commoner order."""
        if not (unordered and (counts := self._counts)):
            return []

        def count(cases: dict[Pair, int], first: str, second: str) -> int:
            return cases.get((self._codes[first], self._codes[second]), 0)

        def lead(first: str, second: str) -> int:
            return count(counts.ordered, first, second) - count(counts.ordered, second, first)

        pairs = [(a, b) if lead(a, b) >= 0 else (b, a) for a, b in unordered]
        pairs.sort(key=lambda pair: -lead(*pair))
        return [
            {
                "first": first,
                "second": second,
                "both_case_count": count(counts.both, first, second),
                "before_case_count": count(counts.ordered, first, second),
                "after_case_count": count(counts.ordered, second, first),
                "directly_before_case_count": count(counts.directly, first, second),
                "directly_after_case_count": count(counts.directly, second, first),
            }
            for first, second in pairs[:_MOST_PAIRS]
        ]

    def openers(self, previous: str | None, activities: Iterable[str]) -> dict[str, int]:
        """The cases in which each activity directly follows `previous`, or else the start."""
        if self._counts is None:
            return {}
        context = START if previous is None else self._codes[previous]
        directly = self._counts.directly
        counts = {
            name: directly.get((context, self._codes[name]), 0) for name in sorted(activities)
        }
        return dict(Counter(counts).most_common())
