"""Alignment as edit distance to an automaton's language.

A frontier is the least cost of reaching each state after some prefix, less its minimum. Few
distinct ones occur, so they are numbered and each step between them is computed once.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import (
    LOG_MOVE,
    MODEL_MOVE,
    SYNC,
    Floats,
    Ints,
    Longs,
    Rows,
    grown,
    kernel,
    leaf,
    scatter,
    wide,
)
from poconf_db.models.automaton import Automaton

_TABLE_BYTES = 256 * 2**20


class Frontiers(NamedTuple):
    """An automaton indexed three ways, and the frontiers met so far. Frontier 0 is the start."""

    label_of: Ints  # By activity. All that the model lacks share one last label, with no edges.
    label_starts: Ints
    label_edges: Ints  # Rows of (source, target).
    out_starts: Ints
    out_targets: Ints
    in_starts: Ints
    in_edges: Ints  # Rows of (source, activity), by activity name and then source.
    accepting: Ints
    salts: Ints
    costs: Ints  # [frontier, state]
    steps: Ints  # [frontier, label] = 2 * next frontier + cost paid, or -1 if not yet known.
    slots: Ints
    size: Longs  # One number: the frontiers in use.
    queue: Ints


def frontier_room(automaton: Automaton, label_count: int) -> int:
    """How many frontiers fit the table's memory."""
    return _TABLE_BYTES // (4 * (len(automaton.accepting) + label_count + 1))


def new_frontiers(
    automaton: Automaton, label_codes: Sequence[int], activity_count: int, room: int
) -> Frontiers:
    """`label_codes` gives the activity code of each of the automaton's labels."""
    sources, labels, targets, accepting = automaton
    states, label_count = len(accepting), len(label_codes)
    codes = np.array(label_codes, np.int32)
    label_of = np.full(activity_count, label_count, np.int32)
    label_of[codes] = np.arange(label_count)

    def starts(keys: Ints, count: int) -> Ints:
        return np.searchsorted(np.sort(keys), np.arange(count + 1)).astype(np.int32)

    # Rows are written as they come into use, so the unused ones take no memory.
    costs = np.empty((room + 2, states), np.int32)
    depth = [0] + [states] * (states - 1)
    for source, target in zip(sources.tolist(), targets.tolist(), strict=True):
        depth[target] = min(depth[target], depth[source] + 1)
    costs[0] = depth
    frontiers = Frontiers(
        label_of=label_of,
        label_starts=starts(labels, label_count + 1),
        label_edges=np.column_stack([sources, targets])[np.argsort(labels, kind="stable")],
        out_starts=starts(sources, states),
        out_targets=np.array(targets, np.int32),
        in_starts=starts(targets, states),
        in_edges=np.column_stack([sources, codes[labels]])[np.lexsort((sources, labels, targets))],
        accepting=np.flatnonzero(accepting).astype(np.int32),
        salts=np.random.default_rng(0).integers(1, 2**31, states, np.int32),
        costs=costs,
        steps=np.empty((room + 2, label_count + 1), np.int32),
        slots=np.zeros(1 << (2 * room + 2).bit_length(), np.int32),
        size=np.zeros(1, np.int64),
        queue=np.empty(2 * states, np.int32),
    )
    return frontiers


@leaf
def _intern(table: Frontiers) -> int:
    """The number of the frontier in the first unused row, which is kept if it is new."""
    new, costs, slots = table.size[0], table.costs, table.slots
    key = 0
    for state in range(costs.shape[1]):
        key += costs[new, state] * table.salts[state]
    slot = scatter(key) & (len(slots) - 1)
    while slots[slot] > 0:
        old = slots[slot] - 1
        state = 0
        while state < costs.shape[1] and costs[old, state] == costs[new, state]:
            state += 1
        if state == costs.shape[1]:
            return old
        slot = (slot + 1) & (len(slots) - 1)
    slots[slot] = new + 1
    for label in range(table.steps.shape[1]):
        table.steps[new, label] = -1
    table.size[0] += 1
    return new


@leaf
def reserve(table: Frontiers, count: int) -> None:
    """Make room for `count` new frontiers. This may forget all but frontier 0."""
    if table.size[0] + count >= len(table.costs):
        for slot in range(len(table.slots)):
            table.slots[slot] = 0
        table.size[0] = 0
    if table.size[0] == 0:
        _intern(table)


