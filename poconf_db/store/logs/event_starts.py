"""Streams the starts that a log's events hold as attributes."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC
from itertools import compress
from typing import Any, NamedTuple

import numpy as np
from sqlalchemy import (
    BigInteger,
    Column,
    Connection,
    DateTime,
    Integer,
    MetaData,
    Table,
    select,
    text,
)

from poconf_db.readers.start_columns import (
    StartColumn,
    StartReader,
    guess_start_column,
    start_column,
)
from poconf_db.readers.times.zones import offsets_at
from poconf_db.store.database.queries import run
from poconf_db.store.database.wire import copy_columns
from poconf_db.store.logs.loads import on_table
from poconf_db.store.tables import log, log_event, log_load

_EVENTS_PER_PART = 20_000
_SAMPLE_EVENTS = 1_000
# The start of each event that has one in an attribute.
_event_starts = Table(
    "event_starts",
    MetaData(),
    Column("position", BigInteger),
    Column("started_at", DateTime(timezone=True)),
    Column("utc_offset", Integer),
    prefixes=["TEMPORARY"],
    postgresql_on_commit="DROP",
)

# For each way to read starts, the first and last positions of the loads that it may apply to.
StartColumns = Mapping[StartColumn, Sequence[tuple[int, int]]]


class Starts(NamedTuple):
    positions: np.ndarray
    instants: np.ndarray
    utc_offsets: np.ndarray
    # The values of the events whose start is filled, and is no time.
    unread: list[str]


def find_start_columns(connection: Connection, log_id: int, load_count: int) -> StartColumns:
    loads = connection.execute(
        select(log_load.c.load_no, log_load.c.details, log.c.last_position)
        .join(log, log.c.log_id == log_load.c.log_id)
        .where(log.c.log_id == log_id)
        .order_by(log_load.c.load_no)
    ).all()
    # The loads of schema 0001 come first. They did not record their positions, and share a range.
    ends = (load.details["positions"][0] - 1 for load in loads if "positions" in load.details)
    unrecorded = 1, next(ends, loads[0].last_position if loads else 0)
    samples: list[list[Any]] = []
    columns: dict[StartColumn, list[tuple[int, int]]] = {}
    for _, details, _ in loads[:load_count]:
        if "positions" in details:
            found, (first, last) = [start_column(details)], details["positions"]
        else:
            samples = samples or _samples(connection, log_id, unrecorded[1])
            found = [guess_start_column(details, sample) for sample in samples]
            first, last = unrecorded
        for column in filter(None, found):
            ranges = columns.setdefault(column, [])
            if not ranges or ranges[-1][1] < first - 1:
                ranges.append((first, last))
            else:
                ranges[-1] = ranges[-1][0], last
    return columns


def read_starts(
    connection: Connection, log_id: int, columns: StartColumns, table: str = log_event.fullname
) -> Iterator[Starts]:
    if not columns:
        return
    keys = sorted({key for column in columns for key in (*column.keys, column.zone_key or "")})
    readers = [(StartReader(column), ranges) for column, ranges in columns.items()]
    statement = on_table("ingest/start_texts", table).execution_options(stream_results=True)
    ends = [end for ranges in columns.values() for each in ranges for end in each]
    parameters = {"log_id": log_id, "keys": keys, "first": min(ends), "last": max(ends)}
    with connection.execute(statement, parameters) as result:
        for rows in result.partitions(_EVENTS_PER_PART):
            *numbers, cells = zip(*rows, strict=True)
            by_key = dict(zip(keys, zip(*cells, strict=True), strict=True))
            yield _read_part(readers, np.array(numbers, np.int64), by_key)


def create_event_starts(connection: Connection) -> None:
    # A transaction may plan two logs.
    connection.execute(text("DROP TABLE IF EXISTS pg_temp.event_starts"))
    _event_starts.create(connection)


def add_event_starts(connection: Connection, starts: Starts) -> None:
    columns = {
        "position": starts.positions,
        "started_at": starts.instants,
        "utc_offset": starts.utc_offsets,
    }
    copy_columns(connection, _event_starts, columns)


def _samples(connection: Connection, log_id: int, last: int) -> list[list[Any]]:
    """Events of the first cases and of the last, as the loads may differ in their columns."""
    rows = run(connection, "ingest/sample_events", log_id=log_id, last=last, count=_SAMPLE_EVENTS)
    samples: list[list[Any]] = [[], []]
    for row in rows:
        samples[row.is_late].append((row.case_no, row.occurred_at, row.attributes))
    return samples


def _read_part(
    readers: list[tuple[StartReader, Sequence[tuple[int, int]]]],
    numbers: np.ndarray,
    cells: Mapping[str, Sequence[str]],
) -> Starts:
    """Where several loads may have stored an event, the reading that suits it best is taken.

    That is one whose zone has the event's offset, and then the nearest start before the event.
    """
    positions, completions, completion_offsets = numbers
    instants, offsets = np.zeros((2, len(positions)), np.int64)
    misfits = np.full(len(positions), np.inf)
    filled: dict[int, str] = {}
    for reader, ranges in readers:
        applies = np.any([(positions >= a) & (positions <= b) for a, b in ranges], axis=0)
        rows = np.flatnonzero(applies)
        texts = reader.texts([list(compress(cells[key], applies)) for key in reader.column.keys])
        zone_names = list(compress(cells[reader.column.zone_key or ""], applies))
        times = reader.read(texts, zone_names, completions[rows])
        gaps = completions[rows] - times.instants
        zone = reader.column.options.timezone or UTC
        is_elsewhere = offsets_at(completions[rows], zone) != completion_offsets[rows]
        misfit = 100.0 * is_elsewhere + 50.0 * (gaps < 0) + np.log1p(np.abs(gaps))
        is_better = times.is_valid & (misfit < misfits[rows])
        better = rows[is_better]
        misfits[better] = misfit[is_better]
        instants[better], offsets[better] = times.instants[is_better], times.utc_offsets[is_better]
        filled.update((rows[i], texts[i]) for i in np.flatnonzero(~times.is_valid) if texts[i])
    is_read = misfits < np.inf
    unread = [text for row, text in filled.items() if not is_read[row]]
    return Starts(positions[is_read], instants[is_read], offsets[is_read], unread)
