"""`evaluate`."""

import shlex
from dataclasses import asdict
from typing import Annotated, Any

import typer

from poconf_db.api import evaluate as api
from poconf_db.cli import flags
from poconf_db.cli.bars import progress_bar
from poconf_db.cli.output import cell, notice, print_json, print_table, say
from poconf_db.estimators.table import EVALUATED
from poconf_db.settings import DEFAULT_ESTIMATOR, EvaluateOptions

app = typer.Typer()

_HEADER = (
    "Estimator",
    "Deviating",
    "Off by",
    "Range",
    "Holds",
    "Case RMSE",
    "Brier",
    "Log error",
    "Calibration",
    "Top order right",
)


@app.command()
@flags.with_settings(EvaluateOptions)
def evaluate(
    log: flags.LogArgument,
    model: Annotated[str, flags.MODEL],
    estimator: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help=f"Score only this, or guided. Repeatable. Default: {', '.join(EVALUATED)}.",
        ),
    ] = None,
    *,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
    **settings: Any,
) -> None:
    """Hide order by cutting timestamps, and score each estimator against file order.

    Example: poconf-db evaluate orders --model orders.pnml --granularity hour
    """
    with progress_bar() as on_progress:
        found = api.evaluate(
            log,
            model,
            estimators=estimator or EVALUATED,
            on_progress=on_progress,
            database=database,
            **settings,
        )
    if as_json:
        print_json(asdict(found))
    else:
        _print_evaluation(found, model)
    if failed := max(score.failed_case_count for score in found.scores):
        notice(f"Up to {failed:,} cases could not be aligned, and the scores leave them out.")
        raise typer.Exit(3)


def _print_evaluation(found: api.Evaluation, model: str) -> None:
    say(
        f"Evaluation {found.evaluation_id}: log {found.log_name}, model {found.model_name}, "
        f"granularity {found.granularity}",
        f"{found.case_count:,} cases, {found.uncertain_case_count:,} with tied events.",
        f"In file order, fitness is {cell(found.recorded_fitness)} and "
        f"{_percent(found.recorded_deviating_share)} of the cases deviate.",
    )
    files = f"{shlex.quote(found.log_name)} --model {shlex.quote(model)}"
    if found.file_order_share is None:
        say("No order is hidden, so there is nothing to score.", "")
        if found.granularity == "day":
            say(f"Next: poconf-db analyze {files}")
        else:
            say(f"Next: poconf-db evaluate {files} --granularity day")
        return
    say(
        f"In {found.file_order_share:.1%} of the cases with ties, even the full timestamps leave "
        "the order open, so file order may not be the true one.",
        "",
    )
    rows = [
        (
            s.estimator,
            *_share_cells(s, found.recorded_deviating_share),
            s.rmse,
            s.brier_score,
            s.log_error,
            s.calibration_error,
            _percent(s.top_order_accuracy),
        )
        for s in found.scores
    ]
    print_table(_HEADER, rows)
    say(
        "",
        "'Deviating' is off file order by so many points, and its range should hold file order.",
        "The next four are errors: lower is better.",
    )
    if sampled := max(score.approximate_case_count or 0 for score in found.scores):
        say(f"Up to {sampled:,} cases were sampled.")
    errors = {score.estimator: score.rmse for score in found.scores if score.rmse is not None}
    # Among those that print alike the default is advised, as it needs no flag.
    best = min(
        errors,
        key=lambda name: (round(errors[name], 4), name != DEFAULT_ESTIMATOR),
        default=DEFAULT_ESTIMATOR,
    )
    flag = "" if best == DEFAULT_ESTIMATOR else f" --estimator {best}"
    say("", f"Next: poconf-db analyze {files}{flag}")


def _share_cells(score: api.Score, true: float | None) -> list[str]:
    share, low, high = score.deviating_share, score.deviating_low, score.deviating_high
    cells = [_percent(share), *[cell(None)] * 3]
    if share is not None and true is not None:
        cells[1] = f"{100 * (share - true):+.1f}"
        if low is not None and high is not None:
            cells[2:] = f"{low:.1%} to {high:.1%}", "yes" if low <= true <= high else "no"
    return cells


def _percent(share: float | None) -> str:
    return cell(None) if share is None else f"{share:.1%}"
