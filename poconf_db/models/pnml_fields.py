"""The properties of PNML elements, which each tool writes in its own way."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from poconf_db.errors import InputError
from poconf_db.models.markup import describe

TWO_WAY_ARCS = ("read", "test", "biflow")
_PLAIN_ARCS = ("", "normal", "regular", "arc")
_SPECIAL_ARC = re.compile(
    r"(?:is|tapn)?[-_]?(?:inhibit(?:or|ing|ion)?|reset|flush|transport|read|test)[-_ ]?(?:arc)?",
    re.IGNORECASE,
)
_TYPE_FIELD = re.compile(r"(?:arc|edge)?[-_ ]?(?:type|kind)", re.IGNORECASE)
_ON = re.compile(r"|true|yes|[1-9][0-9]*", re.IGNORECASE)
_WEIGHTS = ("inscription", "weight", "multiplicity")
# What says nothing about the behaviour of an arc.
_REMARKS = (
    *("graphics", "style", "arcpath", "name", "label", "description", "documentation"),
    *("comment", "note", "notes", "annotation"),
)
_LAYOUT = (*_REMARKS, "toolspecific", "offset", "position", "attribute")
# PIPE puts the name of its one kind of token before the number.
_NUMBER = re.compile(r"(?:Default\s*,\s*)?\+?([0-9]{1,18})(?:\.0*)?")


def arc_kind(arc: Element) -> str:
    """Refuses an arc that is marked, in any place, as neither plain nor two-way."""
    kind = kind_of(arc) or text_of(arc.find("toolspecific/arctype")).lower()
    if kind in _PLAIN_ARCS:
        kind = next(_special_marks(arc), "").lower()
    if kind not in _PLAIN_ARCS + TWO_WAY_ARCS:
        raise InputError(
            f"{describe(arc)} is of type {kind[:40]!r}. Reset, inhibitor and other special "
            "arcs are not supported: model it with ordinary arcs."
        )
    return kind


def _special_marks(element: Element) -> Iterator[str]:
    """From a field for the type, or a switch that is named for one. Other words are remarks."""
    # Elsewhere, an attribute is about its own element, as a note's type is.
    fields = [*element.attrib.items()] if element.tag in ("arc", "toolspecific") else []
    for child in element:
        is_property = child.tag in ("property", "attribute")
        name = child.get("key") or child.get("name", "") if is_property else child.tag
        if name in TWO_WAY_ARCS and len(child) and element.tag in _WEIGHTS:
            yield f"{name} inscription"  # It wraps an expression of a coloured net.
        fields.append((name, text_of(child)))
        if child.tag.lower() not in _REMARKS:
            yield from _special_marks(child)
    for name, value in fields:
        if _TYPE_FIELD.fullmatch(name) and _SPECIAL_ARC.fullmatch(value):
            yield value
        elif _SPECIAL_ARC.fullmatch(name) and _ON.fullmatch(value):
            yield name


def arc_weight(arc: Element) -> int:
    """An inscription that is not understood is refused, as it may mean anything."""
    # Beside a weight, TAPAAL's attribute `inscription` is a time interval.
    names = ("weight",) if "weight" in arc.attrib else _WEIGHTS
    texts = [arc.get(name, "").strip() for name in names]
    texts += [_inscribed(arc, child) for child in arc if child.tag in _WEIGHTS]
    weights = {_tokens(arc, text) for text in texts if text} or {1}
    if len(weights) > 1:
        raise InputError(f"{describe(arc)} has the weights {sorted(weights)}. Keep one.")
    if weights == {0}:
        raise InputError(f"{describe(arc)} has weight 0. Give it a weight or remove it.")
    return weights.pop()


def _inscribed(arc: Element, inscription: Element) -> str:
    for child in inscription:
        inner = [child] if child.tag not in ("text", "value") else list(child)
        for part in inner:
            # SNAKES writes one plain token in these two ways.
            is_one = part.tag == "token" and len(part) == 0 and not text_of(part)
            is_one |= part.tag == "object" and text_of(part) == "1"
            if not is_one and part.tag not in _LAYOUT:
                raise InputError(
                    f"{describe(arc)} has an inscription with <{part.tag[:40]}>, which is not "
                    "understood. Write its weight as <inscription><text>2</text></inscription>."
                )
    return text_of(inscription)


def kind_of(element: Element) -> str:
    return (field(element, "arctype") or field(element, "type")).lower()


def count_of(element: Element, name: str, default: int) -> int:
    text = field(element, name)
    return _tokens(element, text) if text else default


def _tokens(element: Element, text: str) -> int:
    if number := _NUMBER.fullmatch(text):
        return int(number[1])
    raise InputError(
        f"{describe(element)} has {text[:40]!r} where a number of tokens belongs. "
        "Write a whole number."
    )


def field(element: Element, name: str) -> str:
    """A property, which tools write as a child element or as an attribute."""
    return text_of(element.find(name)) or element.get(name, "").strip()


def text_of(element: Element | None) -> str:
    if element is None:
        return ""
    forms = (element.findtext("text"), element.findtext("value"), element.text)
    return next((form.strip() for form in forms if form and form.strip()), element.get("value", ""))


def is_true(text: str | None) -> bool:
    return (text or "").strip().lower() in ("true", "1")