@leaf
def compute_step(table: Frontiers, frontier: int, label: int) -> int:
    """Fill in and return `table.steps[frontier, label]`."""
    costs, queue, new = table.costs, table.queue, table.size[0]
    for state in range(costs.shape[1]):
        costs[new, state] = costs[frontier, state] + 1
    # Only synchronous moves upset the closure under model moves. A state gains at most 2.
    queued, paid = 0, 1
    for edge in range(table.label_starts[label], table.label_starts[label + 1]):
        cost, target = costs[frontier, table.label_edges[edge, 0]], table.label_edges[edge, 1]
        if cost < costs[new, target]:
            costs[new, target] = cost
            queue[queued] = target
            queued += 1
            paid = min(paid, cost)
    done = 0
    while done < queued:
        state = queue[done]
        done += 1
        for edge in range(table.out_starts[state], table.out_starts[state + 1]):
            target = table.out_targets[edge]
            if costs[new, state] + 1 < costs[new, target]:
                costs[new, target] = costs[new, state] + 1
                queue[queued] = target
                queued += 1
    if paid:
        for state in range(costs.shape[1]):
            costs[new, state] -= 1
    table.steps[frontier, label] = 2 * _intern(table) + paid
    return table.steps[frontier, label]


@leaf
def best_end(table: Frontiers, frontier: int) -> int:
    """The cheapest accepting state, and of several the first."""
    best = table.accepting[0]
    for state in table.accepting:
        if table.costs[frontier, state] < table.costs[frontier, best]:
            best = state
    return best


@leaf
def _model_move_into(table: Frontiers, frontier: int, state: int) -> int:
    """The first edge by which a model move reaches the state at its cost."""
    edge = table.in_starts[state]
    while table.costs[frontier, table.in_edges[edge, 0]] + 1 != table.costs[frontier, state]:
        edge += 1
    return edge


@leaf
def retreat(
    table: Frontiers, before: int, activity: int, state: int, moves: Ints, count: int
) -> tuple[int, int]:
    """Walk an optimal alignment back over one event, from the state it was in afterwards.

    Appends the moves, last first, at `moves[count]`. Returns the state before, and the new count.
    This is the rule among equally cheap alignments: a synchronous move if there is one, else a
    log move, else the model move whose activity is first by name.
    """
    step = table.steps[before, table.label_of[activity]]
    while True:
        cost = table.costs[step >> 1, state] + (step & 1)
        for edge in range(table.in_starts[state], table.in_starts[state + 1]):
            source = table.in_edges[edge, 0]
            if table.in_edges[edge, 1] == activity and table.costs[before, source] == cost:
                moves[count] = 3 * activity + SYNC
                return source, count + 1
        if table.costs[before, state] + 1 == cost:
            moves[count] = 3 * activity + LOG_MOVE
            return state, count + 1
        edge = _model_move_into(table, step >> 1, state)
        moves[count] = 3 * table.in_edges[edge, 1] + MODEL_MOVE
        state, count = table.in_edges[edge, 0], count + 1


@leaf
def retreat_to_start(table: Frontiers, state: int, moves: Ints, count: int) -> int:
    """Append the model moves before the first event, last first. Returns the new count."""
    while state != 0:
        edge = _model_move_into(table, 0, state)
        moves[count] = 3 * table.in_edges[edge, 1] + MODEL_MOVE
        state, count = table.in_edges[edge, 0], count + 1
    return count


@leaf
def _replay(table: Frontiers, order: Ints, path: Ints) -> int:
    """Write the frontier after each prefix into `path`. Returns the cost of the order."""
    reserve(table, len(order) + 1)
    path[0] = cost = 0
    for i in range(len(order)):
        label = table.label_of[order[i]]
        step = table.steps[path[i], label]
        if step < 0:
            step = compute_step(table, path[i], label)
        path[i + 1] = step >> 1
        cost += step & 1
    return cost + table.costs[path[len(order)], best_end(table, path[len(order)])]


@kernel
def order_costs(table: Frontiers, orders: Rows) -> Floats:
    costs = np.empty(len(orders.starts) - 1, np.float64)
    path = np.empty(len(orders.values) + 1, np.int32)
    for row in range(len(costs)):
        costs[row] = _replay(
            table, orders.values[orders.starts[row] : orders.starts[row + 1]], path
        )
    return costs


@kernel
def align_orders(table: Frontiers, orders: Ints) -> Rows:
    """The optimal alignment of each row."""
    size = orders.shape[1]
    moves = np.empty(len(orders) * (size + 4), np.int32)
    starts = np.zeros(len(orders) + 1, np.int64)
    path = np.empty(size + 1, np.int32)
    for row in range(len(orders)):
        first = count = starts[row]
        most = first + size + _replay(table, orders[row], path)
        if most > len(moves):
            moves = grown(moves, most)
        state = wide(best_end(table, int(path[size])))
        for i in range(size - 1, -1, -1):
            state, count = retreat(table, path[i], orders[row, i], state, moves, count)
        count = retreat_to_start(table, state, moves, count)
        for i in range((count - first) // 2):
            moves[first + i], moves[count - 1 - i] = moves[count - 1 - i], moves[first + i]
        starts[row + 1] = count
    return Rows(moves[: starts[-1]], starts)
