"""Analyses a log again, after it has grown."""

from collections.abc import Callable

from poconf_db.api.analyze import outcome
from poconf_db.api.database import Database, analysis_in
from poconf_db.api.results import Analysis, locate


def refresh(
    analysis: Analysis | int | str,
    *,
    workers: int | None = None,
    detach: bool = False,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
) -> Analysis:
    """A new analysis of the log as it is now, with this one's model, settings and estimator.

    Only what has changed is worked out. The keywords are those of `analyze`.
    """
    from poconf_db.workers.local_workers import LocalWorkers

    reference, database = locate(analysis, database)
    with (
        LocalWorkers(0 if detach else workers) as pool,
        analysis_in(reference, database) as (engine, earlier_id),
    ):
        from poconf_db.analysis.refresh import plan_refresh

        with engine.begin() as connection:
            analysis_id = plan_refresh(connection, earlier_id)
        if not detach:
            pool.finish(engine, analysis_id, on_progress)
        return outcome(engine, analysis_id, database)
