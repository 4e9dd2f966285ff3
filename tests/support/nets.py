"""Small nets for tests, and a plain, slow alignment cost to hold the fast paths to."""

import heapq
import random
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

from poconf_db.models.net import Net, Tokens, Transition

Step = tuple[str | None, Iterable[int], Iterable[int]]
Costs = Mapping[str, Sequence[int]]  # By activity, of its log move and of its model move.


def net_of(steps: Iterable[Step], initial: Iterable[int] = (0,), *finals: Iterable[int]) -> Net:
    """A net from (label, inputs, outputs), with a token for each mention. It ends in place 1."""

    def tokens(places: Iterable[int]) -> Tokens:
        return tuple(sorted(Counter(places).items()))

    transitions = tuple(Transition(label, tokens(a), tokens(b)) for label, a, b in steps)
    markings = [tokens(initial), *map(tokens, finals or [(1,)])]
    used = [*markings, *(t.consumes + t.produces for t in transitions)]
    count = 1 + max(place for pairs in used for place, _ in pairs)
    places = tuple(f"p{place}" for place in range(count))
    return Net(places, transitions, markings[0], tuple(markings[1:]))


def random_net(rng: random.Random, *, size: int = 7, labels: Sequence[str] = "abcde") -> Net:
    """A sound net of up to `size` steps, in nested sequences, choices, loops and parallel parts."""
    steps: list[Step] = []
    places = iter(range(2, 10**9))

    def block(leaves: int, start: int, end: int) -> None:
        if leaves == 1:
            steps.append((None if rng.random() < 0.2 else rng.choice(labels), [start], [end]))
            return
        left = rng.randint(1, leaves - 1)
        a, b, c, d = (next(places) for _ in range(4))
        kind = rng.choice(["sequence", "sequence", "choice", "parallel", "loop"])
        ends = {
            "sequence": [(start, a), (a, end)],
            "choice": [(start, end), (start, end)],
            "parallel": [(a, b), (c, d)],
            "loop": [(a, b), (b, a)],
        }[kind]
        if kind == "parallel":
            steps.extend([(None, [start], [a, c]), (None, [b, d], [end])])
        if kind == "loop":
            steps.extend([(None, [start], [a]), (None, [b], [end])])
        block(left, *ends[0])
        block(leaves - left, *ends[1])

    block(rng.randint(1, size), 0, 1)
    used = sorted({place for _, inputs, outputs in steps for place in (*inputs, *outputs)})
    return net_of((label, map(used.index, a), map(used.index, b)) for label, a, b in steps)


def with_dead_end(net: Net, rng: random.Random) -> Net:
    """The same language, with a step after which no run can finish."""
    label, place = rng.choice(net.labels or [None]), rng.randrange(len(net.places))
    step = Transition(label, ((place, 1),), ((len(net.places), 1),))
    return replace(net, places=(*net.places, "dead"), transitions=(*net.transitions, step))


def made_unbounded(net: Net) -> Net:
    """With steps y and z that add and remove tokens. A case without them aligns as before."""
    pile = ((len(net.places), 1),)
    steps = Transition("y", net.initial, net.initial + pile), Transition("z", pile, ())
    return replace(net, places=(*net.places, "pile"), transitions=net.transitions + steps)


def tangled_net(rng: random.Random) -> Net:
    """A net of no structure: weights, dead ends, several final markings, often unbounded.

    Silent steps never add tokens, so that `alignment_cost` ends. Each final marking is reachable.
    """
    count = rng.randint(2, 5)
    steps: list[tuple[str | None, list[int], list[int]]] = []
    for _ in range(rng.randint(2, 7)):
        label = None if rng.random() < 0.35 else rng.choice("abcde")
        inputs = rng.choices(range(count), k=rng.choice([0, 1, 1, 1, 1, 1, 2, 2]))
        size = rng.choice([0, 1, 1, 1, 1, 2, 2])
        outputs = rng.choices(range(count), k=size if label else min(size, len(inputs)))
        steps.append((label, inputs, outputs))
    initial = rng.choices(range(count), k=rng.randint(1, 2))
    finals = []
    for _ in range(rng.choice([1, 1, 2])):
        marking = Counter(initial)
        for _, inputs, outputs in rng.choices(steps, k=6):
            if Counter(inputs) <= marking:
                marking = marking - Counter(inputs) + Counter(outputs)
        finals.append(list(marking.elements()))
    return net_of(steps, initial, *finals)


def fire(marking: Tokens, transition: Transition) -> Tokens | None:
    tokens = dict(marking)
    for place, count in transition.consumes:
        tokens[place] = tokens.get(place, 0) - count
        if tokens[place] < 0:
            return None
    for place, count in transition.produces:
        tokens[place] = tokens.get(place, 0) + count
    return tuple(sorted(pair for pair in tokens.items() if pair[1]))


