"""`analyze`."""

from typing import Annotated

import typer

from poconf_db.api import analyze as api
from poconf_db.cli import options
from poconf_db.cli.output import cell, notice
from poconf_db.cli.progress import progress_bar
from poconf_db.cli.summary import show_analysis
from poconf_db.errors import InputError
from poconf_db.settings import Settings

app = typer.Typer()


@app.command()
def analyze(
    log: options.LogArgument,
    model: options.ModelOption,
    estimator: options.EstimatorOption = Settings.estimator,
    granularity: options.GranularityOption = Settings.granularity,
    timezone: options.TimezoneOption = None,
    tolerance: options.ToleranceOption = None,
    lifecycle: options.LifecycleOption = Settings.lifecycle,
    rename: options.RenameOption = None,
    silent: options.SilentOption = None,
    method: Annotated[
        str,
        typer.Option(
            metavar="NAME",
            help="auto (exact within the budget, else sample), exact, top-k or sample.",
        ),
    ] = Settings.method,
    measure: Annotated[
        str, typer.Option(metavar="NAME", help="What intervals bound: fitness or binary.")
    ] = Settings.measure,
    confidence: Annotated[
        float, typer.Option(help="The confidence level of intervals.")
    ] = Settings.confidence,
    precision: Annotated[
        float, typer.Option(help="The margin to aim for, as a share of the estimate.")
    ] = Settings.precision,
    seed: Annotated[int, typer.Option(help="Seeds the sampling.")] = Settings.seed,
    keep_resolutions: Annotated[
        int, typer.Option(metavar="K", help="How many of each case's likeliest orders to store.")
    ] = Settings.keep_resolutions,
    budget: Annotated[
        int, typer.Option(metavar="STEPS", help="The most work that one exact answer may take.")
    ] = Settings.budget,
    workers: Annotated[
        int | None,
        typer.Option(metavar="N", help="Local worker processes. Default: one for each core."),
    ] = None,
    detach: Annotated[bool, typer.Option("--detach", help="Only queue the work.")] = False,
    fail_under: Annotated[
        float | None,
        typer.Option(metavar="F", help="Exit with status 3 if expected fitness is below this."),
    ] = None,
    database: options.DatabaseOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """Check a log against a model, weighing every order of its tied events.

    Example: poconf-db analyze orders --model orders.pnml --granularity minute
    """
    if fail_under is not None and not 0 <= fail_under <= 1:
        raise InputError(f"--fail-under is {fail_under}. Fitness runs from 0 to 1.")
    if fail_under is not None and detach:
        raise InputError("--fail-under needs the result, which --detach does not wait for.")
    with progress_bar() as on_progress:
        analysis = api.analyze(
            log,
            model,
            estimator=estimator,
            granularity=granularity,
            timezone=timezone,
            tolerance=tolerance,
            lifecycle=lifecycle,
            rename=options.parse_renames(rename),
            silent=silent or (),
            method=method,
            measure=measure,
            confidence=confidence,
            precision=precision,
            seed=seed,
            keep_resolutions=keep_resolutions,
            budget=budget,
            workers=workers,
            detach=detach,
            on_progress=on_progress,
            database=database,
        )
    show_analysis(analysis, as_json=as_json)
    if fail_under is not None and (analysis.expected_fitness or 0) < fail_under:
        notice(f"Expected fitness is {cell(analysis.expected_fitness)}, below {fail_under}.")
        raise typer.Exit(3)
