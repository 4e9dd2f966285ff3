"""Checks that the database's schema is this program's, and creates or upgrades it."""

import threading

import psycopg
from sqlalchemy import Connection, Engine, text
from sqlalchemy.exc import DBAPIError

from poconf_db.errors import DatabaseError
from poconf_db.resources import resource_folder
from poconf_db.store.database.failures import GRANT_TEMP, USE_UTF8, reason
from poconf_db.store.database.queries import run

# The newest revision in migrations/, repeated here because asking alembic takes too long for
# every command. Revisions are numbered, so that an unknown one can be told to be newer.
REVISION = "0003"

# alembic keeps the running migration's connection in a global.
_alembic_lock = threading.Lock()


class SchemaMismatch(DatabaseError):
    """The database and the program are of different versions."""


def stored_revision(connection: Connection) -> str | None:
    """None if the database has no schema yet."""
    if not run(connection, "schema/exists").scalar():
        return None
    return connection.scalar(text("SELECT version_num FROM poconf_store.alembic_version"))


def check(revision: str | None) -> None:
    _refuse_newer(revision)
    if revision != REVISION:
        raise SchemaMismatch(
            f"The database has schema version {revision}, and this poconf-db needs {REVISION}. "
            "Back it up, stop the workers, and run: poconf-db db upgrade"
        )


def ensure(engine: Engine, *, may_upgrade: bool) -> None:
    try:
        with engine.connect() as connection:
            revision = stored_revision(connection)
    except DBAPIError as error:
        # A reader's login sees only the public relations, and those are the same in any version.
        if isinstance(error.orig, psycopg.errors.InsufficientPrivilege):
            return
        raise
    if revision is None or (may_upgrade and revision != REVISION):
        with engine.begin() as connection:
            upgrade(connection)
    else:
        check(revision)


def upgrade(connection: Connection) -> str | None:
    """Brings the schema up to date in this transaction. Returns the revision that it had."""
    from alembic import command
    from alembic.config import Config

    config = Config()
    config.set_main_option("script_location", str(resource_folder("migrations")).replace("%", "%%"))
    try:
        run(connection, "schema/lock")
        revision = stored_revision(connection)
        _refuse_newer(revision)
        if revision is None:
            _check_prerequisites(connection)
        config.attributes["connection"] = connection
        with _alembic_lock:
            command.upgrade(config, REVISION)
    except DBAPIError as error:
        if not isinstance(error.orig, psycopg.errors.InsufficientPrivilege):
            raise
        raise DatabaseError(
            f"Cannot set up poconf-db's schemas: {reason(error)}. Connect as the database's "
            "owner, or have the owner run: GRANT CREATE ON DATABASE name TO role"
        ) from error
    return revision


def _check_prerequisites(connection: Connection) -> None:
    """Names all that is missing at once. The right to create schemas is left to the attempt."""
    facts = run(connection, "schema/prerequisites").one()
    faults = []
    if facts.encoding != "UTF8":
        faults.append(f"The database {facts.name!r} has the encoding {facts.encoding}. {USE_UTF8}")
    if not facts.has_temp:
        faults.append(
            f"The role {facts.role!r} may not create temporary tables in {facts.name!r}. "
            f"{GRANT_TEMP}"
        )
    if faults and not facts.may_create:
        faults.append("It must create schemas too: GRANT CREATE ON DATABASE name TO role")
    if faults:
        raise DatabaseError("\n".join(faults))


def _refuse_newer(revision: str | None) -> None:
    if revision is not None and revision > REVISION:
        raise SchemaMismatch(
            f"The database has schema version {revision}, which is newer than this poconf-db's "
            f"{REVISION}. It was left untouched. Upgrade poconf-db to use it."
        )
