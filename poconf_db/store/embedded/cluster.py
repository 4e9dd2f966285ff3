"""The server's data folder: how it is made, and what it says of its process."""

import secrets
import shutil
from functools import partial

import psutil

from poconf_db.resources import resource_folder
from poconf_db.store.embedded.configuration import ACCESS_RULES, SETTINGS_FILE
from poconf_db.store.embedded.home import Home
from poconf_db.store.embedded.programs import Programs, run_program

_LOCK_FILE = "postmaster.pid"
_FIRST_WITH_BUILTIN_LOCALES = 17


def create(home: Home, programs: Programs) -> None:
    """Builds the data folder under another name, so that it is there whole or not at all."""
    run = partial(run_program, home, programs.folder)
    draft = home.server / "data.new"
    shutil.rmtree(draft, ignore_errors=True)
    password = secrets.token_hex(24)
    home.set_password(password)
    # The superuser gets no password, so nobody can log in as it.
    initdb = partial(
        run,
        "initdb",
        *("--pgdata", draft, "--username=postgres", "--auth=reject", "--encoding=UTF8"),
        *("--locale=C", "--no-sync", "--no-instructions"),
    )
    # Text sorts by code point everywhere. lower() knows all letters, if a locale can tell it.
    if programs.major >= _FIRST_WITH_BUILTIN_LOCALES:
        initdb("--locale-provider=builtin", "--builtin-locale=C.UTF-8")
    elif not initdb("--lc-ctype=C.UTF-8", check=False):
        initdb()
    (draft / "pg_hba.conf").write_text(ACCESS_RULES)
    script = (resource_folder("sql") / "schema" / "embedded.sql").read_text(encoding="utf-8")
    run(
        "postgres",
        *("--single", "-D", draft, "-c", "exit_on_error=on", "-c", "fsync=off"),
        *("-c", "log_min_error_statement=panic", "postgres"),
        script=script.replace(":'password'", f"'{password}'"),
    )
    with (draft / "postgresql.conf").open("a") as configuration:
        configuration.write(f"include '../../{SETTINGS_FILE}'\n")
    run("initdb", "--sync-only", "--pgdata", draft)
    draft.rename(home.data)


def has_crashed(home: Home) -> bool:
    """A server that is stopped in good order takes its lock file with it."""
    return not has_process(home) and (home.data / _LOCK_FILE).exists()


def has_process(home: Home) -> bool:
    """Whether a server works on the data, even one that takes no connections yet."""
    lock = home.data / _LOCK_FILE
    try:
        pid, _folder, started = lock.read_text(errors="replace").splitlines()[:3]
        process = psutil.Process(int(pid))
        is_server = process.name().startswith("postgres") and process.status() != "zombie"
        # After a reboot, the number may be a later server's.
        return is_server and process.create_time() < int(started) + 3600
    except (FileNotFoundError, ValueError, psutil.NoSuchProcess):
        return False
