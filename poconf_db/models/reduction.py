"""Removes silent steps where the structure alone shows that the language stays the same."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from poconf_db.models.net import MAX_TOKENS, Net, Tokens, Transition

_IN, _OUT = 0, 1
# Fusing copies a step's arcs to its neighbours. Past this many copies it does more harm than good.
_MAX_COPIES = 2_000

_Step = tuple[Counter[int], Counter[int]]


def reduce_net(net: Net) -> Net:
    """A net with the same language and, mostly, far fewer reachable markings."""
    # The markings take part as steps: one produces the initial marking, one consumes each final.
    steps = dict(
        enumerate(
            [_step(t.consumes, t.produces) for t in net.transitions]
            + [_step((), net.initial)]
            + [_step(final, ()) for final in net.finals]
        )
    )
    users: defaultdict[tuple[int, int], set[int]] = defaultdict(set)
    for number, step in steps.items():
        for side in (_IN, _OUT):
            for place in step[side]:
                users[place, side].add(number)

    silent = [number for number, t in enumerate(net.transitions) if t.label is None]
    for side in (_IN, _OUT, _IN, _OUT):
        for number in silent:
            if number in steps:
                _fuse(number, side, steps, users)

    kept = sorted({place for step in steps.values() for tokens in step for place in tokens})
    numbers = {place: number for number, place in enumerate(kept)}

    def tokens(step: int, side: int) -> Tokens:
        return tuple(sorted((numbers[place], count) for place, count in steps[step][side].items()))

    transitions = (
        Transition(t.label, tokens(number, _IN), tokens(number, _OUT))
        for number, t in enumerate(net.transitions)
        if number in steps
    )
    start = len(net.transitions)
    return Net(
        tuple(net.places[place] for place in kept),
        _useful(transitions),
        tokens(start, _OUT),
        tuple(tokens(start + 1 + final, _IN) for final in range(len(net.finals))),
    )


def _step(consumes: Tokens, produces: Tokens) -> _Step:
    return Counter(dict(consumes)), Counter(dict(produces))


def _fuse(
    number: int, side: int, steps: dict[int, _Step], users: dict[tuple[int, int], set[int]]
) -> None:
    """Drop a silent step with a single place on one side, if it is alone on that side of it.

    The only consumer of its only input must fire for each token there, so it may as well fire at
    once. The only producer of its only output may as well wait until that token is needed.
    """
    other = 1 - side
    near, far = steps[number][side], steps[number][other]
    if near.total() != 1:
        return
    (place,) = near
    neighbours = users[place, other]
    if users[place, side] != {number} or place in far or len(neighbours) * len(far) > _MAX_COPIES:
        return
    fused = {}
    for neighbour in neighbours:
        tokens = fused[neighbour] = steps[neighbour][other].copy()
        times = tokens.pop(place)
        tokens.update({target: times * count for target, count in far.items()})
        if max(tokens.values(), default=0) > MAX_TOKENS:
            return
    for neighbour, tokens in fused.items():
        steps[neighbour][other].clear()
        steps[neighbour][other].update(tokens)
    for target in far:
        users[target, other].remove(number)
        users[target, other] |= neighbours
    del steps[number]


def _useful(transitions: Iterable[Transition]) -> tuple[Transition, ...]:
    """Without copies, and without silent steps that change nothing."""
    distinct = dict.fromkeys(transitions)
    return tuple(t for t in distinct if t.label is not None or t.consumes != t.produces)
