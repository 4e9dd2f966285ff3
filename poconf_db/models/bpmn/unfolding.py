"""Turns steps that no Petri net has into a net, by listing the states that they can reach."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NoReturn
from xml.etree.ElementTree import Element

from poconf_db.models.bpmn.diagram import refuse
from poconf_db.models.bpmn.steps import Step, consumers_of
from poconf_db.models.compile import compile_graph
from poconf_db.models.markings import MAX_MARKINGS, MarkingGraph, trim
from poconf_db.models.net import MAX_NODES, Net
from poconf_db.models.net_builder import NetBuilder

_MAX_WORK = 10_000_000
_MAX_TOKENS = 16
_TOO_MANY = (
    "This one has too many. Replace it with exclusive and parallel gateways, or have fewer paths "
    "run at once."
)
_PILING = (
    "Here paths can pile up without end. Look for a split that no gateway joins, or for a "
    "repeating event that does not interrupt and leads to several tasks."
)

_Marking = tuple[str, ...]  # Sorted, with a place once for each token.


def unfold(
    steps: list[Step], initial: list[str], final: list[str], singles: Mapping[str, Element]
) -> Net:
    """The minimal automaton of the steps' language, as a net with a place for each state."""
    labels = tuple(sorted({step.label for step in steps if step.label is not None}))
    automaton = compile_graph(_explore(steps, initial, final, singles), labels)
    if automaton is None or 2 * len(automaton.accepting) + len(automaton.labels) >= MAX_NODES:
        _refuse(steps, _TOO_MANY)
    builder = NetBuilder()
    places = [builder.new_place() for _ in automaton.accepting]
    end = builder.new_place()
    for source, label, target in zip(*automaton[:3], strict=True):
        builder.add_transition(labels[label], [places[source]], [places[target]])
    for state in automaton.accepting.nonzero()[0]:
        builder.add_transition(None, [places[state]], [end])
    return builder.build(places[:1], [[end]])


def _explore(
    steps: list[Step], initial: list[str], final: list[str], singles: Mapping[str, Element]
) -> MarkingGraph:
    consumers = consumers_of(steps)
    markings = [tuple(sorted(initial))]
    numbers = {markings[0]: 0}
    edges: list[list[tuple[str | None, int]]] = []
    work = 0
    for marking in markings:
        tokens = Counter(marking)
        for place, count in tokens.items():
            if count > 1 and place in singles:
                refuse(
                    singles[place],
                    "can be started again while it runs, which is not supported with what it "
                    "holds. Join the paths that lead to it with a gateway.",
                )
        candidates = dict.fromkeys(step for place in tokens for step in consumers[place])
        found = []
        for step, after in _firings(list(candidates), tokens):
            found.append((step.label, numbers.setdefault(after, len(markings))))
            if numbers[after] == len(markings):
                markings.append(after)
        edges.append(found)
        work += len(marking) * len(candidates) + sum(len(s.merges) for s in candidates)
        if max(tokens.values(), default=0) > _MAX_TOKENS:
            _refuse(steps, _PILING)
        if len(markings) > MAX_MARKINGS or work > _MAX_WORK:
            _refuse(steps, _TOO_MANY)
    end = numbers.get(tuple(sorted(final)))
    return trim(edges, [] if end is None else [end])


def _firings(steps: list[Step], tokens: Counter[str]) -> Iterator[tuple[Step, _Marking]]:
    enabled = [step for step in steps if _is_enabled(step, tokens)]
    for step in [step for step in enabled if step.is_instant] or enabled:
        left = list(tokens.elements())
        for place in (*step.consumes, *(place for place in step.merges if place in tokens)):
            left.remove(place)
        yield step, tuple(sorted([p for p in left if p not in step.clears] + step.produces))


def _is_enabled(step: Step, tokens: Counter[str]) -> bool:
    if any(tokens[place] < step.consumes.count(place) for place in step.consumes):
        return False
    if step.cause is None:
        return True
    # An inclusive join waits for each token that can reach an empty input but no marked one.
    coming = {False: set[str](), True: set[str]()}
    for place, upstream in step.merges.items():
        coming[place in tokens] |= tokens.keys() & upstream
    return coming[False] <= coming[True] and step.awaits.isdisjoint(tokens)


def _refuse(steps: list[Step], reason: str) -> NoReturn:
    causes = [step.cause for step in steps if step.cause is not None]
    refuse(
        next((cause for cause in causes if cause.tag != "process"), causes[0]),
        f"is supported only where the states of the process can be listed. {reason}",
    )
