"""Reads how the cases of a finished analysis end."""

from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import Connection, Row, func, select

from poconf_db.store.database.queries import run
from poconf_db.store.tables import hotspot, variant


def count_missing(connection: Connection, analysis_id: int, codes: Collection[int]) -> float:
    """The expected number of model moves of these activities."""
    total = select(func.sum(hotspot.c.expected_count)).filter_by(analysis_id=analysis_id)
    return connection.scalar(total.where(hotspot.c.move.in_(_model_moves(codes)))) or 0.0


def read_common_variants(
    connection: Connection, analysis_id: int, limit: int
) -> list[tuple[list[int], int]]:
    """The events and the case count of each."""
    columns = variant.c
    own = select(columns.events, columns.case_count).where(
        columns.analysis_id == analysis_id, columns.variant_no >= 0
    )
    commonest = own.order_by(columns.case_count.desc(), columns.variant_no).limit(limit)
    return [(row.events, row.case_count) for row in connection.execute(commonest)]


def count_early_stops(
    connection: Connection,
    analysis_id: int,
    last: Collection[int],
    ends: Collection[int],
    fewest: float,
) -> Sequence[Row[Any]]:
    """`last` are the codes with which the model can end, and `ends` those that finish a case."""
    return run(
        connection,
        "results/early_stops",
        analysis_id=analysis_id,
        fewest=fewest,
        last_moves=_model_moves(last),
        end_events=[2 * code + tied for code in ends for tied in (0, 1)],
    ).all()


def _model_moves(codes: Collection[int]) -> list[int]:
    return [3 * code + 2 for code in codes]
