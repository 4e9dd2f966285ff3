"""The likeliest order of each variant. It depends on the log alone, so no model is needed."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from sqlalchemy import Connection, Engine

from poconf_db.engine.weights import Weights, can_score_zero
from poconf_db.orders.activities import check_settings, pin_activities
from poconf_db.orders.grouping import build_checked_shapes
from poconf_db.orders.learning import gather_evidence, load_weights, read_evidence, weights_from
from poconf_db.settings import Settings
from poconf_db.store.analyses.records import read_analysis
from poconf_db.store.analyses.variants import Variants, read_variants, store_variants
from poconf_db.store.database.rehearsal import scratch_id
from poconf_db.store.results.pinned import PinnedLog, read_likeliest_orders


class Order(NamedTuple):
    events: Sequence[int]  # The variant.
    codes: Sequence[int]
    probability: float | None  # None where a tie is too large for exact search.


def orders_of_analysis(connection: Connection, log: PinnedLog) -> dict[int, Order]:
    """By variant_no. Where the analysis failed or kept no order, the order is found now."""
    rows = read_likeliest_orders(connection, log.analysis_id)
    orders = {row.variant_no: Order(row.events, row.codes, row.probability) for row in rows}
    if missing := {row.variant_no for row in rows if row.codes is None}:
        activity_count = read_analysis(connection, log.analysis_id).activity_count
        weights = load_weights(connection.engine, log.analysis_id)
        variants = read_variants(connection, log.analysis_id, min(missing), max(missing))
        find = _order_finder(weights, activity_count, variants, log.settings)
        numbers = enumerate(variants.variant_nos.tolist())
        orders.update({number: find(i) for i, number in numbers if number in missing})
    return orders


def orders_of_log(engine: Engine, name: str, settings: Settings) -> Counter[tuple[str, ...]]:
    """How many cases have each likeliest order. Nothing is stored."""
    with engine.connect() as connection:
        log, activities = pin_activities(connection, name, settings)
        check_settings(log, settings)
        scratch, names = scratch_id(connection), activities.names
        build_checked_shapes(connection, log, activities, settings)
        store_variants(connection, scratch)
        gather_evidence(connection, scratch, settings.estimator, len(names))
        evidence = read_evidence(connection, scratch, settings.estimator, len(names))
        variants = read_variants(connection, scratch)
    find = _order_finder(weights_from(evidence, settings.estimator), len(names), variants, settings)
    counts: Counter[tuple[str, ...]] = Counter()
    for index, cases in enumerate(variants.case_counts.tolist()):
        counts[tuple(names[code] for code in find(index).codes)] += cases
    return counts


def _order_finder(
    weights: Weights, activity_count: int, variants: Variants, settings: Settings
) -> Callable[[int], Order]:
    # This loads numba, which an analysis that kept its orders does without.
    from poconf_db.engine.best_order import best_order

    has_zeros = can_score_zero(weights, activity_count)

    def find(index: int) -> Order:
        events, precedence = variants.variant(index)
        return Order(events.tolist(), *best_order(weights, has_zeros, events, settings, precedence))

    return find
