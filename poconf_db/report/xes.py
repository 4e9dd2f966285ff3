"""Writes traces as XES."""

import re
from collections.abc import Collection, Iterable, Mapping
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any, BinaryIO
from xml.sax.saxutils import escape

from poconf_db.models.writing import NOT_XML
from poconf_db.report.resolved import Trace

_EXTENSIONS = {
    "concept": "Concept",
    "time": "Time",
    "lifecycle": "Lifecycle",
    "org": "Organizational",
}
_ENTITIES = {'"': "&quot;", "\n": "&#10;", "\r": "&#13;", "\t": "&#9;"}
_SPECIAL = re.compile(f'[&<>"\n\r\t]|{NOT_XML.pattern}')


def write_xes(
    file: BinaryIO,
    traces: Iterable[Trace],
    log_attributes: Mapping[str, Any],
    date_keys: Collection[str],
) -> None:
    """Text under one of `date_keys` is written as a date, if it is one."""
    head = [
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<log xes.version="1849-2016" xes.features="nested-attributes"'
        ' xmlns="http://www.xes-standard.org/">\n',
        *(
            f'<extension name="{name}" prefix="{prefix}"'
            f' uri="http://www.xes-standard.org/{prefix}.xesext"/>\n'
            for prefix, name in _EXTENSIONS.items()
        ),
        '<classifier name="Activity" keys="concept:name"/>\n',
        _attributes(log_attributes, date_keys, ""),
    ]
    file.write("".join(head).encode())
    for trace in traces:
        bodies = (_attributes(event, date_keys, "\t\t") for event in trace.events)
        events = "".join(f"\t<event>\n{body}\t</event>\n" for body in bodies)
        own = _attributes(trace.attributes, date_keys, "\t")
        file.write(f"<trace>\n{own}{events}</trace>\n".encode())
    file.write(b"</log>\n")


def _attributes(attributes: Mapping[str, Any], date_keys: Collection[str], indent: str) -> str:
    lines = []
    for key, value in attributes.items():
        if type(value) is datetime:
            lines.append(_element(key, *_typed(value), "", indent))
        elif type(value) in (dict, list):
            lines.append(_nested(key, value, date_keys, indent))
        else:
            lines.append(_simple(key, value, key in date_keys, "", indent))
    return "".join(lines)


# Most values recur. Times are kept out: equal instants at different offsets would share an entry.
@lru_cache(maxsize=4096, typed=True)
def _simple(key: str, value: Any, is_date: bool, children: str, indent: str) -> str:
    return _element(key, *_typed(_as_date(value) if is_date else value), children, indent)


def _nested(key: str, value: Any, date_keys: Collection[str], indent: str) -> str:
    """Undoes the reader's JSON forms of lists, containers and attributes with children."""
    inner = indent + "\t"
    if type(value) is list:
        items = (each if type(each) is dict and len(each) == 1 else {key: each} for each in value)
        values = "".join(_attributes(item, date_keys, inner + "\t") for item in items)
        return _element(key, "list", None, f"{inner}<values>\n{values}{inner}</values>\n", indent)
    if _has_children(value):
        children = _attributes(value["children"], date_keys, inner)
        return _simple(key, value["value"], key in date_keys, children, indent)
    return _element(key, "container", None, _attributes(value, date_keys, inner), indent)


def _element(key: str, tag: str, text: str | None, children: str, indent: str) -> str:
    start = f'{indent}<{tag} key="{_escaped(key)}"' + ("" if text is None else f' value="{text}"')
    return f"{start}>\n{children}{indent}</{tag}>\n" if children else f"{start}/>\n"


def _has_children(value: dict[str, Any]) -> bool:
    return (
        value.keys() == {"value", "children"}
        and type(value["children"]) is dict
        and type(value["value"]) not in (dict, list)
    )


def _as_date(value: Any) -> Any:
    try:
        return datetime.fromisoformat(value) if type(value) is str else value
    except ValueError:
        return value


def _typed(value: Any) -> tuple[str, str]:
    match value:
        case str():
            return "string", _escaped(value)
        case datetime():
            # An offset with seconds, as zones had before standard time, is not valid in XML.
            if (offset := value.utcoffset()) and offset.seconds % 60:
                value = value.astimezone(UTC)
            unit = "microseconds" if value.microsecond % 1000 else "milliseconds"
            return "date", value.isoformat(timespec=unit)
        case bool():
            return "boolean", str(value).lower()
        case int() if abs(value) < 2**63:
            return "int", str(value)
    return "float", "NaN" if value is None else str(value)


def _escaped(text: str) -> str:
    return escape(NOT_XML.sub("\ufffd", text), _ENTITIES) if _SPECIAL.search(text) else text
