"""Stores the shapes that were just found as an analysis's variants, or counts their ties."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, text

from poconf_db.store.database.queries import run


class VariantTotals(NamedTuple):
    uncertain_case_count: int
    variant_count: int


def store_variants(
    connection: Connection, analysis_id: int, *, as_evidence_alone: bool = False
) -> VariantTotals:
    # From here on, a merge join would sort all cases by their shape, or all pairs by variant.
    connection.execute(text("SET LOCAL enable_mergejoin = off"))
    sign = -1 if as_evidence_alone else 1
    totals = run(connection, "plan/variants", analysis_id=analysis_id, sign=sign)
    return VariantTotals._make(totals.one())


def store_recordings(connection: Connection, analysis_id: int) -> None:
    """The distinct file orders of each variant."""
    run(connection, "plan/numbers")
    run(connection, "plan/recordings", analysis_id=analysis_id)


def store_cases(connection: Connection, analysis_id: int, *, in_blocks: bool) -> None:
    """After `store_recordings`."""
    run(connection, "plan/block_cases" if in_blocks else "plan/cases", analysis_id=analysis_id)


def read_recording_starts(connection: Connection, first: int, last: int) -> list[int]:
    """After `store_recordings`: the first recording_no of each variant, and one past the last."""
    query = """
        SELECT array_agg(recording_no ORDER BY recording_no) FILTER (WHERE opens_variant)
            || max(recording_no) + 1
        FROM numbered WHERE variant_no BETWEEN :first AND :last
    """
    return list(connection.execute(text(query), {"first": first, "last": last}).scalar_one())


def read_partial_orders(connection: Connection) -> Sequence[Any]:
    """The events, the precedence and the cases of the variants that have precedence."""
    query = """
        SELECT events, precedence, sum(case_count) FROM shapes WHERE precedence <> '{}'
        GROUP BY 1, 2 ORDER BY 1, 2
    """
    return connection.execute(text(query)).all()


def profile_event_sets(connection: Connection) -> dict[str, Any]:
    return dict(run(connection, "plan/profile").mappings().one())
