"""Finishes what lost workers left behind."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from sqlalchemy import Connection, Engine

from poconf_db.store.analyses import jobs, progress, queue
from poconf_db.store.database import schema
from poconf_db.store.database.failures import DRIVER_ERRORS, is_outage, is_passing, reason
from poconf_db.store.results.summary import finish_analysis
from poconf_db.workers.timing import beat_seconds, stall_seconds

logger = logging.getLogger("poconf_db")

_Result = TypeVar("_Result")


def conclude(engine: Engine, analysis_id: int) -> None:
    """Finishes the analysis if every batch is done, and tells its followers either way."""
    with engine.begin() as connection:
        if finish_analysis(connection, analysis_id):
            queue.drop_jobs(connection, analysis_id)
        progress.announce(connection, analysis_id)


def take_over_stalled(engine: Engine) -> None:
    for job in jobs.dismiss_stalled(engine, stall_seconds=stall_seconds()):
        logger.warning(
            "The worker on batch %d of analysis %d went silent. The batch is queued again.",
            job.batch_no,
            job.analysis_id,
        )


class Sweeper:
    """Looks for lost work now and then. Everyone who runs workers has one."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._due = 0.0

    def hold_off(self) -> None:
        """After an outage every worker has been silent, and gets time to be heard again."""
        self._due = time.monotonic() + stall_seconds() / 2

    def sweep(self) -> None:
        if time.monotonic() < self._due:
            return
        self._due = time.monotonic() + beat_seconds() / 2
        with self._engine.connect() as connection:
            schema.check(schema.stored_revision(connection))
            adrift = queue.analyses_without_jobs(connection)
        take_over_stalled(self._engine)
        for analysis_id in adrift:
            with self._failing(analysis_id), self._engine.begin() as connection:
                jobs.limit_waits(connection, stall_seconds())
                if not finish_analysis(connection, analysis_id):
                    progress.requeue(connection, analysis_id)
                progress.announce(connection, analysis_id)

    @contextmanager
    def _failing(self, analysis_id: int) -> Iterator[None]:
        """One analysis that cannot be finished must not stop the workers of all."""
        try:
            yield
        except Exception as error:
            if is_passing(error):
                raise
            with self._engine.begin() as connection:
                progress.stop(connection, analysis_id, "failed", reason(error))


def despite_frozen_workers(engine: Engine, change: Callable[[Connection], _Result]) -> _Result:
    """Makes a change in one transaction, ending any frozen worker whose locks are in its way."""
    while True:
        try:
            with engine.begin() as connection:
                jobs.limit_waits(connection, stall_seconds())
                return change(connection)
        except DRIVER_ERRORS as error:
            if is_outage(error) or not is_passing(error):
                raise
        take_over_stalled(engine)
