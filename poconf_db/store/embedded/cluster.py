"""The server's data folder: how it is made, and the process that works on it."""

import secrets
import shutil
import signal
import sys
import time
from contextlib import suppress
from functools import partial
from pathlib import Path

import psutil
import psycopg

from poconf_db.errors import DatabaseError
from poconf_db.resources import resource_folder
from poconf_db.store.embedded import configuration
from poconf_db.store.embedded.home import Home
from poconf_db.store.embedded.programs import Programs, last_used, run_program

_LOCK_FILE = "postmaster.pid"
_FIRST_WITH_BUILTIN_LOCALES = 17
_STOP_SECONDS = 600


def create(home: Home, programs: Programs) -> None:
    """Builds the data folder under another name, so that it is there whole or not at all."""
    run = partial(run_program, home, programs.folder)
    draft = home.server / "data.new"
    shut_down(home, draft)
    shutil.rmtree(draft, ignore_errors=True)
    home.set_password(secrets.token_hex(24))
    # initdb cannot read our own copy. No other account can enter this folder.
    password_file = home.server / "password"
    home.write("server/password", home.password())
    initdb = partial(
        run,
        "initdb",
        *("--pgdata", draft, "--username=postgres", "--pwfile", password_file, "--auth=reject"),
        *("--encoding=UTF8", "--locale=C", "--no-sync", "--no-instructions"),
    )
    # Text sorts by code point everywhere. lower() knows all letters, if a locale can tell it.
    if programs.major >= _FIRST_WITH_BUILTIN_LOCALES:
        initdb("--locale-provider=builtin", "--builtin-locale=C.UTF-8")
    elif not initdb("--lc-ctype=C.UTF-8", check=False):
        initdb()
    password_file.unlink()
    (draft / "pg_hba.conf").write_text(configuration.ACCESS_RULES)
    with (draft / "postgresql.conf").open("a") as settings:
        settings.write(f"include '../../{configuration.SETTINGS_FILE}'\n")
    _set_up(home, programs, draft)
    run("initdb", "--sync-only", "--pgdata", draft)
    draft.rename(home.data)


def _set_up(home: Home, programs: Programs, draft: Path) -> None:
    """On a running server, since Windows lets no administrator use single-user mode."""
    script = (resource_folder("sql") / "server" / "setup.sql").read_text(encoding="utf-8")
    lines = script.replace(":'password'", f"'{home.password()}'").splitlines()
    configuration.configure(home, None if configuration.HAS_SOCKETS else configuration.free_port())
    login = {"user": "postgres", "password": home.password(), "dbname": "postgres"}
    address = psycopg.conninfo.make_conninfo(
        "", **login, **configuration.address(home, prefer_tcp=False)
    )
    options = "--pgdata", draft, "--log", home.log, "--options=-F -c log_min_error_statement=panic"
    try:
        if not run_program(home, programs.folder, "pg_ctl", "start", *options, check=False):
            raise failure_to_start(home)
        with psycopg.connect(address, autocommit=True) as connection:
            for line in lines:
                if not line.startswith(("--", "\\")):
                    connection.execute(line)
    finally:
        shut_down(home, draft)


def failure_to_start(home: Home) -> DatabaseError:
    lines = home.log.read_text(errors="replace").splitlines() or ["nothing"]
    return DatabaseError(
        f"The embedded server did not start. Its log, {home.log}, ends: {lines[-1]}"
    )


def shut_down(home: Home, data: Path) -> bool:
    """Returns whether a server ran. It needs none of its programs, which may be gone by now."""
    process = process_on(data)
    if process is None:
        return False
    if sys.platform == "win32":
        # There are no such signals here, and a program that runs cannot be removed.
        run_program(home, last_used(data) or Path(), "pg_ctl", "kill", "INT", str(process.pid))
    else:
        with suppress(psutil.NoSuchProcess):
            process.send_signal(signal.SIGINT)  # PostgreSQL's fast shutdown.
    deadline = time.monotonic() + _STOP_SECONDS
    while process_on(data):
        if time.monotonic() > deadline:
            raise DatabaseError(f"The embedded server is still stopping. See its log, {home.log}.")
        time.sleep(0.02)
    return True


def has_crashed(home: Home) -> bool:
    """A server that is stopped in good order takes its lock file with it."""
    return not process_on(home.data) and (home.data / _LOCK_FILE).exists()


def process_on(data: Path) -> psutil.Process | None:
    """The server that works on the data, even one that takes no connections yet."""
    try:
        pid, _folder, started = (data / _LOCK_FILE).read_text(errors="replace").splitlines()[:3]
        process = psutil.Process(int(pid))
        is_server = process.name().startswith("postgres") and process.status() != "zombie"
        # After a reboot, the number may be a later server's.
        return process if is_server and process.create_time() < int(started) + 3600 else None
    except (FileNotFoundError, ValueError, psutil.NoSuchProcess):
        return None
