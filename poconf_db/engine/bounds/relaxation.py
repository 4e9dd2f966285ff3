"""A lower bound on the cost that is still to come, for each block and state of the model.

It lets a block's activities come any number of times, none included. A block of one event is
taken as it is.
"""

from typing import NamedTuple

from poconf_db.engine.alignment.moves import LOG_MOVE, move_of
from poconf_db.engine.arrays import Ints
from poconf_db.engine.blocks import Blocks, block_count
from poconf_db.engine.compiler import inline, kernel
from poconf_db.engine.exact.frontiers import enqueue
from poconf_db.engine.exact.indexed_model import ACTIVITY, COST, SOURCE, TARGET, Model

_UNREACHED = 2**30


class RelaxationScratch(NamedTuple):
    queue: Ints
    is_queued: Ints  # By state.
    is_free: Ints  # By activity.


@inline
def avoidable_log_cost(model: Model, activity: int) -> int:
    """The cost of a log move, but 0 for an activity that the model lacks: every order pays that."""
    label = model.label_of[activity]
    is_in_model = model.label_starts[label] < model.label_starts[label + 1]
    return model.move_costs[move_of(activity, LOG_MOVE)] * is_in_model


@kernel
def estimate_ahead(
    model: Model, blocks: Blocks, is_running: bool, ahead: Ints, scratch: RelaxationScratch
) -> None:
    """Fill `ahead[block, state]`. Its last row is for the end of the case."""
    states = ahead.shape[1]
    queue, is_queued, is_free = scratch.queue[: states + 1], scratch.is_queued, scratch.is_free
    for activity in range(len(model.label_of)):
        is_free[activity] = 0
    for state in range(states):
        ahead[block_count(blocks), state], is_queued[state] = _UNREACHED, 0
    for i in range(model.end_starts[int(is_running)], model.end_starts[int(is_running) + 1]):
        ahead[block_count(blocks), model.end_states[i]] = 0
    _close(model, ahead[block_count(blocks)], is_free, queue, is_queued)
    for block in range(block_count(blocks) - 1, -1, -1):
        here, after = ahead[block], ahead[block + 1]
        activities = blocks.activity[blocks.group_starts[block] : blocks.group_starts[block + 1]]
        is_single = blocks.starts[block + 1] - blocks.starts[block] == 1
        for state in range(states):
            here[state] = after[state] + is_single * avoidable_log_cost(model, activities[0])
        label = model.label_of[activities[0]]
        for edge in range(model.label_starts[label], model.label_starts[label + is_single]):
            source, target = model.label_edges[edge, SOURCE], model.label_edges[edge, TARGET]
            here[source] = min(here[source], after[target])
        for activity in activities:
            is_free[activity] = not is_single
        _close(model, here, is_free, queue, is_queued)
        for activity in activities:
            is_free[activity] = 0


@kernel
def _close(model: Model, costs: Ints, is_free: Ints, queue: Ints, is_queued: Ints) -> None:
    """Lower each state's cost to that of its cheapest way, by model moves, to any other's."""
    head = tail = 0
    for state in range(len(costs) - 1, -1, -1):
        tail = enqueue(queue, is_queued, tail, state)
    while head != tail:
        reached, head = queue[head], head + 1 if head + 1 < len(queue) else 0
        is_queued[reached] = 0
        for edge in range(model.in_starts[reached], model.in_starts[reached + 1]):
            source, activity = model.in_edges[edge, SOURCE], model.in_edges[edge, ACTIVITY]
            cost = costs[reached] + (0 if is_free[activity] else model.in_edges[edge, COST])
            if cost < costs[source]:
                costs[source] = cost
                tail = enqueue(queue, is_queued, tail, source)
