"""Alignment as edit distance to an automaton's language.

A frontier is the least cost of reaching each state after some prefix, less its minimum. Few
distinct ones occur, so they are numbered and each step between them is computed once.
"""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.alignment.moves import LOG_MOVE, move_of
from poconf_db.engine.arrays import Ints
from poconf_db.engine.compiler import inline, kernel, vectorised
from poconf_db.engine.exact.indexed_model import COST, SOURCE, TARGET, Model, costs_from_start
from poconf_db.engine.hashing import (
    HashTable,
    clear,
    key_count,
    new_hash_table,
    number_of,
    rows_equal,
    wide,
)

_TABLE_BYTES = 256 * 2**20
_UNKNOWN = -1

# A step holds where it leads and the cost paid on the way, which is at most that of a log move.
_PAID_BITS = 7
MOST_TARGETS = 2 ** (31 - _PAID_BITS) - 4


@inline
def step_of(target: int, paid: int) -> int:
    return (target << _PAID_BITS) + paid


@inline
def target_of(step: int) -> int:
    return step >> _PAID_BITS


@inline
def paid_of(step: int) -> int:
    return step & ((1 << _PAID_BITS) - 1)


class Frontiers(NamedTuple):
    """The frontiers met so far. Frontier 0 is that of the start."""

    model: Model
    costs: Ints  # [frontier, state]
    steps: Ints  # [frontier, label]
    numbers: HashTable
    salts: Ints  # By state.
    queue: Ints  # Scratch, with an entry for each state and one more.
    marks: Ints  # By state. All are 0 between calls.
    checkpoints: Ints  # The frontiers at which the parts of a long order start, as rows of costs.


def frontier_room(model: Model) -> int:
    """How many frontiers fit the table's memory."""
    row_bytes = 4 * (len(model.out_starts) - 1 + len(model.label_starts) - 1)
    return min(_TABLE_BYTES // row_bytes, MOST_TARGETS)


def new_frontiers(model: Model, room: int) -> Frontiers:
    states = len(model.out_starts) - 1
    # Rows are written as they come into use, so the unused ones take no memory.
    costs = np.empty((room + 2, states), np.int32)
    costs[0] = costs_from_start(model)
    return Frontiers(
        model=model,
        costs=costs,
        steps=np.empty((room + 2, len(model.label_starts) - 1), np.int32),
        numbers=new_hash_table(room + 2),
        salts=(np.arange(1, states + 1) ** 3 * 2654435761 % (2**31 - 1)).astype(np.int32),
        queue=np.empty(states + 1, np.int32),
        marks=np.zeros(states, np.int32),
        checkpoints=np.empty((1, states), np.int32),
    )


@vectorised
def intern(table: Frontiers) -> int:
    """The number of the frontier in the first unused row, which is kept if it is new."""
    new, key = key_count(table.numbers), 0
    costs, salts = table.costs[new], table.salts
    for state in range(len(costs)):
        key += wide(costs[state]) * salts[state]
    number = number_of(table.numbers, key)
    while number < new and not rows_equal(costs, table.costs[number], 0):
        key += 1
        number = number_of(table.numbers, key)
    for label in range(table.steps.shape[1] if number == new else 0):
        table.steps[new, label] = _UNKNOWN
    return number


@kernel
def reserve(table: Frontiers, count: int) -> None:
    """Make room for `count` new frontiers. This may forget all but frontier 0."""
    if key_count(table.numbers) + count >= len(table.costs):
        clear(table.numbers, len(table.costs))
    if key_count(table.numbers) == 0:
        intern(table)


@inline
def advance(table: Frontiers, frontier: int, activity: int) -> int:
    """The step from a frontier over one event."""
    step = table.steps[frontier, table.model.label_of[activity]]
    return step if step != _UNKNOWN else _compute_step(table, frontier, activity)


@vectorised
def _compute_step(table: Frontiers, frontier: int, activity: int) -> int:
    model, queue, is_queued = table.model, table.queue, table.marks
    before, after = table.costs[frontier], table.costs[key_count(table.numbers)]
    label, paid = model.label_of[activity], model.move_costs[move_of(activity, LOG_MOVE)]
    for state in range(len(after)):
        after[state] = before[state] + paid
    # Only synchronous moves upset the closure under model moves. The queue is a ring.
    head = tail = 0
    for edge in range(model.label_starts[label], model.label_starts[label + 1]):
        cost, target = before[model.label_edges[edge, SOURCE]], model.label_edges[edge, TARGET]
        if cost < after[target]:
            after[target], paid = cost, cost if cost < paid else paid
            tail = enqueue(queue, is_queued, tail, target)
    while head != tail:
        state, head = queue[head], head + 1 if head + 1 < len(queue) else 0
        is_queued[state] = 0
        for edge in range(model.out_starts[state], model.out_starts[state + 1]):
            cost, target = after[state] + model.out_edges[edge, COST], model.out_edges[edge, TARGET]
            if cost < after[target]:
                after[target] = cost
                tail = enqueue(queue, is_queued, tail, target)
    for state in range(len(after) if paid else 0):
        after[state] -= paid
    step = table.steps[frontier, label] = step_of(intern(table), paid)
    return step


@inline
def enqueue(queue: Ints, is_queued: Ints, tail: int, state: int) -> int:
    """Add a state to a ring, unless it is in it. Returns the new tail."""
    if is_queued[state]:
        return tail
    queue[tail], is_queued[state] = state, 1
    return tail + 1 if tail + 1 < len(queue) else 0


@kernel
def best_end(table: Frontiers, frontier: int, is_running: bool) -> int:
    """The cheapest state in which the case may end, and of several the first."""
    starts, states, costs = table.model.end_starts, table.model.end_states, table.costs[frontier]
    best = states[starts[int(is_running)]]
    for state in states[starts[int(is_running)] : starts[int(is_running) + 1]]:
        if costs[state] < costs[best]:
            best = state
    return best


@inline
def end_cost(table: Frontiers, frontier: int, is_running: bool) -> int:
    return table.costs[frontier, best_end(table, frontier, is_running)]
