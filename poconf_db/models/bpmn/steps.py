"""Steps: transitions that may also test for the absence of tokens, or remove them."""

from collections import defaultdict
from collections.abc import Iterable, Set
from dataclasses import dataclass, field, replace
from xml.etree.ElementTree import Element

from poconf_db.models.builder import check_size
from poconf_db.models.graphs import reachable


@dataclass(eq=False)
class Step:
    consumes: list[str]
    produces: list[str]
    label: str | None = None
    # A gateway or a throwing event takes no time: no other step fires while one is enabled.
    is_instant: bool = True
    awaits: Set[str] = frozenset()  # It is enabled only while these are empty.
    clears: Set[str] = frozenset()
    # An inclusive join's inputs, each with the places from which a token can still come to it.
    merges: dict[str, Set[str]] = field(default_factory=dict)
    cause: Element | None = None  # Set where one of the last three is, for messages.


def consumers_of(steps: Iterable[Step]) -> defaultdict[str, list[Step]]:
    consumers = defaultdict(list)
    for step in steps:
        for place in dict.fromkeys([*step.consumes, *step.merges]):
            consumers[place].append(step)
    return consumers


def trace_joins(joins: list[Step], steps: list[Step], places: Set[str]) -> None:
    """Fill in `merges`: the paths within `places` that do not pass through the join itself."""
    producers = defaultdict(list)
    for step in steps if joins else ():
        for place in step.produces:
            producers[place].append(step)

    def upstream(join: Step, end: str) -> Set[str]:
        def sources(place: str) -> Iterable[str]:
            before = (step for step in producers[place] if step is not join)
            return (p for step in before for p in (*step.consumes, *step.merges) if p in places)

        return frozenset(reachable([end], sources))

    size = 0
    for join in joins:
        for place in join.merges:
            join.merges[place] = upstream(join, place)
            size += len(join.merges[place])
            check_size(0, size // 5)


def without_silent_pumps(steps: list[Step], pumps: list[Step]) -> list[Step]:
    """Make each pump, a silent step that adds a token at will, wait until the token is used.

    The language stays the same, and a handler of one task no longer makes the net unbounded.
    """
    consumers = consumers_of(steps)

    def is_open(place: str) -> bool:
        return all(s.cause is None and s.consumes.count(place) == 1 for s in consumers[place])

    def only_moves(step: Step) -> bool:
        return step.label is None and len(step.consumes) == 1 and len(step.produces) == 1

    def onwards(place: str) -> list[str]:
        return [s.produces[0] for s in consumers[place] if only_moves(s) and is_open(place)]

    replaced = set(pumps)
    result = [step for step in steps if step not in replaced]
    for pump in pumps:
        source, target = pump.produces
        for place in reachable([target], onwards):
            if not is_open(place):
                result.append(replace(pump, produces=[source, place]))
                continue
            for step in (step for step in consumers[place] if not only_moves(step)):
                inputs = [source, *(p for p in step.consumes if p != place)]
                result.append(Step(inputs, [source, *step.produces], step.label, is_instant=False))
        check_size(len(result))
    return result
