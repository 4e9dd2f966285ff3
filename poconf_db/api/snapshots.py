"""Reads a finished analysis in many queries that all see one state."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from poconf_db.api.database import engine_of
from poconf_db.api.results import Analysis

if TYPE_CHECKING:
    from sqlalchemy import Connection


@contextmanager
def reading(analysis: Analysis) -> Iterator[Connection]:
    """A `delete` meanwhile cuts nothing short, and whatever is written is rolled back."""
    from poconf_db.store.analyses.records import find_analysis_id

    with engine_of(analysis._database) as engine, engine.connect() as connection:
        connection.execution_options(isolation_level="REPEATABLE READ")
        find_analysis_id(connection, analysis.analysis_id)
        yield connection
