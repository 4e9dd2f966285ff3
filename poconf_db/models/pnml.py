"""Reads place/transition nets from PNML, in the dialects that tools write."""

import logging
import re
from collections import Counter
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from poconf_db.errors import InputError
from poconf_db.models.markup import describe
from poconf_db.models.net import Net
from poconf_db.models.net_builder import NetBuilder
from poconf_db.models.pnml_fields import (
    TWO_WAY_ARCS,
    arc_kind,
    arc_weight,
    count_of,
    field,
    is_true,
    kind_of,
    text_of,
)

logger = logging.getLogger("poconf_db")

_REFERENCES = ("referencePlace", "referenceTransition")
_NODES = ("place", "transition", *_REFERENCES)
_COLOURS = ("hlinitialMarking", "hlinscription")


def read_pnml(root: Element) -> Net:
    net = _only_net(root)
    nodes, arcs = _flatten(net)
    places = {key: node for key, node in nodes.items() if node.tag == "place"}
    transitions = {key: node for key, node in nodes.items() if node.tag == "transition"}
    consumes, produces = _read_arcs(arcs, nodes)

    builder = NetBuilder()
    for key, place in places.items():
        if count_of(place, "capacity", 0):
            raise InputError(
                f"{describe(place)} has a capacity, which is not supported. "
                "Model it with a second place that holds the free room."
            )
        builder.add_place(key)
    refined = {page.get("id") for page in net.iter("page") if page.find(".//arc") is not None}
    stages = {text_of(event.find("type")) for event in net.iterfind(".//toolspecific/logevent")}
    for key, transition in transitions.items():
        # WoPeD keeps a sub-process as a transition, beside a page that takes its place.
        if key in refined and is_true(transition.findtext("toolspecific/subprocess")):
            continue
        if (kind := kind_of(transition)) == "xor":
            raise InputError(
                f"{describe(transition)} is of type {kind!r}, which is not supported. "
                "Replace it with a transition for each choice."
            )
        label = _label(transition, with_lifecycle=len(stages) > 1)
        builder.add_transition(label, consumes[key], produces[key])
    _note_ignored(list(transitions.values()))
    initial = {key: count_of(place, "initialMarking", 0) for key, place in places.items()}
    return builder.build(initial, _finals(root, places, nodes))


def _only_net(root: Element) -> Element:
    nets = [root] if root.tag == "net" else root.findall("net") + root.findall("module/net")
    nets = [net for net in nets if net.find(".//place") is not None]
    if not nets:
        raise InputError("the file holds no net with a place. Export the model again.")
    if len(nets) > 1:
        raise InputError(
            f"the file holds {len(nets)} nets, among them {describe(nets[0])} and "
            f"{describe(nets[1])}. Save the one to check against in a file of its own."
        )
    for tag in _COLOURS:
        if (colour := nets[0].find(f".//{tag}")) is not None:
            raise InputError(
                f"{describe(colour)} belongs to a coloured net, which is not supported. "
                "Export the model as a place/transition net."
            )
    return nets[0]


def _flatten(net: Element) -> tuple[dict[str, Element], list[Element]]:
    """The nodes by id, and the arcs, of all pages."""
    nodes: dict[str, Element] = {}
    arcs = []
    for element, is_inner in _contents(net, is_inner=False):
        if element.tag == "arc":
            arcs.append(element)
            continue
        key = element.get("id", "").strip()
        if not key:
            raise InputError(f"{describe(element)} has no id. Give it one.")
        first = nodes.setdefault(key, element)
        # A WoPeD sub-process repeats the places through which it is entered and left.
        if first is not element and not (is_inner and first.tag == element.tag == "place"):
            raise InputError(f"{describe(element)} has the id of {describe(first)}. Change one.")
    return nodes, arcs


