"""Findings from a list of orders that were aligned one by one."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.answer import (
    TIE_LEAST_PROBABILITY,
    TIE_OPENS,
    TIE_ORDERS_LISTED,
    TIE_PROBABILITY,
    TIE_SIZE,
    TIE_VARIANCE,
    Findings,
)
from poconf_db.engine.arrays import SYNC, Floats, Ints, Longs, Rows, distinct_rows


class Listing(NamedTuple):
    """Orders, one a row, with their alignments and probabilities."""

    orders: Ints
    alignments: Rows
    probabilities: Floats


def alignment_costs(alignments: Rows) -> Longs:
    so_far = np.concatenate([[0], np.cumsum(alignments.values % 3 != SYNC)])
    return np.diff(so_far[alignments.starts])


def summarise(events: Ints, listing: Listing, best: Listing, fallback: bool) -> Findings:
    """`listing` stands for the whole distribution, and `best` holds the resolutions to keep."""
    weights = listing.probabilities / listing.probabilities.sum()
    costs = alignment_costs(listing.alignments)
    by_cost = np.bincount(costs, weights).astype(np.float64)
    by_cost /= by_cost.sum()
    moves = listing.alignments.values
    by_move = np.bincount(moves, np.repeat(weights, np.diff(listing.alignments.starts)))
    by_move[SYNC::3] = 0
    tie_orders, tie_figures = _ties(events, listing.orders, weights, costs)
    return Findings(
        uniform_fallback=fallback,
        expected_cost=float(by_cost @ np.arange(len(by_cost))),
        conformance_probability=float(by_cost[0]),
        min_cost=np.nan,
        max_cost=np.nan,
        costs=np.flatnonzero(by_cost).astype(np.int32),
        cost_probabilities=by_cost[by_cost > 0],
        deviations=np.flatnonzero(by_move).astype(np.int32),
        deviation_counts=by_move[by_move > 0].astype(np.float64),
        resolution_probabilities=best.probabilities,
        resolution_ends=best.alignments.starts[1:].astype(np.int32),
        moves=best.alignments.values,
        tie_orders=tie_orders,
        tie_figures=tie_figures,
    )


def _ties(events: Ints, orders: Ints, weights: Floats, costs: Longs) -> tuple[Ints, Floats]:
    """The sets share the variance of cost in proportion to what each explains alone."""
    starts = np.flatnonzero(events & 1 == 0)
    ends = np.append(starts[1:], len(events))[: len(starts)]
    offsets = costs - weights @ costs if np.ptp(costs) else np.zeros(len(costs))
    pieces, figures = [np.empty(0, np.int32)], [np.empty((0, 4))]
    for start, end in zip(starts.tolist(), ends.tolist(), strict=True):
        if end - start == 1:
            continue
        part = orders[:, start:end]
        first, group = distinct_rows(part)
        shares = np.bincount(group, weights)
        is_kept = (shares > TIE_LEAST_PROBABILITY) | (len(shares) <= TIE_ORDERS_LISTED)
        is_kept[shares.argmax()] = True
        rows = np.zeros((is_kept.sum(), 4))
        rows[:, TIE_SIZE], rows[:, TIE_PROBABILITY] = end - start, shares[is_kept]
        explained = np.bincount(group, weights * offsets) ** 2 / np.maximum(shares, 1e-300)
        rows[0, TIE_OPENS], rows[0, TIE_VARIANCE] = 1, explained.sum()
        pieces.append(part[first[is_kept]].ravel())
        figures.append(rows)
    table = np.concatenate(figures)
    claims = table[:, TIE_VARIANCE] if table[:, TIE_VARIANCE].any() else table[:, TIE_OPENS]
    if len(table):
        table[:, TIE_VARIANCE] = claims / claims.sum() * (weights @ offsets**2)
    return np.concatenate(pieces), table
