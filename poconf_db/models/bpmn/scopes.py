"""Scopes: the parts of a process that end, or are interrupted, as a whole.

A scope ends when its last token has. Mostly the structure shows that there is only ever one
token's worth inside, and plain steps do. Otherwise its steps have to test and clear its places.
"""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from xml.etree.ElementTree import Element

from poconf_db.models.bpmn.diagram import THROWN, Trigger, name_of, refuse
from poconf_db.models.bpmn.steps import Step, consumers_of
from poconf_db.models.markup import MAX_DEPTH
from poconf_db.models.net_builder import check_size


@dataclass
class Handler:
    """A boundary event, or the start event of an event sub-process."""

    event: Element
    trigger: Trigger
    interrupts: bool
    place: str  # Gets a token when it is triggered.
    has_thrower: bool = False


class Region:
    """Places and steps. Each also belongs to every region around this one."""

    def __init__(self, parent: Region | None = None) -> None:
        self.nesting: list[Region] = [*(parent.nesting if parent else ()), self]
        self.places: set[str] = set()
        self.steps: list[Step] = []
        # The outermost region alone fills in the rest.
        self.pumps: list[Step] = []  # Silent steps that add a token as often as they like.
        self.insides: dict[str, set[str]] = {}  # By a way out of a scope, the scope's places.
        self.singles: dict[str, Element] = {}  # Places that must never hold two tokens.

    def new_place(self) -> str:
        whole = self.nesting[0]
        check_size(len(whole.places) + len(whole.steps))
        name = f"p{len(whole.places)}"
        for region in self.nesting:
            region.places.add(name)
        return name

    def add(
        self,
        consumes: list[str],
        produces: list[str],
        label: str | None = None,
        *,
        is_instant: bool = True,
    ) -> Step:
        check_size(len(self.nesting[0].steps))
        step = Step([*consumes], [*produces], label, is_instant)
        for region in self.nesting:
            region.steps.append(step)
        return step


