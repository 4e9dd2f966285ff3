"""Puts an analysis's batches on the queue and takes them off, in the caller's transaction.

Each analysis has a queue of its own. This side calls procrastinate's SQL functions directly,
which spares `analyze` the time that importing it takes. The workers' side is `jobs`.
"""

from collections.abc import Iterable
from typing import NamedTuple

from sqlalchemy import Connection

from poconf_db.store.database.queries import run

_PREFIX = "analysis-"


class Backlog(NamedTuple):
    waiting_jobs: int
    is_unfinished: bool
    worker_ids: list[int]
    has_stalled: bool
    without_jobs: list[int]


def queue_name(analysis_id: int) -> str:
    return f"{_PREFIX}{analysis_id}"


def enqueue(connection: Connection, analysis_id: int, batch_nos: Iterable[int]) -> None:
    """Workers take the batches in this order. With none, batch 0 is there to end the analysis."""
    numbers = list(map(int, batch_nos)) or [0]
    _change(connection, "enqueue", analysis_id, batch_nos=numbers)


def drop_jobs(connection: Connection, analysis_id: int) -> None:
    _change(connection, "drop", analysis_id)


def backlog(connection: Connection, analysis_id: int | None, stall_seconds: float) -> Backlog:
    """The work of one analysis, or of all."""
    known = {"prefix": _PREFIX, "analysis_id": analysis_id, "stall_seconds": stall_seconds}
    return Backlog._make(run(connection, "queue/backlog", **known).one())


def prepare_recovery(connection: Connection, stall_seconds: float) -> None:
    """Keeps this transaction from hanging behind a frozen process, or from becoming one."""
    run(connection, "queue/limit_waits", stall_seconds=stall_seconds)
    run(connection, "queue/disconnect", stall_seconds=stall_seconds)


def busy_workers(connection: Connection, *, stall_seconds: float) -> int:
    return run(connection, "queue/busy_workers", stall_seconds=stall_seconds).scalar_one()


def _change(connection: Connection, name: str, analysis_id: int, **more: object) -> None:
    # procrastinate's functions and triggers find its tables by the search path alone.
    connection.exec_driver_sql("SET LOCAL search_path = poconf_queue")
    run(connection, f"queue/{name}", queue=queue_name(analysis_id), analysis_id=analysis_id, **more)
    connection.exec_driver_sql("SET LOCAL search_path = ''")
