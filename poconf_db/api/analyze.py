"""Checks a stored log against a model."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import timedelta
from typing import TYPE_CHECKING

from poconf_db.api.database import Database, engine_of
from poconf_db.api.results import Analysis, get_analysis
from poconf_db.settings import Settings, parse_tolerance

if TYPE_CHECKING:
    from poconf_db.models.reading import ModelSource


def analyze(
    log: str,
    model: ModelSource,
    *,
    estimator: str = Settings.estimator,
    granularity: str = Settings.granularity,
    timezone: str | None = None,
    tolerance: str | float | timedelta | None = None,
    lifecycle: str = Settings.lifecycle,
    rename: Mapping[str, str] | None = None,
    silent: Sequence[str] = (),
    method: str = Settings.method,
    measure: str = Settings.measure,
    confidence: float = Settings.confidence,
    precision: float = Settings.precision,
    seed: int = Settings.seed,
    keep_resolutions: int = Settings.keep_resolutions,
    budget: int = Settings.budget,
    workers: int | None = None,
    detach: bool = False,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
) -> Analysis:
    """Analyse the log named `log` against a model file or a pm4py `(net, initial, final)`.

    The options are those of `poconf-db analyze`. `workers=0` works in this process, and `detach`
    only queues the work. `on_progress` is called with the cases done and all cases.
    """
    from poconf_db.workers.local_workers import LocalWorkers

    settings = Settings(
        estimator=estimator,
        granularity=granularity,
        timezone=timezone,
        tolerance=parse_tolerance(tolerance),
        lifecycle=lifecycle,
        rename=dict(rename or {}),
        silent=[silent] if isinstance(silent, str) else list(silent),
        method=method,
        measure=measure,
        confidence=confidence,
        precision=precision,
        seed=seed,
        keep_resolutions=keep_resolutions,
        budget=budget,
    )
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
