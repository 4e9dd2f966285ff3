"""What the rest of the log says about the order of tied activities."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from itertools import combinations
from typing import Any

from sqlalchemy import Connection

from poconf_db.ordering.evidence import START
from poconf_db.store.analyses.records import read_codes
from poconf_db.store.results.order_counts import OrderCounts, read_order_counts

# All the pairs of eight activities.
_MOST_PAIRS = 28


class Evidence:
    """Counts of cases, the same whichever estimator the analysis used."""

    def __init__(self, connection: Connection, analysis_id: int, estimator: str) -> None:
        self._codes = {row.name: row.code for row in read_codes(connection, analysis_id)}
        self._source = connection, analysis_id, estimator

    @cached_property
    def _counts(self) -> OrderCounts:
        return read_order_counts(*self._source)

    def pairs(self, activities: Iterable[str]) -> list[dict[str, Any]]:
        """The pairs whose order is clearest, each in its commoner order."""
        codes = {name: self._codes[name] for name in sorted(set(activities))}

        def before(first: str, second: str) -> int:
            return self._counts.ordered.get((codes[first], codes[second]), 0)

        pairs = [
            (a, b) if before(a, b) >= before(b, a) else (b, a) for a, b in combinations(codes, 2)
        ]
        pairs.sort(key=lambda pair: before(*pair[::-1]) - before(*pair))
        return [
            {
                "first": first,
                "second": second,
                "both_case_count": self._counts.both.get((codes[first], codes[second]), 0),
                "before_case_count": before(first, second),
                "after_case_count": before(second, first),
                "directly_before_case_count": self._directly(codes[first], codes[second]),
                "directly_after_case_count": self._directly(codes[second], codes[first]),
            }
            for first, second in pairs[:_MOST_PAIRS]
        ]

    def openers(self, previous: str | None, activities: Iterable[str]) -> dict[str, int]:
        """The cases in which each activity directly follows `previous`, or else the start."""
        context = START if previous is None else self._codes[previous]
        counts = {name: self._directly(context, self._codes[name]) for name in sorted(activities)}
        return dict(Counter(counts).most_common())

    def _directly(self, first: int, second: int) -> int:
        return self._counts.directly.get((first, second), 0)
