"""Runs the named queries of `sql/`."""

from functools import cache
from typing import Any

from sqlalchemy import Connection, CursorResult, TextClause, text

from poconf_db.resources import resource_folder


@cache
def query(name: str) -> TextClause:
    """The statement in `sql/NAME.sql`. Parameters are written `:name`, as in psql."""
    lines = (resource_folder("sql") / f"{name}.sql").read_text(encoding="utf-8").splitlines()
    # SQLAlchemy would take a parameter's name in a comment for a parameter.
    return text("\n".join(line for line in lines if not line.lstrip().startswith("--")))


def run(connection: Connection, name: str, /, **parameters: Any) -> CursorResult[Any]:
    return connection.execute(query(name), parameters)