def random_costs(rng: random.Random, activities: Iterable[str]) -> Costs:
    """Some activities are left out, and cost 1."""
    values = (0, 0, 1, 2, 3, 7, 100)
    return {name: rng.choices(values, k=2) for name in activities if rng.random() < 0.8}


def move_cost(costs: Costs | None, activity: str, kind: str) -> int:
    log_move, model_move = (costs or {}).get(activity, (1, 1))
    return {"sync": 0, "log_move": log_move, "model_move": model_move}[kind]


def alignment_cost(
    net: Net,
    sequence: Sequence[str],
    costs: Costs | None = None,
    running: bool = False,
    most_tokens: int = 10**9,
) -> int:
    """The cost of an optimal alignment, by Dijkstra's search over (marking, events done).

    Free moves on an unbounded net need `most_tokens`, and the result is then an upper bound.
    """
    queue = [(0, 0, net.initial)]
    seen = set()
    while queue:
        cost, done, marking = heapq.heappop(queue)
        if (marking, done) in seen or sum(count for _, count in marking) > most_tokens:
            continue
        seen.add((marking, done))
        if done < len(sequence):
            skipped = cost + move_cost(costs, sequence[done], "log_move")
            heapq.heappush(queue, (skipped, done + 1, marking))
        elif _can_finish(net, marking, most_tokens) if running else marking in net.finals:
            return cost
        for transition in net.transitions:
            after, label = fire(marking, transition), transition.label
            if after is None:
                continue
            step = 0 if label is None else move_cost(costs, label, "model_move")
            heapq.heappush(queue, (cost + step, done, after))
            if done < len(sequence) and label == sequence[done]:
                heapq.heappush(queue, (cost, done + 1, after))
    raise ValueError("No final marking can be reached.")


def _can_finish(net: Net, start: Tokens, most_tokens: int) -> bool:
    seen, waiting = {start}, [start]
    for marking in waiting:
        if marking in net.finals:
            return True
        for after in {fire(marking, transition) for transition in net.transitions} - seen - {None}:
            if sum(count for _, count in after) <= most_tokens:
                seen.add(after)
                waiting.append(after)
    return False


def words(net: Net, longest: int = 6) -> set[str]:
    """The label sequences of the net's runs, joined, up to a length and a number of tokens."""
    seen = {(net.initial, ())}
    waiting = list(seen)
    for marking, word in waiting:
        for transition in net.transitions:
            after = fire(marking, transition)
            state = after, word if transition.label is None else (*word, transition.label)
            if after is None or state in seen or len(state[1]) > longest:
                continue
            if all(count <= longest for _, count in after):
                seen.add(state)
                waiting.append(state)
    return {"".join(word) for marking, word in seen if marking in net.finals}


def to_pm4py(net: Net) -> tuple[Any, Any, Any]:
    """pm4py's (net, initial marking, final marking), for a net with one final marking."""
    from pm4py.objects.petri_net.obj import Marking, PetriNet
    from pm4py.objects.petri_net.utils.petri_utils import add_arc_from_to

    result = PetriNet("net")
    places = [PetriNet.Place(name) for name in net.places]
    result.places.update(places)
    for number, transition in enumerate(net.transitions):
        node = PetriNet.Transition(f"t{number}", transition.label)
        result.transitions.add(node)
        for place, count in transition.consumes:
            add_arc_from_to(places[place], node, result, count)
        for place, count in transition.produces:
            add_arc_from_to(node, places[place], result, count)
    (final,) = net.finals
    initial, final = (Marking({places[p]: n for p, n in tokens}) for tokens in (net.initial, final))
    return result, initial, final


def write_pnml(net: Net, path: Path) -> Path:
    def text(tag: str, value: object, attributes: str = "") -> str:
        return f"<{tag}{attributes}><text>{escape(str(value))}</text></{tag}>"

    initial = dict(net.initial)
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<pnml><net id="net"><page id="page">']
    for place in range(len(net.places)):
        lines.append(
            f'<place id="p{place}">{text("initialMarking", initial.get(place, 0))}</place>'
        )
    for number, t in enumerate(net.transitions):
        lines.append(f'<transition id="t{number}">{text("name", t.label or "")}</transition>')
        arcs = [(f"p{place}", f"t{number}", count) for place, count in t.consumes]
        arcs += [(f"t{number}", f"p{place}", count) for place, count in t.produces]
        for source, target, count in arcs:
            ends = f'id="{source}-{target}" source="{source}" target="{target}"'
            lines.append(f"<arc {ends}>{text('inscription', count)}</arc>")
    lines.append("</page><finalmarkings>")
    for final in net.finals:
        entries = "".join(text("place", count, f' idref="p{place}"') for place, count in final)
        lines.append(f"<marking>{entries}</marking>")
    lines.append("</finalmarkings></net></pnml>")
    path.write_text("\n".join(lines), encoding="utf-8")
    return path
