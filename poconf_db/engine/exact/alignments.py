"""The optimal alignment of one order, read backwards from its frontiers."""

from poconf_db.engine.alignment.moves import LOG_MOVE, MODEL_MOVE, SYNC, kind_of_move, move_of
from poconf_db.engine.arrays import Flags, Floats, Ints, Rows, require
from poconf_db.engine.compiler import inline, kernel
from poconf_db.engine.exact.frontiers import (
    Frontiers,
    advance,
    best_end,
    end_cost,
    intern,
    paid_of,
    reserve,
    target_of,
)
from poconf_db.engine.exact.indexed_model import ACTIVITY, COST, SOURCE
from poconf_db.engine.hashing import key_count

# In place of an activity, for the model moves before the first event.
BEFORE_THE_START = -1
_NO_MOVE = -1


@inline
def _move_over_event(
    table: Frontiers, before: int, activity: int, state: int, cost: int
) -> tuple[int, int]:
    """The move that takes an event and ends in a state at its cost, and the state before."""
    model, costs = table.model, table.costs
    for edge in range(model.in_starts[state], model.in_starts[state + 1]):
        source = model.in_edges[edge, SOURCE]
        if model.in_edges[edge, ACTIVITY] == activity and costs[before, source] == cost:
            return move_of(activity, SYNC), source
    move = move_of(activity, LOG_MOVE)
    return move if costs[before, state] + model.move_costs[move] == cost else _NO_MOVE, state


@kernel
def retreat(
    table: Frontiers, before: int, activity: int, state: int, moves: Ints
) -> tuple[int, int]:
    """Walk an optimal alignment back over one event, from the state it was in afterwards.

    Writes the moves, last first: at most one for each state. Returns the state before the event,
    and the number of moves. This is the rule among equally cheap alignments: a synchronous move
    if there is one, else a log move, else the model move whose activity is first by name. Model
    moves that cost nothing can form cycles, so the walk enters no state twice, and backs out of
    dead ends. Meanwhile `moves` holds its edges.
    """
    model, is_entered, entered = table.model, table.marks, table.queue
    step = 0 if activity == BEFORE_THE_START else table.steps[before, model.label_of[activity]]
    after, here, edge = table.costs[target_of(step)], state, model.in_starts[state]
    move, depth, entered_count = _NO_MOVE, 0, 0
    while True:
        if not is_entered[here]:
            if activity != BEFORE_THE_START:
                cost = after[here] + paid_of(step)
                move, here = _move_over_event(table, before, activity, here, cost)
            if move != _NO_MOVE or (activity == BEFORE_THE_START and here == 0):
                break
            is_entered[here], entered[entered_count] = 1, here
            entered_count += 1
        if edge == model.in_starts[here + 1]:
            depth -= 1
            here = model.in_edges[moves[depth - 1], SOURCE] if depth else state
            edge = moves[depth] + 1
            continue
        source = model.in_edges[edge, SOURCE]
        if after[source] + model.in_edges[edge, COST] == after[here] and not is_entered[source]:
            moves[depth], here, edge = edge, source, model.in_starts[source]
            depth += 1
        else:
            edge += 1
    for i in range(entered_count):
        is_entered[entered[i]] = 0
    for i in range(depth):
        moves[i] = move_of(model.in_edges[moves[i], ACTIVITY], MODEL_MOVE)
    moves[depth] = move
    return here, depth + (move != _NO_MOVE)


@inline
def part_length(table: Frontiers) -> int:
    """The frontiers of a longer order might not fit the table, so it is replayed in parts."""
    return len(table.costs) // 2


@kernel
def _replay_part(table: Frontiers, order: Ints, first: int, path: Ints) -> int:
    """Write a part's frontiers into `path`, and the next checkpoint. Returns the cost paid."""
    part, end = first // part_length(table), min(first + part_length(table), len(order))
    reserve(table, end - first + 2)
    path[first] = cost = 0
    if part > 0:
        for state in range(table.costs.shape[1]):
            table.costs[key_count(table.numbers), state] = table.checkpoints[part, state]
        path[first] = intern(table)
    for i in range(first, end):
        step = advance(table, path[i], order[i])
        path[i + 1] = target_of(step)
        cost += paid_of(step)
    for state in range(table.costs.shape[1] if end < len(order) else 0):
        table.checkpoints[part + 1, state] = table.costs[path[end], state]
    return cost


@kernel
def replay(table: Frontiers, order: Ints, is_running: bool, path: Ints) -> int:
    """The cost of the order. `path` gets the frontier after each prefix of the last part."""
    cost = 0
    for first in range(0, max(len(order), 1), part_length(table)):
        cost += _replay_part(table, order, first, path)
    return cost + end_cost(table, path[len(order)], is_running)


@kernel
def align(table: Frontiers, order: Ints, is_running: bool, path: Ints, moves: Ints) -> int:
    """Write the moves of an order's alignment, and return their number. `path` is scratch."""
    replay(table, order, is_running, path)
    state, count = best_end(table, path[len(order)], is_running), 0
    for i in range(len(order) - 1, -2, -1):
        require(count + len(table.marks) <= len(moves))
        if 0 < i + 1 < len(order) and (i + 1) % part_length(table) == 0:
            _replay_part(table, order, i + 1 - part_length(table), path)
        before, activity = (path[i], order[i]) if i >= 0 else (path[0], BEFORE_THE_START)
        state, added = retreat(table, before, activity, state, moves[count:])
        count += added
    for i in range(count // 2):
        moves[i], moves[count - 1 - i] = moves[count - 1 - i], moves[i]
    # A running case has not yet missed the steps after its last event, even if they are free.
    while is_running and count and kind_of_move(moves[count - 1]) == MODEL_MOVE:
        count -= 1
    return count


@kernel
def order_costs(table: Frontiers, orders: Rows, running: Flags, path: Ints, costs: Floats) -> None:
    for row in range(len(costs)):
        order = orders.values[orders.starts[row] : orders.starts[row + 1]]
        costs[row] = replay(table, order, running[row], path)


@kernel
def align_orders(table: Frontiers, orders: Ints, running: Flags, path: Ints, found: Rows) -> None:
    found.starts[0] = 0
    for row in range(len(orders)):
        first = found.starts[row]
        count = align(table, orders[row], running[row], path, found.values[first:])
        found.starts[row + 1] = first + count
