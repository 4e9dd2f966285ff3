"""`poconf-db ingest`."""

import shlex
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer

from poconf_db.api import ingest as api
from poconf_db.api.catalog import list_analyses
from poconf_db.cli.flags import DatabaseOption, JsonOption
from poconf_db.cli.output import print_json, say
from poconf_db.errors import InputError
from poconf_db.report.wording import counted

app = typer.Typer()


def _text(metavar: str, explanation: str) -> Any:
    return typer.Option(metavar=metavar, help=explanation, show_default=False)


@app.command()
def ingest(
    context: typer.Context,
    file: Annotated[
        Path | None,
        typer.Argument(metavar="[FILE]", help="XES, CSV, TSV, Parquet or xlsx; also .gz or .zip."),
    ] = None,
    log: Annotated[
        str | None, typer.Option("--log", metavar="NAME", help="Default: the file's name.")
    ] = None,
    query: Annotated[str | None, _text("SQL", "Read a SELECT in the same database.")] = None,
    case: Annotated[str | None, _text("COLUMN", "The case id, or A+B. Default: detected.")] = None,
    activity: Annotated[str | None, _text("COLUMN", "The activity. Default: detected.")] = None,
    timestamp: Annotated[
        str | None, _text("COLUMN", "The time, or DATE+TIME. Default: detected.")
    ] = None,
    start: Annotated[
        str | None, _text("COLUMN", "When each event started, for --overlap. Default: detected.")
    ] = None,
    lifecycle_column: Annotated[
        str | None, _text("COLUMN", "Says start or complete. Default: detected.")
    ] = None,
    order_by: Annotated[
        str | None, _text("COLUMN", "The known order of events with equal times.")
    ] = None,
    time_format: Annotated[
        str | None, _text("FORMAT", "Such as '%d/%m/%Y %H:%M', epoch-ms, spreadsheet or elapsed-s.")
    ] = None,
    day_first: Annotated[bool, typer.Option("--day-first", help="03/09 is 3 September.")] = False,
    month_first: Annotated[bool, typer.Option("--month-first", help="03/09 is March 9.")] = False,
    timezone: Annotated[
        str | None, _text("ZONE", "The zone of times without an offset. Default: UTC.")
    ] = None,
    encoding: Annotated[str | None, _text("NAME", "Such as cp1250. Default: detected.")] = None,
    delimiter: Annotated[str | None, _text("CHAR", "Or 'tab'. Default: detected.")] = None,
    sheet: Annotated[str | None, _text("NAME", "A workbook's sheet. Default: detected.")] = None,
    append: Annotated[bool, typer.Option("--append", help="Add to the log.")] = False,
    replace: Annotated[bool, typer.Option("--replace", help="Start the log anew.")] = False,
    skip_invalid: Annotated[
        bool, typer.Option("--skip-invalid", help="Skip and count events that cannot be read.")
    ] = False,
    skip_known: Annotated[
        bool, typer.Option("--skip-known", help="With --append, skip events that the log holds.")
    ] = False,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Store an event log.

    Example: poconf-db ingest orders.csv --log orders --timezone Europe/Berlin
    """
    if day_first and month_first:
        raise InputError("Pass either --day-first or --month-first, not both.")
    # Every other flag is the keyword of the same name.
    own = ("file", "day_first", "month_first", "as_json")
    keywords = {name: value for name, value in context.params.items() if name not in own}
    result = api.ingest(file, day_first=day_first if day_first or month_first else None, **keywords)
    if as_json:
        print_json(asdict(result))
        return
    totals = f"{counted(result.case_count, 'case')} and {counted(result.event_count, 'event')}"
    if result.added_event_count == result.event_count:
        say(f"Stored the log {result.log_name!r}: {totals}.")
    else:
        events = counted(result.added_event_count, "event")
        cases = counted(result.added_case_count, "new case")
        say(f"Added {events} and {cases}. The log {result.log_name!r} has {totals}.")
    say(*_detections(result.detected), f"Next: poconf-db {_next_command(result, database)}")


def _next_command(result: api.IngestResult, database: str | None) -> str:
    if 0 < result.added_event_count < result.event_count:
        for analysis in reversed(list_analyses(database=database)):
            if (analysis.log_name, analysis.status) == (result.log_name, "done"):
                return f"refresh {analysis.analysis_id}"
    return f"profile {shlex.quote(result.log_name)}"


def _detections(detected: dict[str, Any]) -> list[str]:
    def pairs(*keys: str) -> list[str]:
        return [f"{key.replace('_', ' ')} {detected[key]!r}" for key in keys if key in detected]

    times = pairs("time_format", "timezone")
    if "first_day" in detected:
        times.insert(0, f"{detected['first_day']} to {detected['last_day']}")
    if "day_first" in detected:
        times.append("day first" if detected["day_first"] else "month first")
    lines = {
        "Source": pairs("format", "sheet", "encoding", "delimiter"),
        "Columns": pairs(
            "case",
            "activity",
            "timestamp",
            "clock",
            "start",
            "start_clock",
            "lifecycle",
            "order_by",
            "sort_kind",
        ),
        "Times": times,
    }
    return [f"  {title}: {', '.join(parts)}" for title, parts in lines.items() if parts]
