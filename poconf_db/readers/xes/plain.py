"""A short cut through traces that are written in the plainest way, as nearly all tools do.

An XML parser calls Python twice for each element. Here the text is split at each `<` instead, and
as most attributes recur word for word, most pieces are looked up rather than parsed. Text with
anything else in it (a comment, nesting, a prefix, an error) is declined, and left to expat.
With expat alone, reading bpi2012 takes 1.6 times as long.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache
from html import unescape
from itertools import accumulate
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
_REMEMBERED_CHARACTERS = 5_000_000

# An attribute's key and value. A tag that opens or closes a trace or an event has no key.
_Item = tuple[str | None, Any]
_MARKERS: dict[str, _Item] = {
    tag: (None, tag) for tag in ("trace>", "/trace>", "event>", "/event>")
}
_TRACE, _TRACE_END, _EVENT, _EVENT_END = _MARKERS.values()


class _NotPlain(Exception):
    pass


class PlainTraces(dict[str, _Item]):
    """Maps the text after a `<` to its item."""

    def __init__(self, date_keys: set[str]) -> None:
        self._date_keys = date_keys
        self._characters = 0

    def parse(self, text: str, line: int) -> list[Trace] | None:
        """The traces of a text that starts on `line`, between traces, and ends with one."""
        if self._characters > _REMEMBERED_CHARACTERS:
            self.clear()
            self._characters = 0
        space, *pieces = text.split("<")
        # Only messages need lines, so they are counted late.
        lines = cache(lambda: list(accumulate(p.count("\n") for p in (space, *pieces))))
        try:
            items = list(map(self.__getitem__, pieces))
            return None if space.strip(_SPACE) else list(_traces(items, lines, line))
        except _NotPlain:
            return None

    def __missing__(self, piece: str) -> _Item:
        match, size = _ATTRIBUTE.fullmatch(piece), len(piece)
        self._characters += size
        if match is None and (marker := _MARKERS.get(piece.rstrip(_SPACE))):
            return self.setdefault(piece, marker)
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
        self[piece] = pair = (key, value)
        return pair


def _traces(items: list[_Item], lines: Callable[[], list[int]], line: int) -> Iterator[Trace]:
    """The last item closes a trace. `lines` gives the line ends before each."""

    def opening_lines(first: int, last: int) -> Iterator[int]:
        yield from (line + lines()[i] for i in range(first, last) if items[i] in (_TRACE, _EVENT))

    place, count = 0, len(items)
    items.append(_EVENT_END)  # So that the search for it always ends.
    while place < count:
        if items[place] is not _TRACE:
            raise _NotPlain
        first, place = place, place + 1
        attributes: dict[Any, Any] = {}
        events: list[dict[Any, Any]] = []
        while (item := items[place]) is not _TRACE_END:
            if item is _EVENT:
                end = items.index(_EVENT_END, place)
                events.append(event := dict(items[place + 1 : end]))
                if None in event:
                    raise _NotPlain
                place = end
            else:
                attributes[item[0]] = item[1]
            place += 1
        if None in attributes or len(events) > limits.EVENTS_PER_CASE:
            raise _NotPlain
        yield Trace(attributes, events, opening_lines(first, place))
        place += 1
