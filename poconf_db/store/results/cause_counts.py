"""Counts attribute values against deviations, in temporary tables.

The functions build on each other, and are called in this order in one transaction. The files of
`sql/causes` say what outcomes, carriers, levels and groups are.
"""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import Connection, Row, text

from poconf_db.store.analyses.records import read_analysis
from poconf_db.store.database.queries import query, run

Counts = NDArray[np.float64]  # A column for each outcome. The first counts the cases.

_ROWS_PER_FETCH = 10_000


class LevelCounts(NamedTuple):
    """A row for each level and carrier that occur together, sorted by level."""

    levels: NDArray[np.int64]
    carriers: NDArray[np.int64]
    counts: Counts
    value_levels: list[range]  # For each attribute, its levels that are one value each.


class Overlaps(NamedTuple):
    """A row for each combination of groups that occurs."""

    is_in: NDArray[np.bool_]  # A column for each group.
    counts: Counts


def stage_outcomes(
    connection: Connection, analysis_id: int
) -> dict[int, tuple[str | None, str | None]]:
    """Returns the activity and the finding of each outcome that occurs, but for outcome 0."""
    # A small sample tells the planner enough about the temporary tables.
    connection.execute(
        text("SET LOCAL work_mem = '128MB'; SET LOCAL default_statistics_target = 10")
    )
    _stage(connection, "outcomes", analysis_id=analysis_id)
    named = "SELECT DISTINCT outcome, activity, finding FROM cause_outcomes WHERE outcome > 0"
    return {row.outcome: (row.activity, row.finding) for row in connection.execute(text(named))}


def stage_attributes(connection: Connection, analysis_id: int) -> Sequence[Row[Any]]:
    """Returns a description of each attribute."""
    pin = read_analysis(connection, analysis_id)
    _stage(
        connection, "cases", analysis_id=analysis_id, log_id=pin.log_id, load_count=pin.load_count
    )
    _stage(connection, "records", log_id=pin.log_id, last_position=pin.last_position)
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


def count_levels(
    connection: Connection,
    attributes: Sequence[Mapping[str, Any]],
    *,
    first_value_level: int,
    fewest_cases: int,
    outcome_count: int,
) -> LevelCounts:
    _stage(
        connection,
        "levels",
        attributes=json.dumps(attributes),
        first_value_level=first_value_level,
        fewest_cases=fewest_cases,
    )
    _stage(connection, "members")
    statement = query("causes/counts").execution_options(yield_per=_ROWS_PER_FETCH)
    with connection.execute(statement) as rows:
        found = np.fromiter(map(tuple, rows), dtype=(np.float64, 4))
    pairs, places = np.unique(found[:, :2].astype(np.int64), axis=0, return_inverse=True)
    counts = np.zeros((len(pairs), outcome_count))
    counts[places.ravel(), found[:, 2].astype(np.int64)] = found[:, 3]
    spans = text(
        "SELECT min(level), max(level) + 1 FROM cause_levels WHERE level >= :first"
        " GROUP BY attribute ORDER BY 1"
    )
    value_levels = [range(*row) for row in connection.execute(spans, {"first": first_value_level})]
    return LevelCounts(pairs[:, 0], pairs[:, 1], _without_dust(counts), value_levels)


def count_overlaps(
    connection: Connection, groups: Sequence[tuple[int, int]], outcome_count: int
) -> Overlaps:
    """A group is given by its first and its last level."""
    _stage(
        connection,
        "groups",
        levels=sorted({level for first, last in groups for level in range(first, last + 1)}),
        firsts=[first for first, _ in groups],
        lasts=[last for _, last in groups],
    )
    is_in, counts = bytearray(), bytearray()
    statement = query("causes/overlaps").execution_options(yield_per=_ROWS_PER_FETCH)
    with connection.execute(statement) as rows:
        for bits, outcomes, expected_counts in rows:
            row = np.zeros(outcome_count)
            row[outcomes] = expected_counts
            counts += row.tobytes()
            is_in += (bits or "0" * len(groups)).encode()
    return Overlaps(
        np.frombuffer(is_in, np.uint8).reshape(-1, len(groups)) == ord("1"),
        _without_dust(np.frombuffer(counts).reshape(-1, outcome_count)),
    )


def read_values(connection: Connection, levels: Sequence[int]) -> dict[int, tuple[str, str]]:
    """The attribute and the value of levels that are one value each."""
    statement = text(
        "SELECT level, attribute, value FROM cause_levels"
        " WHERE level = ANY (CAST(:levels AS integer[]))"
    )
    rows = connection.execute(statement, {"levels": [*levels]})
    return {row.level: (row.attribute, row.value) for row in rows}


def read_examples(
    connection: Connection, outcomes: Sequence[int], groups: Sequence[int]
) -> list[list[str]]:
    """Case ids for each outcome and the group beside it, which is a column of the overlaps."""
    rows = run(connection, "causes/examples", outcomes=[*outcomes], groups=[*groups])
    return [row.case_ids for row in rows]


def _stage(connection: Connection, name: str, **parameters: Any) -> None:
    run(connection, f"causes/{name}", **parameters)
    connection.execute(text(f"ANALYZE cause_{name}"))


def _without_dust(counts: Counts) -> Counts:
    """The last digits of a sum depend on the order of its rows, and must decide nothing."""
    return counts.round(9)
