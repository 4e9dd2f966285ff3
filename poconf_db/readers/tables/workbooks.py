"""Excel workbooks (xlsx)."""

import re
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import IO, Any, NamedTuple

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from poconf_db.errors import InputError
from poconf_db.readers import limits
from poconf_db.readers.files import LogFile
from poconf_db.readers.reading import Reading, listed, quoted
from poconf_db.readers.tables.headers import (
    HEADER_SEARCH_ROWS,
    ROLE_COUNT,
    clean_header,
    find_header,
)
from poconf_db.readers.tables.row_blocks import EXACT_FLOATS, Block, Table, rows_per_block

_FILLED_CELL = re.compile(rb"""\sr=["']([A-Za-z]+)(\d+)["'][^>/]*>""")


class _Candidate(NamedTuple):
    score: int
    sheet: CalamineSheet
    header_row: int
    header: list[Any]


def open_workbook(file: LogFile, stream: IO[bytes], reading: Reading) -> Table:
    try:
        _check_size(file, stream, reading)
        stream.seek(0)
        _, sheet, header_row, cells = _choose_sheet(CalamineWorkbook.from_filelike(stream), reading)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine's Rust code is no Exception.
        raise reading.error(
            f"cannot read it as an xlsx workbook: {error}. Save it again, as xlsx or CSV."
        ) from None
    reading.detected.update(format="xlsx", sheet=sheet.name)

    def blocks() -> Iterator[Block]:
        rows = (
            (number, row) for number, row in _rows(sheet) if number > header_row and row != cells
        )
        while part := list(islice(rows, rows_per_block(len(cells)))):
            numbers, values = zip(*part, strict=True)
            columns = [list(map(_cell, column)) for column in zip(*values, strict=True)]
            yield Block(numbers, columns, {})

    return Table(clean_header(list(map(_cell, cells)), reading), blocks)


def _cell(value: Any) -> Any:
    """A workbook has no integers of its own, and keeps 15 digits."""
    if type(value) is float and value.is_integer() and abs(value) < EXACT_FLOATS:
        return int(value)
    return value.strip() if type(value) is str else value


def _rows(sheet: CalamineSheet) -> Iterator[tuple[int, list[Any]]]:
    """The rows that are not empty, with the numbers that Excel shows."""
    for number, row in enumerate(sheet.iter_rows() if sheet.height else (), 1):
        if any(_cell(cell) != "" for cell in row):
            yield number, row


def _choose_sheet(workbook: CalamineWorkbook, reading: Reading) -> _Candidate:
    names = [each.name for each in workbook.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    if (asked := reading.options.sheet) is not None:
        if asked not in names:
            raise reading.error(f"--sheet {quoted(asked)} is none of the sheets {listed(names)}.")
        names = [asked]
    elif (earlier := next((s for s in reading.recalled("sheet") if s in names), None)) is not None:
        names.sort(key=lambda name: name != earlier)
    best = None
    logs: list[str] = []
    for name in names:
        sheet = workbook.get_sheet_by_name(name)
        if first := list(islice(_rows(sheet), HEADER_SEARCH_ROWS)):
            index, score = find_header([row for _, row in first], reading)
            if score == ROLE_COUNT and index + 1 < len(first):
                if name in reading.recalled("sheet") and not logs:
                    return _Candidate(score, sheet, *first[index])
                logs.append(name)
                score += 1
            if best is None or score > best.score:
                best = _Candidate(score, sheet, *first[index])
    if len(logs) > 1:
        raise reading.error(
            f"the sheets {listed(logs)} all hold events. Choose one with --sheet; --append adds "
            "another."
        )
    if best is None:
        raise reading.error("there are no filled cells. Export the log again.")
    return best


def _check_size(file: LogFile, stream: IO[bytes], reading: Reading) -> None:
    """calamine reserves memory for the whole rectangle around a sheet's filled cells."""
    archive = zipfile.ZipFile(stream)
    size = sum(member.file_size for member in archive.infolist())
    file.check_unpacked_size(size, limits.WORKBOOK_BYTES)
    if "xl/workbook.xml" not in archive.namelist():
        raise ValueError("it is in another spreadsheet format")
    for name in archive.namelist():
        height, letters, rest = 0, {b"A"}, b""
        with archive.open(name) as part:
            while "sheet" in name.lower() and (block := part.read(1 << 20)):
                if cells := _FILLED_CELL.findall(rest + block):
                    columns, rows = zip(*cells, strict=True)
                    height = max(height, *map(int, set(rows)))
                    letters.update(columns)
                rest = block[-200:]
        width = max(map(_column_number, letters))
        if height * width > limits.SHEET_CELLS:
            raise reading.error(
                f"a sheet spans {height:,} rows and {width:,} columns, more than the limit of "
                f"{limits.SHEET_CELLS:,} cells. Delete stray cells, or save it as CSV."
            )


def _column_number(letters: bytes) -> int:
    digits = reversed(letters[:8].upper())
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(digits))
