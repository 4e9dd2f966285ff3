"""Writes a net as PNML, in the dialect that ProM and pm4py read."""

import re
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from poconf_db.models.net import Net

# What XML cannot hold, however it is escaped.
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_CORE_MODEL = "http://www.pnml.org/version-2009/grammar/pnmlcoremodel"


def to_pnml(net: Net, discovered_from: str | None = None) -> bytes:
    """Equal nets give equal bytes. `discovered_from` is the mark of a log."""
    root = Element("pnml")
    body = SubElement(root, "net", id="net", type=_CORE_MODEL)
    if discovered_from:
        SubElement(body, "toolspecific", tool="poconf-db", version="1", log=discovered_from)
    page = SubElement(body, "page", id="page")
    initial = dict(net.initial)
    for number, name in enumerate(net.places):
        place = SubElement(page, "place", id=f"p{number}")
        _add_text(SubElement(place, "name"), name)
        if number in initial:
            _add_text(SubElement(place, "initialMarking"), initial[number])
    arcs = []
    for number, transition in enumerate(net.transitions):
        step = SubElement(page, "transition", id=f"t{number}")
        _add_text(SubElement(step, "name"), transition.label or f"tau{number}")
        if transition.label is None:
            SubElement(step, "toolspecific", tool="ProM", version="6.4", activity="$invisible$")
        arcs += [(f"p{place}", f"t{number}", count) for place, count in transition.consumes]
        arcs += [(f"t{number}", f"p{place}", count) for place, count in transition.produces]
    for number, (source, target, count) in enumerate(arcs):
        arc = SubElement(page, "arc", id=f"a{number}", source=source, target=target)
        if count != 1:
            _add_text(SubElement(arc, "inscription"), count)
    finals = SubElement(body, "finalmarkings")
    for tokens in net.finals:
        marking = SubElement(finals, "marking")
        for number, count in tokens:
            _add_text(SubElement(marking, "place", idref=f"p{number}"), count)
    indent(root)
    document: bytes = tostring(root, encoding="UTF-8", xml_declaration=True)
    # A parser would turn a bare carriage return in a label into a line feed.
    return document.replace(b"\r", b"&#13;") + b"\n"


def _add_text(element: Element, value: str | int) -> None:
    SubElement(element, "text").text = str(value)
