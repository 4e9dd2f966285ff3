"""Backs up our three schemas with pg_dump, and restores them in one transaction.

pg_restore only turns the file into SQL, which we run ourselves. So the checks, the restore and the
upgrade of an older backup commit together, and only once the file was read to its end.
"""

import os
import re
import subprocess
from collections.abc import Generator, Iterator, Set
from contextlib import closing
from itertools import islice, takewhile
from pathlib import Path
from tempfile import TemporaryFile
from typing import BinaryIO

from sqlalchemy import Connection, Engine, func, select, text

from poconf_db.errors import DatabaseError, InputError
from poconf_db.store import tables
from poconf_db.store.database import schema
from poconf_db.store.database.connection import driver_of, url_of
from poconf_db.store.database.logins import admit_readers
from poconf_db.store.database.queries import run
from poconf_db.store.database.sessions import SETTINGS
from poconf_db.store.database.urls import parameters_of, url_from
from poconf_db.store.embedded.programs import FOLDER_VARIABLE, OLDEST_VERSION, clients

_SCHEMAS = ["poconf", "poconf_store", "poconf_queue"]
_COPY = re.compile(rb"COPY .* FROM stdin;\s*")
_END_OF_ROWS = (b"\\.\n", b"\\.\r\n")
# Commands of psql, and a setting that servers before version 17 lack.
_NOT_FOR_US = (b"\\restrict ", b"\\unrestrict ", b"SET transaction_timeout ")
_ROWS_PER_WRITE = 2_000


def write_backup(engine: Engine, file: BinaryIO) -> str:
    """Returns the version of the schema, which stays as it is."""
    with engine.connect() as connection:
        revision = schema.stored_revision(connection)
        major = driver_of(connection).info.server_version // 10_000
    if revision is None:
        raise InputError("The database holds nothing of poconf-db's. See: poconf-db db status")
    # pg_dump refuses a newer server. The server's own version writes what its pg_restore reads.
    programs = _clients("pg_dump", major)
    address = parameters_of(url_of(engine))
    # Other users of the machine can read a command line.
    secret = {"PGPASSWORD": address.pop("password")} if "password" in address else {}
    options = "--format=custom", "--no-password", *(f"--schema={name}" for name in _SCHEMAS)
    words = [str(programs[min(programs)]), *options, f"--dbname={url_from(address)}"]
    result = subprocess.run(words, stdout=file, stderr=subprocess.PIPE, env=os.environ | secret)
    if result.returncode:
        raise DatabaseError(
            f"No backup was written, as {words[0]} failed: {_one_line(result.stderr)}. "
            f"To use another pg_dump, set {FOLDER_VARIABLE} to its folder."
        )
    return revision


def restore_backup(engine: Engine, path: Path, *, replace: bool) -> str:
    """Returns the version of the backup's schema. The database then has this program's."""
    _check_is_ours(path)
    with engine.begin() as connection:
        _refuse_to_drop(_names(connection, "dependents"))
        # Whatever the database was, it now has the objects that it should have in the end.
        schema.upgrade(connection)
        before = _names(connection, "objects")
        # This waits for an ingest or a review that is under way, so that it is counted.
        connection.execute(text("LOCK TABLE poconf_store.log, poconf_store.review"))
        if not replace:
            _refuse_to_replace(connection)
        connection.execute(text(f"DROP SCHEMA {', '.join(_SCHEMAS)} CASCADE"))
        with closing(
            _script(path, "--file=-", "--no-owner", "--no-acl", "--no-tablespaces")
        ) as lines:
            _run_script(connection, lines)
        revision = schema.stored_revision(connection)
        if revision is None or revision > schema.REVISION:
            raise InputError(
                f"The backup {path} has schema version {revision}, and this poconf-db knows those "
                f"up to {schema.REVISION}. Nothing was changed. Restore it with a newer poconf-db."
            )
        schema.upgrade(connection)
        _refuse_to_drop(before - _names(connection, "objects"))
        admit_readers(connection)
        # Without statistics, the first queries would get very slow plans.
        for table in tables.metadata.tables:
            connection.execute(text(f"ANALYZE {table}"))
    return revision


def _check_is_ours(path: Path) -> None:
    contents = b"".join(_script(path, "--list")).decode(errors="replace")
    entries = [*(f"SCHEMA - {name} " for name in _SCHEMAS), "TABLE DATA poconf_store alembic_v"]
    if not all(entry in contents for entry in entries):
        raise InputError(f"{path} is no whole backup of poconf-db. Give one that `db backup` made.")


def _names(connection: Connection, query: str) -> set[str]:
    return set(run(connection, f"schema/{query}", schemas=_SCHEMAS).scalars())


def _refuse_to_drop(names: Set[str]) -> None:
    if names:
        raise InputError(
            f"A restore would drop what is not poconf-db's own: {', '.join(sorted(names))}. "
            "Nothing was changed. Save what you need of these, drop them, and make them again "
            "afterwards. Or restore into a new database."
        )


def _refuse_to_replace(connection: Connection) -> None:
    logs = connection.scalar(select(func.count(tables.log.c.name.distinct())))
    reviews = connection.scalar(select(func.count()).select_from(tables.review))
    if logs or reviews:
        raise InputError(
            f"The database is not empty (logs: {logs:,}, reviews: {reviews:,}), and a restore "
            "would discard all that it holds. Back it up to another file and add --replace, or "
            "restore into a new database."
        )


def _run_script(connection: Connection, lines: Iterator[bytes]) -> None:
    cursor, statements = driver_of(connection).cursor(), list[bytes]()
    for line in lines:
        if _COPY.fullmatch(line):
            cursor.execute(b"".join(statements))
            statements.clear()
            rows = takewhile(lambda row: row not in _END_OF_ROWS, lines)
            with cursor.copy(line) as copy:
                while chunk := b"".join(islice(rows, _ROWS_PER_WRITE)):
                    copy.write(chunk)
        elif not line.startswith(_NOT_FOR_US):
            statements.append(line)
    cursor.execute(b"".join(statements))
    # The script has settings of its own.
    cursor.execute(f"RESET ALL; {SETTINGS}")


def _script(path: Path, *options: str) -> Generator[bytes, None, None]:
    """The lines that pg_restore makes of the file. If it fails, an error follows the last."""
    # The newest reads the files of all others.
    programs = _clients("pg_restore", OLDEST_VERSION)
    words = [str(programs[max(programs)]), *options, str(path.absolute())]
    with TemporaryFile() as errors:
        with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=errors) as process:
            yield from process.stdout or ()
        if process.returncode:
            errors.seek(0)
            raise InputError(
                f"Cannot read the backup {path}, so nothing was changed: "
                f"{_one_line(errors.read())}. Give a whole file that `db backup` or "
                "`pg_dump --format=custom` made."
            )


def _clients(name: str, oldest: int) -> dict[int, Path]:
    found = {major: path for major, path in clients(name).items() if major >= oldest}
    if not found:
        raise DatabaseError(
            f"This needs {name} of PostgreSQL {oldest} or later. Install it, and put it on the "
            f"PATH or set {FOLDER_VARIABLE} to its folder."
        )
    return found


def _one_line(output: bytes) -> str:
    return " ".join(output.decode(errors="replace").split()).rstrip(".")
