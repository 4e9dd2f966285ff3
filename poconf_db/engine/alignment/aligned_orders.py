"""An answer from orders that were aligned one by one."""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.alignment.answer import (
    TIE_LEAST_PROBABILITY,
    TIE_OPENS,
    TIE_ORDERS_LISTED,
    TIE_PROBABILITY,
    TIE_SIZE,
    TIE_VARIANCE,
    Answer,
)
from poconf_db.engine.alignment.moves import Costs
from poconf_db.engine.arrays import Floats, Ints, Longs, Rows
from poconf_db.engine.compiler import kernel
from poconf_db.engine.hashing import HashTable, clear, key_count, number_of, rows_equal, salt
from poconf_db.engine.orders import Orders
from poconf_db.engine.variant import Variant


class AlignedOrders(NamedTuple):
    """Orders, one a row, with their alignments, costs and probabilities."""

    orders: Ints
    alignments: Rows
    costs: Longs
    probabilities: Floats  # They need not add up to 1.

    def first(self, count: int) -> "AlignedOrders":
        moves, starts = self.alignments.values, self.alignments.starts[: count + 1]
        return AlignedOrders(
            self.orders[:count],
            Rows(moves[: starts[-1]].copy(), starts),
            self.costs[:count],
            self.probabilities[:count],
        )


def joined(first: AlignedOrders, second: AlignedOrders) -> AlignedOrders:
    one, other = first.alignments, second.alignments
    starts = np.append(one.starts, one.starts[-1] + other.starts[1:])
    return AlignedOrders(
        orders=np.concatenate([first.orders, second.orders]),
        alignments=Rows(np.append(one.values, other.values), starts),
        costs=np.append(first.costs, second.costs),
        probabilities=np.append(first.probabilities, second.probabilities),
    )


def summarise(orders: Orders, costs: Costs, aligned: AlignedOrders, best: AlignedOrders) -> Answer:
    """`aligned` stands for the whole distribution, and `best` holds the orders to keep."""
    shares = aligned.probabilities / aligned.probabilities.sum()
    by_cost = np.bincount(aligned.costs, shares).astype(np.float64)
    by_cost /= by_cost.sum()
    moves, starts = aligned.alignments
    by_move = np.bincount(moves, shares.repeat(starts[1:] - starts[:-1]), len(costs.of_move))
    deviations = (by_move * costs.of_move).nonzero()[0]
    tie_orders, tie_figures = _ties(orders.variant, aligned, shares)
    return Answer(
        uniform_fallback=orders.uniform_fallback,
        expected_cost=float(by_cost @ np.arange(len(by_cost))),
        conformance_probability=float(by_cost[0]),
        costs=by_cost.nonzero()[0].astype(np.int32),
        cost_probabilities=by_cost[by_cost > 0],
        deviations=deviations.astype(np.int32),
        deviation_counts=by_move[deviations].astype(np.float64),
        resolution_probabilities=best.probabilities,
        resolution_ends=best.alignments.starts[1:].astype(np.int32),
        moves=best.alignments.values,
        tie_orders=tie_orders,
        tie_figures=tie_figures,
        orders_aligned=len(aligned.orders),
    )


class _TieScratch(NamedTuple):
    """By distinct order of one block."""

    example: Ints
    share_of: Floats
    offset_of: Floats
    table: HashTable


def _ties(variant: Variant, aligned: AlignedOrders, shares: Floats) -> tuple[Ints, Floats]:
    """The blocks share the variance of cost in proportion to what each explains alone."""
    costs, workspace = aligned.costs - aligned.costs[0], variant.workspace
    offsets = costs - shares @ costs
    most_rows = min(len(costs), round(1 / TIE_LEAST_PROBABILITY))
    orders = np.empty(most_rows * variant.size, np.int32)
    figures = np.empty((most_rows * (len(variant.block_starts) - 1), 4))
    # Among few draws, each would pass for likely. An order that was drawn only once does not.
    is_sample = (aligned.probabilities == 1).all()
    least = max(TIE_LEAST_PROBABILITY, is_sample * 1.5 / len(costs))
    workspace.fit(len(costs))
    case = aligned.orders, variant.block_starts, shares, offsets, least
    used, rows = _tally_ties(*case, orders, figures, workspace.record(_TieScratch))
    figures = figures[:rows].copy()
    claims = figures[:, TIE_VARIANCE] if figures[:, TIE_VARIANCE].any() else figures[:, TIE_OPENS]
    if rows:
        figures[:, TIE_VARIANCE] = claims / claims.sum() * (shares @ offsets**2)
    return orders[:used].copy(), figures


@kernel
def _tally_ties(
    listed: Ints,
    block_starts: Longs,
    shares: Floats,
    offsets: Floats,
    least_share: float,
    orders: Ints,
    figures: Floats,
    scratch: _TieScratch,
) -> tuple[int, int]:
    """Write each block's distinct orders and their figures, and return the lengths of both."""
    example, share_of, offset_of, table = scratch
    used = rows = 0
    for block in range(len(block_starts) - 1):
        start, end = block_starts[block], block_starts[block + 1]
        if end - start == 1:
            continue
        clear(table, len(listed))
        for row in range(len(listed)):
            part, known, key = listed[row][start:end], key_count(table), 0
            for i in range(len(part)):
                key += part[i] * salt(i)
            number = number_of(table, key)
            while number < known and not rows_equal(part, listed[example[number]], start):
                key += 1
                number = number_of(table, key)
            if number == known:
                example[number], share_of[number], offset_of[number] = row, 0.0, 0.0
            share_of[number] += shares[row]
            offset_of[number] += shares[row] * offsets[row]
        likeliest, explained, first_row = 0, 0.0, rows
        for number in range(key_count(table)):
            explained += offset_of[number] * offset_of[number] / max(share_of[number], 1e-300)
            likeliest = number if share_of[number] > share_of[likeliest] else likeliest
        for number in range(key_count(table)):
            is_likely = share_of[number] > least_share or number == likeliest
            if is_likely or key_count(table) <= TIE_ORDERS_LISTED:
                for i in range(start, end):
                    orders[used + i - start] = listed[example[number], i]
                figures[rows, TIE_SIZE] = end - start
                figures[rows, TIE_PROBABILITY] = share_of[number]
                figures[rows, TIE_OPENS] = figures[rows, TIE_VARIANCE] = 0.0
                used, rows = used + end - start, rows + 1
        figures[first_row, TIE_OPENS], figures[first_row, TIE_VARIANCE] = 1.0, explained
    return used, rows
