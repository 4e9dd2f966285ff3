"""Lends the tables of analyses to work that is no analysis, and is rolled back."""

from sqlalchemy import Connection, func, select


def scratch_id(connection: Connection) -> int:
    """An id that no analysis has, nor any other session."""
    return -int(connection.execute(select(func.pg_backend_pid())).scalar_one())
