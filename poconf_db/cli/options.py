"""The options that several commands share."""

import re
from typing import Annotated

import typer

from poconf_db.errors import InputError
from poconf_db.settings import GRANULARITIES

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
LogArgument = Annotated[str, typer.Argument(metavar="LOG", help="The name of a stored log.")]
ModelOption = Annotated[
    str, typer.Option("--model", metavar="FILE", help="A PNML, BPMN or PTML file.")
]
EstimatorOption = Annotated[
    str,
    typer.Option(
        "--estimator",
        metavar="NAME",
        help="learned, uniform, trace, weak-order, or 2gram, 3gram and so on.",
    ),
]
GranularityOption = Annotated[
    str,
    typer.Option(
        "--granularity", metavar="UNIT", help=f"Cut timestamps to: {', '.join(GRANULARITIES)}."
    ),
]
TimezoneOption = Annotated[
    str | None,
    typer.Option(
        "--timezone",
        metavar="ZONE",
        help="The zone in which timestamps are cut. Default: each event's own UTC offset.",
    ),
]
ToleranceOption = Annotated[
    str | None,
    typer.Option(
        "--tolerance",
        metavar="DURATION",
        help="Also tie events that follow each other within this time, such as 5s.",
    ),
]
LifecycleOption = Annotated[
    str,
    typer.Option(
        "--lifecycle",
        metavar="MODE",
        help="all: every event. complete: only complete events. separate: A+start, A+complete.",
    ),
]
SilentOption = Annotated[
    list[str] | None,
    typer.Option(
        "--silent", metavar="LABEL", help="Take this model label for a silent step. Repeatable."
    ),
]
RenameOption = Annotated[
    list[str] | None,
    typer.Option(
        "--rename", metavar="OLD=NEW", help="Rename a label in the log and the model. Repeatable."
    ),
]


def parse_renames(pairs: list[str] | None) -> dict[str, str]:
    renames: dict[str, str] = {}
    for pair in pairs or ():
        old, *new = (part.replace("\\=", "=") for part in re.split(r"(?<!\\)=", pair, maxsplit=1))
        if not (old and new and new[0]):
            raise InputError(f"--rename is {pair!r}. Write OLD=NEW, and \\= for a = within OLD.")
        if renames.setdefault(old, new[0]) != new[0]:
            raise InputError(f"--rename gives {old!r} two new names. Keep one.")
    return renames
