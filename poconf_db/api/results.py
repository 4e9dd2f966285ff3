"""An analysis and its results."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields
from datetime import datetime
from typing import TYPE_CHECKING, Any

from poconf_db.api.database import Database, engine_of
from poconf_db.errors import InputError

if TYPE_CHECKING:
    from pandas import DataFrame
    from sqlalchemy import Connection


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """A row of `poconf.analyses`, as it was when read. Its figures are None until it is done.

    Each method reads the analysis's rows from the relation of the same name.
    """

    analysis_id: int
    log_name: str
    model_name: str
    estimator: str
    granularity: str
    status: str
    progress: float
    error: str | None
    settings: dict[str, Any]
    created_at: datetime
    finished_at: datetime | None
    case_count: int
    uncertain_case_count: int
    failed_case_count: int | None
    approximate_case_count: int | None
    uniform_fallback_case_count: int | None
    expected_fitness: float | None
    weighted_fitness: float | None
    conformance_probability: float | None
    min_fitness: float | None
    max_fitness: float | None
    recorded_fitness: float | None
    certain_only_fitness: float | None
    order_evidence: str | None = None
    fitness_at_least: float | None = None
    fitness_at_most: float | None = None
    running_case_count: int | None = None
    conformance_at_least: float | None = None
    conformance_at_most: float | None = None
    conformance_low: float | None = None
    conformance_high: float | None = None
    new_exception_count: int | None = None
    resolved_exception_count: int | None = None
    has_model: bool = True
    _database: Database | str | None = field(repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        return {f.name: getattr(self, f.name) for f in fields(self) if f.name != "_database"}

    def case_results(self) -> DataFrame:
        return self._frame("case_results")

    def case_deviations(self) -> DataFrame:
        return self._frame("case_deviations")

    def case_fitness_distribution(self) -> DataFrame:
        return self._frame("case_fitness_distribution")

    def case_resolutions(self) -> DataFrame:
        return self._frame("case_resolutions")

    def deviation_hotspots(self) -> DataFrame:
        return self._frame("deviation_hotspots")

    def case_findings(self) -> DataFrame:
        return self._frame("case_findings")

    def findings(self) -> DataFrame:
        return self._frame("findings")

    def tie_patterns(self) -> DataFrame:
        return self._frame("tie_patterns")

    def rule_results(self) -> DataFrame:
        return self._frame("rule_results")

    def case_rule_results(self) -> DataFrame:
        return self._frame("case_rule_results")

    def _frame(self, relation: str) -> DataFrame:
        from pandas import DataFrame

        columns, rows = read_rows(self, relation)
        return DataFrame(rows, columns=columns)


def get_analysis(
    analysis: Analysis | int | str = "latest", *, database: Database | str | None = None
) -> Analysis:
    """An analysis as it is now, by its id or `"latest"`."""
    from poconf_db.store.analyses.records import find_analysis_id, read_relation

    reference, database = locate(analysis, database)
    with engine_of(database) as engine, engine.connect() as connection:
        _, rows = read_relation(connection, "analyses", find_analysis_id(connection, reference))
    return Analysis(**rows[0]._asdict(), _database=database)


def locate(
    analysis: Analysis | int | str, database: Database | str | None
) -> tuple[int | str, Database | str | None]:
    """The reference and the database meant: an `Analysis` knows where it came from."""
    if isinstance(analysis, Analysis):
        return analysis.analysis_id, database or analysis._database
    return analysis, database


def finished(analysis: Analysis | int | str, database: Database | str | None = None) -> Analysis:
    """The analysis, or an error if it has no results to read."""
    found = get_analysis(analysis, database=database)
    if found.status != "done":
        raise InputError(
            f"Analysis {found.analysis_id} is {found.status}, so it has no results. "
            f"See: poconf-db status {found.analysis_id}"
        )
    return found


def read_rows(analysis: Analysis, relation: str) -> tuple[list[str], list[tuple[Any, ...]]]:
    from poconf_db.store.analyses.records import read_relation

    finished(analysis)
    with engine_of(analysis._database) as engine, engine.connect() as connection:
        columns, rows = read_relation(connection, relation, analysis.analysis_id)
    return columns, [tuple(row) for row in rows]


@contextmanager
def reading(analysis: Analysis) -> Iterator[Connection]:
    """Queries that all see one state, even past a `delete`. What they write is rolled back."""
    from poconf_db.store.analyses.records import find_analysis_id

    with engine_of(analysis._database) as engine, engine.connect() as connection:
        connection.execution_options(isolation_level="REPEATABLE READ")
        find_analysis_id(connection, analysis.analysis_id)
        yield connection
