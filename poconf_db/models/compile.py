"""Compiles a net into the minimal deterministic automaton of its language."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from itertools import chain
from typing import NamedTuple

import numpy as np

from poconf_db.models.automaton import Automaton
from poconf_db.models.graphs import reachable
from poconf_db.models.markings import MarkingGraph, explore
from poconf_db.models.net import Net
from poconf_db.models.reduction import reduce_net

MAX_STATES = 20_000
_MAX_SUBSETS = 50_000
_MAX_VISITS = 8_000_000
# Copying a marking from set to set is this much quicker than following its edges.
_COPIES_PER_VISIT = 10


class _Table(NamedTuple):
    """A deterministic automaton that starts in state 0."""

    steps: list[dict[str, int]]  # For each state, the target by label, in the order of labels.
    accepting: list[bool]


def compile_net(net: Net) -> Automaton | None:
    """The automaton, or None for a net that is too large or unbounded.

    The limits count states and steps, so a net gets the same answer on every machine.
    Raises InputError if no final marking can be reached.
    """
    graph = explore(reduce_net(net))
    return compile_graph(graph, net.labels) if graph else None


def compile_graph(graph: MarkingGraph, labels: tuple[str, ...]) -> Automaton | None:
    """The automaton of a graph with these sorted labels, or None if it is too large."""
    table = _determinise(graph)
    if table is None:
        return None
    automaton = _number(table, _equivalent_states(table), labels)
    return automaton if len(automaton.accepting) <= MAX_STATES else None


def shortest_run(automaton: Automaton) -> int:
    """The fewest steps from the start to an accepting state."""
    depths = {0: 0}
    for source, target in zip(automaton.sources.tolist(), automaton.targets.tolist(), strict=True):
        depths.setdefault(target, depths[source] + 1)
    return depths[int(automaton.accepting.argmax())]


def _determinise(graph: MarkingGraph) -> _Table | None:
    """The subset construction. A subset is named by its roots: silent steps reach the rest.

    There are far fewer roots than members, and each root's steps are worked out once.
    """
    silent = [[target for label, target in found if label is None] for found in graph.edges]
    onward = [[t for t in targets if t > marking] for marking, targets in enumerate(silent)]
    visits = 0

    def count(more: int) -> None:
        nonlocal visits
        visits += more
        if visits > _MAX_VISITS:
            raise OverflowError

    @cache
    def closure(marking: int) -> frozenset[int]:
        found = frozenset(reachable([marking], silent.__getitem__))
        count(len(found))
        return found

    @cache
    def roots_of(markings: frozenset[int]) -> frozenset[int]:
        roots: set[int] = set()
        reached: set[int] = set()
        # Most are one silent step from another. Only onward steps count, so no cycle loses all.
        for marking in sorted(markings.difference(*map(onward.__getitem__, markings))):
            if marking not in reached:
                reached |= closure(marking)
                roots = {marking, *roots - closure(marking)}
                count(len(closure(marking)) // _COPIES_PER_VISIT)
        return frozenset(roots)

    def by_label(edges: Iterable[tuple[str | None, int]]) -> dict[str, frozenset[int]]:
        targets = defaultdict(list)
        for label, target in edges:
            if label is not None:
                targets[label].append(target)
        count(sum(map(len, targets.values())))
        return {label: roots_of(frozenset(targets[label])) for label in sorted(targets)}

    @cache
    def edges_of(root: int) -> list[tuple[str, int]]:
        found = by_label(chain.from_iterable(map(graph.edges.__getitem__, closure(root))))
        return [(label, target) for label, targets in found.items() for target in targets]

    subsets = [frozenset([0])]
    numbers = {subsets[0]: 0}
    steps: list[dict[str, int]] = []
    try:
        for subset in subsets:
            steps.append({})
            for label, roots in by_label(chain.from_iterable(map(edges_of, subset))).items():
                steps[-1][label] = numbers.setdefault(roots, len(subsets))
                if numbers[roots] == len(subsets):
                    subsets.append(roots)
            if len(subsets) > _MAX_SUBSETS:
                return None
    except OverflowError:
        return None
    finals = set(graph.finals)
    return _Table(steps, [any(closure(root) & finals for root in roots) for roots in subsets])


def _equivalent_states(table: _Table) -> list[int]:
    """For each state, a number that it shares with those of the same language (Hopcroft)."""
    incoming: list[list[tuple[str, int]]] = [[] for _ in table.steps]
    for source, steps in enumerate(table.steps):
        for label, target in steps.items():
            incoming[target].append((label, source))
    block_of = list(map(int, table.accepting))
    blocks = [{state for state, block in enumerate(block_of) if block == b} for b in (0, 1)]
    # States may lack an edge for a label, so both of the first blocks have to split the others.
    waiting = [0, 1]
    while waiting:
        sources: dict[str, list[int]] = {}
        for target in blocks[waiting.pop()]:
            for label, source in incoming[target]:
                sources.setdefault(label, []).append(source)
        for states in sources.values():
            parts: dict[int, set[int]] = {}
            for state in states:
                parts.setdefault(block_of[state], set()).add(state)
            for block, part in parts.items():
                if len(part) == len(blocks[block]):
                    continue
                blocks[block] -= part
                if len(part) > len(blocks[block]):
                    blocks[block], part = part, blocks[block]
                for state in part:
                    block_of[state] = len(blocks)
                waiting.append(len(blocks))
                blocks.append(part)
    return block_of


def _number(table: _Table, blocks: list[int], labels: tuple[str, ...]) -> Automaton:
    members = {block: state for state, block in enumerate(blocks)}
    order = reachable(
        [blocks[0]], lambda block: (blocks[t] for t in table.steps[members[block]].values())
    )
    numbers = {block: number for number, block in enumerate(order)}
    codes = {label: code for code, label in enumerate(labels)}
    edges = [
        (numbers[block], codes[label], numbers[blocks[target]])
        for block in order
        for label, target in table.steps[members[block]].items()
    ]
    sources, edge_labels, targets = np.array(edges, np.int32).reshape(-1, 3).T.copy()
    accepting = np.array([table.accepting[members[block]] for block in order], np.bool_)
    return Automaton(sources, edge_labels, targets, accepting)
