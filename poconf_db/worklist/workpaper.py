"""Writes the exceptions of an analysis as a file to put on record, and to review them in."""

import shlex
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from importlib.metadata import version
from itertools import repeat
from typing import Any, BinaryIO

from sqlalchemy import Connection

from poconf_db.options import flag_of
from poconf_db.readers.tables.headers import plain_name
from poconf_db.report.table_files import write_csv
from poconf_db.report.workbook_files import Book, new_book, refuse_too_many
from poconf_db.store.analyses.records import command_of
from poconf_db.store.results import exceptions as stored
from poconf_db.store.results.relations import column_types
from poconf_db.worklist import row_keys
from poconf_db.worklist.reviewing import REVIEWS

_COUNTS = ("total", "violated", "depends", "unknown", "new", "open", "accepted", "confirmed")


def write_workpaper(
    connection: Connection, analysis: Mapping[str, Any], file: BinaryIO, ending: str
) -> int:
    """`analysis` is its row of `poconf.analyses`. Returns the number of exceptions.

    A CSV file has the list alone.
    """
    analysis_id = analysis["analysis_id"]
    totals = stored.read_totals(connection, analysis_id)
    count = sum(check.total for check in totals)
    attributes = stored.read_attribute_names(connection, analysis_id)
    columns = _columns(list(column_types(connection, "exceptions")), attributes)
    rows = _rows(connection, analysis_id, attributes)
    if ending == ".csv":
        write_csv(file, columns, rows)
        return count
    refuse_too_many(count, len(columns))
    with new_book(file) as book:
        # The first two columns, the analysis and the log, are on the other sheet.
        columns, rows = columns[2:], (row[2:] for row in rows)
        sheet = book.add_table("Exceptions", columns, rows, entries=("review", "note"))
        place = columns.index("review")
        choices = {"validate": "list", "source": list(REVIEWS)}
        sheet.data_validation(1, place, max(count, 1), place, choices)
        _add_cover(book, connection, analysis, totals)
    return count


def _columns(own: Sequence[str], attributes: Sequence[str]) -> list[str]:
    """An attribute must not pass for a column that is read back."""
    taken = set(map(plain_name, [*own, row_keys.COLUMN]))
    headers = (f"attribute:{name}" if plain_name(name) in taken else name for name in attributes)
    return [*own, *headers, row_keys.COLUMN]


def _rows(connection: Connection, analysis_id: int, names: Sequence[str]) -> Iterator[list[Any]]:
    for row in stored.stream_workpaper_rows(connection, analysis_id):
        *own, attributes, review_id, events_hash = list(row)
        key = row_keys.RowKey(
            *(row.log_name, row.case_id, row.check_name, analysis_id, events_hash),
            *(review_id, row.review, row_keys.fingerprint(row.note)),
        )
        yield [*own, *map(attributes.get, names), str(key)]


def _add_cover(
    book: Book, connection: Connection, analysis: Mapping[str, Any], totals: Sequence[Any]
) -> None:
    analysis_id, settings = analysis["analysis_id"], analysis["settings"]
    log = stored.read_log_size(connection, analysis_id)
    sums = [sum(getattr(check, name) for check in totals) for name in _COUNTS]
    how = shlex.join(["poconf-db", "review", analysis["log_name"], "--from", "FILE"])
    sections: list[list[Sequence[Any]]] = [
        [
            ("Workpaper", f"Fill in review and note on the other sheet, then run: {how}"),
            ("Log", analysis["log_name"]),
            ("Period", f"{log.first_day} to {log.last_day}" if log.first_day else "no timestamps"),
            ("Cases in the log", log.case_count),
            ("Events in the log", log.event_count),
            ("Scope", settings.get("where") or "all cases"),
            ("Cases analysed", analysis["case_count"]),
            ("Analysis", analysis_id),
            ("Name", analysis["model_name"]),
            ("Command", shlex.join(command_of(connection, analysis_id))),
            ("Evidence on order", analysis["order_evidence"]),
            ("Resolved since the analysis before", analysis["resolved_exception_count"]),
            ("Finished (UTC)", f"{analysis['finished_at'].astimezone(UTC):%Y-%m-%d %H:%M}"),
            ("Written (UTC)", f"{datetime.now(UTC):%Y-%m-%d %H:%M}"),
            ("Version", f"poconf-db {version('poconf-db')}"),
        ],
        [
            ("Exceptions", *_COUNTS),
            *((check.check_name, *(getattr(check, name) for name in _COUNTS)) for check in totals),
            ("All checks", *sums),
        ],
        [("Check", "What it asks"), *((check.check_name, check.description) for check in totals)],
        [
            ("Setting", "Value"),
            *(
                (flag_of(name), value)
                for name, value in sorted(settings.items())
                if name != "rules"
            ),
        ],
    ]
    sheet = book.workbook.add_worksheet("About")
    sheet.set_column(0, 0, 36)
    sheet.set_column(1, len(_COUNTS), 12, book.workbook.add_format({"align": "left"}))
    number = 0
    for section in sections:
        for place, row in enumerate(section):
            book.write_row(sheet, number + place, row, repeat(None if place else book.bold))
        number += len(section) + 1
