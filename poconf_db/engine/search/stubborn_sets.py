"""Chooses the few model moves that a search has to try in a state: a stubborn set.

Every alignment from a state either skips the next event or fires one of its transitions, and at
the end must change some place that differs from the final marking. Starting from those, a disabled
transition adds the producers of one place that it lacks, and an enabled one adds its rivals for
tokens. The first of these in an optimal alignment can be moved to its front, so steps in other
parallel branches wait until an event needs them. That holds for any costs, and for a running case:
it only ever moves a step past a later event, where the step costs no more.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.arrays import Ints
from poconf_db.engine.compiler import kernel
from poconf_db.engine.search.flat_net import SearchNet

Marking = NDArray[np.int16]
NO_EVENT = -1


# A side is a place's consumers or its producers, as one number.


@kernel
def _consuming_side(place: int) -> int:
    return 2 * place


@kernel
def _producing_side(place: int) -> int:
    return 2 * place + 1


@kernel
def _place_of(side: int) -> int:
    return side >> 1


class StubbornScratch(NamedTuple):
    """Stamps hold the last node that used an entry, which saves clearing them."""

    transition_stamps: Ints
    side_stamps: Ints
    pending: Ints  # A stack of sides.
    chosen: Ints


def new_stubborn_scratch(net: SearchNet) -> StubbornScratch:
    transitions, sides = len(net.codes), 2 * len(net.initial)
    sizes = (transitions, sides, sides, transitions)
    return StubbornScratch(*(np.full(size, -1, np.int32) for size in sizes))


@kernel
def lacking_place(net: SearchNet, transition: int, marking: Marking) -> int:
    """The first place with too few tokens for the transition, or -1 if it is enabled."""
    for arc in range(net.inputs.starts[transition], net.inputs.starts[transition + 1]):
        if marking[net.inputs.places[arc]] < net.inputs.weights[arc]:
            return net.inputs.places[arc]
    return -1


@kernel
def differing_place(net: SearchNet, marking: Marking) -> int:
    """The first place that differs from the final marking, or -1 if there is none."""
    for place in range(len(marking)):
        if marking[place] != net.final[place]:
            return place
    return -1


@kernel
def choose_moves(
    net: SearchNet, marking: Marking, event: int, node: int, scratch: StubbornScratch
) -> int:
    """Put the enabled transitions to try in `scratch.chosen`, and count them."""
    waiting = count = 0
    if event == NO_EVENT:
        place = differing_place(net, marking)
        side = (
            _producing_side(place) if marking[place] < net.final[place] else _consuming_side(place)
        )
        waiting = _add(scratch, waiting, side, node)
    else:
        for at in range(net.carriers.starts[event], net.carriers.starts[event + 1]):
            waiting = _require(net, net.carriers.values[at], marking, node, scratch, waiting)
    while waiting:
        waiting -= 1
        side = scratch.pending[waiting]
        place = _place_of(side)
        rows = net.consumers if side == _consuming_side(place) else net.producers
        for at in range(rows.starts[place], rows.starts[place + 1]):
            transition = rows.values[at]
            if scratch.transition_stamps[transition] != node:
                scratch.transition_stamps[transition] = node
                waiting = _require(net, transition, marking, node, scratch, waiting)
                if lacking_place(net, transition, marking) < 0:
                    scratch.chosen[count] = transition
                    count += 1
    return count


@kernel
def _require(
    net: SearchNet,
    transition: int,
    marking: Marking,
    node: int,
    scratch: StubbornScratch,
    waiting: int,
) -> int:
    """Add what has to be tried along with the transition to the pending stack. Returns its size."""
    lacking = lacking_place(net, transition, marking)
    for arc in range(net.inputs.starts[transition], net.inputs.starts[transition + 1]):
        place = net.inputs.places[arc]
        if lacking < 0:
            waiting = _add(scratch, waiting, _consuming_side(place), node)
        elif (
            marking[place] < net.inputs.weights[arc]
            and scratch.side_stamps[_producing_side(place)] == node
        ):
            return waiting
    return waiting if lacking < 0 else _add(scratch, waiting, _producing_side(lacking), node)


@kernel
def _add(scratch: StubbornScratch, waiting: int, side: int, node: int) -> int:
    if scratch.side_stamps[side] == node:
        return waiting
    scratch.side_stamps[side] = node
    scratch.pending[waiting] = side
    return waiting + 1
