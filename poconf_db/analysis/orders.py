"""The likeliest order of each variant. It depends on the log alone, so no model is needed."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from sqlalchemy import Connection

from poconf_db.analysis.estimators import gather_evidence, load_weights
from poconf_db.analysis.matching import pin_activities
from poconf_db.analysis.shapes import build_checked_shapes
from poconf_db.settings import Settings
from poconf_db.store.analyses.event_sets import store_variants
from poconf_db.store.analyses.records import read_analysis
from poconf_db.store.analyses.variants import read_variants
from poconf_db.store.database.scratch import scratch_id
from poconf_db.store.results.pinned import PinnedLog, read_likeliest_orders


class Order(NamedTuple):
    events: Sequence[int]  # The variant.
    codes: Sequence[int]
    probability: float | None  # None where a set is too large for exact search.


def orders_of_analysis(connection: Connection, log: PinnedLog) -> dict[int, Order]:
    """By variant_no. Where the analysis failed or kept no resolution, the order is found now."""
    rows = read_likeliest_orders(connection, log.analysis_id)
    orders = {row.variant_no: Order(row.events, row.codes, row.probability) for row in rows}
    if missing := [row for row in rows if row.codes is None]:
        settings = Settings(**read_analysis(connection, log.analysis_id).settings)
        activity_count = len({activity.code for activity in log.activities.values()})
        find = _order_finder(connection, log.analysis_id, settings, activity_count)
        orders.update({row.variant_no: find(row.events) for row in missing})
    return orders


def orders_of_log(
    connection: Connection, name: str, settings: Settings
) -> Counter[tuple[str, ...]]:
    """How many cases have each likeliest order. The caller must roll back."""
    log, activities = pin_activities(connection, name, settings)
    scratch, names = scratch_id(connection), activities.names
    build_checked_shapes(connection, log, activities, settings)
    store_variants(connection, scratch)
    gather_evidence(connection, scratch, settings.estimator, len(names))
    find = _order_finder(connection, scratch, settings, len(names))
    variants = read_variants(connection, scratch)
    counts: Counter[tuple[str, ...]] = Counter()
    for (start, end), cases in zip(pairwise(variants.starts), variants.case_counts, strict=True):
        codes = find(variants.events[start:end].tolist()).codes
        counts[tuple(names[code] for code in codes)] += int(cases)
    return counts


def _order_finder(
    connection: Connection, analysis_id: int, settings: Settings, activity_count: int
) -> Callable[[Sequence[int]], Order]:
    # This loads numba, which an analysis that kept its orders does without.
    from poconf_db.engine.best_order import best_order
    from poconf_db.engine.weights import can_score_zero

    weights = load_weights(connection, analysis_id, settings.estimator, activity_count)
    has_zeros = can_score_zero(weights, activity_count)
    return lambda events: Order(events, *best_order(weights, has_zeros, events, settings))
