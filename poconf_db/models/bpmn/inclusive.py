"""Inclusive splits and joins.

A join waits for the tokens that can still reach it, which no plain step can tell. But most joins
close a block that one split opens. The split can then pass a token to the end of each branch that
it skips, and the join simply waits for all of them.
"""

from collections import defaultdict
from collections.abc import Iterable, Set
from typing import NamedTuple
from xml.etree.ElementTree import Element

from poconf_db.models.bpmn.diagram import refuse
from poconf_db.models.bpmn.scopes import Scope
from poconf_db.models.bpmn.steps import Step, consumers_of
from poconf_db.models.choices import choose_some
from poconf_db.models.graphs import reachable

_MAX_NESTED_BLOCKS = 20
_MAX_TRACED = 1_000_000


class _Split(NamedTuple):
    branches: list[str]  # The first place of each.
    steps: list[Step]


class InclusiveGateways:
    """Those directly in one scope. Call `finish` once all of the scope's nodes are added."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._splits: list[_Split] = []
        self._joins: dict[Step, Element] = {}

    def add_split(self, optional: list[str], always: list[str], default: list[str]) -> str:
        """Returns the place to mark. `default` is taken if nothing optional is."""
        scope, first = self._scope, len(self._scope.steps)
        entry = scope.new_place()
        choose_some(
            entry,
            [([place], [_skipped(place)]) for place in optional],
            scope.new_place,
            scope.add,
            after_some=[*always, *map(_skipped, default)],
            after_none=always + default or None,
        )
        self._splits.append(_Split(optional + always + default, scope.steps[first:]))
        return entry

    def add_join(self, gateway: Element, inputs: list[str], outputs: list[str]) -> None:
        join = self._scope.add([], outputs)
        join.merges, join.cause = dict.fromkeys(inputs, frozenset()), gateway
        self._joins[join] = gateway

    def finish(self) -> None:
        if self._joins:
            self._close_blocks()
        for step in (step for split in self._splits for step in split.steps):
            step.produces = [place for place in step.produces if place in self._scope.places]
        if self._joins:
            self._trace_joins()

    def _close_blocks(self) -> None:
        """A block can be closed once those inside it are."""
        consumers = consumers_of(step for step in self._scope.steps if step not in self._joins)
        producers = self._producers()
        by_inputs = {tuple(sorted(join.merges)): join for join in self._joins}
        for _ in range(_MAX_NESTED_BLOCKS):
            count = len(by_inputs)
            for split in self._splits:
                ends = [self._end_of(b, split, consumers, producers) for b in split.branches]
                if join := by_inputs.pop(tuple(sorted(ends)), None):
                    names = dict(zip(map(_skipped, split.branches), ends, strict=True))
                    for step in split.steps:
                        step.produces = [names.get(place, place) for place in step.produces]
                    join.consumes, join.merges, join.cause = ends, {}, None
                    consumers.update({end: [join] for end in ends})
                    del self._joins[join]
            if len(by_inputs) in (0, count):
                return

    def _end_of(
        self,
        branch: str,
        split: _Split,
        consumers: defaultdict[str, list[Step]],
        producers: defaultdict[str, list[Step]],
    ) -> str:
        """Where a token on the branch ends up, whole and alone. Empty if that is not certain."""
        shares = self._scope.shares_from(branch, consumers) or {}
        ends = [place for place in shares if not consumers[place]]
        inner = {step for place in shares for step in consumers[place]}
        feeding = {step for place in shares for step in producers[place]}
        needed = {place for step in inner for place in step.consumes} & self._scope.places
        is_closed = feeding <= inner.union(split.steps) and needed <= shares.keys()
        stays = inner.isdisjoint(self._scope.leaving)
        return ends[0] if len(ends) == 1 and shares[ends[0]] == 1 and is_closed and stays else ""

    def _trace_joins(self) -> None:
        """Fill in `merges`, by the paths in the scope that do not pass through the join itself.

        A token anywhere in a sub-process counts as able to leave it by any way out.
        """
        producers, places = self._producers(), self._scope.places
        insides = self._scope.nesting[0].insides

        def upstream(join: Step, end: str) -> Set[str]:
            def sources(place: str) -> Iterable[str]:
                before = (step for step in producers[place] if step is not join)
                inputs = {p for step in before for p in (*step.consumes, *step.merges)}
                return inputs.union(insides.get(place, ())) & places

            return frozenset(reachable([end], sources))

        size = 0
        for join, gateway in self._joins.items():
            for place in join.merges:
                join.merges[place] = upstream(join, place)
                size += len(join.merges[place])
                if size > _MAX_TRACED:
                    refuse(gateway, "is one of too many inclusive joins. Use a smaller model.")

    def _producers(self) -> defaultdict[str, list[Step]]:
        producers = defaultdict(list)
        for step in self._scope.steps:
            for place in step.produces:
                producers[place].append(step)
        return producers


def _skipped(branch: str) -> str:
    """In a split's outputs, stands in for the end of a branch until that is known."""
    return f"end of {branch}"
