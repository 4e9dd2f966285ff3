"""One worker: takes batches until none is waiting, and sends heartbeats meanwhile."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from sqlalchemy import Engine

from poconf_db.analysis.batches import run_batch
from poconf_db.store.analyses import jobs, progress
from poconf_db.store.analyses.jobs import BatchJob
from poconf_db.store.database import schema
from poconf_db.store.database.connection import url_of
from poconf_db.store.database.failures import DRIVER_ERRORS, is_passing, reason
from poconf_db.workers.compiling import notice_of_compiling
from poconf_db.workers.recovery import Sweeper, conclude
from poconf_db.workers.timing import beat_seconds, stall_seconds
from poconf_db.workers.waiting import OnProgress

# High enough that chance does not condemn a sound batch, even if every fourth attempt is killed.
MOST_ATTEMPTS = 8
# Interrupts and outages are not the batch's fault, unless it brings the server down every time.
_MOST_RETRIES = 50
# Further tries at writing that the batch has failed, before the whole analysis fails.
_GRACE = 3


def work(
    url: str, worker_id: int, analysis_id: int | None, after_batch: Callable[[], None] | None = None
) -> None:
    """Serves one analysis, or all. Whoever registered the worker dismisses it afterwards.

    An exception leaves the job in the worker's hands, and the dismissal hands it back.
    """
    engine = jobs.worker_engine(url, worker_id)
    try:
        with _heartbeats(engine, worker_id):
            while job := jobs.take(engine, worker_id, analysis_id):
                _do(engine, job)
                jobs.finish(engine, job)
                if after_batch:
                    after_batch()
    finally:
        engine.dispose()


def work_in_this_process(engine: Engine, analysis_id: int, on_progress: OnProgress | None) -> None:
    """Serves one analysis with no supervisor, so it also does the supervisor's part."""

    def report() -> None:
        with engine.connect() as connection:
            if on_progress and (now := progress.read_progress(connection, analysis_id)):
                on_progress(now.done_cases, now.all_cases)

    Sweeper(engine).sweep()
    worker_id = jobs.register(engine)
    try:
        with notice_of_compiling():
            work(url_of(engine), worker_id, analysis_id, after_batch=report)
    finally:
        with suppress(*DRIVER_ERRORS):
            jobs.dismiss(engine, worker_id, stall_seconds=stall_seconds(), counts=False)


def _do(engine: Engine, job: BatchJob) -> None:
    with engine.begin() as connection:
        schema.check(schema.stored_revision(connection))
        attempts = progress.start_batch(connection, job.analysis_id, job.batch_no)
    excess = max(attempts - MOST_ATTEMPTS, job.retries - _MOST_RETRIES)
    failure = None
    if excess < 0:
        failure = _failure_of(lambda: run_batch(engine, job.analysis_id, job.batch_no))
    elif attempts >= MOST_ATTEMPTS:
        failure = (
            f"{MOST_ATTEMPTS} workers died or froze on this batch of cases, most likely for lack "
            "of memory. Analyse again with fewer --workers, or on a larger machine."
        )
    else:
        failure = f"This batch of cases was broken off {_MOST_RETRIES} times."
    if failure is not None and excess < _GRACE:
        failure = _failure_of(
            lambda: run_batch(engine, job.analysis_id, job.batch_no, give_up=failure)
        )
    failure = failure or _failure_of(lambda: conclude(engine, job.analysis_id))
    if failure is not None:
        with engine.begin() as connection:
            progress.stop(connection, job.analysis_id, "failed", failure)


def _failure_of(step: Callable[[], object]) -> str | None:
    """Runs the step, and returns why it failed. What a second try may mend is raised."""
    try:
        step()
    except Exception as error:
        if is_passing(error):
            raise
        return reason(error)
    return None


@contextmanager
def _heartbeats(engine: Engine, worker_id: int) -> Iterator[None]:
    ended = threading.Event()

    def beat() -> None:
        while not ended.wait(beat_seconds()):
            with suppress(*DRIVER_ERRORS):
                jobs.beat(engine, worker_id)

    thread = threading.Thread(target=beat, daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join(beat_seconds())
