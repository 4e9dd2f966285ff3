"""Scores the estimators on a stored log."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import TYPE_CHECKING, Any, Unpack

from poconf_db.api.database import Database, engine_of
from poconf_db.errors import InputError
from poconf_db.estimators.table import CERTAIN_ONLY, EVALUATED, find_estimator
from poconf_db.settings import EvaluateOptions, Settings

if TYPE_CHECKING:
    from poconf_db.models.model_files import ModelSource


@dataclass(frozen=True, kw_only=True)
class Score:
    """One estimator's columns of `poconf.evaluations`. A figure of no case is None."""

    estimator: str
    rmse: float | None = None
    log_error: float | None
    top_order_accuracy: float | None = None
    brier_score: float | None = None
    calibration_error: float | None = None
    calibration: list[dict[str, float]] | None = None
    uniform_fallback_case_count: int | None = None
    approximate_case_count: int | None = None
    failed_case_count: int
    deviating_share: float | None = None
    deviating_low: float | None = None
    deviating_high: float | None = None


@dataclass(frozen=True, kw_only=True)
class Evaluation:
    """The columns that an evaluation's rows of `poconf.evaluations` share, and its scores."""

    evaluation_id: int
    log_name: str
    model_name: str
    granularity: str
    settings: dict[str, Any]
    created_at: datetime
    case_count: int
    uncertain_case_count: int
    file_order_share: float | None
    recorded_fitness: float | None
    recorded_deviating_share: float | None = None
    scores: list[Score]


@Settings.keywords(EvaluateOptions)
def evaluate(
    log: str,
    model: ModelSource,
    *,
    estimators: Sequence[str] = EVALUATED,
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
    **options: Unpack[EvaluateOptions],
) -> Evaluation:
    """Hide order by cutting timestamps, and score the estimators against file order.

    The options are those of `poconf-db evaluate`. It works in this process. `on_progress` is
    called with the cases done and all cases, where an uncertain case counts once an estimator.
    """
    settings = Settings.of(options)
    names = list(dict.fromkeys([estimators] if isinstance(estimators, str) else estimators))
    if not names:
        raise InputError(f"No estimator is named. Choose from: {', '.join(EVALUATED)}.")
    solved = [name for name in names if name != CERTAIN_ONLY]
    for name in solved:
        find_estimator(name)

    from poconf_db.checks.model.matching import with_milestones
    from poconf_db.evaluation.experiment import set_up_on_log
    from poconf_db.models.model_files import read_model
    from poconf_db.store.results.evaluations import store_evaluation

    parsed = read_model(model, silent=settings.silent)
    settings = with_milestones(settings, parsed)
    with engine_of(database) as engine:
        experiment, tied_anyway = set_up_on_log(engine, log, parsed.net, settings, solved)
        truth, done = experiment.truth, 0
        uncertain = truth.uncertain_case_count

        def advance(cases: int) -> None:
            nonlocal done
            done += cases
            if on_progress:
                on_progress(done, uncertain * len(solved))

        scores = [{"estimator": name, **experiment.score(name, advance)} for name in names]
        figures = {
            "log_name": log,
            "model_name": parsed.name,
            "settings": {name: asdict(settings)[name] for name in EvaluateOptions.__annotations__},
            "case_count": truth.case_count,
            "uncertain_case_count": uncertain,
            "file_order_share": min(tied_anyway / uncertain, 1.0) if uncertain else None,
            "recorded_fitness": truth.recorded_fitness,
            "recorded_deviating_share": truth.recorded_deviating_share,
        }
        with engine.begin() as connection:
            row = store_evaluation(connection, figures, scores)
    return Evaluation(
        **row, granularity=settings.granularity, scores=[Score(**one) for one in scores]
    )
