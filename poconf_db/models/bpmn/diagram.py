"""What the elements of a BPMN file say about the flow of control."""

import re
from collections import defaultdict
from typing import NamedTuple, NoReturn
from xml.etree.ElementTree import Element

from poconf_db.errors import InputError
from poconf_db.models.markup import describe, index_by_id

_TASK_KINDS = ("user", "manual", "service", "script", "send", "receive", "businessRule")
_CONTAINERS = ("subProcess", "transaction", "adHocSubProcess")
ACTIVITIES = frozenset(("task", "callActivity", *_CONTAINERS, *(f"{k}Task" for k in _TASK_KINDS)))
_GATEWAY_KINDS = ("exclusive", "parallel", "inclusive", "eventBased", "complex")
_EVENT_KINDS = ("start", "end", "intermediateCatch", "intermediateThrow", "boundary")
NODES = ACTIVITIES | {f"{k}Gateway" for k in _GATEWAY_KINDS} | {f"{k}Event" for k in _EVENT_KINDS}
# Events of these kinds are thrown inside an activity and caught around it.
THROWN = ("error", "escalation", "cancel")
_STEERING = (*THROWN, "terminate", "link")
# A loop with a larger fixed count is read as one with none.
_MOST_UNROLLED = 50
_COMPENSATES = "is for compensation, which is not supported. Draw the undoing as ordinary flow."


class Trigger(NamedTuple):
    kind: str  # Such as "timer" or "error". Empty for a plain event.
    code: str  # What an error, escalation or link is known by, if anything.
    repeats: bool


class Flow(NamedTuple):
    element: Element
    target: Element


class Graph(NamedTuple):
    """The nodes directly in a process or sub-process. A link event's jump counts as a flow."""

    nodes: list[Element]
    outgoing: defaultdict[Element, list[Flow]]
    incoming: defaultdict[Element, list[Flow]]
    boundaries: defaultdict[Element, list[Element]]
    event_subprocesses: list[Element]


def is_set(element: Element, attribute: str, default: str = "false") -> bool:
    return element.get(attribute, default).strip().lower() in ("true", "1")


def is_conditional(flow: Element) -> bool:
    return flow.find("conditionExpression") is not None


def name_of(element: Element) -> str:
    return element.get("name", "").strip()


def has_activities(container: Element) -> bool:
    return any(child.tag in ACTIVITIES for child in container)


def refuse(element: Element, problem: str) -> NoReturn:
    raise InputError(f"{describe(element)} {problem}")


def repetitions(activity: Element) -> tuple[int, int | None]:
    """The fewest and the most times that it runs, by its loop marker. None is no limit."""

    def count(text: str | None) -> int:
        found = re.fullmatch(r"\s*(?:=|[$#]\{)?\s*([0-9]{1,9})\s*\}?\s*", text or "")
        return int(found[1]) if found else 0

    def limit(number: int) -> int | None:
        return number if 0 < number <= _MOST_UNROLLED else None

    if (loop := activity.find("standardLoopCharacteristics")) is not None:
        return 0 if is_set(loop, "testBefore") else 1, limit(count(loop.get("loopMaximum")))
    if (loop := activity.find("multiInstanceLoopCharacteristics")) is not None:
        fixed = count(loop.findtext("loopCardinality"))
        if limit(fixed) and not loop.findtext("completionCondition", "").strip():
            return fixed, fixed
        # Without a fixed count it runs for each item of a collection, which may be empty.
        return min(fixed, 1), limit(fixed)
    return 1, 1


