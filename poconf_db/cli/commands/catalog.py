"""`poconf-db list` and `poconf-db delete`."""

import shlex
from dataclasses import asdict
from typing import Annotated

import typer

from poconf_db.api import catalog as api
from poconf_db.api.database import connect
from poconf_db.cli.flags import DatabaseOption, JsonOption
from poconf_db.cli.output import print_json, print_table, say
from poconf_db.cli.summary import print_analyses
from poconf_db.errors import InputError

app = typer.Typer()


@app.command("list")
def list_all(database: DatabaseOption = None, as_json: JsonOption = False) -> None:
    """List the logs and the analyses.

    Example: poconf-db list --json
    """
    with connect(database) as opened:
        logs, analyses = api.list_logs(database=opened), api.list_analyses(database=opened)
    if as_json:
        print_json({"logs": list(map(asdict, logs)), "analyses": [x.to_dict() for x in analyses]})
        return
    if not logs:
        say("There are no logs yet.", "Next: poconf-db ingest FILE, or: poconf-db demo")
        return
    print_table(
        ("log", "cases", "events", "stored (UTC)"),
        [(x.log_name, x.case_count, x.event_count, f"{x.created_at:%Y-%m-%d %H:%M}") for x in logs],
    )
    say("")
    if analyses:
        print_analyses(analyses)
        say("", f"Next: poconf-db status {analyses[-1].analysis_id}")
    else:
        say(f"Next: poconf-db analyze {shlex.quote(logs[0].log_name)} --model FILE")


@app.command()
def delete(
    analysis: Annotated[
        str | None, typer.Argument(metavar="[ANALYSIS]", help="An analysis id, or 'latest'.")
    ] = None,
    log: Annotated[
        str | None, typer.Option("--log", metavar="NAME", help="Delete this log instead.")
    ] = None,
    with_analyses: Annotated[
        bool, typer.Option("--with-analyses", help="Delete the log's analyses and reviews too.")
    ] = False,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Delete an analysis or a log, for good.

    Example: poconf-db delete --log orders --with-analyses
    """
    if log is not None and analysis is None:
        ids = api.delete_log(log, with_analyses=with_analyses, database=database)
    elif analysis is not None and log is None and not with_analyses:
        if not (analysis.isdigit() or analysis.lower() == "latest"):
            raise InputError(
                f"{analysis!r} is no analysis id. To delete a log: "
                f"poconf-db delete --log {shlex.quote(analysis)}"
            )
        ids = [api.delete_analysis(analysis, database=database)]
    else:
        raise InputError("Name one thing to delete: ANALYSIS, or --log NAME [--with-analyses].")
    if as_json:
        print_json({"log_name": log, "analysis_ids": ids})
        return
    deleted = [f"the log {log!r}"] * (log is not None) + [f"analysis {number}" for number in ids]
    say(f"Deleted {', '.join(deleted)}.", "Next: poconf-db list")
