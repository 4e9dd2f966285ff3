"""Writes rows as an Excel workbook, as they come. Text stays text, and no cell is a formula."""

import json
import logging
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, date, datetime
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

from xlsxwriter import Workbook

from poconf_db.errors import InputError
from poconf_db.report.wording import counted

MOST_ROWS = 1_048_575  # Below the header.
_MOST_COLUMNS = 16_384
# A cell holds 32,767 UTF-16 units.
_MOST_UNITS = 32_767
_EXACT_NUMBERS = 10**15
_WIDTHS = {"detail": 50, "note": 40, "check_name": 28, "activities": 50, "alignment": 50}

logger = logging.getLogger("poconf_db")


def refuse_too_many(row_count: int, column_count: int) -> None:
    for count, most, noun in (row_count, MOST_ROWS, "row"), (column_count, _MOST_COLUMNS, "column"):
        if count > most:
            raise InputError(
                f"The table has {counted(count, noun)}, and a sheet holds {most:,}. Give -o a "
                "name ending in .csv, or analyse fewer cases with --where."
            )


class Book:
    """Each sheet is written from the top down, and holds one row in memory."""

    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.cut_count = 0
        self.bold = workbook.add_format({"bold": True})
        self._day = workbook.add_format({"num_format": "yyyy-mm-dd"})
        self._time = workbook.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})
        # What is typed into such a cell stays text too.
        self._entry = workbook.add_format({"num_format": "@", "bg_color": "#FFF8DC"})

    def add_table(
        self,
        name: str,
        columns: Sequence[str],
        rows: Iterable[Sequence[Any]],
        *,
        entries: Sequence[str] = (),
    ) -> Any:
        """A sheet with a frozen header and filters. The columns in `entries` are for typing in."""
        sheet = self.workbook.add_worksheet(name)
        styles = [self._entry if column in entries else None for column in columns]
        for place, column in enumerate(columns):
            width = _WIDTHS.get(column, 19 if column.endswith("_at") else max(len(column) + 4, 12))
            sheet.set_column(place, place, min(width, 50), styles[place])
        sheet.freeze_panes(1, 0)
        self.write_row(sheet, 0, columns, [self.bold] * len(columns))
        number = 0
        for number, row in enumerate(rows, 1):
            self.write_row(sheet, number, row, styles)
        sheet.autofilter(0, 0, number, len(columns) - 1)
        return sheet

    def write_row(self, sheet: Any, row: int, values: Iterable[Any], styles: Iterable[Any]) -> None:
        for column, (value, style) in enumerate(zip(values, styles, strict=False)):
            kind = type(value)
            if value is None:
                continue
            if kind is str:
                sheet.write_string(row, column, self._fitting(value), style)
            elif kind is bool:
                sheet.write_boolean(row, column, value)
            elif kind in (int, float) and abs(value) < _EXACT_NUMBERS:
                sheet.write_number(row, column, value, style)
            elif not isinstance(value, date):
                text = json.dumps(value, ensure_ascii=False)
                sheet.write_string(row, column, self._fitting(text))
            elif value.year <= 1900:  # A spreadsheet's dates are sound from March 1900.
                sheet.write_string(row, column, value.isoformat())
            elif kind is datetime:
                sheet.write_datetime(row, column, _in_utc(value), self._time)
            else:
                sheet.write_datetime(row, column, value, self._day)

    def _fitting(self, text: str) -> str:
        if 2 * len(text) <= _MOST_UNITS or len(units := text.encode("utf-16-le")) < 2 * _MOST_UNITS:
            return text
        self.cut_count += 1
        return units[: 2 * _MOST_UNITS - 2].decode("utf-16-le", errors="ignore") + "…"


@contextmanager
def new_book(file: BinaryIO) -> Iterator[Book]:
    with TemporaryDirectory() as folder:
        options = {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
        with Workbook(file, options) as workbook:
            yield (book := Book(workbook))
    if book.cut_count:
        logger.warning(
            f"Cut {counted(book.cut_count, 'cell')} at the limit of {_MOST_UNITS:,} characters, "
            "and marked the cut with '…'. A .csv file holds the whole text."
        )


def _in_utc(time: Any) -> datetime:
    return time.astimezone(UTC).replace(tzinfo=None)
