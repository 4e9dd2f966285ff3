"""Finds which events of a log are known to be in order, under the user's settings."""

from collections import Counter

import numpy as np
from sqlalchemy import Connection

from poconf_db.errors import InputError
from poconf_db.orders.activities import Activities, dateless
from poconf_db.orders.effects import Effects, mention_effects
from poconf_db.orders.precedence import PartialOrder, PartialOrders, TooLargeError
from poconf_db.readers.lifecycles import stage_of
from poconf_db.settings import Grouping
from poconf_db.store.analyses import shapes as stored
from poconf_db.store.analyses.log_states import LogState

_STAGES = {"start": 1, "complete": -1}
_ARRAYS = ("events", "precedence", "recorded", "places")


def is_in_blocks(log: LogState, grouping: Grouping) -> bool:
    """A log without timestamps is certain, whatever the settings."""
    return grouping.is_partial and log.has_times


def build_shapes(
    connection: Connection,
    log: LogState,
    activities: Activities,
    grouping: Grouping,
    *,
    only_changed: bool = False,
) -> Effects:
    """Fills the temporary tables that `store_variants` and `profile_event_sets` read."""
    source = stored.Source(log, activities.codes, grouping, only_changed)
    counts: dict[str, int] = {}
    columns = ["has_date_among_times", "is_coarsened"]
    if is_in_blocks(log, grouping):
        if grouping.overlap:
            counts |= _stage_spans(connection, source)
        counts |= _order_blocks(connection, source, activities.names)
        columns += ["dateless_count", "late_start_count"]
    else:
        stored.find_ties(connection, source)
    counts |= zip(columns, stored.count_cases(connection, *columns), strict=True)
    return Effects(**counts)


def build_checked_shapes(
    connection: Connection, log: LogState, activities: Activities, grouping: Grouping
) -> None:
    """`build_shapes` for the log that the user named, with the notices that it calls for."""
    effects = build_shapes(connection, log, activities, grouping)
    if grouping.overlap and not effects.start_count:
        raise InputError(
            f"--overlap needs start times, and the log {log.name!r} has neither a start column nor "
            "start events that are completed later. Leave the flag out, or ingest with --start "
            "COLUMN or --lifecycle-column COLUMN."
        )
    mention_effects(connection, log, activities, grouping, effects)


def _stage_spans(connection: Connection, source: stored.Source) -> dict[str, int]:
    from poconf_db.orders.starts import stage_starts  # It loads the readers of times.

    log, rename = source.log, source.grouping.rename
    from_column = stage_starts(connection, log.log_id, log.load_count)
    numbers: dict[str, int] = {}
    tasks = [numbers.setdefault(rename.get(name, name), len(numbers)) for name, _ in log.activities]
    stages = [_STAGES.get(stage_of(lifecycle)) for _, lifecycle in log.activities]
    merged = stored.pair_starts(connection, source, tasks, stages)
    return {"start_count": from_column + merged, "merged_start_count": merged}


def _order_blocks(connection: Connection, source: stored.Source, names: list[str]) -> Counter[str]:
    """SQL finds the blocks. The pairs within them, and the user's lists, are worked out here."""
    codes = {name: code for code, name in enumerate(names)}
    lists = [[codes[name] for name in one if name in codes] for one in source.grouping.known_order]
    orders, counts = PartialOrders(lists), Counter[str]()
    date_only = dateless(source.log.activities, source.grouping)

    def order_of(shape: bytes) -> PartialOrder:
        try:
            return orders.of(shape)
        except TooLargeError as error:
            raise InputError(
                f"The case {stored.case_with(connection, source, shape)!r} has {error}. Split the "
                "case, or do without --midnight, --date-only, --overlap and --known-order."
            ) from None

    for rows in stored.find_blocks(connection, source, date_only):
        shapes, case_counts = zip(*rows, strict=True)
        found = list(map(order_of, shapes))
        for order, cases in zip(found, case_counts, strict=True):
            counts["uses_lists"] += cases * order.has_used_lists
            counts["has_cycle"] += cases * order.has_cycle
            counts["is_misfit"] += cases * order.is_misfit
        arrays = {
            name: [np.array(getattr(order, name), np.int32) for order in found] for name in _ARRAYS
        }
        stored.add_block_shapes(connection, {"shape": shapes, "case_count": case_counts, **arrays})
    return counts
