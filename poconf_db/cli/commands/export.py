"""`export`."""

import shlex
from dataclasses import asdict
from typing import Annotated

import typer

from poconf_db.api import export as api
from poconf_db.api.results import get_analysis
from poconf_db.cli import flags
from poconf_db.cli.output import print_json, say

app = typer.Typer()


@app.command()
def export(
    analysis: flags.AnalysisArgument,
    output: Annotated[
        str,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Ends in .csv, .xlsx, .parquet or .jsonl; for the log, in .xes, .xes.gz or .csv.",
        ),
    ],
    what: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="cases (default), exceptions, rules, findings, deviations, resolutions, or log "
            "(default for XES).",
        ),
    ] = None,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
) -> None:
    """Write an analysis's results, or its log in the likeliest order, to a file.

    Example: poconf-db export latest --what log -o ordered.xes
    """
    done = api.export(analysis, output, what=what, database=database)
    if as_json:
        print_json(asdict(done))
    elif done.what == "log":
        say(
            f"Wrote {done.row_count:,} events to {done.path}, each case in its likeliest order.",
            "",
            "Next: open it in a process-mining tool, or run "
            f"poconf-db ingest {shlex.quote(str(done.path))} --log ordered",
        )
    elif done.what == "exceptions" and done.path.suffix.lower() in (".xlsx", ".csv"):
        log = get_analysis(done.analysis_id, database=database).log_name
        say(
            f"Wrote {done.row_count:,} exceptions to {done.path}. Fill in review and note.",
            "",
            f"Next: {shlex.join(['poconf-db', 'review', log, '--from', str(done.path)])}",
        )
    else:
        say(
            f"Wrote {done.row_count:,} rows of {done.what} to {done.path}.",
            "",
            f"Next: poconf-db report {done.analysis_id} -o report.html",
        )
