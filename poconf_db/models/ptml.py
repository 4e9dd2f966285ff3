"""Reads process trees from PTML, as ProM and pm4py write it."""

import logging
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from xml.etree.ElementTree import Element

from poconf_db.errors import InputError
from poconf_db.models.choices import choose_some
from poconf_db.models.markup import describe, index_by_id
from poconf_db.models.net import MAX_NODES, Net
from poconf_db.models.net_builder import NetBuilder
from poconf_db.models.reduction import reduce_net

logger = logging.getLogger("poconf_db")

_LEAVES = ("manualTask", "automaticTask")

# The places where a node starts and ends. No node marks its start or takes from its end, so
# alternatives can share both.
Ends = tuple[str, str]


def read_ptml(root: Element) -> Net:
    trees = list(root.iter("processTree"))
    if len(trees) != 1:
        raise InputError(
            f"the file holds {len(trees)} process trees. Save the one to check against in a file "
            "of its own."
        )
    nodes = index_by_id(_listed_nodes(trees[0]))

    def node_at(element: Element, attribute: str) -> Element:
        key = element.get(attribute, "").strip()
        if key not in nodes:
            raise InputError(
                f"the {attribute} of {describe(element)} is {key[:80]!r}, which is no node of the "
                "tree. Correct or remove it."
            )
        return nodes[key]

    children: defaultdict[Element, list[Element]] = defaultdict(list)
    for edge in trees[0].iterfind("parentsNode"):
        children[node_at(edge, "sourceId")].append(node_at(edge, "targetId"))

    builder = NetBuilder()
    start, end = builder.new_place(), builder.new_place()
    # A node with several parents is translated once for each.
    visits = [(node_at(trees[0], "root"), (start, end))]
    for node, ends in visits:
        visits += zip(children[node], _add(builder, node, len(children[node]), ends), strict=True)
        if len(visits) > MAX_NODES:
            raise InputError(
                f"the tree is past the limit of {MAX_NODES:,} nodes at {describe(node)}. "
                "Check that no node contains itself, or use a smaller model."
            )
    _mention_exits({node: children[node] for node, _ in visits})
    return reduce_net(builder.build([start], [[end]]))


def _listed_nodes(tree: Element) -> Iterator[Element]:
    """pm4py lists a leaf again, under the same id, for each place in which it stands."""
    leaves = set()
    for node in tree:
        leaf = node.tag, node.get("id", "").strip(), node.get("name")
        if node.tag != "parentsNode" and leaf not in leaves:
            yield node
        if node.tag in _LEAVES:
            leaves.add(leaf)


def _mention_exits(children: dict[Element, list[Element]]) -> None:
    """Both tools give a loop of two children a silent third, so only other exits are in doubt."""
    loops = [
        node
        for node, own in children.items()
        if _OPERATORS.get(node.tag.lower()) is _loop and len(own) == 3
        if own[2].tag != "automaticTask"
    ]
    if loops:
        logger.warning(
            "The three children of %s%s are read as do, redo and exit, as ProM means them. pm4py "
            "means the last two as alternative redos: if it made the tree, put them under one xor.",
            describe(loops[0]),
            f" and {len(loops) - 1:,} more loops" if len(loops) > 1 else "",
        )


def _add(builder: NetBuilder, node: Element, child_count: int, ends: Ends) -> list[Ends]:
    """Add the node's own steps, and return the ends of each of its children."""
    if node.tag in _LEAVES:
        if child_count:
            raise InputError(f"{describe(node)} has children. Only an operator can have any.")
        label = node.get("name") if node.tag == "manualTask" else None
        builder.add_transition(label, ends[:1], ends[1:])
        return []
    operator = _OPERATORS.get(node.tag.lower())
    if operator is None:
        raise InputError(
            f"{describe(node)} is no supported operator. Use sequence, xor, and, or, interleaved "
            "or xorLoop."
        )
    if not child_count:
        raise InputError(f"{describe(node)} has no children. Give it one or remove it.")
    return operator(builder, child_count, *ends)


def _sequence(builder: NetBuilder, count: int, start: str, end: str) -> list[Ends]:
    return list(pairwise([start, *(builder.new_place() for _ in range(count - 1)), end]))


def _choice(builder: NetBuilder, count: int, start: str, end: str) -> list[Ends]:
    return [(start, end)] * count


def _new_ends(builder: NetBuilder, count: int) -> list[Ends]:
    return [(builder.new_place(), builder.new_place()) for _ in range(count)]


def _parallel(builder: NetBuilder, count: int, start: str, end: str) -> list[Ends]:
    branches = _new_ends(builder, count)
    builder.add_transition(None, [start], [first for first, _ in branches])
    builder.add_transition(None, [last for _, last in branches], [end])
    return branches


def _inclusive(builder: NetBuilder, count: int, start: str, end: str) -> list[Ends]:
    branches = _new_ends(builder, count)
    options = [([first], [last]) for first, last in branches]
    add_silent = partial(builder.add_transition, None)
    choose_some(start, options, builder.new_place, add_silent, after_some=[])
    add_silent([last for _, last in branches], [end])
    return branches


def _interleaved(builder: NetBuilder, count: int, start: str, end: str) -> list[Ends]:
    """Every child once, in any order, and never two at a time."""
    (free, finished), *outer = _parallel(builder, count + 1, start, end)
    builder.add_transition(None, [free], [finished])
    branches = _new_ends(builder, count)
    for (waiting, done), (first, last) in zip(outer, branches, strict=True):
        builder.add_transition(None, [waiting, free], [first])
        builder.add_transition(None, [last], [done, free])
    return branches


def _loop(builder: NetBuilder, count: int, start: str, end: str) -> list[Ends]:
    """The children are do, redo and exit. With any other number, all but the first are redos."""
    before, after = builder.new_place(), builder.new_place()
    builder.add_transition(None, [start], [before])
    if count == 3:
        return [(before, after), (after, before), (after, end)]
    builder.add_transition(None, [after], [end])
    if count == 1:
        builder.add_transition(None, [after], [before])
    return [(before, after), *[(after, before)] * (count - 1)]


_OPERATORS: dict[str, Callable[[NetBuilder, int, str, str], list[Ends]]] = {
    **dict.fromkeys(("sequence", "message", "messageevent", "timeout", "timeoutevent"), _sequence),
    **dict.fromkeys(("xor", "def", "placeholder"), _choice),
    **dict.fromkeys(("xorloop", "defloop"), _loop),
    "and": _parallel,
    "or": _inclusive,
    "interleaved": _interleaved,
}
