"""Tells the drivers' errors apart, and words them for users."""

from collections.abc import Iterator
from contextlib import contextmanager

import psycopg
from psycopg import errors
from sqlalchemy.exc import DBAPIError, SQLAlchemyError

from poconf_db.errors import DatabaseError, PoconfError

DRIVER_ERRORS = (psycopg.Error, DBAPIError)

GRANT_TEMP = (
    "poconf-db needs the TEMP privilege. "
    "Have the database's owner run: GRANT TEMPORARY ON DATABASE name TO role"
)
USE_UTF8 = (
    "poconf-db needs a database in UTF8. "
    "Make one with: CREATE DATABASE name ENCODING 'UTF8' TEMPLATE template0"
)


def driver_error(error: BaseException) -> psycopg.Error | None:
    """The psycopg error behind `error`, if there is one."""
    cause: BaseException | None = error
    while cause is not None and not isinstance(cause, psycopg.Error):
        cause = cause.__cause__
    return cause


def is_from_database(error: BaseException) -> bool:
    return isinstance(error, SQLAlchemyError | DatabaseError) or driver_error(error) is not None


def is_outage(error: BaseException) -> bool:
    """Whether the server is away or dropped the connection, so that waiting may help."""
    cause = driver_error(error)
    if cause is None:
        return False
    if cause.sqlstate is None:
        return isinstance(cause, psycopg.OperationalError | psycopg.InterfaceError)
    # Connection exceptions, shutdowns, too many connections, and a transaction cut off.
    return cause.sqlstate.startswith(("08", "57P", "53300", "25P03", "25P04"))


def is_conflict(error: BaseException) -> bool:
    """Whether another session was in the way: a deadlock, or a lock that did not come in time."""
    return _state(error).startswith(("40", "55P03"))


def is_passing(error: BaseException) -> bool:
    """Whether the same work may well succeed on a second try."""
    # A timeout or a cancel, and a lack of disk or memory.
    return is_outage(error) or is_conflict(error) or _state(error).startswith(("57014", "53"))


def is_the_servers(error: BaseException) -> bool:
    """Whether the server or its set-up is at fault, and not the statement."""
    return is_passing(error) or _lacks_temp(error)


def _lacks_temp(error: BaseException) -> bool:
    # The message is in the server's language, and its code is that of any missing privilege.
    cause = driver_error(error)
    return cause is not None and cause.diag.source_function == "InitTempTableNamespace"


def _state(error: BaseException) -> str:
    cause = driver_error(error)
    return (cause and cause.sqlstate) or ""


def reason(error: BaseException) -> str:
    """The error in one line, without the statement or its parameters."""
    if isinstance(error, PoconfError):
        return str(error)
    cause = driver_error(error)
    if cause is None:
        return f"{type(error).__name__}: {error}".splitlines()[0].removesuffix(": ")
    text = cause.diag.message_primary or str(cause).strip().partition("\n")[0]
    return " ".join(text.removeprefix("connection failed: ").split()).rstrip(".")


@contextmanager
def database_errors() -> Iterator[None]:
    """Turns the drivers' errors into ours."""
    try:
        yield
    except DRIVER_ERRORS as error:
        raise DatabaseError(f"The database failed: {reason(error)}. {_advice(error)}") from error


def _advice(error: BaseException) -> str:
    if is_outage(error):
        return "Check the server with `poconf-db db status`, then try again."
    match driver_error(error):
        case errors.InsufficientPrivilege() if _lacks_temp(error):
            return GRANT_TEMP
        case errors.InsufficientPrivilege():
            return "Connect as the role that owns poconf-db's schemas."
        case errors.UntranslatableCharacter():
            return USE_UTF8
        case errors.DiskFull():
            return "Make room on the server's disk, for instance with `poconf-db delete`."
        case errors.QueryCanceled():
            return "Try again. If statement_timeout is too short, raise it for poconf-db's role."
        case errors.ReadOnlySqlTransaction():
            return "Connect to the primary server, not to a standby."
    return "The server's log may say more."
