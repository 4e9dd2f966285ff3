"""Exact answers on a compiled model, for many variants in one call."""

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from poconf_db.engine.alignment.aligners import AutomatonAligner
from poconf_db.engine.alignment.answer import Answer
from poconf_db.engine.arrays import (
    Flags,
    Floats,
    Ints,
    NoRoomError,
    Rows,
    activity_of_event,
    require,
)
from poconf_db.engine.blocks import Blocks, find_blocks
from poconf_db.engine.budgets import MOST_EVENTS, Budgets
from poconf_db.engine.compiler import kernel
from poconf_db.engine.exact import sheet as at
from poconf_db.engine.exact.alignments import align, replay
from poconf_db.engine.exact.deviations import DeviationScratch, add_expected_moves
from poconf_db.engine.exact.distribution import CostScratch, cost_distribution, variance_by_event
from poconf_db.engine.exact.frontiers import Frontiers
from poconf_db.engine.exact.product import Product, build_product, trace_cheapest
from poconf_db.engine.exact.sheet import Sheet, Unsolved, new_sheet, read_sheet
from poconf_db.engine.exact.tie_orders import WalkScratch, list_ties
from poconf_db.engine.hashing import HashTable
from poconf_db.engine.lattice.building import BuildScratch, Scoring, build_lattice
from poconf_db.engine.lattice.graph import ALL_ZERO, FITS, Lattice
from poconf_db.engine.lattice.likeliest import LikeliestScratch, find_likeliest
from poconf_db.engine.orders import Scorer
from poconf_db.engine.workspace import Workspace


class Task(NamedTuple):
    """Variants, with what they are solved under."""

    events: Rows
    activities: Ints  # Beside `events.values`.
    precedence: Rows
    running: Flags
    scoring: Scoring
    uniform: Scoring
    budgets: Budgets
    most_nodes: int  # Each node of a product may be a new frontier, and they must fit the table.
    keep: int  # How many of the likeliest orders to align.


class Graphs(NamedTuple):
    """What is built for the variant at hand."""

    blocks: Blocks
    lattice: Lattice
    product: Product
    variance: Floats  # By event.
    orders: Ints  # The likeliest, end to end.
    cheapest: Ints


class _Scratch(NamedTuple):
    building: BuildScratch
    product_nodes: HashTable
    costs: CostScratch
    deviations: DeviationScratch
    likeliest: LikeliestScratch
    walk: WalkScratch
    path: Ints  # The frontiers along one order.
    moves: Ints


def solve_by_product(
    aligner: AutomatonAligner,
    scorer: Scorer,
    events: Rows,
    precedence: Rows,
    budgets: Budgets,
    keep: int,
    workspace: Workspace,
) -> list[Answer | Unsolved]:
    """Answers whose `min_cost` is NaN lack their bounds and their avoidable counts."""
    events = _as_kernels_take(events)
    activities = activity_of_event(events.values)
    running = aligner.move_costs.are_running(Rows(activities, events.starts))
    task = Task(
        events=events,
        activities=activities,
        precedence=_as_kernels_take(precedence),
        running=running,
        scoring=scorer.scoring,
        uniform=scorer.uniform.scoring,
        budgets=budgets,
        most_nodes=aligner.most_nodes,
        keep=keep,
    )
    workspace.fit(
        *(int(np.diff(rows.starts).max(initial=0)) for rows in (events, precedence)),
        aligner.state_count,
        len(aligner.move_costs.of_move),
        len(scorer.scoring.weights.backoff),
    )
    found: list[Answer | Unsolved] = []
    while len(found) < len(running):
        graphs, sheet = workspace.record(Graphs), workspace.record(new_sheet)
        with suppress(NoRoomError):
            solve_exactly(
                aligner.table, task, len(found), graphs, sheet, workspace.record(_Scratch)
            )
        # If the sheet was merely full, an empty one will do.
        if sheet.written[0] == 0:
            workspace.grow()
        found += read_sheet(sheet)
    return found


def _as_kernels_take(rows: Rows) -> Rows:
    """Any other type of array, such as a read-only one, would be compiled for anew."""
    return Rows(np.array(rows.values, np.int32), np.array(rows.starts, np.int64))


@kernel
def solve_exactly(
    table: Frontiers, task: Task, first: int, graphs: Graphs, sheet: Sheet, scratch: _Scratch
) -> None:
    """Write the answers of the variants from `first` on, until they or the sheet's rows end."""
    events, pairs, blocks = task.events, task.precedence, graphs.blocks
    lattice, product = graphs.lattice, graphs.product
    sheet.written[0] = 0
    for row in range(min(len(task.running) - first, at.MOST_VARIANTS)):
        variant, figures, ends = first + row, sheet.figures[row], sheet.starts[row + 1]
        is_running, budget = task.running[variant], task.budgets.product[variant]
        find_blocks(
            events.values[events.starts[variant] : events.starts[variant + 1]],
            task.activities[events.starts[variant] : events.starts[variant + 1]],
            pairs.values[pairs.starts[variant] : pairs.starts[variant + 1]],
            blocks,
        )
        for column in range(len(ends)):
            ends[column] = sheet.starts[row, column]
        for column in range(len(figures)):
            figures[column] = np.nan
        is_solved = False
        # The uniform lattice serves if all orders score 0, and for the range of cost if some do.
        for is_uniform in (False, True):
            scoring = task.uniform if is_uniform else task.scoring
            outcome = build_lattice(
                scoring, blocks, task.budgets.lattice[variant], lattice, scratch.building
            )
            if not is_solved:
                figures[at.LATTICE_STATUS], figures[at.FALLBACK] = outcome.status, is_uniform
            if outcome.status == ALL_ZERO:
                continue
            if outcome.status != FITS:
                break
            least, most = build_product(
                table,
                lattice,
                blocks,
                is_running,
                budget,
                task.most_nodes,
                product,
                scratch.product_nodes,
            )
            if least < 0:
                break
            if outcome.has_every_order:
                trace_cheapest(table, lattice, product, is_running, least, graphs.cheapest)
            if not is_solved:
                is_solved = _write_costs(
                    table, graphs, is_running, least, most, task.budgets.steps, sheet, scratch.costs
                )
                if not is_solved:
                    break
                _write_deviations(table, graphs, is_running, most, sheet, scratch.deviations)
                _write_orders(table, graphs, is_running, task.keep, sheet, scratch)
            if outcome.has_every_order:
                figures[at.MIN_COST], figures[at.MAX_COST] = least, most
                _write_avoidable(table, graphs, is_running, least, sheet, scratch)
                break
        sheet.written[0] = row + 1


