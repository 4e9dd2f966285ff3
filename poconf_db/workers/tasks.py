"""What a worker does with a job, and when it stops trying."""

import logging
import os
import time
from collections.abc import Callable
from typing import Any

from sqlalchemy import Engine

from poconf_db.analysis.run import finish_if_last, run_batch
from poconf_db.store.analyses import progress
from poconf_db.store.analyses.jobs import run_jobs
from poconf_db.store.database import schema
from poconf_db.store.database.connection import new_engine
from poconf_db.store.database.failures import DRIVER_ERRORS, is_conflict, is_outage, reason
from poconf_db.workers.timing import beat_seconds

# A batch is given up once this many workers were lost on it.
MOST_ATTEMPTS = 8
_GIVEN_UP = (
    f"{MOST_ATTEMPTS} workers died or froze on this batch of cases, most likely for lack of "
    "memory. Run `poconf-db resume` with fewer --workers, or on a larger machine."
)
# A database error fails the analysis once the job has been handed back this often. An outage or a
# deadlock says little about the next try, unless the batch brings it about every time.
_MOST_RETRIES, _MOST_RETRIES_AFTER_OUTAGES = 5, 50


def work(url: str, analysis_id: int | None, on_job: Callable[[int], object]) -> None:
    """Serves one analysis, or all, until no job waits. `on_job` is given the worker's id."""
    engine: Engine | None = None

    def do(job: Any) -> Exception | None:
        nonlocal engine
        on_job(job.worker_id)
        # By this name sql/queue/disconnect.sql knows the sessions of a frozen worker.
        name = f"poconf-db worker {job.worker_id} (pid {os.getpid()})"
        engine = engine or new_engine(url, application_name=name)
        return _try(engine, job.attempts, **job.task_kwargs)

    try:
        run_jobs(url, analysis_id, do, beat_seconds())
    finally:
        if engine:
            engine.dispose()


def _try(engine: Engine, retries: int, analysis_id: int, batch_no: int) -> Exception | None:
    """Returns the error that a retry may mend. Any other fails the analysis, never its cases."""
    try:
        _run(engine, analysis_id, batch_no)
    except schema.SchemaMismatch:
        raise
    except Exception as error:
        is_chance = is_outage(error) or is_conflict(error)
        most = _MOST_RETRIES_AFTER_OUTAGES if is_chance else _MOST_RETRIES
        if isinstance(error, DRIVER_ERRORS) and retries < most:
            time.sleep(beat_seconds() * min(retries, 3))
            return error
        if not isinstance(error, DRIVER_ERRORS):
            logging.getLogger("poconf_db").exception(f"Analysis {analysis_id} failed.")
        with engine.begin() as connection:
            progress.stop(connection, analysis_id, "failed", reason(error))
    return None


def _run(engine: Engine, analysis_id: int, batch_no: int) -> None:
    with engine.begin() as connection:
        schema.check(schema.stored_revision(connection))
        attempts = progress.start_batch(connection, analysis_id, batch_no)
    if attempts > 2 * MOST_ATTEMPTS:
        raise MemoryError("Workers die on a batch even before they solve it")
    give_up = _GIVEN_UP if attempts >= MOST_ATTEMPTS else None
    run_batch(engine, analysis_id, batch_no, give_up=give_up)
    finish_if_last(engine, analysis_id)
