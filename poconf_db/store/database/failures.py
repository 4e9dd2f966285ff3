"""Tells the drivers' errors apart, and words them for users."""

from collections.abc import Iterator
from contextlib import contextmanager

import psycopg
from sqlalchemy.exc import DBAPIError

from poconf_db.errors import DatabaseError, PoconfError

DRIVER_ERRORS = (psycopg.Error, DBAPIError)


def driver_error(error: BaseException) -> psycopg.Error | None:
    """The psycopg error behind `error`, if there is one."""
    cause: BaseException | None = error
    while cause is not None and not isinstance(cause, psycopg.Error):
        cause = cause.__cause__
    return cause


def is_outage(error: BaseException) -> bool:
    """Whether the server is away or dropped the connection, so that waiting may help."""
    cause = driver_error(error)
    if cause is None:
        return False
    if cause.sqlstate is None:
        return isinstance(cause, psycopg.OperationalError | psycopg.InterfaceError)
    # Connection exceptions, shutdowns, too many connections, and an idle transaction cut off.
    return cause.sqlstate.startswith(("08", "57P", "53300", "25P03"))


def is_passing(error: BaseException) -> bool:
    """Whether the same work may well succeed on a second try."""
    return is_outage(error) or isinstance(
        driver_error(error),
        psycopg.errors.DeadlockDetected
        | psycopg.errors.SerializationFailure
        | psycopg.errors.LockNotAvailable,
    )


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
        cause = driver_error(error)
        if is_outage(error):
            advice = "Check the server with `poconf-db db status`, then try again."
        elif isinstance(cause, psycopg.errors.InsufficientPrivilege):
            advice = "Connect as the role that owns poconf-db's schemas."
        elif isinstance(cause, psycopg.errors.DiskFull):
            advice = "Make room on the server's disk, for instance with `poconf-db delete`."
        else:
            advice = "The server's log may say more."
        raise DatabaseError(f"The database failed: {reason(error)}. {advice}") from error
