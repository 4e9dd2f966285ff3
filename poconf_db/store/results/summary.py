"""Ends an analysis: its figures, hotspots and tie patterns appear in one commit."""

from sqlalchemy import Connection, exists, select, text

from poconf_db.store import tables
from poconf_db.store.analyses.progress import UNFINISHED
from poconf_db.store.analyses.shapes import prepare_bulk_work
from poconf_db.store.database.queries import run


def finish_analysis(connection: Connection, analysis_id: int) -> bool:
    """Mark the analysis done if all its batches are. Returns whether this call did."""
    analysis, batch = tables.analysis.c, tables.batch.c
    ready = select(analysis.analysis_id).where(
        analysis.analysis_id == analysis_id,
        analysis.status.in_(UNFINISHED),
        ~exists().where(batch.analysis_id == analysis_id, ~batch.is_done),
    )
    if connection.scalar(ready.with_for_update(key_share=True)) is None:
        return False
    prepare_bulk_work(connection)
    for name in ("hotspots", "tie_patterns", "figures"):
        run(connection, f"results/{name}", analysis_id=analysis_id)
    # A small sample tells analyses apart well enough, and takes milliseconds.
    connection.execute(text("SET LOCAL default_statistics_target = 10"))
    run(connection, "results/statistics")
    return True
