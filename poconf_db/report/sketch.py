"""Reduces a net to the nodes and arrows that are worth drawing."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from poconf_db.models.graphs import reachable
from poconf_db.models.net import Net

# Past these, a drawing is slow to lay out and of no use to read.
_MOST_NODES, _MOST_ARROWS = 160, 260
_EXCERPT_ACTIVITIES = 10


class Node(NamedTuple):
    kind: str  # activity, silent, place, start or end.
    label: str = ""


class Sketch(NamedTuple):
    nodes: dict[str, Node]
    arrows: list[tuple[str, str, int]]  # From, to and the number of tokens.
    is_excerpt: bool


def sketch_net(net: Net, ranking: Sequence[str]) -> Sketch:
    """The whole net if it is small enough, else the first activities of the ranking."""
    whole = _without_pass_throughs(_whole(net))
    if len(whole.nodes) <= _MOST_NODES and len(whole.arrows) <= _MOST_ARROWS:
        return whole
    labels = set(net.labels)
    chosen = [name for name in dict.fromkeys([*ranking, *net.labels]) if name in labels]
    return _excerpt(whole, chosen[:_EXCERPT_ACTIVITIES])


def _whole(net: Net) -> Sketch:
    kinds = {place: "end" for tokens in net.finals for place, _ in tokens}
    kinds |= {place: "start" for place, _ in net.initial}
    # The layout turns round the arrows that lead back, as seen from the first node.
    places = sorted(range(len(net.places)), key=lambda place: kinds.get(place) != "start")
    nodes = {f"p{place}": Node(kinds.get(place, "place")) for place in places}
    arrows = []
    for number, step in enumerate(net.transitions):
        key = f"t{number}"
        nodes[key] = Node("silent") if step.label is None else Node("activity", step.label)
        arrows += [(f"p{place}", key, count) for place, count in step.consumes]
        arrows += [(key, f"p{place}", count) for place, count in step.produces]
    return Sketch(nodes, arrows, False)


def _without_pass_throughs(sketch: Sketch) -> Sketch:
    """A place or silent step with one way in and one way out becomes part of an arrow."""
    ways_in, ways_out = defaultdict(list), defaultdict(list)
    for source, target, count in sketch.arrows:
        ways_in[target].append(count)
        ways_out[source].append((target, count))
    onward = {
        key: ways_out[key][0][0]
        for key, node in sketch.nodes.items()
        if node.kind in ("place", "silent")
        and ways_in[key] == [1] == [count for _, count in ways_out[key]]
    }
    arrows = []
    for source, target, count in sketch.arrows:
        if source not in onward:
            while target in onward:
                target = onward[target]
            arrows.append((source, target, count))
    nodes = {key: node for key, node in sketch.nodes.items() if key not in onward}
    return Sketch(nodes, arrows, False)


def _excerpt(sketch: Sketch, activities: Sequence[str]) -> Sketch:
    """An arrow means that the net leads from one to the other past no third activity."""
    onward = defaultdict(list)
    for source, target, _ in sketch.arrows:
        onward[source].append(target)
    keys = {name: f"a{number}" for number, name in enumerate(activities)}
    arrows = []
    for name in activities:
        own = (key for key, node in sketch.nodes.items() if node.label == name)
        after = [following for key in own for following in onward[key]]
        seen = reachable(after, lambda key: () if sketch.nodes[key].label else onward[key])
        reached = {sketch.nodes[key].label for key in seen}
        arrows += [(keys[name], keys[to], 1) for to in activities if to in reached - {name}]
    return Sketch({key: Node("activity", name) for name, key in keys.items()}, arrows, True)
