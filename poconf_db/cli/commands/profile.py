"""`profile`."""

import shlex
from dataclasses import asdict
from typing import Any

import typer

from poconf_db.api import profile as api
from poconf_db.cli import flags
from poconf_db.cli.output import print_json, say
from poconf_db.settings import Grouping, ProfileOptions

app = typer.Typer()


@app.command()
@flags.with_settings(ProfileOptions)
def profile(
    log: flags.LogArgument,
    *,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
    **settings: Any,
) -> None:
    """Show how uncertain the order of a log's events is.

    Example: poconf-db profile orders --granularity day
    """
    found = api.profile(log, database=database, **settings)
    if as_json:
        print_json(asdict(found))
        return
    figures = {
        "Cases": f"{found.case_count:,}",
        "Events": f"{found.event_count:,}",
        "Activities": f"{found.activity_count:,}",
        "Variants": f"{found.variant_count:,}",
        "Uncertain cases": _share(found.uncertain_case_count, found.case_count),
        "Tied events": _share(found.uncertain_event_count, found.event_count),
        "Largest tie or block": f"{found.largest_set:,}",
        "Mean orders if uncertain": _magnitude(found.log10_mean_resolutions),
        "Most orders": _magnitude(found.log10_max_resolutions),
    }
    flags = Grouping(**settings).flags(settings)
    say(
        f"Log {found.log_name}, granularity {found.granularity}",
        *(f"{name:<31}{value}" for name, value in figures.items()),
        "",
        f"Next: poconf-db analyze {shlex.join([found.log_name, '--model', 'FILE', *flags])}",
    )


def _share(part: int, whole: int) -> str:
    return f"{part:,} ({part / max(whole, 1):.1%})"


def _magnitude(log10: float | None) -> str:
    if log10 is None:
        return "-"
    if log10 < 9:
        return f"{10**log10:,.1f}".removesuffix(".0")
    return f"{10 ** (log10 % 1):.1f}e{int(log10)}"
