"""`report`."""

from typing import Annotated

import typer

from poconf_db.api import report as api
from poconf_db.api.results import finished
from poconf_db.cli import flags
from poconf_db.cli.bars import progress_bar
from poconf_db.cli.output import print_json, say

app = typer.Typer()


@app.command()
def report(
    analysis: flags.AnalysisArgument,
    output: Annotated[
        str, typer.Option("--output", "-o", metavar="FILE.html", help="The page to write.")
    ],
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
) -> None:
    """Write one self-contained HTML page about an analysis.

    Example: poconf-db report latest -o report.html
    """
    found = finished(analysis, database)
    with progress_bar() as on_progress:
        path = api.write_report(found, output, on_progress=on_progress)
    if as_json:
        print_json({"analysis_id": found.analysis_id, "path": path})
    else:
        say(
            f"Wrote the report of analysis {found.analysis_id} to {path}.",
            "",
            f"Next: open {path.resolve().as_uri()} in a browser.",
        )
