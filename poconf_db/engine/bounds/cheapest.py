"""The cheapest order of a variant, by A* over what is left of a block and a state of the model.

This is far less work than the distribution of cost, because it follows one alignment at a time.
If a block uses up its share of the work, the search skips the rest of that block: it goes on from
every state, at the least cost that is still possible. The result is then a lower bound.
"""

from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Floats, Ints, ints, require
from poconf_db.engine.blocks import Blocks, block_count, event_count, group_size, list_ready
from poconf_db.engine.bounds.relaxation import RelaxationScratch, avoidable_log_cost, estimate_ahead
from poconf_db.engine.compiler import inline, kernel
from poconf_db.engine.exact.indexed_model import ACTIVITY, COST, TARGET, Model
from poconf_db.engine.hashing import (
    HashTable,
    clear,
    key_count,
    number_of,
    pair_key,
    rows_equal,
    salt,
    wide,
)
from poconf_db.engine.heap import drop_first, push

# The columns of `Search.nodes`. GROUP is the one whose event was taken on the way from PARENT, and
# DONE counts the events taken. ROW is where `cells` counts what is left, once the node is expanded.
_PARENT, _BLOCK, _STATE, _PAID, _GROUP, _DONE, _ROW = range(7)
_NO_GROUP = _NO_NODE = -1
# The entries of `Search.counts`.
_NODES, _WAITING, _CEILING = range(3)
# Expanding a node is this much work, and 1 more for each of its cells and for each of its children.
_WORK_PER_NODE = 8


class Search(NamedTuple):
    nodes: Ints
    cells: Ints
    priorities: Floats  # With `waiting`, a heap of nodes.
    waiting: Ints
    counts: Ints


class CheapestScratch(NamedTuple):
    relaxation: RelaxationScratch
    table: HashTable  # Numbers the nodes that were expanded.
    node_of: Ints  # By that number.
    ready: Ints
    target_by_activity: Ints
    spent: Ints  # By block.
    furthest: Ints  # By block, its node with the most events done.


class Limits(NamedTuple):
    work_per_block: int
    work: int
    ceiling: int  # Some order is known to cost this, so only cheaper ones are of interest.


def new_search(room: int) -> Search:
    return Search(np.empty((room, 7), np.int32), ints(room), np.empty(room), ints(room), ints(3))


