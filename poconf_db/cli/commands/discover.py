"""`discover`."""

import shlex
from dataclasses import asdict
from typing import Annotated, Any

import typer

from poconf_db.api import discover as api
from poconf_db.cli import flags
from poconf_db.cli.output import print_json, say
from poconf_db.settings import DiscoverOptions, Settings

app = typer.Typer()


@app.command()
@flags.with_settings(DiscoverOptions)
def discover(
    log: flags.LogArgument,
    output: Annotated[
        str, typer.Option("--output", "-o", metavar="FILE.pnml", help="The model to write.")
    ],
    noise: Annotated[
        float, typer.Option(help="From 0, which keeps all behaviour, to 1, which drops the most.")
    ] = api.DEFAULT_NOISE,
    *,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
    **settings: Any,
) -> None:
    """Discover a model from each case's likeliest order, with pm4py's inductive miner.

    Example: poconf-db discover orders -o orders.pnml --noise 0.1
    """
    found = api.discover(log, output, noise=noise, database=database, **settings)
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
    command += Settings(**settings).flags(settings)
    say("", f"Next: {shlex.join(command)}")
