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
from poconf_db.readers.tables import Block, Table, rows_per_block

_DELIMITERS = (",", ";", "\t", "|")
_SPELLED_DELIMITERS = {"tab": "\t", "\\t": "\t"}
_HINT = re.compile(r'"?sep=(.)"?[,;\t]*[\r\n]', re.IGNORECASE)
_BLOCK_CHARACTERS = 4_000_000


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
        self._characters_read = 0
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
        self.header = clean_header(self._cells, reading)

    def blocks(self) -> Iterator[Block]:
        skipped, most = self._header_lines, rows_per_block(len(self.header))
        reader = csv.reader(
            islice(self._lines(), skipped, None),
            delimiter=self.delimiter,
            skipinitialspace=True,
            strict=True,
        )
        line = skipped + 1
        while True:
            rows, numbers = [], []
            full = self._characters_read + _BLOCK_CHARACTERS
            try:
                for row in islice(reader, most):
                    rows.append(row)
                    numbers.append(line)
                    line = skipped + reader.line_num + 1
                    if self._characters_read > full:
                        break
            except csv.Error as error:
                raise self._malformed(error, line) from None
            if not rows:
                return
            if block := self._to_block(rows, numbers):
                yield block

    def _to_block(self, rows: list[list[str]], numbers: list[int]) -> Block | None:
        width = len(self.header)
        if set(map(len, rows)) == {width}:
            columns = list(zip(*rows, strict=True))
            if self._cells[-1] not in columns[-1] and any(all(map(str.strip, c)) for c in columns):
                return Block(numbers, columns, {})
        kept: list[list[str]] = []
        kept_numbers, problems = [], {}
        for row, number in zip(rows, numbers, strict=True):
            # Files that were joined repeat their header, and DOS ended a file with Ctrl-Z.
            if not "".join(row).strip().strip("\x1a") or row == self._cells:
                continue
            if any(map(str.strip, row[width:])):
                problems[len(kept)] = (
                    f"the row has {len(row)} values and the header {width}, so a value that "
                    f"holds {self.delimiter!r} may lack its quotes"
                )
            kept.append(row[:width] + [""] * (width - len(row)))
            kept_numbers.append(number)
        return Block(kept_numbers, list(zip(*kept, strict=True)), problems) if kept else None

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
            self._characters_read += len(text)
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
