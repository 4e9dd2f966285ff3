"""Explains one case."""

from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any

from poconf_db.api.database import Database
from poconf_db.api.results import Analysis, finished, reading
from poconf_db.errors import InputError


@dataclass(frozen=True, kw_only=True)
class Explanation:
    """A case's row of `poconf.case_results`, and what lies behind it.

    The last five fields hold its rows of `case_resolutions`, `case_deviations`,
    `case_fitness_distribution`, `case_findings` and `case_rule_results`. A rule's row also has
    the `events` at fault and the `seconds_between` them.

    An event set is one event, a tie or a block.
    It lists its events' `activities`, `times`, `starts` and `is_dateless`. By places in those
    lists, `precedence` is the order that is known and `likeliest_order` the one inferred. The
    log's evidence on the unknown order is in `pairs` and `openers`.
    """

    analysis_id: int
    log_name: str
    case_id: str
    started_at: datetime | None
    event_count: int
    is_uncertain: bool
    log10_resolutions: float
    expected_cost: float | None
    expected_fitness: float | None
    conformance_probability: float | None
    min_fitness: float | None
    max_fitness: float | None
    recorded_fitness: float | None
    ci_low: float | None
    ci_high: float | None
    method: str
    uniform_fallback: bool
    error: str | None
    fitness_at_least: float | None = None
    fitness_at_most: float | None = None
    is_running: bool = False
    ended_at: datetime | None = None
    started_on: date | None = None
    attributes: dict[str, Any]
    event_sets: list[dict[str, Any]]
    resolutions: list[dict[str, Any]]
    deviations: list[dict[str, Any]]
    fitness_distribution: list[dict[str, Any]]
    findings: list[dict[str, Any]] = field(default_factory=list)
    rule_results: list[dict[str, Any]] = field(default_factory=list)


def explain(
    analysis: Analysis | int | str, case: str, *, database: Database | str | None = None
) -> Explanation:
    """One case of a finished analysis, by its id."""
    from poconf_db.readers.reading import storable
    from poconf_db.report.explanations import explain_cases
    from poconf_db.report.tie_counts import Evidence

    found, case_id = finished(analysis, database), storable(str(case))
    with reading(found) as connection:
        evidence = Evidence(connection, found.analysis_id, found.estimator)
        explained = explain_cases(connection, found.analysis_id, [case_id], evidence)
    if case_id not in explained:
        raise InputError(
            f"Analysis {found.analysis_id} has no case {case_id!r}. See its cases with: poconf-db "
            f'sql "SELECT case_id FROM case_results WHERE analysis_id = {found.analysis_id}"'
        )
    return Explanation(**explained[case_id])