class Scope(Region):
    """Takes a token from `source` to its `entry`. Its paths end in `done`, and it marks `exits`."""

    def __init__(self, parent: Region, element: Element, source: str, exits: list[str]) -> None:
        super().__init__(parent)
        if len(self.nesting) > MAX_DEPTH:
            refuse(element, f"calls itself, or is nested past the limit of {MAX_DEPTH} levels.")
        self._parent, self.element, self._exits = parent, element, exits
        self.entry, self.done = self.new_place(), self.new_place()
        self.handlers: list[Handler] = []
        self._entering = parent.add([source], [self.entry])
        self.leaving: set[Step] = set()  # Steps that end this scope or one around it.
        self._aborts: dict[Step, Element] = {}

    def terminate(self, event: Element, step: Step, scope: Scope) -> None:
        """Make a step of this scope end `scope`, which then goes on as usual."""
        self._abort(event, step, scope, scope._exits)

    def throw(self, event: Element, trigger: Trigger, step: Step) -> None:
        """Make a step of this scope trigger the nearest handler that catches the event."""
        scopes = [region for region in self.nesting if isinstance(region, Scope)]
        for scope in reversed(scopes):
            if catchers := _catchers(event, trigger, scope.handlers):
                copies = [self.add(step.consumes, step.produces) for _ in catchers[1:]]
                for handler, copy in zip(catchers, [step, *copies], strict=True):
                    handler.has_thrower = True
                    if handler.interrupts:
                        self._abort(event, copy, scope, [handler.place])
                    else:
                        copy.produces.append(handler.place)
                return
        if trigger.kind != "escalation":
            self.terminate(event, step, scopes[0])

    def _abort(self, event: Element, step: Step, scope: Scope, produces: list[str]) -> None:
        step.produces = [*produces]
        scope._aborts[step] = event
        for region in self.nesting[len(scope.nesting) - 1 :]:
            if isinstance(region, Scope):
                region.leaving.add(step)

    def close(self, *, is_awaited: bool = True) -> None:
        """Add the ways out. Unless `is_awaited`, whatever is around it waits for its tokens."""
        for way_out in (self.done, *(h.place for h in self.handlers if h.interrupts)):
            self.nesting[0].insides[way_out] = self.places
        free = [handler for handler in self.handlers if not handler.has_thrower]
        interrupts = [handler for handler in free if handler.interrupts]
        for handler in free:
            if not handler.interrupts:
                self._offer(handler)
        # An error may come from the last task too, after the log has recorded that task.
        endings = [self._exits, *([h.place] for h in interrupts if h.trigger.kind in THROWN)]
        shares = self.shares_from(self.entry, consumers_of(self.steps))
        # An interruption takes a token from any place, which must be the only one too.
        if not shares or any(n != 1 for p, n in shares.items() if interrupts or p == self.done):
            self._close_with_tests(endings, interrupts, is_awaited)
            return
        for places in endings:
            self._parent.add([self.done], places)
        waits = {p for step in self.steps if not step.is_instant for p in step.consumes}
        for handler in interrupts:
            for place in sorted(waits & shares.keys()):
                self._parent.add([place], [handler.place], is_instant=False)

    def _close_with_tests(
        self, endings: list[list[str]], interrupts: list[Handler], is_awaited: bool
    ) -> None:
        running = self._parent.new_place()
        self._entering.produces.append(running)
        for step in self.steps:
            step.produces = [place for place in step.produces if place != self.done]
        for handler in interrupts:
            self._aborts[self._parent.add([], [handler.place], is_instant=False)] = handler.event
        for step, event in self._aborts.items():
            step.consumes.append(running)
            step.clears, step.cause = self.places, event
        for places in endings:
            step = self._parent.add([running], places)
            if is_awaited or self._aborts:
                step.awaits, step.cause = self.places, self.element
                self.nesting[0].singles[running] = self.element

    def _offer(self, handler: Handler) -> None:
        """Let a handler that interrupts nothing start at any time from the entry on.

        It is triggered while the scope runs, but no log shows that: its first task may come later.
        """
        offer = self._parent.new_place()
        self._entering.produces.append(offer)
        self._parent.add([offer], [], is_instant=False)
        again = [offer] if handler.trigger.repeats else []
        step = self._parent.add([offer], [*again, handler.place], is_instant=False)
        if again:
            self.nesting[0].pumps.append(step)

    def shares_from(
        self, start: str, consumers: defaultdict[str, list[Step]]
    ) -> dict[str, Fraction] | None:
        """Positive weights of the places after `start`, under which its token always adds up to 1.

        A token in a place of weight 1 is then the only one. None if no such weights are found.
        """
        shares = {start: Fraction(1)}
        weighed = [start]
        for place in weighed:
            for step in consumers[place]:
                inputs = [p for p in step.consumes if p in self.places]
                outputs = [p for p in step.produces if p in self.places]
                if step.cause is not None:
                    return None
                if any(p not in shares for p in inputs):
                    continue
                fresh = [p for p in outputs if p not in shares]
                rest = sum(shares[p] for p in inputs) - sum(shares.get(p, 0) for p in outputs)
                rest -= step in self.leaving
                if rest <= 0 if fresh else rest != 0:
                    return None
                shares.update({p: Fraction(rest, len(fresh)) for p in fresh})
                weighed += dict.fromkeys(fresh)
        return shares


def _catchers(event: Element, trigger: Trigger, handlers: list[Handler]) -> list[Handler]:
    """Those of the same code, else of the same name, else those where either side has no code."""
    handlers = [handler for handler in handlers if handler.trigger.kind == trigger.kind]
    return (
        [h for h in handlers if trigger.code and h.trigger.code == trigger.code]
        or [h for h in handlers if name_of(event) and name_of(h.event) == name_of(event)]
        or [h for h in handlers if not (trigger.code and h.trigger.code)]
    )
