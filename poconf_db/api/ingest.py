"""Stores an event log."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from poconf_db.api.database import Database, engine_of
from poconf_db.errors import InputError
from poconf_db.options import names

if TYPE_CHECKING:
    from pandas import DataFrame

_LONGEST_NAME = 200
_Path = str | os.PathLike[str]


@dataclass(frozen=True, kw_only=True)
class IngestResult:
    """The log after an ingest, what the ingest added, and how it read its source."""

    log_name: str
    case_count: int
    event_count: int
    added_case_count: int
    added_event_count: int
    skipped_count: int
    detected: dict[str, Any]
    # The events that the log held already. They were added again, unless `skip_known` was set.
    known_count: int = 0
    # The events that equal an earlier row. They were added, unless `drop_duplicates` was set.
    duplicate_count: int = 0
    # The stored cases that `replace_cases` replaced, and the events that they had.
    replaced_case_count: int = 0
    replaced_event_count: int = 0


def ingest(
    source: _Path | Sequence[_Path] | DataFrame | None = None,
    *,
    log: str | None = None,
    query: str | None = None,
    case: str | None = None,
    activity: str | None = None,
    timestamp: str | None = None,
    start: str | None = None,
    lifecycle_column: str | None = None,
    order_by: str | None = None,
    time_format: str | Sequence[str] | None = None,
    day_first: bool | None = None,
    timezone: str | None = None,
    timezone_column: str | None = None,
    no_time: str | Sequence[str] | None = None,
    wide: bool = False,
    case_list: bool = False,
    case_table: _Path | DataFrame | None = None,
    drop_duplicates: bool = False,
    encoding: str | None = None,
    delimiter: str | None = None,
    sheet: str | None = None,
    append: bool = False,
    replace: bool = False,
    skip_invalid: bool = False,
    skip_known: bool = False,
    replace_cases: bool = False,
    database: Database | str | None = None,
) -> IngestResult:
    """Stores a file, a list of files, a DataFrame or the rows of a `query` as the log named `log`.

    The name defaults to the first file's. `case`, `activity`, `timestamp`, `start`,
    `lifecycle_column` and `order_by` name columns, or attributes of an XES log. What is not given
    is detected, or in an append is read as the log was; `day_first=False` puts the month first.
    `skip_known` leaves out the events that the log holds already, and `replace_cases` puts each
    case in place of the stored one. Bad input raises `InputError` and stores nothing.
    """
    from poconf_db.ingestion.sources import open_source
    from poconf_db.ingestion.storing import store_log
    from poconf_db.readers.reading import ReadOptions
    from poconf_db.timezones import parse_timezone

    has_events = source is not None or query is not None
    has_only_cases = not has_events and case_table is not None and append and log is not None
    if (source is None) == (query is None) and not has_only_cases:
        raise InputError("Give either a log file or --query.")
    if append and replace:
        raise InputError("Pass either --append or --replace, not both.")
    if skip_known and not append:
        raise InputError("--skip-known compares with the log so far, so pass --append with it.")
    if replace_cases and (skip_known or not append):
        raise InputError("Pass --replace-cases with --append, and without --skip-known.")
    if wide and (timestamp or start):
        raise InputError("With --wide each time column is a step. Name them with --activity A+B+C.")
    name = _log_name(log, source)
    options = ReadOptions(
        case=case,
        activity=activity,
        timestamp=timestamp,
        start=start,
        lifecycle=lifecycle_column,
        order_by=order_by,
        timezone_column=timezone_column,
        time_formats=tuple(names("--time-format", time_format)),
        no_time=tuple(map(str.strip, names("--no-time", no_time))),
        day_first=day_first,
        timezone=None if timezone is None else parse_timezone(timezone),
        encoding=encoding,
        delimiter=delimiter,
        sheet=sheet,
        skip_invalid=skip_invalid,
        skip_known=skip_known,
        wide=wide,
        case_list=case_list,
        drop_duplicates=drop_duplicates,
        replace_cases=replace_cases,
    )
    with ExitStack() as stack:
        events = stack.enter_context(open_source(source, query)) if has_events else None
        cases = None if case_table is None else stack.enter_context(open_source(case_table))
        engine = stack.enter_context(engine_of(database))
        load, reading = store_log(
            engine, name, events, cases, options, append=append, replace=replace
        )
    return IngestResult(
        log_name=name,
        case_count=load.case_count,
        event_count=load.event_count,
        added_case_count=load.case_count - load.earlier_case_count,
        added_event_count=load.added_count,
        skipped_count=reading.skipped_count + reading.timeless_count,
        detected=reading.detected,
        known_count=load.known_count,
        duplicate_count=load.duplicate_count,
        replaced_case_count=load.replaced_case_count,
        replaced_event_count=load.replaced_event_count,
    )


def _log_name(log: str | None, source: object) -> str:
    from poconf_db.readers.files import default_log_name
    from poconf_db.readers.reading import name_problem, quoted

    if log is None:
        source = source[0] if isinstance(source, list | tuple) and source else source
        if not isinstance(source, str | os.PathLike):
            raise InputError("A log from a query or a DataFrame needs a name. Give it with --log.")
        log = default_log_name(Path(source)) or "log"
    if name_problem("name", log) or len(log) > _LONGEST_NAME:
        raise InputError(
            f"Cannot name a log {quoted(log)}. Give --log 1 to {_LONGEST_NAME} characters."
        )
    return log
