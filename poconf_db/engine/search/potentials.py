"""Lower bounds on the cost of aligning the rest of one sequence, from the views of the net.

Each view has a potential for each of its states after each number of events, and a marking's
bound is the sum of its potentials. A view *claims* from a move the most that the move can lower
its potential. The claims on a move never add up to more than its cost, so the bound is consistent.
What they leave is the move's *spare* cost. A view improves its potentials by handing back its
claims and finding shortest paths under the spare costs.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from poconf_db.engine.arrays import Ints, Longs, Rows
from poconf_db.engine.compiler import kernel
from poconf_db.engine.search.flat_net import Case, SearchNet
from poconf_db.engine.search.views import DEAD, Views

# Costs are shared out in whole numbers of this fraction of 1, so nothing is rounded.
UNIT = 1 << 16
UNBOUNDED = 1 << 60


class Potentials(NamedTuple):
    """The first five are indexed by the number of events done, then by state or transition."""

    by_state: Longs
    costs_so_far: Longs
    spare_model: Longs
    spare_sync: Longs
    spare_log: Longs
    spans: Longs  # By transition, where its edges start and stop in the view being improved.


def bounds_bytes(net: SearchNet, views: Views, event_count: int) -> int:
    return 16 * (event_count + 1) * (int(views.state_starts[-1]) + len(net.codes))


def new_bounds(net: SearchNet, views: Views, case: Case) -> Potentials:
    """Potentials of 0, with every cost spare."""
    event_count = len(case.events)
    potentials = np.zeros((event_count + 1, views.state_starts[-1]), np.int64)
    spare_model = np.empty((event_count + 1, len(net.codes)), np.int64)
    spare_model[:] = UNIT * net.costs
    if case.is_running:
        spare_model[-1] = 0
    return Potentials(
        potentials,
        np.empty_like(potentials),
        spare_model,
        np.zeros((event_count, len(net.codes)), np.int64),
        UNIT * case.costs.astype(np.int64),
        np.zeros((len(net.codes), 2), np.int64),
    )


@kernel
def bound_of(views: Views, potentials: Longs, marking: NDArray[np.int16]) -> int:
    """The sum of the marking's potentials, or UNBOUNDED if it cannot reach the final one."""
    total = 0
    for view in range(len(views.final_states)):
        reading = 0
        for at in range(views.places.starts[view], views.places.starts[view + 1]):
            reading += views.weights[at] * marking[views.places.values[at]]
        at = min(views.states.starts[view] + reading, views.states.starts[view + 1] - 1)
        if views.states.values[at] == DEAD:
            return UNBOUNDED
        total += potentials[views.states.values[at]]
    return max(total, 0)


@kernel
def improve(views: Views, carriers: Rows, events: Ints, bounds: Potentials, rounds: int) -> None:
    """Pass costs between the views for some rounds, then let each claim all that it can use.

    Potentials halfway between the cost to come and minus the cost so far leave spare cost on the
    moves that a view avoids, so the next view learns to avoid them too. No round lowers the bound
    of the initial marking.
    """
    for round_ in range(rounds + 1):
        for view in range(len(views.final_states)):
            edges = range(views.edges.starts[view], views.edges.starts[view + 1])
            for edge in edges:
                span = bounds.spans[views.edges.values[edge]]
                span[0], span[1] = span[0] if span[1] else edge, edge + 1
            _settle(views, view, carriers, events, bounds, 1)
            _shortest_paths(views, view, carriers, events, bounds, -1)
            if round_ < rounds:
                _shortest_paths(views, view, carriers, events, bounds, 1)
                for done in range(len(events) + 1):
                    for state in range(views.state_starts[view], views.state_starts[view + 1]):
                        both = bounds.by_state[done, state] - bounds.costs_so_far[done, state]
                        bounds.by_state[done, state] = both // 2
            _settle(views, view, carriers, events, bounds, -1)
            for edge in edges:
                span = bounds.spans[views.edges.values[edge]]
                span[0] = span[1] = 0


@kernel
def _settle(
    views: Views, view: int, carriers: Rows, events: Ints, bounds: Potentials, sign: int
) -> None:
    """Add the view's claims to the spare costs (sign 1), or take them out (sign -1)."""
    for done in range(len(events) + 1):
        now = bounds.by_state[done]
        edge = views.edges.starts[view]
        while edge < views.edges.starts[view + 1]:
            transition = views.edges.values[edge]
            first, edge = bounds.spans[transition, 0], bounds.spans[transition, 1]
            claim = _claim(views.sources, views.targets, first, edge, now, now)
            bounds.spare_model[done, transition] += sign * claim
        if done == len(events):
            return
        then = bounds.by_state[done + 1]
        staying = -UNBOUNDED
        for state in range(views.state_starts[view], views.state_starts[view + 1]):
            staying = max(staying, now[state] - then[state])
        bounds.spare_log[done] += sign * staying
        for at in range(carriers.starts[events[done]], carriers.starts[events[done] + 1]):
            transition = carriers.values[at]
            first, stop = bounds.spans[transition, 0], bounds.spans[transition, 1]
            claim = (
                _claim(views.sources, views.targets, first, stop, now, then) if stop else staying
            )
            bounds.spare_sync[done, transition] += sign * claim


@kernel
def _claim(sources: Ints, targets: Ints, first: int, stop: int, before: Longs, after: Longs) -> int:
    claim = -UNBOUNDED
    for edge in range(first, stop):
        claim = max(claim, before[sources[edge]] - after[targets[edge]])
    return claim


@kernel
def _shortest_paths(
    views: Views, view: int, carriers: Rows, events: Ints, bounds: Potentials, direction: int
) -> None:
    """Under the spare costs, fill in the costs so far (direction 1) or the potentials (-1)."""
    first, stop = views.edges.starts[view], views.edges.starts[view + 1]
    states = range(views.state_starts[view], views.state_starts[view + 1])
    if direction > 0:
        table, tails, heads = bounds.costs_so_far, views.sources, views.targets
        layer, origin, edges = 0, views.state_starts[view], range(first, stop, 1)
    else:
        table, tails, heads = bounds.by_state, views.targets, views.sources
        layer, origin, edges = len(events), views.final_states[view], range(stop - 1, first - 1, -1)
    for state in states:
        table[layer, state] = 0 if state == origin else UNBOUNDED
    while True:
        now, spare = table[layer], bounds.spare_model[layer]
        # Spare costs may be negative, but no cycle's are: the old potentials show it.
        changed = True
        while changed:
            changed = False
            for edge in edges:
                cost = now[tails[edge]] + spare[views.edges.values[edge]]
                if cost < now[heads[edge]] and now[tails[edge]] != UNBOUNDED:
                    now[heads[edge]] = cost
                    changed = True
        done = min(layer, layer + direction)
        if not 0 <= done < len(events):
            return
        layer += direction
        then, staying = table[layer], bounds.spare_log[done]
        for state in states:
            then[state] = UNBOUNDED
        for at in range(carriers.starts[events[done]], carriers.starts[events[done] + 1]):
            transition = carriers.values[at]
            cost = bounds.spare_sync[done, transition]
            if not bounds.spans[transition, 1]:
                staying = min(staying, cost)
            for edge in range(bounds.spans[transition, 0], bounds.spans[transition, 1]):
                then[heads[edge]] = min(then[heads[edge]], now[tails[edge]] + cost)
        for state in states:
            then[state] = min(then[state], now[state] + staying)
