"""Sums up a finished analysis for the report, in rows whose number does not grow with the log."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, Row

from poconf_db.store.analyses.shapes import prepare_bulk_work
from poconf_db.store.database.queries import run
from poconf_db.store.database.rehearsal import rolled_back

Rows = Sequence[Row[Any]]


class Overview(NamedTuple):
    """Each field holds the rows of the query of its name in `sql/report/`."""

    verdicts: Rows
    fitness_histogram: Rows
    trend: Rows
    notable_cases: Rows
    ties: Rows
    stages: Rows


def read_overview(connection: Connection, analysis_id: int, most: int) -> Overview:
    """`most` is the length of the lists of cases and ties."""
    # Rolling back ends the planner settings, which would slow the lookup of single cases.
    with rolled_back(connection):
        prepare_bulk_work(connection)
        parts = [
            run(connection, f"report/{name}", analysis_id=analysis_id, most=most).all()
            for name in Overview._fields
        ]
    return Overview._make(parts)
