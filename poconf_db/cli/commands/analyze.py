"""`analyze` and `refresh`."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, Any

import typer

import poconf_db
from poconf_db.api.results import get_analysis
from poconf_db.api.worklist import count_failing
from poconf_db.cli import flags
from poconf_db.cli.bars import progress_bar
from poconf_db.cli.output import cell, notice
from poconf_db.cli.summary import show_analysis
from poconf_db.errors import InputError
from poconf_db.report.wording import counted
from poconf_db.settings import AnalyzeOptions

app = typer.Typer()

_NO_FITNESS = "--fail-under compares fitness, which needs --model. For rules, use --fail-on any."

_Detach = Annotated[bool, typer.Option("--detach", help="Only queue the work.")]
_FailUnder = Annotated[
    float | None,
    typer.Option(metavar="F", help="Exit with status 3 if expected fitness is below this."),
]
_FailOn = Annotated[
    str | None,
    typer.Option(
        metavar="WHICH",
        help="any: exit with status 3 if a violated exception is not accepted. new: only "
        "if it is also new.",
    ),
]


@app.command()
@flags.with_settings(AnalyzeOptions)
def analyze(
    log: flags.LogArgument,
    model: Annotated[str | None, flags.MODEL] = None,
    *,
    workers: flags.WorkersOption = None,
    detach: _Detach = False,
    fail_under: _FailUnder = None,
    fail_on: _FailOn = None,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
    **settings: Any,
) -> None:
    """Check a log against rules, a model or both, weighing every order of its tied events.

    Example: poconf-db analyze orders --rules controls.csv --model orders.pnml
    """
    if fail_under is not None and model is None:
        raise InputError(_NO_FITNESS)
    work = partial(poconf_db.analyze, log, model, workers=workers, database=database, **settings)
    _run(work, detach, fail_under, fail_on, as_json)


@app.command()
def refresh(
    analysis: flags.AnalysisArgument,
    keep: Annotated[
        int | None, typer.Option(metavar="N", help="Then delete all but its N newest refreshes.")
    ] = None,
    workers: flags.WorkersOption = None,
    detach: _Detach = False,
    fail_under: _FailUnder = None,
    fail_on: _FailOn = None,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
) -> None:
    """Analyse a log again after an append, working out only what has changed.

    Example: poconf-db refresh latest --fail-under 0.95
    """
    if fail_under is not None and not get_analysis(analysis, database=database).has_model:
        raise InputError(_NO_FITNESS)
    work = partial(poconf_db.refresh, analysis, keep=keep, workers=workers, database=database)
    _run(work, detach, fail_under, fail_on, as_json)


def _run(
    work: Callable[..., poconf_db.Analysis],
    detach: bool,
    fail_under: float | None,
    fail_on: str | None,
    as_json: bool,
) -> None:
    if fail_under is not None and not 0 <= fail_under <= 1:
        raise InputError(f"--fail-under is {fail_under}. Fitness runs from 0 to 1.")
    if fail_on not in (None, "any", "new"):
        raise InputError(f"--fail-on is {fail_on!r}. Use any or new.")
    if detach and (fail_under is not None or fail_on):
        flag = "--fail-on" if fail_on else "--fail-under"
        raise InputError(f"{flag} needs the result, which --detach does not wait for.")
    with progress_bar() as on_progress:
        analysis = work(detach=detach, on_progress=on_progress)
    show_analysis(analysis, as_json=as_json)
    if fail_under is not None and (analysis.expected_fitness or 0) < fail_under:
        notice(f"Expected fitness is {cell(analysis.expected_fitness)}, below {fail_under}.")
        raise typer.Exit(3)
    if fail_on and (count := count_failing(analysis, only_new=fail_on == "new")):
        kind = "new violated exception" if fail_on == "new" else "violated exception"
        notice(
            f"Not accepted: {counted(count, kind)}. See: poconf-db exceptions "
            f"{analysis.analysis_id} --all{' --new' * (fail_on == 'new')}"
        )
        raise typer.Exit(3)
