"""The reachability graph of a net, where it is small."""

from typing import NamedTuple

from poconf_db.errors import InputError
from poconf_db.models.graphs import reachable
from poconf_db.models.net import Net, Tokens

MAX_MARKINGS = 50_000
_MAX_FIRINGS = 600_000
_MAX_TESTS = 10_000_000
_MAX_BITS = 2**30

UNREACHABLE = (
    "The model's final marking cannot be reached from its initial marking, so no case could "
    "conform. Check both markings, and look for a join that waits for ever or a token left behind."
)


class MarkingGraph(NamedTuple):
    """Marking 0 is the initial one. Only edges that can lead on to a final marking are kept."""

    edges: list[list[tuple[str | None, int]]]  # For each marking, (label, target) pairs.
    finals: list[int]


def explore(net: Net) -> MarkingGraph | None:
    """The graph, or None if it is past a limit, as that of an unbounded net always is."""
    # A marking is one integer with a field for each place. The top bit of a field stays clear,
    # so that setting it shows a borrow when subtracting, and finding it set shows an overflow.
    arcs = [tokens for t in net.transitions for tokens in (t.consumes, t.produces)]
    most = max((n for tokens in (net.initial, *net.finals, *arcs) for _, n in tokens), default=1)
    width = most.bit_length() + 6
    guards = sum(1 << (width * (place + 1) - 1) for place in range(len(net.places)))
    most_markings = min(MAX_MARKINGS, _MAX_BITS // (width * len(net.places) + 1))

    def pack(tokens: Tokens) -> int:
        return sum(count << (width * place) for place, count in tokens)

    # A transition is tried only when its first input is marked. Those without any are under -1.
    watchers: dict[int, list[tuple[str | None, int, int]]] = {}
    for t in net.transitions:
        step = (t.label, pack(t.consumes), pack(t.produces) - pack(t.consumes))
        watchers.setdefault(t.consumes[0][0] if t.consumes else -1, []).append(step)

    markings = [pack(net.initial)]
    numbers = {markings[0]: 0}
    edges: list[list[tuple[str | None, int]]] = []
    firings = tests = 0
    for marking in markings:
        guarded = marking | guards
        found = []
        for place in _marked_places(marking, width):
            for label, needed, change in watchers.get(place, ()):
                tests += 1
                if (guarded - needed) & guards == guards:
                    after = marking + change
                    target = numbers.setdefault(after, len(markings))
                    if target == len(markings):
                        if after & guards:
                            return None
                        markings.append(after)
                    found.append((label, target))
        edges.append(found)
        firings += len(found)
        if len(markings) > most_markings or firings > _MAX_FIRINGS or tests > _MAX_TESTS:
            return None
    return trim(edges, [numbers[final] for final in map(pack, net.finals) if final in numbers])


def _marked_places(marking: int, width: int) -> list[int]:
    places = [-1]
    while marking:
        place = (marking.bit_length() - 1) // width
        places.append(place)
        marking &= (1 << (width * place)) - 1
    return places


def trim(edges: list[list[tuple[str | None, int]]], finals: list[int]) -> MarkingGraph:
    """Drop the edges that lead to no final marking. Raises InputError if there is none."""
    if not finals:
        raise InputError(UNREACHABLE)
    sources: list[list[int]] = [[] for _ in edges]
    for source, found in enumerate(edges):
        for _, target in found:
            sources[target].append(source)
    live = set(reachable(finals, sources.__getitem__))
    return MarkingGraph([[edge for edge in found if edge[1] in live] for found in edges], finals)
