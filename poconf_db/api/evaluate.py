"""Scores the estimators on a stored log."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Any

from poconf_db.api.database import Database, engine_of
from poconf_db.errors import InputError
from poconf_db.settings import CERTAIN_ONLY, EVALUATED, Settings, parse_tolerance

if TYPE_CHECKING:
    from poconf_db.models.reading import ModelSource

_SETTINGS_KEPT = ("granularity", "timezone", "tolerance", "lifecycle", "rename", "silent")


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
    scores: list[Score]


def evaluate(
    log: str,
    model: ModelSource,
    *,
    granularity: str = Settings.granularity,
    estimators: Sequence[str] = EVALUATED,
    timezone: str | None = None,
    tolerance: str | float | timedelta | None = None,
    lifecycle: str = Settings.lifecycle,
    rename: Mapping[str, str] | None = None,
    silent: Sequence[str] = (),
    on_progress: Callable[[int, int], None] | None = None,
    database: Database | str | None = None,
) -> Evaluation:
    """Hide order by cutting timestamps, and score the estimators against the recorded order.

    The options are those of `poconf-db evaluate`. It works in this process. `on_progress` is
    called with the cases done and all cases, where an uncertain case counts once an estimator.
    """
    settings = Settings(
        granularity=granularity,
        timezone=timezone,
        tolerance=parse_tolerance(tolerance),
        lifecycle=lifecycle,
        rename=dict(rename or {}),
        silent=[silent] if isinstance(silent, str) else list(silent),
    )
    names = list(dict.fromkeys([estimators] if isinstance(estimators, str) else estimators))
    if not names:
        raise InputError(f"No estimator is named. Choose from: {', '.join(EVALUATED)}.")
    solved = [Settings(estimator=name).estimator for name in names if name != CERTAIN_ONLY]

    from poconf_db.evaluation.experiment import set_up_on_log
    from poconf_db.models.reading import read_model
    from poconf_db.store.results.evaluations import store_evaluation

    parsed = read_model(model, silent=settings.silent)
    with engine_of(database) as engine:
        with engine.begin() as connection:
            experiment, tied_anyway = set_up_on_log(connection, log, parsed.net, settings, solved)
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
            "settings": {name: asdict(settings)[name] for name in _SETTINGS_KEPT},
            "case_count": truth.case_count,
            "uncertain_case_count": uncertain,
            "file_order_share": tied_anyway / uncertain if uncertain else None,
            "recorded_fitness": truth.recorded_fitness,
        }
        with engine.begin() as connection:
            row = store_evaluation(connection, figures, scores)
    return Evaluation(**row, granularity=granularity, scores=[Score(**one) for one in scores])
