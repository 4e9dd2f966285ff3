"""Streams the traces of an XES document."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple
from xml.parsers import expat

from poconf_db.readers import limits
from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.xes.elements import Attributes, Trace, is_iso_date, typed_value
from poconf_db.readers.xes.plain import TRACE_END, PlainTraces

_TRUNCATED = {
    expat.errors.codes[message]
    for message in (expat.errors.XML_ERROR_NO_ELEMENTS, expat.errors.XML_ERROR_UNCLOSED_TOKEN)
}


class Date(NamedTuple):
    line: int
    key: str
    text: str


class XesParser:
    """Keeps the open elements on a stack, and hands over each trace when it ends."""

    def __init__(self, reading: Reading) -> None:
        self.log_attributes: Attributes = {}
        self.defaults: dict[str, Attributes] = {"trace": {}, "event": {}}
        self.date_keys: set[str] = set()
        # Dates inside traces that are not in ISO 8601, for the caller to judge and clear.
        self.odd_dates: list[Date] = []
        self._plain: PlainTraces | None = PlainTraces(self.date_keys)
        # Bytes given to expat, and where in them the last trace ended.
        self._fed = 0
        self._trace_end = -1
        self._unfed_lines = 0
        self._lines: list[int] = []
        self._reading = reading
        self._traces: list[Trace] = []
        self._trace: Trace | None = None
        # Each open element: where its children go (made when the first comes), and its own place.
        self._stack: list[list[Any]] = []
        self._parser = expat.ParserCreate("utf-8")
        self._parser.StartElementHandler = self._start_log
        self._parser.EndElementHandler = self._end
        self._parser.EntityDeclHandler = self._refuse_entity
        self._parser.StartDoctypeDeclHandler = self._check_doctype

    def parse(self, blocks: Iterable[str]) -> Iterator[list[Trace]]:
        rest = ""
        for block in blocks:
            text = rest + block if self._fed else block.lstrip()
            cut = text.rfind(TRACE_END) + len(TRACE_END) if TRACE_END in text else len(text)
            text, rest = text[:cut], text[cut:]
            if self._trace_end != self._fed:
                # The short cut can start only between traces.
                first, end, text = text.partition(TRACE_END)
                self._feed(first + end)
            if not self._take_short_cut(text):
                self._feed(text)
            if self._fed - self._parser.CurrentByteIndex > limits.LINE_CHARACTERS:
                raise self._too_long()
            traces, self._traces = self._traces, []
            yield traces
        self._feed(rest, is_last=True)
        yield self._traces

    @property
    def _line(self) -> int:
        return self._parser.CurrentLineNumber + self._unfed_lines

    def _take_short_cut(self, text: str) -> bool:
        if self._plain is None or self._trace_end != self._fed or not text.endswith(TRACE_END):
            return False
        # Lines are counted by LF, so old Mac line ends go the long way.
        if "\r" in text and "\n" not in text:
            return False
        traces = self._plain.parse(text, self._line)
        if traces is None:
            return False
        self._traces += traces
        # expat gets white space for the last line, to keep its count of columns.
        earlier_lines, line_end, last_line = text.rpartition("\n")
        self._feed(line_end + " " * len(last_line))
        self._unfed_lines += earlier_lines.count("\n")
        self._trace_end = self._fed
        return True

    def _feed(self, text: str, *, is_last: bool = False) -> None:
        data = text.encode(errors="replace")
        self._fed += len(data)
        try:
            self._parser.Parse(data, is_last)
        except expat.ExpatError as error:
            is_cut = error.code in _TRUNCATED
            raise self._reading.error(
                "the file ends before the log does. Copy or export it again."
                if is_cut
                else f"malformed XML ({expat.ErrorString(error.code)}). Correct the file.",
                f"line {error.lineno + self._unfed_lines}, column {error.offset + 1}",
            ) from None

    def _start_log(self, tag: str, _: dict[str, str]) -> None:
        if tag.rpartition(":")[2] != "log":
            raise self._error(
                f"this XML file starts with {quoted(tag)}, and an XES log with 'log'. "
                "Export the log as XES or CSV."
            )
        self._stack.append([self.log_attributes])
        self._parser.StartElementHandler = self._start

    def _start(self, tag: str, fields: dict[str, str]) -> None:
        stack = self._stack
        if len(stack) > limits.NESTING_DEPTH:
            raise self._error(
                f"elements are nested deeper than the limit of {limits.NESTING_DEPTH}. "
                "Flatten the attributes."
            )
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        key = fields.get("key")
        if key is None or tag in ("trace", "event"):
            stack.append([self._open(tag, fields)])
            return
        value: Any = fields.get("value", "")
        if len(value) > limits.FIELD_CHARACTERS:
            raise self._too_long()
        if tag == "date" and self._trace is not None:
            self.date_keys.add(key)
            if not is_iso_date(value):
                self.odd_dates.append(Date(self._line, key, value))
        elif tag != "string":
            value = typed_value(tag, value)
        siblings = stack[-1][0]
        if siblings is None:
            siblings = self._make_room(stack[-1])
        if type(siblings) is list:
            siblings.append({})
            siblings = siblings[-1]
        siblings[key] = value
        stack.append([value if tag in ("list", "container") else None, siblings, key])

    def _end(self, _: str) -> None:
        self._stack.pop()
        if self._trace is not None and len(self._stack) == 1:
            self._traces.append(self._trace)
            self._trace = None
            self._trace_end = self._parser.CurrentByteIndex + len(TRACE_END)

    def _open(self, tag: str, fields: dict[str, str]) -> Any:
        """Where the attributes inside an element go that is no attribute itself."""
        depth, line, trace = len(self._stack), self._line, self._trace
        attributes: Attributes = {}
        if tag == "event" and depth == 2 and trace is not None:
            trace.events.append(attributes)
            self._lines.append(line)
            if len(trace.events) > limits.EVENTS_PER_CASE:
                raise self._error(
                    f"the trace has more events than the limit of {limits.EVENTS_PER_CASE:,}. "
                    "Split it."
                )
        elif tag == "trace" and depth == 1:
            self._lines = [line]
            self._trace = Trace(attributes, [], self._lines)
        elif tag == "event":
            self._reading.reject(f"line {line}", "the event is not directly inside a trace")
        elif tag == "trace":
            raise self._error("the trace is not directly inside the log. Correct the file.")
        elif tag == "global" and depth == 1:
            return self.defaults.get(fields.get("scope", "event"), attributes)
        elif tag == "values" and type(self._stack[-1][0]) is list:
            return self._stack[-1][0]
        return attributes

    def _make_room(self, element: list[Any]) -> Attributes:
        _, siblings, key = element
        element[0] = {}
        siblings[key] = {"value": siblings[key], "children": element[0]}
        return element[0]

    def _check_doctype(self, _: str, system_id: str | None, *__: Any) -> None:
        # A DTD can change what plain text means.
        self._plain = None
        # With an outside DTD, expat would silently drop the entities that it does not know.
        if system_id:
            self._refuse_entity()

    def _refuse_entity(self, *_: Any) -> None:
        raise self._error("XML entities are never expanded or fetched. Remove the DOCTYPE.")

    def _too_long(self) -> Exception:
        return self._error(
            f"a value is longer than the limit of {limits.FIELD_CHARACTERS:,} characters. "
            "Shorten it."
        )

    def _error(self, problem: str) -> Exception:
        return self._reading.error(problem, f"line {self._line}")
