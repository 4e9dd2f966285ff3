"""A* over pairs of a marking and a number of events done."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.arrays import Ints, Longs
from poconf_db.engine.compiler import kernel
from poconf_db.engine.search.bounds import UNBOUNDED, UNIT, bound_of
from poconf_db.engine.search.moves import (
    NO_EVENT,
    Marking,
    Scratch,
    choose_moves,
    differing_place,
    lacking_place,
)
from poconf_db.engine.search.net import Case, SearchNet
from poconf_db.engine.search.queue import MAX_COST, Queue, new_queue, pop, push
from poconf_db.engine.search.views import Views

NO_PATH, OVER_LIMIT = -1, -2
NO_TRANSITION = -1
_MAX_TOKENS = np.iinfo(np.int16).max
_REPLACED = -1


class Tree(NamedTuple):
    """The nodes found so far. A state reached again more cheaply gets a new node."""

    markings: NDArray[np.int16]
    done: Ints
    costs: Ints  # _REPLACED once there is a cheaper node of the same state.
    parents: Ints
    transitions: Ints  # The one fired to get here, or NO_TRANSITION.
    slots: Ints  # A hash table of node + 1 by state, with 0 for free.
    queue: Queue
    size: Longs  # The number of nodes.


def node_bytes(net: SearchNet) -> int:
    return 2 * len(net.initial) + 40


def new_tree(net: SearchNet, capacity: int) -> Tree:
    markings = np.empty((capacity, len(net.initial)), np.int16)
    markings[0] = net.initial
    done, costs, parents, transitions = np.empty((4, capacity), np.int32)
    slots = np.zeros(2 << capacity.bit_length(), np.int32)
    queue, size = new_queue(capacity), np.zeros(1, np.int64)
    return Tree(markings, done, costs, parents, transitions, slots, queue, size)


@kernel
def find_goal(
    net: SearchNet, views: Views, potentials: Longs, case: Case, tree: Tree, scratch: Scratch
) -> int:
    """The last node of an optimal alignment, or NO_PATH, or OVER_LIMIT."""
    tree.done[0] = tree.costs[0] = 0
    if not _keep(net, views, potentials, case, tree):
        return OVER_LIMIT
    while tree.queue.size[0]:
        node = pop(tree.queue)
        if tree.costs[node] == _REPLACED:
            continue
        marking, done = tree.markings[node], tree.done[node]
        event = case.events[done] if done < len(case.events) else NO_EVENT
        if event == NO_EVENT and differing_place(net, marking) < 0:
            return node
        first = stop = 0
        if event != NO_EVENT:
            first, stop = net.carriers.starts[event], net.carriers.starts[event + 1]
        count = choose_moves(net, marking, event, node, scratch)
        # Synchronous moves come first, then the log move, then model moves.
        for move in range(first - stop, count + 1):
            if move < 0:
                transition, consumed, cost = net.carriers.values[stop + move], 1, 0
                if lacking_place(net, transition, marking) >= 0:
                    continue
            elif move == 0:
                if event == NO_EVENT:
                    continue
                transition, consumed, cost = NO_TRANSITION, 1, case.costs[done]
            else:
                transition, consumed = scratch.chosen[move - 1], 0
                cost = 0 if case.is_running and event == NO_EVENT else net.costs[transition]
            new = tree.size[0]
            if new == len(tree.done) or not _fire(net, transition, marking, tree.markings[new]):
                return OVER_LIMIT
            tree.done[new], tree.costs[new] = done + consumed, tree.costs[node] + cost
            tree.parents[new], tree.transitions[new] = node, transition
            if not _keep(net, views, potentials, case, tree):
                return OVER_LIMIT
    return NO_PATH


@kernel
def _fire(net: SearchNet, transition: int, before: Marking, after: Marking) -> bool:
    """False if a place would get more tokens than it can count."""
    for place in range(len(before)):
        after[place] = before[place]
    if transition == NO_TRANSITION:
        return True
    for arc in range(net.inputs.starts[transition], net.inputs.starts[transition + 1]):
        after[net.inputs.places[arc]] -= net.inputs.weights[arc]
    for arc in range(net.outputs.starts[transition], net.outputs.starts[transition + 1]):
        tokens = after[net.outputs.places[arc]] + net.outputs.weights[arc]
        if tokens > _MAX_TOKENS:
            return False
        after[net.outputs.places[arc]] = tokens
    return True


@kernel
def _keep(net: SearchNet, views: Views, potentials: Longs, case: Case, tree: Tree) -> bool:
    """Queue the node just past the last, unless it is no use. False if its cost fits no key."""
    node = tree.size[0]
    slot = _slot_of(tree, node)
    known = tree.slots[slot] - 1
    if known >= 0 and tree.costs[known] <= tree.costs[node]:
        return True
    bound = bound_of(views, potentials[tree.done[node]], tree.markings[node])
    if bound == UNBOUNDED:
        return True
    total = tree.costs[node] + (bound + UNIT - 1) // UNIT
    if total > MAX_COST:
        return False
    if known >= 0:
        tree.costs[known] = _REPLACED
    tree.slots[slot] = node + 1
    tree.size[0] += 1
    push(tree.queue, total, _rank(net, case, tree.done[node], tree.markings[node]), node)
    return True


@kernel
def _rank(net: SearchNet, case: Case, done: int, marking: Marking) -> int:
    """Of equally cheap nodes, that with the fewest events left goes first.

    The free steps after a running case's last event could pile up tokens without end. So there it
    is the node with the fewest tokens to spare, and only finitely many nodes share a rank.
    """
    rank = len(case.events) - done
    if rank == 0 and case.is_running:
        for place in range(len(marking)):
            rank += max(marking[place] - max(net.final[place], 1), 0)
    return rank


@kernel
def _slot_of(tree: Tree, node: int) -> int:
    """The slot that holds the node's state, or the free one where it belongs."""
    marking = tree.markings[node]
    code = tree.done[node]
    for tokens in marking:
        code = code * 1_000_003 + tokens
    slot = (code ^ code >> 29) * 0x2545F4914F6CDD1D >> 32
    while True:
        slot = (slot + 1) & (len(tree.slots) - 1)
        other = tree.slots[slot] - 1
        if other < 0:
            return int(slot)
        if tree.done[other] == tree.done[node]:
            place = 0
            while place < len(marking) and marking[place] == tree.markings[other, place]:
                place += 1
            if place == len(marking):
                return int(slot)
