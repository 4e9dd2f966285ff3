"""Puts right what lost workers left behind."""

import logging
from collections.abc import Callable, Mapping
from typing import TypeVar

from sqlalchemy import Connection, Engine

from poconf_db.store.analyses import progress, queue
from poconf_db.store.database import schema
from poconf_db.store.database.failures import DRIVER_ERRORS, is_conflict
from poconf_db.workers.timing import stall_seconds

_Result = TypeVar("_Result")

_SILENT = "The worker on batch %(batch_no)d of analysis %(analysis_id)d went silent, and lost it."


def sweep(engine: Engine, analysis_id: int | None, ended: Mapping[int, bool]) -> queue.Backlog:
    """Queues lost work again, and tells what there is to do. `ended` is as for `hand_back`."""
    # Late, so that `cancel` and `delete` do without procrastinate.
    from poconf_db.store.analyses.jobs import hand_back

    def look(connection: Connection) -> queue.Backlog:
        schema.check(schema.stored_revision(connection))
        queue.prepare_recovery(connection, stall_seconds())
        return queue.backlog(connection, analysis_id, stall_seconds())

    with engine.begin() as connection:
        backlog = look(connection)
        for adrift in backlog.without_jobs:
            progress.requeue(connection, adrift)
    if ended or backlog.has_stalled:
        for job in hand_back(engine, ended, stall_seconds()):
            logging.getLogger("poconf_db").warning(_SILENT, job.task_kwargs)
        with engine.begin() as connection:
            return look(connection)
    return backlog


def despite_frozen_workers(engine: Engine, change: Callable[[Connection], _Result]) -> _Result:
    """Makes a change in one transaction, ending any frozen worker whose locks are in its way."""
    while True:
        try:
            with engine.begin() as connection:
                queue.prepare_recovery(connection, stall_seconds())
                return change(connection)
        except DRIVER_ERRORS as error:
            if not is_conflict(error):
                raise
