"""`demo`."""

import os
import tempfile
from pathlib import Path
from typing import Annotated

import typer

from poconf_db.api import demo as api
from poconf_db.api.report import write_report
from poconf_db.cli import flags
from poconf_db.cli.output import notice, print_json, say
from poconf_db.cli.summary import print_summary

app = typer.Typer()


@app.command()
def demo(
    save: Annotated[
        str | None,
        typer.Option(
            metavar="FOLDER", help="Write the log, its rules, model and costs, and the report here."
        ),
    ] = None,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
) -> None:
    """Analyse an invented hospital log in which file order misleads, and write demo-report.html.

    Example: poconf-db demo --save example
    """
    notice("Analysing a year of an invented hospital. The very first run also compiles the engine.")
    analysis = api.run_demo(save=save, database=database)
    page = write_report(analysis, Path(save or _writable_folder(), "demo-report.html")).resolve()
    if as_json:
        print_json(analysis.to_dict() | {"report": page})
        return
    print_summary(analysis)
    say(
        "",
        "Staff chart several steps at once, and the export lists those alphabetically. So in file",
        "order, drugs seem to be given before they are prescribed. The untied cases know better.",
        *["To analyse it yourself, get its rules and its model with: poconf-db demo --save ."]
        * (not save),
        "",
        f"Next: open {page.as_uri()} in a browser,",
        f"see what goes with the findings: poconf-db causes {analysis.analysis_id}",
        f"or see one patient: poconf-db explain {analysis.analysis_id} P012",
    )


def _writable_folder() -> str:
    return "." if os.access(".", os.W_OK | os.X_OK) else tempfile.mkdtemp(prefix="poconf-demo-")
