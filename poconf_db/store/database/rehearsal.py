"""Lends the tables of analyses to work that is no analysis, and is rolled back."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection, func, select


def scratch_id(connection: Connection) -> int:
    """An id that no analysis has, nor any other session."""
    return -int(connection.execute(select(func.pg_backend_pid())).scalar_one())


@contextmanager
def rolled_back(connection: Connection) -> Iterator[None]:
    """Undo what the block writes, and go on with the transaction."""
    with connection.begin_nested() as savepoint:
        yield
        savepoint.rollback()
