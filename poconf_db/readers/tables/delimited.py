"""CSV and TSV in any usual dialect."""

import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import Any

from poconf_db.readers import limits
from poconf_db.readers.encodings import table_encoding, text_lines
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.tables.headers import HEADER_SEARCH_ROWS, clean_header, find_header
from poconf_db.readers.tables.row_blocks import Block, Table

_DELIMITERS = (",", ";", "\t", "|")
_SPELLED_DELIMITERS = {"tab": "\t", "\\t": "\t"}
_HINT = re.compile(r'"?sep=(.)"?[,;\t]*[\r\n]', re.IGNORECASE)
# Rules and row counts from database shells and SAP lists, code fences, and DOS's Ctrl-Z.
_DECORATION = re.compile(r"[\s\x1a]*|[-+=:\s]{3,}|\(\d+ rows?( affected)?\)|```\w*")
_QUOTED_TSV_CELL = re.compile(r'(^|\t)"[^\t]*"(\t|\r?$)')
_NO_VALUE = ' \t\u00a0\ufeff"-=:'
_BLOCK_CHARACTERS = 4_000_000
_FIRST_BLOCK_LINES = 500


def open_delimited(file: LogFile, reading: Reading) -> Table:
    # The limit is one for the whole process, so a higher one that the caller has set must stay.
    csv.field_size_limit(max(csv.field_size_limit(), limits.FIELD_CHARACTERS))
    text = _DelimitedText(file, reading)
    reading.detected.update(format="csv", encoding=text.encoding, delimiter=text.delimiter)
    return Table(text.header, text.blocks)


