"""Reads a BPMN file: its pools run side by side in one case, in the order of their messages."""

import logging
from collections import defaultdict
from xml.etree.ElementTree import Element

from poconf_db.errors import InputError
from poconf_db.models.bpmn.diagram import (
    ACTIVITIES,
    NODES,
    Diagram,
    has_activities,
    is_conditional,
    refuse,
)
from poconf_db.models.bpmn.scopes import Region
from poconf_db.models.bpmn.steps import Step, without_silent_pumps
from poconf_db.models.bpmn.translation import Messages, Translation
from poconf_db.models.bpmn.unfolding import unfold
from poconf_db.models.markup import describe
from poconf_db.models.net import Net
from poconf_db.models.net_builder import NetBuilder
from poconf_db.models.reduction import reduce_net

logger = logging.getLogger("poconf_db")


def read_bpmn(root: Element) -> Net:
    diagram, whole = Diagram(root), Region()
    pools = _pools(root, diagram)
    messages, senders = _messages(root, diagram, pools, whole)
    sources = {pool: whole.new_place() for pool in pools}
    ends = {}
    for pool, source in sources.items():
        starts = pool.findall("startEvent")
        if starts and all(all(messages.awaited.get(start, [[]])) for start in starts):
            # Only messages start this pool, and each starts it once.
            for sender in (sender for start in starts for sender in senders[start]):
                messages.sent[sender].append(source)
        else:
            ends[pool] = whole.new_place()
    if not ends:
        refuse(pools[0], "waits for a message, as do all pools. Give one a plain start event.")
    for pool, source in sources.items():
        exits = [ends[pool]] if pool in ends else []
        Translation(diagram, messages).add_process(pool, whole, source, exits)

    initial, final = [sources[pool] for pool in ends], list(ends.values())
    steps = without_silent_pumps(whole.steps, whole.pumps)
    if any(step.cause is not None for step in steps):
        net = unfold(steps, initial, final, whole.singles)
    else:
        net = _plain_net(steps, sorted(whole.places), initial, final)
    _note_assumptions(root, len(pools))
    return reduce_net(net)


def _pools(root: Element, diagram: Diagram) -> list[Element]:
    """The processes that have activities, but for those that only another one calls."""
    processes = [process for process in root.iter("process") if has_activities(process)]
    if not processes:
        raise InputError("the file holds no process with a task. Export the model again.")
    called = {diagram.content(call) for call in root.iter("callActivity")}
    pools = [process for process in processes if process not in called] or processes[:1]
    participants = {diagram.find(p.get("processRef")): p for p in root.iter("participant")}
    for pool in pools:
        if pool not in participants and len(pools) > 1:
            other = pools[pool is pools[0]]
            refuse(
                pool,
                f"is in no pool, and the file also holds {describe(other)}. "
                "Save the one to check against in a file of its own.",
            )
        is_many = pool in participants and len(
            participants[pool].findall("participantMultiplicity")
        )
        if is_many and len(pools) > 1:
            refuse(
                participants[pool],
                "has several instances in one case, which is not supported. "
                "Save the pool to check against in a file of its own.",
            )
    return pools


def _messages(
    root: Element, diagram: Diagram, pools: list[Element], whole: Region
) -> tuple[Messages, dict[Element, list[Element]]]:
    """A place for each message between two nodes, and by node the senders of its messages."""
    pool_of = {node: pool for pool in pools for node in pool.iter() if node.tag in NODES}
    messages = Messages(defaultdict(list), defaultdict(list))
    senders = defaultdict(list)
    from_outside = set()
    for flow in root.iter("messageFlow"):
        sender, receiver = (diagram.find(flow.get(end)) for end in ("sourceRef", "targetRef"))
        if receiver not in pool_of:
            continue
        if sender not in pool_of or pool_of[sender] is pool_of[receiver]:
            from_outside.add(receiver)
            continue
        place = whole.new_place()
        whole.add([place], [], is_instant=False)  # Nobody has to read it.
        messages.sent[sender].append(place)
        messages.awaited[receiver].append([place])
        senders[receiver].append(sender)
    for node in (*messages.sent, *senders):
        is_two_way = node in messages.sent and node in senders
        if node.tag in ACTIVITIES and (is_two_way or diagram.content(node) is not None):
            refuse(
                node,
                "exchanges messages with another pool, and it is unclear when. Give each message "
                "a task or an event of its own, or save one pool in a file of its own.",
            )
    for receiver in from_outside & senders.keys():
        messages.awaited[receiver].append([])
    return messages, senders


def _plain_net(steps: list[Step], places: list[str], initial: list[str], final: list[str]) -> Net:
    builder = NetBuilder()
    for place in places:
        builder.add_place(place)
    for step in steps:
        builder.add_transition(step.label, step.consumes, step.produces)
    return builder.build(initial, [final])


def _note_assumptions(root: Element, pool_count: int) -> None:
    if pool_count > 1:
        logger.warning(
            "The model has %d pools with activities, and a case has to complete them all. If the "
            "log covers only one, save that pool in a file of its own.",
            pool_count,
        )
    if conditions := sum(map(is_conditional, root.iter("sequenceFlow"))):
        logger.warning(
            "The model has conditions on %d of its flows. They are ignored: only the order of "
            "activities is checked.",
            conditions,
        )