class Diagram:
    def __init__(self, root: Element) -> None:
        # Only the ids of nodes have to be unique.
        others = {key: e for e in root.iter() if (key := e.get("id", "").strip())}
        self._index = others | index_by_id(e for e in root.iter() if e.tag in NODES)
        self._graphs: dict[Element, Graph] = {}

    def find(self, reference: str | None) -> Element | None:
        """The element with this id, which may have a namespace's prefix."""
        key = (reference or "").strip()
        return self._index.get(key, self._index.get(key.rpartition(":")[2]))

    def content(self, activity: Element) -> Element | None:
        """What holds the activity's own activities. None for one that is a single step."""
        inner: Element | None = activity
        if activity.tag == "callActivity":
            inner = self.find(activity.get("calledElement"))
        is_container = inner is not None and inner.tag in ("process", *_CONTAINERS)
        return inner if inner is not None and is_container and has_activities(inner) else None

    def milestones(self) -> set[str]:
        """The names of what is no step of its own: events, gateways and what holds other tasks."""
        nodes = [node for node in self._index.values() if node.tag in NODES]
        tasks = [n for n in nodes if n.tag in ACTIVITIES and self.content(n) is None]
        return set(map(name_of, nodes)) - {"", *map(name_of, tasks)}

    def trigger(self, event: Element) -> Trigger:
        children = [self.find(c.text) if c.tag == "eventDefinitionRef" else c for c in event]
        definitions = {
            child.tag.removesuffix("EventDefinition"): child
            for child in children
            if child is not None and child.tag.endswith("EventDefinition")
        }
        if "compensate" in definitions:
            refuse(event, _COMPENSATES)
        if len(definitions) > 1 and definitions.keys() & _STEERING:
            refuse(event, "has several triggers. Draw an event for each.")
        if len(definitions) != 1:
            return Trigger("", "", repeats=True)
        ((kind, definition),) = definitions.items()
        code = name_of(definition) if kind == "link" else definition.get(f"{kind}Ref", "")
        if kind in THROWN and (named := self.find(code)) is not None:
            code = named.get(f"{kind}Code") or code
        is_once = any(definition.find(tag) is not None for tag in ("timeDate", "timeDuration"))
        return Trigger(kind, code, repeats=not is_once)

    def graph(self, container: Element) -> Graph:
        if container not in self._graphs:
            self._graphs[container] = self._read_graph(container)
        return self._graphs[container]

    def _read_graph(self, container: Element) -> Graph:
        graph = Graph([], defaultdict(list), defaultdict(list), defaultdict(list), [])
        for node in (child for child in container if child.tag in NODES):
            self._check(node)
            is_handler = node.tag in _CONTAINERS and is_set(node, "triggeredByEvent")
            (graph.event_subprocesses if is_handler else graph.nodes).append(node)
        known = set(graph.nodes)

        def node_at(element: Element, attribute: str) -> Element:
            node = self.find(element.get(attribute))
            if node is None or node not in known:
                refuse(
                    element,
                    f"has the {attribute} {element.get(attribute, '')[:80]!r}, which is no task, "
                    f"gateway or event in {describe(container)}. Connect or remove it.",
                )
            return node

        flows = [
            (node_at(flow, "sourceRef"), Flow(flow, node_at(flow, "targetRef")))
            for flow in container.iterfind("sequenceFlow")
        ]
        for source, flow in flows + self._links(graph.nodes):
            graph.outgoing[source].append(flow)
            graph.incoming[flow.target].append(flow)
        for event in container.iterfind("boundaryEvent"):
            activity = node_at(event, "attachedToRef")
            if activity.tag not in ACTIVITIES:
                refuse(event, f"is attached to {describe(activity)}. Attach it to an activity.")
            graph.boundaries[activity].append(event)
        return graph

    def _links(self, nodes: list[Element]) -> list[tuple[Element, Flow]]:
        """Tools name a link on its definition or on its event, and some leave the other blank."""
        links = [(n, t.code) for n in nodes if (t := self.trigger(n)).kind == "link"]
        catchers: defaultdict[tuple[int, str], list[Element]] = defaultdict(list)
        for event, code in links:
            if event.tag == "intermediateCatchEvent":
                for key in enumerate((code, name_of(event))):
                    catchers[key].append(event)
        flows = []
        for event, code in links:
            if event.tag != "intermediateCatchEvent":
                options = [catchers[key] for key in enumerate((code, name_of(event))) if key[1]]
                targets = next((found for found in options if len(found) == 1), None)
                if targets is None and not options and len(catchers[0, ""]) == 1:
                    targets = catchers[0, ""]
                if targets is None:
                    refuse(event, "links to no one event. Give one catching link event its name.")
                flows.append((event, Flow(event, targets[0])))
        return flows

    def _check(self, node: Element) -> None:
        fix = "which is not supported. Use exclusive, parallel or inclusive gateways."
        if node.tag == "complexGateway":
            refuse(node, f"has a rule of its own, {fix}")
        if node.get("eventGatewayType") == "Parallel":
            refuse(node, f"waits for all of its events, {fix}")
        if node.tag == "adHocSubProcess" and has_activities(node):
            refuse(node, f"leaves the order of its activities open, {fix}")
        if is_set(node, "isForCompensation"):
            refuse(node, _COMPENSATES)
        for quantity in ("startQuantity", "completionQuantity"):
            if node.get(quantity, "").strip() not in ("", "0", "1"):
                refuse(node, f"has a {quantity} other than 1, {fix}")
        instances = node.find("multiInstanceLoopCharacteristics")
        if instances is not None and not is_set(instances, "isSequential"):
            content = self.content(node)
            inner = [] if content is None else [e for e in content.iter() if e.tag in ACTIVITIES]
            # With one activity, instances that overlap look the same as instances in a row.
            if len(inner) > 1 or any(self.content(e) is not None for e in inner):
                refuse(
                    node,
                    "runs several instances side by side, which is not supported. Mark it as "
                    "sequential, or check its instances as cases of their own.",
                )
