"""Runs workers, and follows, finishes or stops an analysis."""

import logging
from collections.abc import Callable

from poconf_db.api.analyze import outcome
from poconf_db.api.database import Database, analysis_in, engine_of
from poconf_db.api.results import Analysis, get_analysis, locate
from poconf_db.errors import InputError


def run_worker(
    *, workers: int | None = None, until_idle: bool = False, database: Database | str | None = None
) -> None:
    """Works on every queued analysis, with `workers` processes (one for each core).

    It goes on until interrupted, or with `until_idle` until no analysis is unfinished.
    """
    from poconf_db.workers.local_workers import LocalWorkers

    if workers is not None and workers < 1:
        raise InputError(f"--workers is {workers}. Give 1 or more.")
    with LocalWorkers(workers) as pool, engine_of(database) as engine:
        logging.getLogger("poconf_db").info("Taking queued work. Stop with Ctrl-C.")
        pool.serve(engine, until_idle=until_idle)


def count_busy_workers(*, database: Database | str | None = None) -> int:
    """How many workers, on any machine, are on a batch now."""
    from poconf_db.store.analyses.queue import busy_workers
    from poconf_db.workers.timing import stall_seconds

    with engine_of(database) as engine, engine.connect() as connection:
        return busy_workers(connection, stall_seconds=stall_seconds())


def wait(
    analysis: Analysis | int | str,
    *,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
) -> Analysis:
    """Waits until other workers have finished the analysis. Raises if it ends in another way."""
    from poconf_db.workers.waiting import wait_for

    analysis, database = locate(analysis, database)
    with analysis_in(analysis, database) as (engine, analysis_id):
        wait_for(engine, analysis_id, on_progress)
    return get_analysis(analysis_id, database=database)


def resume(
    analysis: Analysis | int | str,
    *,
    workers: int | None = None,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
) -> Analysis:
    """Finishes an interrupted, detached, cancelled or failed analysis.

    Done batches are kept. Those that were given up run again, also in a finished analysis.
    """
    from poconf_db.store.analyses.progress import reopen
    from poconf_db.workers.local_workers import LocalWorkers
    from poconf_db.workers.recovery import despite_frozen_workers

    analysis, database = locate(analysis, database)
    with (
        LocalWorkers(workers) as pool,
        analysis_in(analysis, database) as (engine, analysis_id),
    ):
        despite_frozen_workers(engine, lambda connection: reopen(connection, analysis_id))
        pool.finish(engine, analysis_id, on_progress)
        return outcome(engine, analysis_id, database)


def cancel(analysis: Analysis | int | str, *, database: Database | str | None = None) -> Analysis:
    """Stops an unfinished analysis. `resume` can take it up again."""
    from poconf_db.store.analyses.progress import stop
    from poconf_db.workers.recovery import despite_frozen_workers

    analysis, database = locate(analysis, database)
    with analysis_in(analysis, database) as (engine, analysis_id):
        despite_frozen_workers(
            engine, lambda connection: stop(connection, analysis_id, "cancelled")
        )
    result = get_analysis(analysis_id, database=database)
    if result.status != "cancelled":
        raise InputError(
            f"Analysis {analysis_id} has ended already ({result.status}). "
            f"To remove it: poconf-db delete {analysis_id}"
        )
    return result
