"""A net and a case as the arrays that the search reads."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from poconf_db.engine.arrays import Ints, Rows, rows_of
from poconf_db.models.net import Net, Tokens, Transition

SILENT = -1


class Arcs(NamedTuple):
    """Transition t has the arcs `starts[t]` up to `starts[t + 1]`."""

    starts: Ints
    places: Ints
    weights: Ints


class SearchNet(NamedTuple):
    codes: Ints  # The activity of each transition, or SILENT.
    costs: Ints  # Of each transition's model move.
    inputs: Arcs
    outputs: Arcs
    consumers: Rows  # By place, the transitions that need its tokens.
    producers: Rows  # By place, the transitions that leave more tokens in it than they take.
    carriers: Rows  # By activity, its transitions. The last row is empty, for other activities.
    initial: Ints
    final: Ints


class Case(NamedTuple):
    """A running case has to reach the final marking too, but all steps after its last event are
    free. That aligns it with the best beginning of a run that can still finish."""

    events: Ints  # The row of each in `SearchNet.carriers`.
    costs: Ints  # Of each event's log move.
    is_running: bool


def with_one_final(net: Net) -> Net:
    """The same language, with a silent step from each final marking to a new last place."""
    if len(net.finals) == 1:
        return net
    end = ((len(net.places), 1),)
    steps = tuple(Transition(None, final, end) for final in net.finals)
    return replace(
        net, places=(*net.places, ""), transitions=net.transitions + steps, finals=(end,)
    )


def search_net(net: Net, codes: Mapping[str, int], model_costs: Ints) -> SearchNet:
    """The arrays of a net with one final marking."""
    activities = [SILENT if t.label is None else codes[t.label] for t in net.transitions]
    consumers: list[list[int]] = [[] for _ in net.places]
    producers: list[list[int]] = [[] for _ in net.places]
    carriers: list[list[int]] = [[] for _ in range(max(activities, default=SILENT) + 2)]
    for number, transition in enumerate(net.transitions):
        taken = dict(transition.consumes)
        for place in taken:
            consumers[place].append(number)
        for place, count in transition.produces:
            if count > taken.get(place, 0):
                producers[place].append(number)
        if activities[number] != SILENT:
            carriers[activities[number]].append(number)
    return SearchNet(
        np.array(activities, np.int32),
        np.array([0 if code == SILENT else model_costs[code] for code in activities], np.int32),
        _arcs([t.consumes for t in net.transitions]),
        _arcs([t.produces for t in net.transitions]),
        rows_of(consumers),
        rows_of(producers),
        rows_of(carriers),
        _marking(net.initial, len(net.places)),
        _marking(net.finals[0], len(net.places)),
    )


def _arcs(sides: Sequence[Tokens]) -> Arcs:
    pairs = np.array([pair for tokens in sides for pair in tokens], np.int32).reshape(-1, 2)
    return Arcs(np.cumsum([0, *map(len, sides)], dtype=np.int32), *pairs.T.copy())


def _marking(tokens: Tokens, place_count: int) -> Ints:
    marking = np.zeros(place_count, np.int32)
    for place, count in tokens:
        marking[place] = count
    return marking