@kernel
def _write_costs(
    table: Frontiers,
    graphs: Graphs,
    is_running: bool,
    least: int,
    most: int,
    steps: int,
    sheet: Sheet,
    scratch: CostScratch,
) -> bool:
    """The distribution of cost. Returns False if the costs spread too widely."""
    figures, ends = sheet.figures[sheet.written[0]], sheet.starts[sheet.written[0] + 1]
    require(ends[at.COSTS] + most - least < len(sheet.costs))
    by_cost = scratch.by_cost[: most - least + 1]
    lattice, product = graphs.lattice, graphs.product
    if not cost_distribution(table, lattice, product, is_running, least, steps, by_cost, scratch):
        return False
    # Dividing by the total takes out rounding: a sure result has probability 1, not nearly 1.
    total = expected_cost = 0.0
    for i in range(len(by_cost)):
        total += by_cost[i]
    for i in range(len(by_cost)):
        if by_cost[i] > 0:
            end, probability = ends[at.COSTS], by_cost[i] / total
            sheet.costs[end], sheet.cost_probabilities[end] = least + i, probability
            expected_cost += (least + i) * probability
            ends[at.COSTS] += 1
    figures[at.EXPECTED_COST] = expected_cost
    figures[at.CONFORMANCE] = by_cost[0] / total if least == 0 else 0.0
    variance_by_event(table, lattice, product, is_running, graphs.variance, scratch.ahead)
    return True


@kernel
def _write_deviations(
    table: Frontiers,
    graphs: Graphs,
    is_running: bool,
    most: int,
    sheet: Sheet,
    scratch: DeviationScratch,
) -> None:
    if most == 0:
        return
    move_costs, expected = table.model.move_costs, scratch.expected
    ends = sheet.starts[sheet.written[0] + 1]
    for move in range(len(move_costs)):
        expected[move] = 0.0
    add_expected_moves(table, graphs.lattice, graphs.product, is_running, scratch)
    for move in range(len(move_costs)):
        if expected[move] > 0 and move_costs[move] > 0:
            end = ends[at.DEVIATIONS]
            require(end < len(sheet.deviations))
            sheet.deviations[end], sheet.deviation_counts[end] = move, expected[move]
            ends[at.DEVIATIONS] += 1


@kernel
def _write_orders(
    table: Frontiers, graphs: Graphs, is_running: bool, keep: int, sheet: Sheet, scratch: _Scratch
) -> None:
    """The likeliest orders and the ties. From here on the table may forget the frontiers."""
    lattice, orders, size = graphs.lattice, graphs.orders, graphs.lattice.length[0]
    ends = sheet.starts[sheet.written[0] + 1]
    probabilities = sheet.resolution_probabilities[ends[at.RESOLUTIONS] :]
    found = find_likeliest(
        lattice,
        max(min(keep, MOST_EVENTS // (size + 1)), 1),
        orders,
        probabilities,
        scratch.likeliest,
    )
    first_move = ends[at.MOVES]
    for rank in range(found if keep else 0):
        order, moves = orders[rank * size : (rank + 1) * size], sheet.moves[ends[at.MOVES] :]
        ends[at.MOVES] += align(table, order, is_running, scratch.path, moves)
        sheet.resolution_ends[ends[at.RESOLUTIONS]] = ends[at.MOVES] - first_move
        ends[at.RESOLUTIONS] += 1
    tie_orders = sheet.tie_orders[ends[at.TIE_ORDERS] :]
    tie_figures = sheet.tie_figures[ends[at.TIES] :]
    used, rows = list_ties(
        lattice, graphs.blocks, orders, graphs.variance, tie_orders, tie_figures, scratch.walk
    )
    ends[at.TIE_ORDERS] += used
    ends[at.TIES] += rows


@kernel
def _write_avoidable(
    table: Frontiers, graphs: Graphs, is_running: bool, least: int, sheet: Sheet, scratch: _Scratch
) -> None:
    """Of the orders that cost least, this takes the likeliest order if it is one."""
    row, size, path, moves = (
        sheet.written[0],
        graphs.lattice.length[0],
        scratch.path,
        scratch.moves,
    )
    order, count = graphs.orders[:size], 0
    if least > 0:
        if replay(table, order, is_running, path) > least:
            order = graphs.cheapest[:size]
        count = align(table, order, is_running, path, moves)
    for i in range(sheet.starts[row, at.DEVIATIONS], sheet.starts[row + 1, at.DEVIATIONS]):
        avoidable = sheet.deviation_counts[i]
        for move in moves[:count]:
            avoidable -= move == sheet.deviations[i]
        sheet.avoidable_counts[i] = avoidable if avoidable > 1e-12 else 0.0