def _contents(parent: Element, *, is_inner: bool) -> Iterator[tuple[Element, bool]]:
    yield from ((child, is_inner) for child in parent if child.tag in (*_NODES, "arc"))
    for child in parent:
        if child.tag != "arc" and child.tag.lower().endswith("arc"):
            raise InputError(
                f"{describe(child)} is a kind of arc that is not supported. Model it with "
                "ordinary arcs, and export the net as standard PNML."
            )
        if child.tag in ("page", "net"):
            yield from _contents(child, is_inner=is_inner or child.tag == "net")


def _resolve(element: Element, attribute: str, nodes: dict[str, Element]) -> str:
    """The id of the place or transition that an attribute leads to, through any references."""
    key = element.get(attribute, "").strip()
    seen = set()
    while key in nodes and nodes[key].tag in _REFERENCES and key not in seen:
        seen.add(key)
        key = nodes[key].get("ref", "").strip()
    if key not in nodes or key in seen:
        raise InputError(
            f"the {attribute} of {describe(element)} leads to {key[:80]!r}, which is no place or "
            "transition of the net. Correct or remove it."
        )
    for passed in seen:
        nodes[passed].set("ref", key)  # A long chain of references is then walked only once.
    return key


def _read_arcs(
    arcs: list[Element], nodes: dict[str, Element]
) -> tuple[dict[str, Counter[str]], dict[str, Counter[str]]]:
    consumes: dict[str, Counter[str]] = {key: Counter() for key in nodes}
    produces: dict[str, Counter[str]] = {key: Counter() for key in nodes}
    for arc in arcs:
        source, target = _resolve(arc, "source", nodes), _resolve(arc, "target", nodes)
        if nodes[source].tag == nodes[target].tag:
            raise InputError(
                f"{describe(arc)} joins two {nodes[source].tag}s. "
                "An arc must join a place and a transition."
            )
        kind, weight = arc_kind(arc), arc_weight(arc)
        is_input = nodes[source].tag == "place"
        place, transition = (source, target) if is_input else (target, source)
        if is_input or kind in TWO_WAY_ARCS:
            consumes[transition][place] += weight
        if not is_input or kind in TWO_WAY_ARCS:
            produces[transition][place] += weight
    return consumes, produces


def _label(transition: Element, *, with_lifecycle: bool) -> str | None:
    marks = [transition.get("invisible"), field(transition, "toolspecific/invisible")]
    marks += [p.text for p in transition.iterfind("toolspecific/property[@key='invisible']")]
    if any(map(is_true, marks)):
        return None
    label = field(transition, "name")
    for tool in transition.iterfind("toolspecific"):
        if "$invisible$" in tool.get("activity", ""):
            return None
        # Up to version 5, ProM ties each visible transition to an event, and the others to none.
        if (event := tool.find("logevent")) is not None:
            label = field(event, "name")
            label += f"+{field(event, 'type')}" if label and with_lifecycle else ""
        elif tool.get("tool") == "ProM" and re.match(r"[1-5]\b", tool.get("version", "")):
            return None
    return None if "$invisible$" in label else label


def _finals(
    root: Element, places: dict[str, Element], nodes: dict[str, Element]
) -> list[Counter[str]]:
    finals = []
    for marking in root.iterfind(".//finalmarkings/marking"):
        tokens: Counter[str] = Counter()
        for entry in marking.iterfind("place"):
            key = _resolve(entry, "idref", nodes)
            if key not in places:
                raise InputError(
                    f"the final marking's {describe(entry)} names the transition {key!r}. "
                    "Name a place."
                )
            tokens[key] += count_of(entry, ".", 1)
        finals.append(+tokens)
    if any(finals):
        return finals
    return [Counter({key: count_of(place, "finalMarking", 0) for key, place in places.items()})]


def _note_ignored(transitions: list[Element]) -> None:
    guards = [field(t, "guard") or field(t, "condition") for t in transitions]
    if guarded := sum(guard.lower() not in ("", "true") for guard in guards):
        logger.warning(
            "The model has data guards on %d of its transitions. They are ignored: only the "
            "order of activities is checked.",
            guarded,
        )
    if len({field(t, "priority") for t in transitions} - {""}) > 1:
        logger.warning("The model's priorities are ignored: any enabled transition may fire.")
