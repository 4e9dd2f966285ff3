"""The options that several commands share."""

from typing import Annotated

import typer

DatabaseOption = Annotated[
    str | None,
    typer.Option(
        "--database",
        metavar="URL",
        help="A PostgreSQL URL. Default: POCONF_DATABASE_URL, else the embedded server.",
    ),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON document.")]
AnalysisArgument = Annotated[
    str, typer.Argument(metavar="ANALYSIS", help="An analysis id, or 'latest'.")
]
