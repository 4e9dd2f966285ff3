"""`explain`."""

from dataclasses import asdict
from typing import Annotated

import typer

from poconf_db.api import explain as api
from poconf_db.api.results import finished
from poconf_db.cli import flags
from poconf_db.cli.explanation import print_explanation
from poconf_db.cli.output import print_json, say

app = typer.Typer()


@app.command()
def explain(
    analysis: flags.AnalysisArgument,
    case: Annotated[str, typer.Argument(metavar="CASE", help="The id of a case.")],
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
) -> None:
    """Show a case's verdicts and findings, what is known of its order, and its likeliest orders.

    Example: poconf-db explain latest P042
    """
    found = finished(analysis, database)
    explanation = api.explain(found, case)
    if as_json:
        print_json(asdict(explanation))
        return
    print_explanation(explanation, found)
    say("", f"Next: poconf-db report {found.analysis_id} -o report.html")
