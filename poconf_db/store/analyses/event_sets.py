"""Stores the shapes that were just found as an analysis's variants, or counts their ties."""

from typing import Any, NamedTuple

from sqlalchemy import Connection, text

from poconf_db.store.analyses.shapes import Source, find_ties, prepare_bulk_work
from poconf_db.store.database.queries import run

__all__ = ["prepare_bulk_work"]


def build_event_sets(connection: Connection, log: Any, codes: Any, grouping: Any) -> None:
    find_ties(connection, Source(log, codes, grouping))


class VariantTotals(NamedTuple):
    uncertain_case_count: int
    variant_count: int


def store_variants(connection: Connection, analysis_id: int) -> VariantTotals:
    """With their file orders."""
    run(connection, "plan/numbers")
    run(connection, "plan/recordings", analysis_id=analysis_id)
    totals = run(connection, "plan/variants", analysis_id=analysis_id, sign=1)
    return VariantTotals._make(totals.one())


def store_taught_variants(connection: Connection, analysis_id: int) -> None:
    """As evidence alone."""
    run(connection, "plan/numbers")
    run(connection, "plan/variants", analysis_id=analysis_id, sign=-1)


def store_cases(connection: Connection, analysis_id: int, *, in_blocks: bool) -> None:
    """After `store_variants`."""
    # A merge join would sort all cases by their shape.
    connection.execute(text("SET LOCAL enable_mergejoin = off"))
    run(connection, "plan/block_cases" if in_blocks else "plan/cases", analysis_id=analysis_id)
    connection.execute(text("SET LOCAL enable_mergejoin TO DEFAULT"))


def read_recording_starts(connection: Connection, first: int, last: int) -> list[int]:
    """After `store_variants`: the first recording_no of each variant, and one past the last."""
    query = """
        SELECT array_agg(recording_no ORDER BY recording_no) FILTER (WHERE opens_variant)
            || max(recording_no) + 1
        FROM numbered WHERE variant_no BETWEEN :first AND :last
    """
    return list(connection.execute(text(query), {"first": first, "last": last}).scalar_one())


def read_partial_orders(connection: Connection) -> list[tuple[list[int], list[int]]]:
    """The events and the precedence of the variants that have any, in a fixed order."""
    query = "SELECT DISTINCT events, precedence FROM shapes WHERE precedence <> '{}' ORDER BY 1, 2"
    return [(row.events, row.precedence) for row in connection.execute(text(query))]


def profile_event_sets(
    connection: Connection, log10_orders: list[float] | None = None
) -> dict[str, Any]:
    """`log10_orders` is beside `read_partial_orders`. Without it, blocks count as ties."""
    return dict(run(connection, "plan/profile", log10_orders=log10_orders or []).mappings().one())
