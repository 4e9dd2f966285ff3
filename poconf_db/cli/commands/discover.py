"""`discover`."""

import shlex
from dataclasses import asdict
from typing import Annotated

import typer

from poconf_db.api import discover as api
from poconf_db.cli import options
from poconf_db.cli.output import print_json, say
from poconf_db.settings import Settings

app = typer.Typer()


@app.command()
def discover(
    log: options.LogArgument,
    output: Annotated[
        str, typer.Option("--output", "-o", metavar="FILE.pnml", help="The model to write.")
    ],
    noise: Annotated[
        float, typer.Option(help="From 0, which keeps all behaviour, to 1, which drops the most.")
    ] = api.DEFAULT_NOISE,
    estimator: options.EstimatorOption = Settings.estimator,
    granularity: options.GranularityOption = Settings.granularity,
    timezone: options.TimezoneOption = None,
    tolerance: options.ToleranceOption = None,
    lifecycle: options.LifecycleOption = Settings.lifecycle,
    rename: options.RenameOption = None,
    database: options.DatabaseOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """Discover a model from each case's likeliest order, with pm4py's inductive miner.

    Example: poconf-db discover orders -o orders.pnml --noise 0.1
    """
    found = api.discover(
        log,
        output,
        noise=noise,
        estimator=estimator,
        granularity=granularity,
        timezone=timezone,
        tolerance=tolerance,
        lifecycle=lifecycle,
        rename=options.parse_renames(rename),
        database=database,
    )
    if as_json:
        print_json(asdict(found))
        return
    say(
        f"Wrote {found.path} from {found.case_count:,} cases: {found.activity_count:,} activities, "
        f"{found.transition_count:,} transitions, {found.place_count:,} places."
    )
    if omitted := found.omitted_activities:
        more = f" and {len(omitted) - 10:,} more" if len(omitted) > 10 else ""
        say(f"Left out as noise: {', '.join(omitted[:10])}{more}. A lower --noise keeps more.")
    command = ["poconf-db", "analyze", log, "--model", str(found.path)]
    chosen = {
        "estimator": estimator,
        "granularity": granularity,
        "timezone": timezone,
        "tolerance": tolerance,
        "lifecycle": lifecycle,
    }
    for name, value in chosen.items():
        if value and value != getattr(Settings, name):
            command += [f"--{name}", value]
    for pair in rename or ():
        command += ["--rename", pair]
    say("", f"Next: {shlex.join(command)}")
