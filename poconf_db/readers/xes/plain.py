"""A short cut through traces that are written in the plainest way, as nearly all tools do.

An XML parser calls Python twice for each element. Here the text is split at each `<` instead, and
as most attributes recur word for word, most pieces are looked up rather than parsed. Text with
anything else in it (a comment, nesting, a prefix, an error) is declined, and left to expat.
With expat alone, reading bpi2012 takes 1.6 times as long.
"""

import re
from collections.abc import Iterator
from html import unescape
from typing import Any

from poconf_db.readers import limits
from poconf_db.readers.xes.elements import Trace, is_iso_date, typed_value

TRACE_END = "</trace>"
_SPACE = " \t\r\n"
# XML turns tabs and line ends in a value into spaces, and forbids the other control characters.
_LETTERS = r'[^"&\x00-\x1f\ufffe\uffff]*+'
_TEXT = rf"{_LETTERS}(?:&(?:amp|lt|gt|quot|apos);{_LETTERS})*+"
_ATTRIBUTE = re.compile(
    rf'(string|date|int|float|boolean|id) key="({_TEXT})" value="({_TEXT})" ?/>[{_SPACE}]*'
)
_EVENT_END = "</event>"
_BETWEEN_EVENTS = re.compile(f"{_EVENT_END}[{_SPACE}]*<event>[{_SPACE}]*<")
_REMEMBERED_CHARACTERS = 5_000_000


class _NotPlain(Exception):
    pass


class PlainTraces(dict[str, tuple[str, Any]]):
    """Maps the text after a `<` to its key and value."""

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
        head, has_events, rest = inside.partition("<event>")
        space, *pieces = head.split("<")
        rest, look_up = rest.strip(_SPACE), self.__getitem__
        is_closed = not has_events or (rest.startswith("<") and rest.endswith(_EVENT_END))
        bodies = _BETWEEN_EVENTS.split(rest[1 : -len(_EVENT_END)]) if has_events else []
        is_apart = start and not (before + space).strip(_SPACE)
        if not (is_apart and is_closed) or len(bodies) > limits.EVENTS_PER_CASE:
            raise _NotPlain
        attributes = dict(map(look_up, pieces))
        events = [dict(map(look_up, body.split("<"))) for body in bodies]
        line += before.count("\n")
        return Trace(line, attributes, events, _event_lines(inside, line))

    def __missing__(self, piece: str) -> tuple[str, Any]:
        match, size = _ATTRIBUTE.fullmatch(piece), len(piece)
        if match is None or size > limits.FIELD_CHARACTERS:
            raise _NotPlain
        tag, key, value = match.groups()
        if "&" in piece:
            key, value = unescape(key), unescape(value)
        if tag == "date":
            if not is_iso_date(value):
                raise _NotPlain
            self._date_keys.add(key)
        elif tag != "string":
            value = typed_value(tag, value)
        self._characters += size
        self[piece] = pair = (key, value)
        return pair


def _event_lines(trace: str, line: int) -> Iterator[int]:
    for before in trace.split("<event>")[:-1]:
        line += before.count("\n")
        yield line
