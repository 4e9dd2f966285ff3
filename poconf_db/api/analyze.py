"""Checks a stored log against a model."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Unpack

from poconf_db.api.database import Database, engine_of
from poconf_db.api.results import Analysis, get_analysis
from poconf_db.ordering.estimators import estimator_named
from poconf_db.settings import AnalyzeOptions, Settings

if TYPE_CHECKING:
    from poconf_db.models.reading import ModelSource


@Settings.keywords(AnalyzeOptions)
def analyze(
    log: str,
    model: ModelSource,
    *,
    workers: int | None = None,
    detach: bool = False,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
    **options: Unpack[AnalyzeOptions],
) -> Analysis:
    """Analyse the log named `log` against a model file or a pm4py `(net, initial, final)`.

    The options are those of `poconf-db analyze`. `workers=0` works in this process, and `detach`
    only queues the work. `on_progress` is called with the cases done and all cases.
    """
    from poconf_db.workers.local_workers import LocalWorkers

    given: dict[str, Any] = {**options, "costs": options.get("costs") or {}}
    settings = Settings(**given)
    estimator_named(settings.estimator)
    # The workers start first, so that they are ready when the plan is.
    with LocalWorkers(0 if detach else workers) as pool, engine_of(database) as engine:
        from poconf_db.analysis.plan import plan_analysis
        from poconf_db.models.reading import read_model

        parsed = read_model(model, silent=settings.silent)
        with engine.begin() as connection:
            analysis_id = plan_analysis(connection, log, parsed, settings)
        if not detach:
            pool.finish(engine, analysis_id, on_progress)
        return replace(get_analysis(analysis_id, database=Database(engine)), _database=database)
