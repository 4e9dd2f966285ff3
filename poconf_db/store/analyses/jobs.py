"""The workers' side of the queue: procrastinate's job manager, on our connections.

procrastinate's own worker loop is not used. It runs a job in a thread that cannot be stopped, ends
when the database restarts, and cannot hand a job back in the transaction that counts the attempt.
"""

import os
from collections.abc import Coroutine, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple, TypeVar

import psycopg
from procrastinate.connector import BaseConnector
from procrastinate.jobs import Job, Status
from procrastinate.manager import JobManager
from sqlalchemy import Connection, Engine
from sqlalchemy.exc import DBAPIError

from poconf_db.store.analyses.queue import queue_name, queue_schema
from poconf_db.store.database.connection import new_engine
from poconf_db.store.database.queries import run

_Result = TypeVar("_Result")


class BatchJob(NamedTuple):
    job_id: int
    analysis_id: int
    batch_no: int
    # How often it was handed back, for whatever reason.
    retries: int


def register(engine: Engine) -> int:
    with _transaction(engine) as (_, manager):
        return _now(manager.register_worker())


def worker_engine(url: str, worker_id: int) -> Engine:
    """An engine whose sessions `sql/queue/disconnect.sql` knows as this worker's."""
    return new_engine(url, application_name=f"poconf-db worker {worker_id} (pid {os.getpid()})")


def beat(engine: Engine, worker_id: int) -> None:
    with _transaction(engine, durable=False) as (_, manager):
        _now(manager.update_heartbeat(worker_id))


def take(engine: Engine, worker_id: int, analysis_id: int | None) -> BatchJob | None:
    """The next job of that analysis or of any. None also for a worker that was struck off."""
    queues = None if analysis_id is None else [queue_name(analysis_id)]
    with (
        _ignoring(psycopg.errors.ForeignKeyViolation),
        _transaction(engine, durable=False) as (_, manager),
    ):
        job = _now(manager.fetch_job(queues, worker_id))
        return None if job is None else _batch_job(job)
    return None


def finish(engine: Engine, job: BatchJob) -> None:
    """Deletes the job, unless it has gone already with the rest of its analysis."""
    with (
        _ignoring(psycopg.errors.RaiseException),
        _transaction(engine, durable=False) as (_, manager),
    ):
        _now(manager.finish_job_by_id_async(job.job_id, Status.SUCCEEDED, delete_job=True))


def dismiss(engine: Engine, worker_id: int, *, stall_seconds: float, counts: bool) -> None:
    """Strikes off a worker that has ended, and hands back its job. That may count as an attempt."""
    with _recovery(engine, stall_seconds, worker_id) as (connection, manager):
        for job in _now(manager.list_jobs_async(worker_id=worker_id, status=Status.DOING.value)):
            _hand_back(connection, manager, job, counts=counts)
        _now(manager.unregister_worker(worker_id))


def dismiss_stalled(engine: Engine, *, stall_seconds: float) -> list[BatchJob]:
    """Strikes off the workers that have been silent for too long. Returns the jobs handed back."""
    with _recovery(engine, stall_seconds, None) as (connection, manager):
        stalled = list(_now(manager.get_stalled_jobs(seconds_since_heartbeat=stall_seconds)))
        for job in stalled:
            _hand_back(connection, manager, job, counts=True)
        _now(manager.prune_stalled_workers(stall_seconds))
    return [_batch_job(job) for job in stalled]


def limit_waits(connection: Connection, stall_seconds: float) -> None:
    """Keeps this transaction from hanging behind a frozen process, or from becoming one."""
    wait_seconds = stall_seconds / 4
    run(connection, "queue/limit_waits", wait_seconds=wait_seconds, stall_seconds=stall_seconds)


def _hand_back(connection: Connection, manager: JobManager, job: Job, *, counts: bool) -> None:
    assert job.id is not None
    # The job may have gone with its analysis since it was listed.
    with _ignoring(psycopg.errors.RaiseException), connection.begin_nested():
        # No time is given, because this machine's clock may be ahead of the server's.
        _now(manager.retry_job_by_id_async(job.id, retry_at=None))  # type: ignore[arg-type]
        if counts:
            run(connection, "queue/count_attempt", worker_id=job.worker_id, **job.task_kwargs)


def _batch_job(job: Any) -> BatchJob:
    return BatchJob(job.id, retries=job.attempts, **job.task_kwargs)


@contextmanager
def _recovery(
    engine: Engine, stall_seconds: float, worker_id: int | None
) -> Iterator[tuple[Connection, JobManager]]:
    with _transaction(engine, durable=False) as (connection, manager):
        limit_waits(connection, stall_seconds)
        # Only a superuser may end a superuser's session.
        with _ignoring(psycopg.errors.InsufficientPrivilege), connection.begin_nested():
            run(connection, "queue/disconnect", worker_id=worker_id, stall_seconds=stall_seconds)
        run(connection, "queue/lock_recovery")
        yield connection, manager


@contextmanager
def _transaction(
    engine: Engine, *, durable: bool = True
) -> Iterator[tuple[Connection, JobManager]]:
    with engine.begin() as connection, queue_schema(connection):
        if not durable:
            # If a crash of the server loses this, a batch runs twice, which does no harm.
            connection.exec_driver_sql("SET LOCAL synchronous_commit = off")
        yield connection, JobManager(_Connector(connection))


@contextmanager
def _ignoring(kind: type[psycopg.Error]) -> Iterator[None]:
    try:
        yield
    except DBAPIError as error:
        if not isinstance(error.orig, kind):
            raise


class _Connector(BaseConnector):
    """Runs the job manager's queries in one open transaction. It never suspends."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    async def execute_query_async(self, query: str, **arguments: Any) -> None:
        self._connection.exec_driver_sql(query, arguments)

    async def execute_query_one_async(self, query: str, **arguments: Any) -> dict[str, Any]:
        return dict(self._connection.exec_driver_sql(query, arguments).mappings().one())

    async def execute_query_all_async(self, query: str, **arguments: Any) -> list[dict[str, Any]]:
        return [dict(row) for row in self._connection.exec_driver_sql(query, arguments).mappings()]


def _now(call: Coroutine[Any, Any, _Result]) -> _Result:
    """Runs a call of the job manager without an event loop, of which a notebook has its own."""
    try:
        call.send(None)
    except StopIteration as end:
        return end.value
    raise RuntimeError("The job manager waited for something other than its connector.")
