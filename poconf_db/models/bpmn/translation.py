"""Translates a process, with its sub-processes, into steps."""

from collections import defaultdict
from typing import NamedTuple
from xml.etree.ElementTree import Element

from poconf_db.models.bpmn.diagram import (
    ACTIVITIES,
    THROWN,
    Diagram,
    Flow,
    Graph,
    is_conditional,
    is_set,
    name_of,
    refuse,
    repetitions,
)
from poconf_db.models.bpmn.inclusive import InclusiveGateways
from poconf_db.models.bpmn.scopes import Handler, Region, Scope
from poconf_db.models.bpmn.steps import Step
from poconf_db.models.labels import clean_label

_JOINS = ("parallelGateway", "inclusiveGateway")


class Messages(NamedTuple):
    """By node, the places that it marks, and the sets of places of which it needs one."""

    sent: dict[Element, list[str]]
    awaited: dict[Element, list[list[str]]]


class Translation(NamedTuple):
    diagram: Diagram
    messages: Messages

    def add_process(self, process: Element, parent: Region, source: str, exits: list[str]) -> None:
        """Add a process or the content of a sub-process, from `source` to `exits`."""
        graph = self.diagram.graph(process)
        whole = main = Scope(parent, process, source, exits)
        if graph.event_subprocesses:
            main = Scope(whole, process, whole.entry, [whole.done])
        for inner in graph.event_subprocesses:
            starts = inner.findall("startEvent")
            if not starts:
                refuse(inner, "is triggered by an event, but has no start event. Give it one.")
            place = whole.new_place()
            main.handlers += [self._handler(start, "isInterrupting", place) for start in starts]
            self.add_process(inner, whole, place, [whole.done])
        _Wiring(self, graph, main, whole).add_nodes()
        if main is not whole:
            main.close(is_awaited=False)
        whole.close(is_awaited=isinstance(parent, Scope))

    def add_activity(
        self,
        activity: Element,
        parent: Scope,
        ends: tuple[str, list[str]],
        boundaries: dict[Element, str],
    ) -> None:
        least, most = repetitions(activity)
        if (least, most) == (1, 1) and not boundaries:
            self._add_once(activity, parent, *ends)
            return
        scope = Scope(parent, activity, *ends)
        scope.handlers += [self._handler(e, "cancelActivity", p) for e, p in boundaries.items()]
        after = scope.entry
        for count in range(most or 1):
            if count >= least:
                scope.add([after], [scope.done])
            start = scope.new_place()
            scope.add([after], [start])
            after = scope.new_place()
            self._add_once(activity, scope, start, [after])
        scope.add([after], [scope.done])
        if most is None:
            scope.add([after], [start])
        scope.close()

    def add_steps(self, node: Element, scope: Scope, source: str, exits: list[str]) -> list[Step]:
        """A task or an event: one step for each message that could let it happen."""
        is_task = node.tag in ACTIVITIES
        label = (clean_label(name_of(node)) or None) if is_task else None
        is_instant = not is_task and node.tag != "intermediateCatchEvent"
        produces = exits + self.messages.sent.get(node, [])
        return [
            scope.add([source, *message], produces, label, is_instant=is_instant)
            for message in self.messages.awaited.get(node, [[]])
        ]

    def _add_once(self, activity: Element, scope: Scope, source: str, exits: list[str]) -> None:
        content = self.diagram.content(activity)
        if content is None:
            self.add_steps(activity, scope, source, exits)
        else:
            self.add_process(content, scope, source, exits)

    def _handler(self, event: Element, attribute: str, place: str) -> Handler:
        trigger = self.diagram.trigger(event)
        interrupts = trigger.kind in ("error", "cancel") or is_set(event, attribute, "true")
        return Handler(event, trigger, interrupts, place)


class _Wiring:
    """The nodes of one graph. Each has a place before it, and a join has one for each flow."""

    def __init__(self, translation: Translation, graph: Graph, scope: Scope, whole: Scope) -> None:
        self._translation, self._graph, self._scope, self._whole = translation, graph, scope, whole
        self._places: defaultdict[Element | Flow, str] = defaultdict(scope.new_place)
        self._inclusive = InclusiveGateways(scope)

    def add_nodes(self) -> None:
        graph, scope = self._graph, self._scope
        starts = [node for node in graph.nodes if node.tag == "startEvent"]
        unfed = [self._places[n] for n in graph.nodes if self._starts_unasked(n, bool(starts))]
        if not (starts or unfed):
            refuse(scope.element, "has nothing that starts it. Give it a start event.")
        for places in [[self._places[start]] for start in starts] or [[]]:
            scope.add([scope.entry], places + unfed)
        for node in graph.nodes:
            if node.tag in ACTIVITIES:
                boundaries = {event: self._places[event] for event in graph.boundaries[node]}
                ends = self._places[node], self._outflow(node)
                self._translation.add_activity(node, scope, ends, boundaries)
            elif node.tag.endswith("Gateway"):
                self._add_gateway(node)
            else:
                self._add_event(node)
        self._inclusive.finish()

    def _starts_unasked(self, node: Element, has_start_event: bool) -> bool:
        if self._graph.incoming[node] or node.tag in ("startEvent", "boundaryEvent", "endEvent"):
            return False
        if has_start_event:
            return node.tag in ACTIVITIES
        return self._translation.diagram.trigger(node).kind != "link"

    def _add_gateway(self, gateway: Element) -> None:
        scope, flows = self._scope, self._graph.outgoing[gateway]
        if gateway.tag not in _JOINS:
            for place in [self._end_of(flow) for flow in flows] or [scope.done]:
                scope.add([self._places[gateway]], [place])
            return
        inputs = [self._end_of(flow) for flow in self._graph.incoming[gateway]]
        if gateway.tag == "inclusiveGateway" and len(inputs) > 1:
            self._inclusive.add_join(gateway, inputs, self._outflow(gateway))
        else:
            scope.add(inputs or [self._places[gateway]], self._outflow(gateway))

    def _add_event(self, event: Element) -> None:
        translation, scope = self._translation, self._scope
        trigger = translation.diagram.trigger(event)
        for step in translation.add_steps(event, scope, self._places[event], self._outflow(event)):
            if trigger.kind == "terminate":
                scope.terminate(event, step, self._whole)
            elif trigger.kind in THROWN and event.tag in ("endEvent", "intermediateThrowEvent"):
                scope.throw(event, trigger, step)

    def _end_of(self, flow: Flow) -> str:
        return self._places[flow if flow.target.tag in _JOINS else flow.target]

    def _outflow(self, node: Element) -> list[str]:
        """The places to mark when a node is done, unless it is an exclusive gateway."""
        flows = self._graph.outgoing[node]
        always, optional, default = [], [], []
        for flow in flows:
            if len(flows) == 1 or node.tag == "parallelGateway":
                always.append(self._end_of(flow))
            elif self._translation.diagram.find(node.get("default")) is flow.element:
                default.append(self._end_of(flow))
            elif node.tag == "inclusiveGateway" or is_conditional(flow.element):
                optional.append(self._end_of(flow))
            else:
                always.append(self._end_of(flow))
        if optional:
            return [self._inclusive.add_split(optional, always, default)]
        return always + default or [self._scope.done]
