"""`exceptions` and `review`."""

import shlex
from textwrap import shorten
from typing import Annotated

import typer

from poconf_db.api import worklist as api
from poconf_db.api.results import Analysis, finished
from poconf_db.cli import flags
from poconf_db.cli.output import print_json, print_table, say
from poconf_db.report.wording import counted, percent

app = typer.Typer()

_SHOWN = 20
_COUNTS = ("violated", "depends", "unknown", "new", "open", "accepted", "confirmed")
_Check = Annotated[str | None, typer.Option(metavar="NAME", help="A rule's name, or 'model'.")]


@app.command()
def exceptions(
    analysis: flags.AnalysisArgument,
    new: Annotated[
        bool, typer.Option("--new", help="Only those that the analysis before did not have.")
    ] = False,
    all: Annotated[
        bool, typer.Option("--all", help="Also those that are accepted or confirmed.")
    ] = False,
    check: _Check = None,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
) -> None:
    """List the cases at fault that are still to be looked at, surest first.

    Example: poconf-db exceptions latest --new
    """
    found, limit = finished(analysis, database), None if as_json else _SHOWN + 1
    worklist = api.read_worklist(found, new=new, all=all, check=check, limit=limit)
    rows = [dict(zip(worklist.columns, row, strict=True)) for row in worklist.rows]
    if as_json:
        print_json(rows)
        return
    say(f"Analysis {found.analysis_id}: log {found.log_name}, name {found.model_name}", "")
    print_table(
        ("check", *_COUNTS),
        [(_short(x.check_name), *(getattr(x, name) for name in _COUNTS)) for x in worklist.totals],
    )
    if found.resolved_exception_count and check is None:
        say(f"{found.resolved_exception_count:,} of the analysis before are resolved.")
    say("")
    if not rows:
        say(f"There is no {'new ' * new}{'open ' * (not all)}exception.", "", _to_report(found))
        return
    print_table(("case", "check", "verdict", "", "detail"), map(_line, rows[:_SHOWN]))
    if len(rows) > _SHOWN:
        say("... and more, which --json and the workpaper list.")
    say("", f"Next: poconf-db export {found.analysis_id} --what exceptions -o workpaper.xlsx")


def _line(row: dict) -> tuple[str, ...]:
    chance = f" {percent(row['probability'])}" if row["verdict"] == "depends" else ""
    marks = ["new"] * bool(row["is_new"]) + ["changed"] * row["changed_since_review"]
    marks += [row["review"]] * (row["review"] != "open")
    verdict, detail = row["verdict"] + chance, shorten(row["detail"] or "", 100, placeholder=" ...")
    return row["case_id"], _short(row["check_name"]), verdict, ", ".join(marks), detail


def _short(name: str) -> str:
    return name if len(name) <= 60 else f"{name[:57]}..."


def _to_report(analysis: Analysis) -> str:
    return f"Next: poconf-db report {analysis.analysis_id} -o report.html"


@app.command()
def review(
    log: flags.LogArgument,
    case: Annotated[str | None, typer.Argument(metavar="[CASE]", help="The case's id.")] = None,
    check: _Check = None,
    as_: Annotated[
        str | None,
        typer.Option(
            "--as", metavar="WORD", help="accepted (allowed), confirmed (a real fault) or open."
        ),
    ] = None,
    note: Annotated[str | None, typer.Option(metavar="TEXT", help="The reason.")] = None,
    by: Annotated[
        str | None, typer.Option(metavar="NAME", help="The reviewer. Default: your login name.")
    ] = None,
    from_: Annotated[
        str | None,
        typer.Option("--from", metavar="FILE", help="Read a filled-in workpaper, xlsx or CSV."),
    ] = None,
    database: flags.DatabaseOption = None,
    as_json: flags.JsonOption = False,
) -> None:
    """Mark an exception as accepted, confirmed or open, or read the reviews in a workpaper.

    Example: poconf-db review orders 4711 --check "Four eyes" --as accepted --note "Stand-in"
    """
    count = api.review(
        log, case, check=check, as_=as_, note=note, by=by, from_=from_, database=database
    )
    if as_json:
        print_json({"log_name": log, "review_count": count})
        return
    stored = f"Stored {counted(count, 'review')} of the log {shlex.quote(log)}."
    say(stored if count else "The file holds no new review.", "Next: poconf-db exceptions latest")