class _DelimitedText:
    def __init__(self, file: LogFile, reading: Reading) -> None:
        self._file = file
        self._reading = reading
        self.encoding = table_encoding(file, reading)
        lines = list(islice(self._lines(), 20 * HEADER_SEARCH_ROWS))
        if not any(map(str.strip, lines)):
            raise reading.error("the file is empty. Export the log again.")
        if "\x00" in lines[0]:
            raise reading.error(
                "this is not text. Logs are read from XES, CSV, TSV, Parquet and xlsx files; "
                "if it is one, name its encoding with --encoding."
            )
        candidates = [self._try(lines, each) for each in self._candidates(lines[0])]
        _, self.delimiter, self._header_lines, self._cells = max(candidates, key=lambda c: c[0])
        self.header = clean_header(self._cells or [""], reading)
        # Only a row with such a first cell can be empty, a rule or the header again.
        self._no_event_starts = {"", self.header[0].strip(_NO_VALUE)}
        self._has_warned = False

    def blocks(self) -> Iterator[Block]:
        lines = islice(self._lines(), self._header_lines, None)
        line, size = self._header_lines + 1, _FIRST_BLOCK_LINES
        while part := list(islice(lines, size)):
            text = "".join(part)
            size = 1 + min(4 * size, _BLOCK_CHARACTERS * len(part) // (len(text) + 1))
            if line > self._header_lines + 1 and (columns := self._split(part, text)):
                block = Block(range(line, line + len(part)), columns, {}, "line")
                line += len(part)
            else:
                block, line = self._parse(part, lines, line)
            if block.numbers:
                yield block

    def _split(self, lines: list[str], text: str) -> list[Any] | None:
        """The columns of lines that hold one plain row each, which is far quicker."""
        # pyarrow is slow to import, and a table of one block, such as of rules, does without it.
        from poconf_db.readers.tables.plain_lines import has_any, split_lines

        if max(map(len, lines)) > limits.FIELD_CHARACTERS:
            return None
        columns = split_lines(text, self.delimiter, len(self.header))
        if columns is None or len(columns[0]) != len(lines):
            return None
        return None if has_any(columns[0], self._no_event_starts, _NO_VALUE) else columns

    def _parse(self, part: list[str], more: Iterator[str], first_line: int) -> tuple[Block, int]:
        """The rows that start in `part`, and the number of the line after them."""
        reader = self._reader(chain(part, more), strict=True)
        width = len(self.header)
        # One flat list: a list for each row would keep the garbage collector busy.
        cells: list[str] = []
        numbers: list[int] = []
        problems: dict[int, str] = {}
        while (start := reader.line_num) < len(part):
            try:
                row = next(reader)
            except csv.Error as error:
                row = self._in_other_quoting(part[start])
                if not row or reader.line_num > start + 1:
                    raise self._malformed(error, first_line + start) from None
            if reader.line_num > start + 1:
                self._look_for_swallowed_rows(row, first_line + start)
            elif len(row) > width:
                row = self._in_other_quoting(part[start]) or row
            if len(row) != width or row[0].strip(_NO_VALUE) in self._no_event_starts:
                row = self._mended(row, problems, len(numbers))
            if row:
                cells += row
                numbers.append(first_line + start)
        columns = [list(map(str.strip, cells[index::width])) for index in range(width)]
        return Block(numbers, columns, problems, "line"), first_line + start

    def _reader(self, lines: Iterable[str], **quoting: Any) -> Any:
        return csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, **quoting)

    def _in_other_quoting(self, line: str) -> list[str]:
        """A line that breaks the usual rules for quotes, if it is a full row by other ones."""
        ways: list[tuple[str, dict[str, Any]]] = []
        if '\\"' in line:  # MySQL and Spark
            ways.append((line, {"escapechar": "\\"}))
        ways.append((re.sub(rf'" +(?={re.escape(self.delimiter)}|\s*$)', '"', line), {}))
        # TSV proper has no quoting.
        if self.delimiter == "\t" and not _QUOTED_TSV_CELL.search(line):
            ways.append((line, {"quoting": csv.QUOTE_NONE}))
        for text, quoting in ways:
            with suppress(csv.Error):
                row = next(self._reader([text], strict=True, **quoting))
                if len(row) == len(self.header):
                    return row
        return []

    def _look_for_swallowed_rows(self, row: list[str], line: int) -> None:
        """Two stray quotes turn all the rows between them into one value."""
        inner_lines = (each for cell in row for each in cell.splitlines()[1:])
        if not self._has_warned and any(
            each.count(self.delimiter) == len(self.header) - 1 and re.search(r"\d[-./:]\d", each)
            for each in inner_lines
        ):
            self._has_warned = True
            self._reading.notices.append(
                f"A quoted value that starts in line {line} runs over lines that look like "
                "events. If they are, remove the stray quote and ingest again."
            )

    def _mended(self, row: list[str], problems: dict[int, str], index: int) -> list[str]:
        """The row at the header's width, or nothing if it holds no event."""
        width = len(self.header)
        # Files that were joined repeat their header, and their byte-order mark.
        is_header = [cell.strip('\ufeff"') for cell in row] == self._cells
        if is_header or _DECORATION.fullmatch("".join(row).strip()):
            return []
        if any(map(str.strip, row[width:])):
            problems[index] = (
                f"the row has {len(row)} values and the header {width}, so a value that holds "
                f"{self.delimiter!r} may lack its quotes"
            )
        return row[:width] + [""] * (width - len(row))

    def _candidates(self, first_line: str) -> tuple[str, ...]:
        if (asked := self._reading.options.delimiter) is not None:
            asked = _SPELLED_DELIMITERS.get(asked.lower(), asked)
            if len(asked) != 1 or asked in '"\r\n':
                raise self._reading.error(
                    f"cannot split by --delimiter {quoted(asked)}. Give one character, or 'tab'."
                )
            return (asked,)
        hint = _HINT.match(first_line)
        if hint and hint[1] not in '"\r':
            return (hint[1],)
        return tuple(dict.fromkeys([*self._reading.recalled("delimiter"), *_DELIMITERS]))

    def _try(self, lines: list[str], delimiter: str) -> tuple[tuple[int, int], str, int, list[str]]:
        """How well a delimiter fits, the lines up to the header's end, and the header."""
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        rows, ends = [], []
        try:
            for row in islice(filter(any, reader), HEADER_SEARCH_ROWS):
                rows.append(row)
                ends.append(reader.line_num)
        except csv.Error as error:
            if not rows:
                raise self._malformed(error, reader.line_num) from None
        if not rows:
            return (0, 0), delimiter, 0, []
        index, score = find_header([row[: limits.COLUMNS] for row in rows], self._reading)
        return (score, len(rows[index])), delimiter, ends[index], rows[index]

    def _lines(self) -> Iterator[str]:
        return text_lines(self._file, self.encoding, self._reading)

    def _malformed(self, error: csv.Error, line: int) -> Exception:
        if "field limit" in str(error):
            problem = (
                f"a value is longer than the limit of {limits.FIELD_CHARACTERS:,} characters. "
                "Shorten it, or close its quote."
            )
        else:
            problem = (
                f"a quote is not closed where its value ends ({error}). Close it, and write a "
                'quote inside a quoted value as "".'
            )
        return self._reading.error(problem, f"line {line}")
