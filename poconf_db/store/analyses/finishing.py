"""Ends an analysis: its figures, hotspots, tie patterns and evidence appear in one commit."""

from typing import NamedTuple

from sqlalchemy import Connection, Select, exists, select, text, update

from poconf_db.estimators.counts import Verdict
from poconf_db.store import tables
from poconf_db.store.analyses.progress import UNFINISHED
from poconf_db.store.analyses.records import add_rows
from poconf_db.store.analyses.shapes import prepare_bulk_work
from poconf_db.store.database.queries import run


class Leeway(NamedTuple):
    """How far other orders could move the mean fitness."""

    estimator: str
    case_count: int
    to_best: float
    to_worst: float


def read_leeway(connection: Connection, analysis_id: int) -> Leeway | None:
    """None unless the analysis is ready to finish."""
    if connection.scalar(_ready(analysis_id)) is None:
        return None
    row = run(connection, "results/leeway", analysis_id=analysis_id).first()
    return None if row is None else Leeway._make(row)


def finish_analysis(connection: Connection, analysis_id: int, verdict: Verdict) -> bool:
    """Mark the analysis done if all its batches are. Returns whether this call did."""
    if connection.scalar(_ready(analysis_id).with_for_update(key_share=True)) is None:
        return False
    prepare_bulk_work(connection)
    doubts = {"is_thin": verdict.is_thin, "borne_out": list(verdict.borne_out)}
    run(connection, "results/hotspots", analysis_id=analysis_id, **doubts)
    add_rows(connection, tables.thin_tie, analysis_id, [tie._asdict() for tie in verdict.ties])
    own = update(tables.analysis).filter_by(analysis_id=analysis_id)
    connection.execute(own.values(order_evidence="thin" if verdict.is_thin else "enough"))
    for name in ("tie_patterns", "figures"):
        run(connection, f"results/{name}", analysis_id=analysis_id)
    run(connection, "rules/totals", analysis_id=analysis_id)
    # A small sample tells analyses apart well enough, and takes milliseconds.
    connection.execute(text("SET LOCAL default_statistics_target = 10"))
    run(connection, "results/statistics")
    return True


def _ready(analysis_id: int) -> Select[tuple[int]]:
    analysis, batch = tables.analysis.c, tables.batch.c
    return select(analysis.analysis_id).where(
        analysis.analysis_id == analysis_id,
        analysis.status.in_(UNFINISHED),
        ~exists().where(batch.analysis_id == analysis_id, ~batch.is_done),
    )
