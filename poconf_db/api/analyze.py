"""Checks a stored log against a model, and again after it has grown."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Unpack

from poconf_db.api.database import Database, analysis_in, engine_of
from poconf_db.api.results import Analysis, get_analysis, locate
from poconf_db.api.summary import mention_caveats, mention_idle_rules, mention_wide_intervals
from poconf_db.errors import InputError
from poconf_db.estimators.table import find_estimator
from poconf_db.options import whole_number
from poconf_db.settings import AnalyzeOptions, Settings

if TYPE_CHECKING:
    from sqlalchemy import Engine

    from poconf_db.models.model_files import ModelSource


@Settings.keywords(AnalyzeOptions)
def analyze(
    log: str,
    model: ModelSource | None = None,
    *,
    workers: int | None = None,
    detach: bool = False,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
    **options: Unpack[AnalyzeOptions],
) -> Analysis:
    """Analyse the log named `log` against `rules`, a model or both.

    A model is a file or a pm4py `(net, initial, final)`, and rules are a file or a DataFrame.
    The options are those of `poconf-db analyze`. `workers=0` works in this process, and `detach`
    only queues the work. `on_progress` is called with the cases done and all cases.
    """
    from poconf_db.workers.local_workers import LocalWorkers

    costs, rules = options.get("costs"), options.get("rules")
    settings = Settings.of({**options, "costs": {}, "rules": ()})
    find_estimator(settings.estimator, has_model=model is not None)
    if model is None and rules is None:
        raise InputError("There is nothing to check. Give --rules FILE, --model FILE or both.")
    if model is None and (costs is not None or settings.silent):
        flag = "--silent" if settings.silent else "--costs"
        raise InputError(f"{flag} is about a model. Give --model FILE too, or leave it out.")
    # The workers start first, so that they are ready when the plan is.
    pool = LocalWorkers(0 if detach else workers, has_model=model is not None)
    with pool, engine_of(database) as engine:
        from poconf_db.analysis.inputs import read_inputs
        from poconf_db.analysis.plan import plan_analysis

        inputs = read_inputs(model, rules, costs, settings)
        analysis_id, training = plan_analysis(engine, log, inputs, trains=not detach)
        if not detach:
            pool.finish(engine, analysis_id, on_progress, first=training)
        return outcome(engine, analysis_id, database)


def refresh(
    analysis: Analysis | int | str,
    *,
    workers: int | None = None,
    detach: bool = False,
    keep: int | None = None,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
) -> Analysis:
    """A new analysis of the log as it is now, with this one's model, settings and estimator.

    Only what has changed is worked out. With `keep`, all but so many of its newest refreshes are
    deleted afterwards. The other keywords are those of `analyze`.
    """
    from poconf_db.workers.local_workers import LocalWorkers

    if keep is not None:
        whole_number(1, 1_000_000)("--keep", keep)
    reference, database = locate(analysis, database)
    with (
        LocalWorkers(0 if detach else workers) as pool,
        analysis_in(reference, database) as (engine, earlier_id),
    ):
        from poconf_db.analysis.refresh import drop_old_refreshes, plan_refresh

        with engine.begin() as connection:
            analysis_id = plan_refresh(connection, earlier_id)
        if not detach:
            pool.finish(engine, analysis_id, on_progress)
        if keep is not None:
            # A nightly job may name the same id again, so the one that it names must stay.
            is_latest = str(reference).strip().lower() == "latest"
            drop_old_refreshes(engine, analysis_id, keep, after=0 if is_latest else earlier_id)
        return outcome(engine, analysis_id, database)


def outcome(engine: Engine, analysis_id: int, database: Database | str | None) -> Analysis:
    """The analysis as it is now, after the notices that its results call for."""
    from poconf_db.checks.model.open_cases import mention_open_cases
    from poconf_db.checks.rules.planning import mention_missing_values

    analysis = get_analysis(analysis_id, database=Database(engine))
    if analysis.status == "done":
        with engine.connect() as connection:
            mention_open_cases(connection, analysis_id)
            mention_missing_values(connection, analysis_id)
        mention_idle_rules(analysis)
        mention_wide_intervals(analysis)
        mention_caveats(analysis)
    return replace(analysis, _database=database)
