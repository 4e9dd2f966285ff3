"""`demo`."""

from typing import Annotated

import typer

from poconf_db.api import demo as api
from poconf_db.cli import options
from poconf_db.cli.summary import show_analysis

app = typer.Typer()


@app.command()
def demo(
    save: Annotated[
        str | None,
        typer.Option(metavar="FOLDER", help=f"Also write {api.LOG_FILE} and {api.MODEL_FILE}."),
    ] = None,
    database: options.DatabaseOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """Analyse an invented hospital log in which file order misleads.

    Example: poconf-db demo --save example
    """
    show_analysis(api.demo(save=save, database=database), as_json=as_json)
