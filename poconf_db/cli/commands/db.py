"""`poconf-db db`: the embedded server, the schema, backups and readers."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

from poconf_db.cli.flags import DatabaseOption, JsonOption
from poconf_db.cli.output import print_json, say

if TYPE_CHECKING:
    from poconf_db.api.server import DatabaseStatus

app = typer.Typer()
db = typer.Typer(
    help="Look after the database.\n\nExample: poconf-db db status", no_args_is_help=True
)
app.add_typer(db, name="db")


@db.command()
def url(database: DatabaseOption = None, as_json: JsonOption = False) -> None:
    """Print the database's URL, with its password.

    Example: psql "$(poconf-db db url)"
    """
    from poconf_db.api import server

    found = server.database_url(database=database)
    if as_json:
        print_json({"url": found})
    else:
        say(found)


@db.command()
def start(
    port: Annotated[
        int | None, typer.Option(metavar="P", help="Also listen on 127.0.0.1, for BI tools.")
    ] = None,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Start the embedded server.

    Example: poconf-db db start --port 54320
    """
    from poconf_db.api import server

    _show(server.start_server(port=port, database=database), as_json=as_json)


@db.command()
def stop(database: DatabaseOption = None, as_json: JsonOption = False) -> None:
    """Stop the embedded server. Its data stays.

    Example: poconf-db db stop
    """
    from poconf_db.api import server

    was_running = server.stop_server(database=database)
    if as_json:
        print_json({"was_running": was_running})
    else:
        state = "Stopped the embedded server." if was_running else "The embedded server was off."
        say(state, "Next: any command starts it again, as does: poconf-db db start")


@db.command()
def status(database: DatabaseOption = None, as_json: JsonOption = False) -> None:
    """Say which database is in use, and its state.

    Example: poconf-db db status --json
    """
    from poconf_db.api import server

    _show(server.database_status(database=database), as_json=as_json)


@db.command()
def upgrade(database: DatabaseOption = None, as_json: JsonOption = False) -> None:
    """Bring the schema up to this program's version.

    Example: poconf-db db upgrade --database postgresql://poconf@db.example.org/poconf
    """
    from poconf_db.api import server

    before, after = server.upgrade_database(database=database)
    if as_json:
        print_json({"previous_schema_version": before, "schema_version": after})
        return
    if before is None:
        say(f"Created the schema, at version {after}.")
    elif before == after:
        say(f"The schema is up to date, at version {after}.")
    else:
        say(f"Upgraded the schema from version {before} to {after}.")
    say("Next: poconf-db list")


@db.command()
def backup(
    file: Annotated[str, typer.Argument(metavar="FILE", help="The file to write.")],
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write all logs, analyses and reviews to a file. Workers may go on meanwhile.

    Example: poconf-db db backup poconf.dump
    """
    from poconf_db.api import server

    done = server.back_up(file, database=database)
    if as_json:
        print_json(asdict(done))
    else:
        say(
            f"Wrote {done.path}: {done.size_bytes / 1e6:,.1f} MB, schema {done.schema_version}.",
            "Next: copy it to another machine. `poconf-db db restore FILE` brings it back.",
        )


@db.command()
def restore(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A backup of any release.")],
    replace: Annotated[
        bool, typer.Option("--replace", help="Discard the database's logs, analyses and reviews.")
    ] = False,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Restore a backup, whole or not at all.

    Example: poconf-db db restore poconf.dump
    """
    from poconf_db.api import server

    done = server.restore(file, replace=replace, database=database)
    if as_json:
        print_json(asdict(done))
    else:
        say(f"Restored {done.path}, a backup of schema {done.schema_version}.")
        say("Next: poconf-db list")


@db.command()
def reader(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The login's name.")],
    drop: Annotated[bool, typer.Option("--drop", help="Remove the login instead.")] = False,
    database: DatabaseOption = None,
    as_json: JsonOption = False,
) -> None:
    """Make a login that can only read schema poconf. A second call renews its password.

    Example: poconf-db db reader metabase
    """
    from poconf_db.api import server

    if drop:
        server.drop_reader(name, database=database)
        if as_json:
            print_json({"dropped": name})
        else:
            say(f"Removed the reader {name!r}.", "Next: poconf-db db status")
        return
    login = server.create_reader(name, database=database)
    if as_json:
        print_json(asdict(login))
        return
    done = f"Made the reader {name!r}" if login.is_new else f"Gave {name!r} a new password"
    say(f"{done}. The password is shown only now.")
    for key in ("host", "port", "database", "user", "password", "url"):
        say(f"  {key:<9} {getattr(login, key)}")
    state = server.database_status(database=database)
    if state.is_embedded and state.port is None:
        say("Next, to let a BI tool in at 127.0.0.1: poconf-db db start --port 54320")
    else:
        say("Next: enter these in your BI tool, and open poconf.latest_case_results")


def _show(state: "DatabaseStatus", *, as_json: bool) -> None:
    if as_json:
        print_json(asdict(state))
        return
    if not state.is_running:
        say(f"The embedded server in {state.home} is not running.")
        say(f"  programs {state.programs or 'none found'}", "Next: poconf-db db start")
        return
    place = f"embedded in {state.home}" if state.is_embedded else f"at {state.url}"
    say(f"PostgreSQL {state.server_version} is running, {place}.")
    if state.is_embedded:
        say(f"  programs {state.programs}")
        say(f"  TCP      {f'127.0.0.1:{state.port}' if state.port else 'off'}")
    version, ours = state.schema_version, state.program_schema_version
    mismatch = "" if version == ours else f" (this program: {ours})"
    say(
        f"  schema   {version or 'none yet'}{mismatch}",
        f"  size     {(state.size_bytes or 0) / 1e6:,.0f} MB",
        f"  readers  {', '.join(state.readers) or 'none'}",
    )
    if version is None or version < ours:
        say("Next: poconf-db db upgrade")
    elif version > ours:
        say("Next: install a newer poconf-db")
    elif state.port and not state.readers:
        say("Next: poconf-db db reader NAME")
    else:
        say("Next: poconf-db list")
