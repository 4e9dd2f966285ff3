"""`profile`."""

import shlex
from dataclasses import asdict

import typer

from poconf_db.api import profile as api
from poconf_db.cli import options
from poconf_db.cli.output import print_json, say
from poconf_db.settings import Grouping

app = typer.Typer()


@app.command()
def profile(
    log: options.LogArgument,
    granularity: options.GranularityOption = Grouping.granularity,
    timezone: options.TimezoneOption = None,
    tolerance: options.ToleranceOption = None,
    lifecycle: options.LifecycleOption = Grouping.lifecycle,
    database: options.DatabaseOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """Show how uncertain the order of a log's events is.

    Example: poconf-db profile orders --granularity day
    """
    found = api.profile(
        log,
        granularity=granularity,
        timezone=timezone,
        tolerance=tolerance,
        lifecycle=lifecycle,
        database=database,
    )
    if as_json:
        print_json(asdict(found))
        return
    figures = {
        "Cases": f"{found.case_count:,}",
        "Events": f"{found.event_count:,}",
        "Activities": f"{found.activity_count:,}",
        "Variants of event sets": f"{found.variant_count:,}",
        "Uncertain cases": _share(found.uncertain_case_count, found.case_count),
        "Events in uncertain sets": _share(found.uncertain_event_count, found.event_count),
        "Largest set": f"{found.largest_set:,}",
        "Mean resolutions if uncertain": _magnitude(found.log10_mean_resolutions),
        "Most resolutions": _magnitude(found.log10_max_resolutions),
    }
    say(
        f"Log {found.log_name}, granularity {found.granularity}",
        *(f"{name:<31}{value}" for name, value in figures.items()),
        "",
        f"Next: poconf-db analyze {shlex.quote(found.log_name)} --model FILE",
    )


def _share(part: int, whole: int) -> str:
    return f"{part:,} ({part / max(whole, 1):.1%})"


def _magnitude(log10: float | None) -> str:
    if log10 is None:
        return "-"
    if log10 < 9:
        return f"{10**log10:,.1f}".removesuffix(".0")
    return f"{10 ** (log10 % 1):.1f}e{int(log10)}"
