"""A* over pairs of a marking and a number of events done."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.arrays import Floats, Ints, Longs
from poconf_db.engine.compiler import inline, kernel
from poconf_db.engine.hashing import HashTable, key_count, new_hash_table, number_of, scatter
from poconf_db.engine.heap import drop_first, push
from poconf_db.engine.search.flat_net import Case, SearchNet
from poconf_db.engine.search.potentials import UNBOUNDED, UNIT, bound_of
from poconf_db.engine.search.stubborn_sets import (
    NO_EVENT,
    Marking,
    StubbornScratch,
    choose_moves,
    differing_place,
    lacking_place,
)
from poconf_db.engine.search.views import Views

NO_PATH, OVER_LIMIT = -1, -2
NO_TRANSITION = -1
_MAX_TOKENS = np.iinfo(np.int16).max
_REPLACED = -1
MAX_RANK = 2**20 - 1
NODES, QUEUED = 0, 1


class Tree(NamedTuple):
    """The nodes found so far. A state reached again more cheaply gets a new node."""

    markings: NDArray[np.int16]
    done: Ints
    costs: Ints  # _REPLACED once there is a cheaper node of the same state.
    parents: Ints
    transitions: Ints  # The one fired to get here, or NO_TRANSITION.
    states: HashTable
    cheapest: Ints  # By the number of a state, its node.
    priorities: Floats  # With `queued`, a heap of the nodes that wait to be expanded.
    queued: Ints
    sizes: Longs  # At NODES and QUEUED.


def node_bytes(net: SearchNet) -> int:
    return 2 * len(net.initial) + 56


def new_tree(net: SearchNet, capacity: int) -> Tree:
    markings = np.empty((capacity, len(net.initial)), np.int16)
    markings[0] = net.initial
    done, costs, parents, transitions, cheapest, queued = np.empty((6, capacity), np.int32)
    return Tree(
        markings=markings,
        done=done,
        costs=costs,
        parents=parents,
        transitions=transitions,
        states=new_hash_table(capacity),
        cheapest=cheapest,
        priorities=np.empty(capacity),
        queued=queued,
        sizes=np.zeros(2, np.int64),
    )


@kernel
def find_goal(
    net: SearchNet,
    views: Views,
    potentials: Longs,
    case: Case,
    tree: Tree,
    scratch: StubbornScratch,
) -> int:
    """The last node of an optimal alignment, or NO_PATH, or OVER_LIMIT."""
    tree.done[0] = tree.costs[0] = 0
    _keep(net, views, potentials, case, tree)
    while tree.sizes[QUEUED]:
        node = tree.queued[0]
        tree.sizes[QUEUED] = drop_first(tree.priorities, tree.queued, tree.sizes[QUEUED])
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
            new = tree.sizes[NODES]
            if new == len(tree.done) or not _fire(net, transition, marking, tree.markings[new]):
                return OVER_LIMIT
            tree.done[new], tree.costs[new] = done + consumed, tree.costs[node] + cost
            tree.parents[new], tree.transitions[new] = node, transition
            _keep(net, views, potentials, case, tree)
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
def _keep(net: SearchNet, views: Views, potentials: Longs, case: Case, tree: Tree) -> None:
    """Queue the node just past the last, unless it is no use."""
    node = tree.sizes[NODES]
    marking, done = tree.markings[node], tree.done[node]
    bound = bound_of(views, potentials[done], marking)
    if bound == UNBOUNDED:
        return
    known_states = key_count(tree.states)
    state = _state_of(tree, node)
    if state < known_states:
        if tree.costs[tree.cheapest[state]] <= tree.costs[node]:
            return
        tree.costs[tree.cheapest[state]] = _REPLACED
    tree.cheapest[state] = node
    tree.sizes[NODES] += 1
    total = tree.costs[node] + (bound + UNIT - 1) // UNIT
    priority = _priority(total, _rank(net, case, done, marking))
    tree.sizes[QUEUED] = push(tree.priorities, tree.queued, tree.sizes[QUEUED], priority, node)


@inline
def _priority(total: int, rank: int) -> float:
    """The least total cost goes first, and then the least rank."""
    return total + min(rank, MAX_RANK) / (MAX_RANK + 1)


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
def _state_of(tree: Tree, node: int) -> int:
    """The number of the node's marking and events done. A new state gets the next number."""
    marking, known_states = tree.markings[node], key_count(tree.states)
    key = scatter(tree.done[node])
    for tokens in marking:
        key = key * 1_000_003 + tokens
    while True:
        state = number_of(tree.states, key)
        if state == known_states:
            return state
        other = tree.cheapest[state]
        differences = tree.done[other] ^ tree.done[node]
        for place in range(len(marking)):
            differences |= marking[place] ^ tree.markings[other, place]
        if not differences:
            return state
        key += 1
