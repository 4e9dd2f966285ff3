"""Queues batches, reads one, and writes its results whole and only once."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, Row, Table, select, update

from poconf_db.store import tables
from poconf_db.store.analyses.progress import UNFINISHED
from poconf_db.store.analyses.queue import enqueue
from poconf_db.store.analyses.records import add_rows
from poconf_db.store.database.wire import copy_columns

Columns = Mapping[str, Sequence[Any]]
Results = Mapping[Table, Columns]
# Stores what a check found for a batch.
Writer = Callable[[Connection], None]

_analysis, _batch = tables.analysis.c, tables.batch.c
_IS_UNFINISHED = _analysis.status.in_(UNFINISHED)


def queue_batches(
    connection: Connection, analysis_id: int, batches: Sequence[Mapping[str, int]]
) -> None:
    """Workers take them in this order."""
    unset = {name: None for batch in batches for name in batch}
    rows = [{"batch_no": number, **unset, **batch} for number, batch in enumerate(batches, 1)]
    add_rows(connection, tables.batch, analysis_id, rows)
    enqueue(connection, analysis_id, range(1, len(rows) + 1))


def read_open_batch(connection: Connection, analysis_id: int, batch_no: int) -> Row[Any] | None:
    """The batch with its analysis's `created_at`, unless it is done or no longer wanted."""
    return connection.execute(
        select(tables.batch, _analysis.created_at)
        .join(tables.analysis, _analysis.analysis_id == _batch.analysis_id)
        .where(_batch.analysis_id == analysis_id, _batch.batch_no == batch_no)
        .where(~_batch.is_done, _IS_UNFINISHED)
    ).first()


def write_batch(connection: Connection, analysis_id: int, batch_no: int, write: Writer) -> None:
    """Write nothing if another worker was first, or the analysis was cancelled or deleted."""
    wanted = select(_analysis.status).where(_analysis.analysis_id == analysis_id, _IS_UNFINISHED)
    if connection.scalar(wanted.with_for_update(read=True)) is None:
        return
    claim = update(tables.batch).where(
        _batch.analysis_id == analysis_id, _batch.batch_no == batch_no, ~_batch.is_done
    )
    if connection.execute(claim.values(is_done=True)).rowcount:
        write(connection)


def copy_results(batch: Row[Any], results: Results, connection: Connection) -> None:
    """Each table gets those of the numbers of analysis and batch that it has a column for."""
    for table, columns in results.items():
        count = len(next(iter(columns.values())))
        keys = {"analysis_id": batch.analysis_id, "batch_no": batch.batch_no}
        own = {name: [key] * count for name, key in keys.items() if name in table.c}
        copy_columns(connection, table, {**own, **columns})
