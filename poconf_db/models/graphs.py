"""Walks over directed graphs, given as a function from a node to its neighbours."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from poconf_db.models.net import Net

Node = TypeVar("Node", bound=Hashable)


def reachable(starts: Iterable[Node], neighbours: Callable[[Node], Iterable[Node]]) -> list[Node]:
    """The starts and every node that they lead to, breadth first."""
    order = list(dict.fromkeys(starts))
    seen = set(order)
    for node in order:
        for neighbour in neighbours(node):
            if neighbour not in seen:
                seen.add(neighbour)
                order.append(neighbour)
    return order


def labels_after(net: Net, label: str) -> set[str]:
    """The labels to which arcs lead from this one. Steps that share a label count as one."""
    arcs: defaultdict[int | str, list[int | str]] = defaultdict(list)
    for number, step in enumerate(net.transitions):
        node = -1 - number if step.label is None else step.label
        arcs[node] += [place for place, _ in step.produces]
        for place, _ in step.consumes:
            arcs[place].append(node)
    return {node for node in reachable(arcs[label], arcs.__getitem__) if isinstance(node, str)}
