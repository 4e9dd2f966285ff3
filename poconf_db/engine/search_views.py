"""Views of a net: small automata that each follow a few places and ignore the rest.

A view is either a set of places that always hold one token between them, whose state is where
that token is, or a counter of the tokens in one place. Every run of the net is a run of each view.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from poconf_db.engine.arrays import Ints, Rows, rows_of
from poconf_db.models.graphs import reachable
from poconf_db.models.net import Net, Tokens

DEAD = -1
# How far a counter counts past the most tokens that an arc or a marking has in its place.
_COUNTER_MARGIN = 6
_MAX_SOLVER_NODES = 200
# The solver's time grows with the places, so a larger net gets fewer calls of it.
_MAX_SOLVED_PLACES = 200_000


class Views(NamedTuple):
    """All views, with their states and edges numbered in one sequence.

    A marking's reading in a view is a weighted sum of its tokens, cut off at the view's highest.
    """

    places: Rows  # By view, its places.
    weights: Ints  # Beside `places.values`.
    states: Rows  # By view, the state of each reading, or DEAD if no run passes through it.
    state_starts: Ints  # View v has the states from state_starts[v], its initial one, onwards.
    final_states: Ints
    # By view, the transition of each edge, breadth first. Other transitions leave it as it is.
    edges: Rows
    sources: Ints  # Beside `edges.values`.
    targets: Ints


class _View(NamedTuple):
    weights: dict[int, int]
    highest: int
    edges: list[tuple[int, int, int]]  # (reading before, transition, reading after)


def views_of(net: Net) -> Views | None:
    """The views of a net with one final marking. None if one shows that it cannot be reached."""
    machines = list(_state_machines(net))
    covered = {place for places in machines for place in places}
    views = [_machine(net, places) for places in machines]
    views += [_counter(net, place) for place in range(len(net.places)) if place not in covered]

    states, final_states, state_starts = [], [], [0]
    edges: list[list[tuple[int, int, int]]] = []
    for view in views:
        start, end = (_reading(view.weights, tokens) for tokens in (net.initial, net.finals[0]))
        live = _live_readings(view, start, end)
        if not live:
            return None
        numbers = {reading: state_starts[-1] + offset for offset, reading in enumerate(live)}
        states.append([numbers.get(reading, DEAD) for reading in range(view.highest + 1)])
        final_states.append(numbers[end])
        state_starts.append(state_starts[-1] + len(live))
        kept = [edge for edge in view.edges if edge[0] in numbers and edge[2] in numbers]
        edges.append(sorted((numbers[a], transition, numbers[b]) for a, transition, b in kept))
    sources, transitions, targets = (
        rows_of([edge[column] for edge in row] for row in edges) for column in range(3)
    )
    return Views(
        rows_of(list(view.weights) for view in views),
        rows_of(list(view.weights.values()) for view in views).values,
        rows_of(states),
        np.array(state_starts, np.int32),
        np.array(final_states, np.int32),
        transitions,
        sources.values,
        targets.values,
    )


def _state_machines(net: Net) -> Iterator[list[int]]:
    """Sets of places with one token that no transition changes, until no more places fit in one."""
    count = len(net.places)
    takes = _matrix([t.consumes for t in net.transitions], count)
    gives = _matrix([t.produces for t in net.transitions], count)
    constraints = [
        LinearConstraint(takes - gives, 0, 0),
        LinearConstraint(_matrix([net.initial], count), 1, 1),
    ]
    uncovered = np.ones(count)
    for _ in range(_MAX_SOLVED_PLACES // max(count, 1)):
        if not uncovered.any():
            return
        solution = milp(
            -uncovered,
            constraints=constraints,
            integrality=np.ones(count),
            bounds=Bounds(0, 1),
            options={"node_limit": _MAX_SOLVER_NODES},
        ).x
        places = [] if solution is None else np.flatnonzero(solution > 0.5).tolist()
        if not uncovered[places].any():
            return
        uncovered[places] = 0
        yield places


def _matrix(rows: list[Tokens], width: int) -> sparse.csr_matrix:
    matrix = sparse.lil_matrix((len(rows), width))
    for row, tokens in enumerate(rows):
        for place, count in tokens:
            matrix[row, place] = count
    return matrix.tocsr()


def _machine(net: Net, places: list[int]) -> _View:
    """Reads 1 for the first place, 2 for the second and so on."""
    weights = {place: number for number, place in enumerate(places, 1)}
    ones = dict.fromkeys(places, 1)
    edges = [
        (_reading(weights, t.consumes), number, _reading(weights, t.produces))
        for number, t in enumerate(net.transitions)
        if _reading(ones, t.consumes) == 1
    ]
    return _View(weights, len(places), edges)


def _counter(net: Net, place: int) -> _View:
    """Its highest reading stands for that many tokens or more."""
    weights = {place: 1}
    arcs = {
        number: (_reading(weights, t.consumes), _reading(weights, t.produces))
        for number, t in enumerate(net.transitions)
    }
    arcs = {number: pair for number, pair in arcs.items() if any(pair)}
    markings = [_reading(weights, tokens) for tokens in (net.initial, *net.finals)]
    highest = max(markings + [max(pair) for pair in arcs.values()]) + _COUNTER_MARGIN
    edges = []
    for number, (taken, given) in arcs.items():
        change = given - taken
        edges += [(held, number, min(held + change, highest)) for held in range(taken, highest)]
        edges += [(highest, number, left) for left in range(highest + min(change, 0), highest + 1)]
    return _View(weights, highest, edges)


def _reading(weights: dict[int, int], tokens: Tokens) -> int:
    return sum(weights.get(place, 0) * count for place, count in tokens)


def _live_readings(view: _View, start: int, end: int) -> list[int]:
    """The readings on some path from start to end, breadth first."""
    after: dict[int, list[int]] = {}
    before: dict[int, list[int]] = {}
    for source, _, target in view.edges:
        after.setdefault(source, []).append(target)
        before.setdefault(target, []).append(source)
    ending = set(reachable([end], lambda reading: before.get(reading, ())))
    return [r for r in reachable([start], lambda reading: after.get(reading, ())) if r in ending]
