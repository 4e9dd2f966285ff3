"""Stages the outcomes of cases and the values of attributes, in temporary tables.

The functions build on each other, and are called in this order in one transaction. The files of
`sql/causes` say what outcomes, kinds, carriers and levels are.
"""

import json
from collections.abc import Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection, Row, TextClause, select, text

from poconf_db.store.database.queries import query, run
from poconf_db.store.results.attribute_scan import Indexes
from poconf_db.store.tables import rule

_MOST_RULES = 50
_ROWS_PER_FETCH = 10_000


class Outcome(NamedTuple):
    """A finding, a broken rule, or with neither, deviating at all."""

    activity: str | None = None
    finding: str | None = None
    rule: str | None = None


class Cases(NamedTuple):
    outcomes: list[Outcome]  # Those of the model come first, and deviating at all before them.
    kinds: Indexes  # By the place of a case.
    # A row for each kind: a 1, then its chance of each outcome, then its probability of each.
    table: NDArray[np.float64]


def stage_cases(connection: Connection, analysis: Row[Any]) -> Cases:
    # A small sample tells the planner enough about the temporary tables.
    connection.execute(text("SET LOCAL default_statistics_target = 10"))
    # Every cursor here is read to its end.
    connection.execute(text("SET LOCAL cursor_tuple_fraction = 1; SET LOCAL work_mem = '64MB'"))
    own = {"analysis_id": analysis.analysis_id}
    _stage(connection, "findings", **own)
    named = "SELECT DISTINCT outcome, activity, finding FROM cause_findings ORDER BY 1"
    findings = [Outcome(row.activity, row.finding) for row in connection.execute(text(named))]
    broken = (
        select(rule.c.rule_no, rule.c.name).filter_by(**own).where(rule.c.expected_violations > 0)
    )
    most_broken = broken.order_by(rule.c.expected_violations.desc(), rule.c.rule_no)
    rules = connection.execute(most_broken.limit(_MOST_RULES)).all()
    outcomes = findings + [Outcome(rule=row.name) for row in rules]
    rule_nos = [row.rule_no for row in rules]
    _stage(connection, "cases", **own, log_id=analysis.log_id, rule_nos=rule_nos)

    kinds = (
        _numbers(connection, text("SELECT kind FROM cause_cases ORDER BY place"), 1)
        .astype(np.int64)
        .ravel()
    )
    found = _numbers(
        connection, query("causes/outcomes"), 4, rule_nos=rule_nos, first_rule=len(findings)
    )
    rows, columns = found[:, :2].astype(np.int64).T
    table = np.zeros((kinds.max(initial=0) + 1, 1 + 2 * len(outcomes)))
    table[:, 0] = 1
    table[rows, 1 + columns] = found[:, 2]
    table[rows, 1 + len(outcomes) + columns] = found[:, 3]
    return Cases(outcomes, kinds, table)


def describe_attributes(connection: Connection) -> Sequence[Row[Any]]:
    """After an `AttributeScan`."""
    _stage(connection, "values")
    return run(connection, "causes/attributes").all()


def read_numbers(
    connection: Connection, attributes: Sequence[Row[Any]], exact_count: int
) -> dict[str, list[Row[Any]]]:
    """For each attribute, the parts that its numbers fall into, from the lowest."""
    names, commas = [a.name for a in attributes], [a.has_decimal_comma for a in attributes]
    parts: dict[str, list[Row[Any]]] = {name: [] for name in names}
    for row in run(
        connection, "causes/numbers", names=names, commas=commas, exact_count=exact_count
    ):
        parts[row.attribute].append(row)
    return parts


def stage_levels(
    connection: Connection,
    attributes: Sequence[Mapping[str, Any]],
    *,
    first_value_level: int,
    fewest_cases: int,
) -> dict[str, range]:
    """Returns, by attribute, its levels that are one value each."""
    _stage(
        connection,
        "levels",
        attributes=json.dumps(attributes),
        first_value_level=first_value_level,
        fewest_cases=fewest_cases,
    )
    spans = text(
        "SELECT attribute, min(level), max(level) + 1 FROM cause_levels WHERE level >= :first"
        " GROUP BY attribute ORDER BY 2"
    )
    rows = connection.execute(spans, {"first": first_value_level})
    return {name: range(first, end) for name, first, end in rows}


def read_levels(connection: Connection, code_count: int) -> Indexes:
    """The level of each code of the scan, or -1."""
    statement = text("SELECT unnest(codes), level FROM cause_levels")
    codes, own = _numbers(connection, statement, 2).astype(np.int64).T
    levels = np.full(code_count, -1)
    levels[codes] = own
    return levels


def read_value(connection: Connection, level: int) -> tuple[str, str]:
    """The attribute and the value of a level that is one value."""
    statement = text("SELECT attribute, value FROM cause_levels WHERE level = :level")
    attribute, value = connection.execute(statement, {"level": level}).one()
    return attribute, value


def read_case_ids(connection: Connection, places: Sequence[int]) -> dict[int, str]:
    statement = text(
        "SELECT place, case_id FROM cause_cases WHERE place = ANY (CAST(:places AS integer[]))"
    )
    return {row.place: row.case_id for row in connection.execute(statement, {"places": places})}


def _stage(connection: Connection, name: str, **parameters: Any) -> None:
    run(connection, f"causes/{name}", **parameters)
    connection.execute(text(f"ANALYZE cause_{name}"))


def _numbers(
    connection: Connection, statement: TextClause, width: int, **parameters: Any
) -> NDArray[np.float64]:
    with connection.execute(
        statement.execution_options(yield_per=_ROWS_PER_FETCH), parameters
    ) as rows:
        values = chain.from_iterable(chain.from_iterable(rows.partitions(_ROWS_PER_FETCH)))
        return np.fromiter(values, np.float64).reshape(-1, width)
