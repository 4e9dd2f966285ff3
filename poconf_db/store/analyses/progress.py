"""Moves an analysis from one status to the next, and lets others follow it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from sqlalchemy import Connection, Engine, delete, func, select, update

from poconf_db.store import tables
from poconf_db.store.analyses import queue
from poconf_db.store.database.connection import driver_of
from poconf_db.store.database.queries import run
from poconf_db.store.tables import analysis, batch

UNFINISHED = ("queued", "running")

# What an analysis gets once all its batches are done.
_SUMMARIES = (
    tables.hotspot,
    tables.tie_pattern,
    tables.thin_tie,
    tables.cause,
    tables.cause_search,
)


class Progress(NamedTuple):
    status: str
    error: str | None
    done_cases: int
    all_cases: int


def read_progress(connection: Connection, analysis_id: int) -> Progress | None:
    """None if the analysis was deleted."""
    row = run(connection, "queue/progress", analysis_id=analysis_id).one_or_none()
    return None if row is None else Progress._make(row)


def start_batch(connection: Connection, analysis_id: int, batch_no: int) -> int:
    """Returns the attempts that the batch has used up."""
    found = run(connection, "queue/start_batch", analysis_id=analysis_id, batch_no=batch_no)
    return found.scalar() or 0


def stop(connection: Connection, analysis_id: int, status: str, error: str | None = None) -> None:
    """Ends an unfinished analysis as cancelled or failed. Its finished batches are kept."""
    connection.execute(
        update(analysis)
        .where(analysis.c.analysis_id == analysis_id, analysis.c.status.in_(UNFINISHED))
        .values(status=status, error=error, finished_at=func.now())
    )
    queue.drop_jobs(connection, analysis_id)
    announce(connection, analysis_id)


def reopen(connection: Connection, analysis_id: int) -> None:
    """Queues what is left of an analysis that has ended, with the batches that were given up."""
    status = select(analysis.c.status).filter_by(analysis_id=analysis_id).with_for_update()
    was = connection.scalar(status)
    if given_up := list(run(connection, "queue/given_up", analysis_id=analysis_id).scalars()):
        run(connection, "queue/undo_batches", analysis_id=analysis_id, batch_nos=given_up)
        for table in _SUMMARIES:
            connection.execute(delete(table).filter_by(analysis_id=analysis_id))
    elif was not in ("cancelled", "failed"):
        return
    run(connection, "queue/reopen", analysis_id=analysis_id)
    requeue(connection, analysis_id)


def requeue(connection: Connection, analysis_id: int) -> None:
    """Gives an unfinished analysis exactly one job for each batch that is not done."""
    status = select(analysis.c.status).filter_by(analysis_id=analysis_id).with_for_update()
    if connection.scalar(status) not in UNFINISHED:
        return
    queue.drop_jobs(connection, analysis_id)
    undone = select(batch.c.batch_no).filter_by(analysis_id=analysis_id, is_done=False)
    queue.enqueue(connection, analysis_id, connection.scalars(undone.order_by(batch.c.batch_no)))


def announce(connection: Connection, analysis_id: int) -> None:
    """Wakes those who follow the analysis, once this transaction commits."""
    connection.execute(select(func.pg_notify(_channel(analysis_id), "")))


@contextmanager
def following(engine: Engine, analysis_id: int) -> Iterator[Callable[[float], Progress | None]]:
    """Yields a function that waits for news, at most so many seconds, and reads the progress."""
    with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:

        def next_progress(seconds: float) -> Progress | None:
            list(driver_of(connection).notifies(timeout=seconds, stop_after=1))
            return read_progress(connection, analysis_id)

        try:
            connection.exec_driver_sql(f"LISTEN {_channel(analysis_id)}")
            yield next_progress
        finally:
            # A listening connection is of no use to the pool.
            connection.invalidate()


def _channel(analysis_id: int) -> str:
    return f"poconf_analysis_{analysis_id:d}"
