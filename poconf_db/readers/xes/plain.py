"""A short cut through traces that are written in the plainest way, as nearly all tools do.

An XML parser calls Python twice for each element. Here the text is split at each `<` instead, and
as most attributes recur word for word, most pieces are looked up rather than parsed. Text with
anything else in it (a comment, nesting, a prefix, an error) is declined, and left to expat.
"""

import re
from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import unescape

from poconf_db.readers import limits
from poconf_db.readers.xes.elements import Attributes, Trace, is_iso_date, typed_value

TRACE_END = "</trace>"
_SPACE = " \t\r\n"
# XML turns tabs and line ends in a value into spaces, and forbids the other control characters.
_TEXT = r'(?:[^"&\x00-\x1f\ufffe\uffff]++|&(?:amp|lt|gt|quot|apos);)*+'
_ATTRIBUTE = re.compile(
    rf'(string|date|int|float|boolean|id) key="({_TEXT})" value="({_TEXT})" ?/>[{_SPACE}]*'
)
_EVENT_END = re.compile(f"/event>[{_SPACE}]*")
_QUOTES = {"&quot;": '"', "&apos;": "'"}
_REMEMBERED_CHARACTERS = 5_000_000


class _NotPlain(Exception):
    pass


class PlainTraces(dict[str, tuple[str | None, Any]]):
    """Maps the text after a `<` to its key and value. The end of an event has the key None."""

    def __init__(self, date_keys: set[str]) -> None:
        self._date_keys = date_keys
        self._characters = 0

    def parse(self, text: str, line: int) -> list[Trace] | None:
        """The traces of a text that starts on `line`, between traces, and ends with one."""
        if self._characters > _REMEMBERED_CHARACTERS:
            self.clear()
            self._characters = 0
        traces = []
        try:
            for written in text.split(TRACE_END)[:-1]:
                traces.append(self._trace(written, line))
                line += written.count("\n")
        except _NotPlain:
            return None
        return traces

    def _trace(self, written: str, line: int) -> Trace:
        before, start, inside = written.partition("<trace>")
        head, *bodies = inside.split("<event>")
        if not start or before.strip(_SPACE) or len(bodies) > limits.EVENTS_PER_CASE:
            raise _NotPlain
        look_up = self.__getitem__
        space, *pieces = head.split("<")
        attributes: dict[Any, Any] = dict(map(look_up, pieces))
        if space.strip(_SPACE) or None in attributes:
            raise _NotPlain
        events: list[Attributes] = []
        for body in bodies:
            space, *pieces = body.split("<")
            if space.strip(_SPACE) or not pieces or look_up(pieces.pop())[0] is not None:
                raise _NotPlain
            event: dict[Any, Any] = dict(map(look_up, pieces))
            if None in event:
                raise _NotPlain
            events.append(event)
        line += before.count("\n")
        return Trace(line, attributes, events, _event_lines(inside, line))

    def __missing__(self, piece: str) -> tuple[str | None, Any]:
        if (match := _ATTRIBUTE.fullmatch(piece)) and len(piece) <= limits.FIELD_CHARACTERS:
            tag, key, value = match.groups()
            if "&" in piece:
                key, value = unescape(key, _QUOTES), unescape(value, _QUOTES)
            if tag == "date":
                if not is_iso_date(value):
                    raise _NotPlain
                self._date_keys.add(key)
            elif tag != "string":
                value = typed_value(tag, value)
        elif _EVENT_END.fullmatch(piece):
            key = value = None
        else:
            raise _NotPlain
        self._characters += len(piece)
        self[piece] = pair = (key, value)
        return pair


def _event_lines(trace: str, line: int) -> Iterator[int]:
    for before in trace.split("<event>")[:-1]:
        line += before.count("\n")
        yield line
