"""CSV and TSV in any usual dialect."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain, islice

from poconf_db.readers import limits
from poconf_db.readers.columns import HEADER_SEARCH_ROWS, clean_header, find_header
from poconf_db.readers.encodings import table_encoding, text_blocks
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import Reading, quoted
from poconf_db.readers.tables import Block, Table

_DELIMITERS = (",", ";", "\t", "|")
_SPELLED_DELIMITERS = {"tab": "\t", "\\t": "\t"}
_HINT = re.compile(r'"?sep=(.)"?[,;\t]*[\r\n]', re.IGNORECASE)
_BLOCK_CHARACTERS = 500_000
_FIRST_BLOCK_LINES = 500


def open_delimited(file: LogFile, reading: Reading) -> Table:
    # The limit is one for the whole process, so a higher one that the caller has set must stay.
    csv.field_size_limit(max(csv.field_size_limit(), limits.FIELD_CHARACTERS))
    text = _DelimitedText(file, reading)
    reading.detected.update(format="csv", encoding=text.encoding, delimiter=text.delimiter)
    return Table(text.header, text.blocks, "line", is_padded=True)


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

    def blocks(self) -> Iterator[Block]:
        lines = islice(self._lines(), self._header_lines, None)
        line, size = self._header_lines + 1, _FIRST_BLOCK_LINES
        while part := list(islice(lines, size)):
            text = "".join(part)
            size = 1 + min(2 * size, _BLOCK_CHARACTERS * len(part) // (len(text) + 1))
            if columns := self._split(part, text):
                block, line = Block(range(line, line + len(part)), columns, {}), line + len(part)
            else:
                block, line = self._parse(chain(part, lines), line, len(part))
            if block.numbers:
                yield block

    def _split(self, lines: list[str], text: str) -> list[list[str]] | None:
        """The columns of lines that hold one full row each and no quotes, which is far quicker."""
        delimiter, width = self.delimiter, len(self.header)
        if '"' in text or delimiter == " " or max(map(len, lines)) > limits.FIELD_CHARACTERS:
            return None
        if "\r" in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n")
        cells = text.replace("\n", f"{delimiter}\n{delimiter}").split(delimiter)[:-1]
        *columns, ends = (cells[index :: width + 1] for index in range(width + 1))
        if len(cells) != len(lines) * (width + 1) or ends.count("\n") != len(lines):
            return None
        return columns if {"", self.header[0]}.isdisjoint(map(str.strip, columns[0])) else None

    def _parse(self, lines: Iterator[str], first_line: int, count: int) -> tuple[Block, int]:
        """The rows that start within `count` lines, and the number of the line after them."""
        reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True)
        width, line = len(self.header), first_line
        # One flat list: a list for each row would keep the garbage collector busy.
        cells: list[str] = []
        numbers: list[int] = []
        problems: dict[int, str] = {}
        try:
            for row in reader:
                if len(row) != width or not row[0].strip() or row == self._cells:
                    row = self._mended(row, problems, len(numbers))
                if row:
                    cells += row
                    numbers.append(line)
                line = first_line + reader.line_num
                if line >= first_line + count:
                    break
        except csv.Error as error:
            raise self._malformed(error, line) from None
        return Block(numbers, [cells[index::width] for index in range(width)], problems), line

    def _mended(self, row: list[str], problems: dict[int, str], index: int) -> list[str]:
        """The row at the header's width, or nothing if it holds no event."""
        width = len(self.header)
        # Files that were joined repeat their header, and DOS ended a file with Ctrl-Z.
        if not "".join(row).strip().strip("\x1a") or row == self._cells:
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
        return (hint[1],) if hint and hint[1] not in '"\r' else _DELIMITERS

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
        index, score = find_header([row[: limits.COLUMNS] for row in rows], self._reading.options)
        return (score, len(rows[index])), delimiter, ends[index], rows[index]

    def _lines(self) -> Iterator[str]:
        return chain.from_iterable(self._whole_lines())

    def _whole_lines(self) -> Iterator[list[str]]:
        rest, count = "", 0
        for text in text_blocks(self._file, self.encoding, self._reading):
            lines = io.StringIO(rest + text, newline="").readlines()
            # The last line may go on in the next block, if only with the LF of a CRLF.
            rest = lines.pop() if lines else ""
            count += len(lines)
            yield lines
            if len(rest) > limits.LINE_CHARACTERS:
                raise self._reading.error(
                    f"the line is longer than the limit of {limits.LINE_CHARACTERS:,} "
                    "characters. Check that this is a table with one event a line.",
                    f"line {count + 1}",
                )
        yield [rest]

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
