"""`poconf-db worker`, `status`, `resume` and `cancel`."""

from typing import Annotated

import typer

from poconf_db.api import work as api
from poconf_db.api.catalog import list_analyses
from poconf_db.api.database import Database, connect
from poconf_db.api.results import Analysis, get_analysis
from poconf_db.cli.bars import progress_bar
from poconf_db.cli.flags import AnalysisArgument, DatabaseOption, JsonOption, WorkersOption
from poconf_db.cli.output import print_json, say
from poconf_db.cli.summary import print_analyses, show_analysis

app = typer.Typer()

_UNFINISHED = ("queued", "running")


@app.command()
def worker(
    workers: WorkersOption = None,
    until_idle: Annotated[
        bool, typer.Option("--until-idle", help="End when no analysis is unfinished.")
    ] = False,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Take queued work, on any machine that reaches the database.

    Example: poconf-db worker --workers 4 --until-idle
    """
    is_idle = True
    try:
        api.run_worker(workers=workers, until_idle=until_idle, database=database)
    except KeyboardInterrupt:
        # For a service this is the ordinary way to end. A pipeline must not take it for "done".
        if until_idle:
            raise
        is_idle = False
    if as_json:
        print_json({"is_idle": is_idle})
    else:
        ending = "No analysis is unfinished." if is_idle else "Stopped. Unfinished work is queued."
        say(ending, "Next: poconf-db status")


@app.command()
def status(
    analysis: Annotated[
        str | None,
        typer.Argument(metavar="[ANALYSIS]", help="An id or 'latest'. Default: all unfinished."),
    ] = None,
    wait: Annotated[bool, typer.Option("--wait", help="Follow it until it ends.")] = False,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show how far an analysis is, or its summary once it is done.

    Example: poconf-db status latest --wait
    """
    with connect(database) as opened:
        if wait:
            with progress_bar() as on_progress:
                found = api.wait(analysis or "latest", on_progress=on_progress, database=opened)
        elif analysis is not None:
            found = get_analysis(analysis, database=opened)
        else:
            _show_overview(opened, as_json=as_json)
            return
        _show(found, opened, as_json=as_json)


@app.command()
def resume(
    analysis: AnalysisArgument,
    workers: WorkersOption = None,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Finish an analysis that was interrupted, detached, cancelled or has failed.

    Example: poconf-db resume latest
    """
    with connect(database) as opened:
        with progress_bar() as on_progress:
            found = api.resume(analysis, workers=workers, on_progress=on_progress, database=opened)
        _show(found, opened, as_json=as_json)


@app.command()
def cancel(
    analysis: AnalysisArgument, database: DatabaseOption = None, as_json: JsonOption = False
) -> None:
    """Stop an unfinished analysis, on every machine.

    Example: poconf-db cancel 12
    """
    with connect(database) as opened:
        _show(api.cancel(analysis, database=opened), opened, as_json=as_json)


def _show(analysis: Analysis, database: Database, *, as_json: bool) -> None:
    if analysis.status == "done":
        show_analysis(analysis, as_json=as_json)
    elif as_json:
        print_json(analysis.to_dict())
    else:
        _print_stages([analysis], api.count_busy_workers(database=database))


def _show_overview(database: Database, *, as_json: bool) -> None:
    analyses = list_analyses(database=database)
    shown = [analysis for analysis in analyses if analysis.status in _UNFINISHED] or analyses[-1:]
    busy = api.count_busy_workers(database=database)
    if as_json:
        print_json({"analyses": [x.to_dict() for x in shown], "busy_worker_count": busy})
    elif shown:
        _print_stages(shown, busy)
    else:
        say("There is no analysis yet.", "Next: poconf-db analyze LOG --model FILE")


def _print_stages(analyses: list[Analysis], busy: int) -> None:
    print_analyses(analyses)
    first = analyses[0]
    number = first.analysis_id
    if first.status == "done":
        say("No analysis is unfinished.", f"Next: poconf-db status {number}")
    elif first.status not in _UNFINISHED:
        say(*filter(None, [first.error]), f"Next: poconf-db resume {number}")
    elif busy:
        say(f"Busy workers: {busy}.", f"Next: poconf-db status {number} --wait")
    else:
        say("No worker is busy.", f"Next: poconf-db resume {number}")
