"""`poconf-db ingest`."""

import shlex
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from poconf_db.api import ingest as api
from poconf_db.api.catalog import list_analyses
from poconf_db.cli.flags import DatabaseOption, JsonOption
from poconf_db.cli.output import print_json, say
from poconf_db.errors import InputError
from poconf_db.report.wording import counted

app = typer.Typer()

_COLUMNS = "Columns (each is detected unless it is named)"
_TIMES = "Times"
_SHAPES = "Other shapes of table"
_FILES = "Files"
_APPENDS = "With --append"


class _GroupedCommand(TyperCommand):
    """Lists the common flags first, and then each group. Without rich, typer has no groups."""

    def format_options(self, ctx: Any, formatter: Any) -> None:
        groups: dict[str, list[tuple[str, str]]] = {"Arguments": [], "Options": []}
        for parameter in self.get_params(ctx):
            title = getattr(parameter, "rich_help_panel", None) or "Options"
            if record := parameter.get_help_record(ctx):
                is_argument = parameter.param_type_name == "argument"
                groups.setdefault("Arguments" if is_argument else title, []).append(record)
        for title, records in groups.items():
            with formatter.section(title):
                formatter.write_dl(records)


def _text(metavar: str, explanation: str, group: str | None = None) -> Any:
    return typer.Option(
        metavar=metavar, help=explanation, show_default=False, rich_help_panel=group
    )


def _switch(flag: str, explanation: str, group: str | None = None) -> Any:
    return typer.Option(flag, help=explanation, rich_help_panel=group)


@app.command(cls=_GroupedCommand)
def ingest(
    context: typer.Context,
    files: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[FILE]...",
            help="XES, CSV, TSV, Parquet, xlsx or JSON Lines; also .gz or .zip. Several are the "
            "parts of one log.",
        ),
    ] = None,
    log: Annotated[
        str | None, typer.Option("--log", metavar="NAME", help="Default: the file's name.")
    ] = None,
    query: Annotated[str | None, _text("SQL", "Read a SELECT in the same database.")] = None,
    timezone: Annotated[
        str | None, _text("ZONE", "The zone of times without an offset. Default: UTC.")
    ] = None,
    append: Annotated[bool, _switch("--append", "Add to the log.")] = False,
    replace: Annotated[bool, _switch("--replace", "Start the log anew.")] = False,
    skip_invalid: Annotated[
        bool, _switch("--skip-invalid", "Skip and count events that cannot be read.")
    ] = False,
    case: Annotated[str | None, _text("COLUMN", "The case id, or A+B.", _COLUMNS)] = None,
    activity: Annotated[str | None, _text("COLUMN", "The activity, or A+B.", _COLUMNS)] = None,
    timestamp: Annotated[str | None, _text("COLUMN", "The time, or DATE+TIME.", _COLUMNS)] = None,
    start: Annotated[
        str | None, _text("COLUMN", "When each event started, for --overlap.", _COLUMNS)
    ] = None,
    lifecycle_column: Annotated[
        str | None, _text("COLUMN", "Says start or complete.", _COLUMNS)
    ] = None,
    order_by: Annotated[
        str | None, _text("COLUMN", "The known order of events with equal times.", _TIMES)
    ] = None,
    time_format: Annotated[
        list[str] | None,
        _text("FORMAT", "Such as '%d/%m/%Y %H:%M', epoch-ms or elapsed-s. Repeatable.", _TIMES),
    ] = None,
    day_first: Annotated[bool, _switch("--day-first", "03/09 is 3 September.", _TIMES)] = False,
    month_first: Annotated[bool, _switch("--month-first", "03/09 is March 9.", _TIMES)] = False,
    timezone_column: Annotated[
        str | None, _text("COLUMN", "Each row's zone, as a name or an offset.", _TIMES)
    ] = None,
    no_time: Annotated[
        list[str] | None,
        _text("VALUE", "Skip events with this stand-in, such as 9999-12-31. Repeatable.", _TIMES),
    ] = None,
    wide: Annotated[
        bool, _switch("--wide", "A row is a case, and each time column a step.", _SHAPES)
    ] = False,
    case_list: Annotated[
        bool, _switch("--case-list", "A cell lists the cases that share the event.", _SHAPES)
    ] = False,
    case_table: Annotated[
        Path | None, _text("FILE", "A table of the cases' attributes.", _SHAPES)
    ] = None,
    drop_duplicates: Annotated[
        bool, _switch("--drop-duplicates", "Keep one of rows that are wholly equal.", _SHAPES)
    ] = False,
    skip_known: Annotated[
        bool, _switch("--skip-known", "Skip events that the log holds.", _APPENDS)
    ] = False,
    replace_cases: Annotated[
        bool, _switch("--replace-cases", "Each case replaces the stored one whole.", _APPENDS)
    ] = False,
    encoding: Annotated[
        str | None, _text("NAME", "Such as cp1250. Default: detected.", _FILES)
    ] = None,
    delimiter: Annotated[str | None, _text("CHAR", "Or 'tab'. Default: detected.", _FILES)] = None,
    sheet: Annotated[
        str | None, _text("NAME", "A workbook's sheet. Default: detected.", _FILES)
    ] = None,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Store an event log.

    Example: poconf-db ingest orders.csv --log orders --timezone Europe/Berlin
    """
    if day_first and month_first:
        raise InputError("Pass either --day-first or --month-first, not both.")
    # Every other flag is the keyword of the same name.
    own = ("files", "day_first", "month_first", "as_json")
    keywords = {name: value for name, value in context.params.items() if name not in own}
    order = day_first if day_first or month_first else None
    result = api.ingest(files or None, day_first=order, **keywords)
    if as_json:
        print_json(asdict(result))
        return
    totals = f"{counted(result.case_count, 'case')} and {counted(result.event_count, 'event')}"
    if result.replaced_case_count:
        say(
            f"Replaced {counted(result.replaced_case_count, 'case')}, and added "
            f"{counted(result.added_case_count, 'new case')}. "
            f"The log {result.log_name!r} has {totals}."
        )
    elif result.added_event_count == result.event_count:
        say(f"Stored the log {result.log_name!r}: {totals}.")
    else:
        events = counted(result.added_event_count, "event")
        cases = counted(result.added_case_count, "new case")
        say(f"Added {events} and {cases}. The log {result.log_name!r} has {totals}.")
    say(*_detections(result.detected), f"Next: poconf-db {_next_command(result, database)}")


def _next_command(result: api.IngestResult, database: str | None) -> str:
    if result.replaced_case_count or 0 < result.added_event_count < result.event_count:
        for analysis in reversed(list_analyses(database=database)):
            if (analysis.log_name, analysis.status) == (result.log_name, "done"):
                return f"refresh {analysis.analysis_id}"
    return f"profile {shlex.quote(result.log_name)}"


def _detections(detected: dict[str, Any]) -> list[str]:
    def pairs(*keys: str) -> list[str]:
        return [f"{key.replace('_', ' ')} {detected[key]!r}" for key in keys if key in detected]

    times = pairs("time_formats" if "time_formats" in detected else "time_format", "timezone")
    if "first_day" in detected:
        times.insert(0, f"{detected['first_day']} to {detected['last_day']}")
    if "day_first" in detected:
        times.append("day first" if detected["day_first"] else "month first")
    lines = {
        "Source": pairs("format", "parts", "sheet", "encoding", "delimiter", "case_table"),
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
            "timezone_column",
        ),
        "Also attributes of the case": list(map(repr, detected.get("case_columns", ()))),
        "Times": times,
    }
    return [f"  {title}: {', '.join(parts)}" for title, parts in lines.items() if parts]
