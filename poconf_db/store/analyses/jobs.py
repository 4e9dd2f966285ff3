"""The workers' side of the queue: procrastinate's worker, and its calls for stalled jobs.

procrastinate gets an event loop in a thread of its own. So the caller may have a loop already, as
a notebook has, and a batch runs in the caller's thread, where Ctrl-C can stop it.
"""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from queue import SimpleQueue
from typing import Any

import psycopg
from procrastinate import App, BaseRetryStrategy, JobContext, PsycopgConnector, RetryDecision
from procrastinate.exceptions import ConnectorException
from procrastinate.jobs import Job
from sqlalchemy import Engine

from poconf_db.store.analyses import queue
from poconf_db.store.database.connection import url_of
from poconf_db.store.database.failures import driver_error
from poconf_db.store.database.queries import run
from poconf_db.store.database.sessions import SETTINGS, parameters_for

# Their errors reach us as exceptions too. Without a handler Python would print them.
for _library in ("procrastinate", "psycopg.pool"):
    logging.getLogger(_library).addHandler(logging.NullHandler())

# Not "now", because this machine's clock may be ahead of the server's.
_AT_ONCE = datetime(2000, 1, 1, tzinfo=UTC)
# A worker that starts would strike off the silent ones, and leave their losses uncounted.
_NEVER = 1e9


class _Retry(BaseRetryStrategy):
    """A job that raises wants another try. One that has had enough fails its analysis instead."""

    def get_retry_decision(self, *, exception: BaseException, job: Job) -> RetryDecision:
        return RetryDecision(retry_at=_AT_ONCE)


def run_jobs(
    url: str, analysis_id: int | None, do: Callable[[Job], Exception | None], beat: float
) -> None:
    """Does the jobs of one analysis, or of all, until none waits.

    An error that `do` returns has its job retried. One that it raises also ends the worker.
    """
    taken: SimpleQueue[tuple[Job, Future[Exception | None]] | None] = SimpleQueue()

    async def run_batch(context: JobContext, **_batch: int) -> None:
        outcome: Future[Exception | None] = Future()
        taken.put((context.job, outcome))
        if error := await asyncio.wrap_future(outcome):
            raise error

    async def work(app: App) -> None:
        app.task(name="run_batch", pass_context=True, retry=_Retry())(run_batch)
        await app.run_worker_async(
            queues=None if analysis_id is None else [queue.queue_name(analysis_id)],  # type: ignore[arg-type]
            wait=False,
            listen_notify=False,
            install_signal_handlers=False,
            delete_jobs="always",
            shutdown_graceful_timeout=0,
            update_heartbeat_interval=beat,
            stalled_worker_timeout=_NEVER,
        )

    # A worker that was struck off can take no job, because the job would refer to its row.
    with suppress(psycopg.errors.ForeignKeyViolation), _in_background(url, work) as worker:
        worker.add_done_callback(lambda _: taken.put(None))
        for job, outcome in iter(taken.get, None):
            outcome.set_result(do(job))
        worker.result()


def hand_back(engine: Engine, ended: Mapping[int, bool], stall_seconds: float) -> list[Job]:
    """Strikes off the workers that have ended or are silent, and queues their jobs again.

    `ended` tells for each worker whether it died. That, and silence, count against its batch.
    Returns the jobs of the silent.
    """
    with engine.connect() as connection:
        heard = set(run(connection, "queue/heard_workers").scalars())

    async def recover(app: App) -> list[Job]:
        manager = app.job_manager
        held = await manager.list_jobs_async(status="doing")
        for worker_id in ended:
            await manager.unregister_worker(worker_id)
        # Each worker is pruned by one caller only, so no loss is counted twice.
        silent = await manager.prune_stalled_workers(stall_seconds)
        lost = heard & {*silent, *filter(ended.get, ended)}
        with engine.begin() as connection:
            queue.prepare_recovery(connection, stall_seconds)
            for job in held:
                if job.worker_id in lost:
                    run(connection, "queue/count_attempt", **job.task_kwargs)
        for job in await manager.get_stalled_jobs(seconds_since_heartbeat=stall_seconds):
            # It may have gone with its analysis since it was listed.
            with suppress(psycopg.errors.RaiseException), _driver_errors():
                await manager.retry_job(job, retry_at=_AT_ONCE)
        return [job for job in held if job.worker_id in silent]

    with _in_background(url_of(engine), recover) as recovery:
        return recovery.result()


@contextmanager
def _in_background(url: str, use: Callable[[App], Awaitable[Any]]) -> Iterator[Future[Any]]:
    """Runs `use` with an open app, in another thread. Leaving cancels it, and waits for its end."""
    left: Future[None] = Future()

    async def main() -> Any:
        task = asyncio.current_task()
        assert task is not None
        asyncio.wrap_future(left).add_done_callback(lambda _: task.cancel())
        # The worker leaves it to the loop to complain of a job that has gone with its analysis.
        task.get_loop().set_exception_handler(lambda *_: None)
        parameters = parameters_for(url, "poconf-db queue") | {"autocommit": True}
        connector = PsycopgConnector(kwargs=parameters, configure=_prepare, min_size=1, timeout=5)
        async with App(connector=connector).open_async() as app:
            return await use(app)

    def run_loop() -> Any:
        with _driver_errors(), asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
            return runner.run(main())

    with ThreadPoolExecutor(1) as thread:
        try:
            yield thread.submit(run_loop)
        finally:
            left.set_result(None)


async def _prepare(connection: psycopg.AsyncConnection[Any]) -> None:
    # If a crash of the server loses a change to the queue, a batch runs twice, which does no harm.
    own = "SET search_path = poconf_queue; SET synchronous_commit = off"
    await connection.execute(f"{SETTINGS}; {own}")


@contextmanager
def _driver_errors() -> Iterator[None]:
    try:
        yield
    except ConnectorException as error:
        raise driver_error(error) or error from None
