"""Connects to a database."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import TYPE_CHECKING, Self

if TYPE_CHECKING:
    from sqlalchemy import Engine


class Database:
    """An open database, to pass as `database=`. Get one from `connect`."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    @property
    def url(self) -> str:
        """A URL that psql and psycopg accept. It holds the password."""
        from poconf_db.store.database.connection import url_of

        return url_of(self._engine)

    def close(self) -> None:
        """Closes the connections. The embedded server keeps running."""
        self._engine.dispose()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        from poconf_db.store.database.urls import without_password

        return f"<Database {without_password(self.url)}>"


def connect(url: str | None = None) -> Database:
    """Opens the database at `url`, else at POCONF_DATABASE_URL, else the embedded server.

    An empty database gets its schema.
    """
    from poconf_db.store.database.connection import open_engine

    return Database(open_engine(url))


@contextmanager
def engine_of(database: Database | str | None) -> Iterator[Engine]:
    """The engine behind a `database=` argument. Drivers' errors leave as `DatabaseError`."""
    from poconf_db.store.database.failures import database_errors

    opened = nullcontext(database) if isinstance(database, Database) else connect(database)
    with opened as source, database_errors():
        yield source._engine


@contextmanager
def analysis_in(
    analysis: int | str, database: Database | str | None
) -> Iterator[tuple[Engine, int]]:
    """Like `engine_of`, with the id that an id or `latest` refers to."""
    from poconf_db.store.analyses.records import find_analysis_id

    with engine_of(database) as engine:
        with engine.connect() as connection:
            analysis_id = find_analysis_id(connection, analysis)
        yield engine, analysis_id
