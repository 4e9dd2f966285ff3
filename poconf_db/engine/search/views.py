"""Views of a net: small automata that each follow a few places and ignore the rest.

A view is either a set of places that always hold one token between them, whose state is where
that token is, or a counter of the tokens in one place. Every run of the net is a run of each view.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, milp

from poconf_db.engine.arrays import Ints, Rows, rows_of
from poconf_db.errors import InputError
from poconf_db.models.graphs import reachable
from poconf_db.models.markings import UNREACHABLE
from poconf_db.models.net import Net, Tokens

DEAD = -1
# How far a counter counts past the most tokens that an arc or a marking has in its place.
_COUNTER_MARGIN = 6
_MAX_COUNT = 64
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
    # By view, the transition of each edge: breadth first, with those of a transition together.
    # A transition without an edge leaves the view as it is.
    edges: Rows
    sources: Ints  # Beside `edges.values`.
    targets: Ints


class _View(NamedTuple):
    weights: dict[int, int]
    highest: int
    edges: dict[int, list[tuple[int, int]]]  # By transition, the readings before and after.

    def read(self, tokens: Tokens) -> int:
        return min(_weigh(self.weights, tokens), self.highest)


def views_of(net: Net) -> tuple[Net, Views]:
    """The net, which has one final marking, without the steps that a view shows no run can take.

    Raises InputError if a view shows that the final marking cannot be reached.
    """
    machines = list(_state_machines(net))
    covered = {place for places in machines for place in places}
    views = [_machine(net, places) for places in machines]
    views += [_counter(net, place) for place in range(len(net.places)) if place not in covered]
    dead: set[int] = set()
    while True:
        states = [_live_readings(view, net, dead) for view in views]
        found = {
            transition
            for view, live in zip(views, states, strict=True)
            for transition, pairs in view.edges.items()
            if not any(before in live and after in live for before, after in pairs)
        }
        if found <= dead:
            break
        dead |= found
    kept = [number for number in range(len(net.transitions)) if number not in dead]
    net = replace(net, transitions=tuple(net.transitions[number] for number in kept))
    return net, _pack(net, views, states, {old: new for new, old in enumerate(kept)})


def _pack(
    net: Net, views: list[_View], states: list[dict[int, int]], numbers: dict[int, int]
) -> Views:
    starts = np.cumsum([0, *map(len, states)], dtype=np.int32)
    tables, final_states, edges = [], [], []
    for view, live, start in zip(views, states, starts.tolist(), strict=False):
        table = [start + live[r] if r in live else DEAD for r in range(view.highest + 1)]
        tables.append(table)
        final_states.append(table[view.read(net.finals[0])])
        groups = [
            sorted(
                (table[a], numbers[transition], table[b]) for a, b in pairs if {a, b} <= live.keys()
            )
            for transition, pairs in view.edges.items()
            if transition in numbers
        ]
        edges.append([edge for group in sorted(groups) for edge in group])
    sources, transitions, targets = (
        rows_of([edge[column] for edge in row] for row in edges) for column in range(3)
    )
    return Views(
        rows_of(list(view.weights) for view in views),
        rows_of(list(view.weights.values()) for view in views).values,
        rows_of(tables),
        starts,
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
    edges = {
        number: [(_weigh(weights, t.consumes), _weigh(weights, t.produces))] if taken == 1 else []
        for number, t in enumerate(net.transitions)
        if (taken := _weigh(ones, t.consumes))
    }
    return _View(weights, len(places), edges)


def _counter(net: Net, place: int) -> _View:
    """Its highest reading stands for that many tokens or more."""
    weights = {place: 1}
    arcs = {
        number: pair
        for number, t in enumerate(net.transitions)
        if any(pair := (_weigh(weights, t.consumes), _weigh(weights, t.produces)))
    }
    markings = [_weigh(weights, tokens) for tokens in (net.initial, *net.finals)]
    most = max(markings + [max(pair) for pair in arcs.values()])
    top = min(most + _COUNTER_MARGIN, _MAX_COUNT)
    edges = {}
    for number, (taken, given) in arcs.items():
        edges[number] = [(held, min(held - taken + given, top)) for held in range(taken, top)]
        fewest = min(max(top - taken, 0) + given, top)
        edges[number] += [(top, left) for left in range(fewest, top + 1)]
    return _View(weights, top, edges)


def _weigh(weights: dict[int, int], tokens: Tokens) -> int:
    return sum(weights.get(place, 0) * count for place, count in tokens)


def _live_readings(view: _View, net: Net, dead: set[int]) -> dict[int, int]:
    """The readings between the initial and the final one, numbered breadth first."""
    after: defaultdict[int, list[int]] = defaultdict(list)
    before: defaultdict[int, list[int]] = defaultdict(list)
    for transition, pairs in view.edges.items():
        for source, target in [] if transition in dead else pairs:
            after[source].append(target)
            before[target].append(source)
    ending = set(reachable([view.read(net.finals[0])], before.__getitem__))
    live = [r for r in reachable([view.read(net.initial)], after.__getitem__) if r in ending]
    if not live:
        raise InputError(UNREACHABLE)
    return {reading: number for number, reading in enumerate(live)}