@kernel
def find_cheapest(
    model: Model,
    blocks: Blocks,
    is_running: bool,
    limits: Limits,
    ahead: Ints,
    groups: Ints,
    search: Search,
    scratch: CheapestScratch,
) -> int:
    """Return a lower bound on the cost of every order, and write a cheap order into `groups`.

    Costs leave out the log moves on activities that the model lacks. `ahead` is scratch, with a
    row for each block and one more.
    """
    relaxation, table, node_of, ready, target_by_activity, spent, furthest = scratch
    estimate_ahead(model, blocks, is_running, ahead, relaxation)
    nodes, counts = search.nodes, search.counts
    for activity in range(len(model.label_of)):
        target_by_activity[activity] = -1
    for block in range(block_count(blocks) + 1):
        spent[block], furthest[block] = 0, _NO_NODE
    clear(table, limits.work // _WORK_PER_NODE + 2)
    counts[_NODES], counts[_WAITING], counts[_CEILING] = 0, 0, limits.ceiling
    _queue(blocks, ahead, search, _NO_NODE, 0, 0, _NO_GROUP, 0)
    bound, last, first_block, cells, work = limits.ceiling, _NO_NODE, 0, 0, 0
    while counts[_WAITING]:
        node = search.waiting[0]
        counts[_WAITING] = drop_first(search.priorities, search.waiting, counts[_WAITING])
        block, state, paid = nodes[node, _BLOCK], nodes[node, _STATE], nodes[node, _PAID]
        if block < first_block:
            continue
        if block == block_count(blocks) or work > limits.work:
            bound = paid + ahead[block, state]
            last = node if block == block_count(blocks) else last
            break
        first_group = blocks.group_starts[block]
        width = blocks.group_starts[block + 1] - first_group
        require(cells + width <= len(search.cells))
        left, known = search.cells[cells : cells + width], key_count(table)
        key = _count_left(blocks, search, node, left) + pair_key(block, state)
        number = number_of(table, key)
        while number < known and not _is_same(search, node, node_of[number], left):
            key += 1
            number = number_of(table, key)
        if number < known:
            continue
        node_of[number], nodes[node, _ROW], cells = node, cells, cells + width
        if furthest[block] == _NO_NODE or nodes[node, _DONE] > nodes[furthest[block], _DONE]:
            furthest[block] = node
        if last == _NO_NODE or nodes[node, _DONE] > nodes[last, _DONE]:
            last = node

        before = counts[_NODES]
        _expand(model, blocks, ahead, search, node, left, ready, target_by_activity)
        effort = _WORK_PER_NODE + width + counts[_NODES] - before
        spent[block], work = spent[block] + effort, work + effort
        if spent[block] > limits.work_per_block:
            first_block, least = block + 1, paid + ahead[block, state]
            for other in range(ahead.shape[1]):
                start, end = least - ahead[block + 1, other], blocks.starts[block + 1]
                _queue(blocks, ahead, search, furthest[block], other, start, _NO_GROUP, end)
    _trace(blocks, search, last, groups)
    return bound


@kernel
def _queue(
    blocks: Blocks,
    ahead: Ints,
    search: Search,
    parent: int,
    state: int,
    paid: int,
    group: int,
    done: int,
) -> None:
    """Queue a node. Of those with the same bound, the one with the most events done is first."""
    nodes, counts = search.nodes, search.counts
    block = 0 if parent == _NO_NODE else nodes[parent, _BLOCK]
    block += parent != _NO_NODE and done == blocks.starts[block + 1]
    bound, node = paid + ahead[block, state], counts[_NODES]
    if bound >= counts[_CEILING]:
        return
    require(node < len(nodes))
    nodes[node, _PARENT], nodes[node, _BLOCK], nodes[node, _STATE] = parent, block, state
    nodes[node, _PAID], nodes[node, _GROUP], nodes[node, _DONE] = paid, group, done
    priority = float(wide(bound) * (event_count(blocks) + 1) - done)
    counts[_WAITING] = push(search.priorities, search.waiting, counts[_WAITING], priority, node)
    counts[_NODES] += 1


@kernel
def _expand(
    model: Model,
    blocks: Blocks,
    ahead: Ints,
    search: Search,
    node: int,
    left: Ints,
    ready: Ints,
    target_by_activity: Ints,
) -> None:
    """Queue the moves from a node. `target_by_activity` is all -1 before and after.

    A model move is never better than taking a ready event of its activity. A log move can wait for
    the end of the block, unless its event holds up others.
    """
    nodes = search.nodes
    block, state, paid = nodes[node, _BLOCK], nodes[node, _STATE], nodes[node, _PAID]
    first_group, done = blocks.group_starts[block], nodes[node, _DONE]
    edges = range(model.out_starts[state], model.out_starts[state + 1])
    for edge in edges:
        target_by_activity[model.out_edges[edge, ACTIVITY]] = model.out_edges[edge, TARGET]
    count = list_ready(blocks, block, left, ready)
    for i in range(count):
        group = first_group + ready[i]
        activity, event = blocks.activity[group], blocks.first_event[group]
        if target_by_activity[activity] >= 0:
            _queue(blocks, ahead, search, node, target_by_activity[activity], paid, group, done + 1)
        if blocks.successor_starts[event] < blocks.successor_starts[event + 1]:
            cost = paid + avoidable_log_cost(model, activity)
            _queue(blocks, ahead, search, node, state, cost, group, done + 1)
    for i in range(count):
        target_by_activity[blocks.activity[first_group + ready[i]]] = -1
    for edge in edges:
        activity, target = model.out_edges[edge, ACTIVITY], model.out_edges[edge, TARGET]
        if target_by_activity[activity] >= 0 and target != state:
            cost = paid + model.out_edges[edge, COST]
            _queue(blocks, ahead, search, node, target, cost, _NO_GROUP, done)
        target_by_activity[activity] = -1
    rest = 0
    for i in range(len(left)):
        rest += left[i] * avoidable_log_cost(model, blocks.activity[first_group + i])
    _queue(blocks, ahead, search, node, state, paid + rest, _NO_GROUP, blocks.starts[block + 1])


@inline
def _count_left(blocks: Blocks, search: Search, node: int, left: Ints) -> int:
    """Write what each group of the node's block has left, and return a hash of that."""
    nodes, key = search.nodes, 0
    block = nodes[node, _BLOCK]
    first_group = blocks.group_starts[block]
    is_untouched = nodes[node, _DONE] == blocks.starts[block]
    for i in range(len(left)):
        if is_untouched:
            left[i] = group_size(blocks, first_group + i)
        else:
            was_taken = first_group + i == nodes[node, _GROUP]
            left[i] = search.cells[nodes[nodes[node, _PARENT], _ROW] + i] - was_taken
        key += left[i] * salt(i)
    return key


@inline
def _is_same(search: Search, node: int, other: int, left: Ints) -> bool:
    nodes = search.nodes
    is_alike = (
        nodes[node, _BLOCK] == nodes[other, _BLOCK] and nodes[node, _STATE] == nodes[other, _STATE]
    )
    return is_alike and rows_equal(left, search.cells, nodes[other, _ROW])


@kernel
def _trace(blocks: Blocks, search: Search, last: int, groups: Ints) -> None:
    """Write the groups of the events on the way to a node. All others keep the variant's order."""
    nodes, node, block_after = search.nodes, last, block_count(blocks)
    for event in range(len(groups)):
        groups[event] = blocks.group_of[event]
    while node != _NO_NODE:
        block, place = nodes[node, _BLOCK], nodes[node, _DONE]
        if block < block_after:
            # This is the last node of its block, and what it leaves follows it.
            first_group, block_after = blocks.group_starts[block], block
            for group in range(first_group, blocks.group_starts[block + 1]):
                for _ in range(search.cells[nodes[node, _ROW] + group - first_group]):
                    groups[place] = group
                    place += 1
        if nodes[node, _GROUP] != _NO_GROUP:
            groups[nodes[node, _DONE] - 1] = nodes[node, _GROUP]
        node = nodes[node, _PARENT]
