"""Stores the causes of an analysis, once."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, select
from sqlalchemy.dialects.postgresql import insert

from poconf_db.store.analyses.records import add_rows
from poconf_db.store.tables import analysis, cause, cause_search


def has_causes(connection: Connection, analysis_id: int) -> bool:
    """Whether they were looked for, even if none was found."""
    return connection.scalar(select(cause_search).filter_by(analysis_id=analysis_id)) is not None


def claim_search(connection: Connection, analysis_id: int) -> bool:
    """Whether this transaction is to search. It waits for another that is searching already.

    Until the transaction ends, the analysis can be neither deleted nor resumed.
    """
    row = select(analysis.c.analysis_id).filter_by(analysis_id=analysis_id, status="done")
    claim = insert(cause_search).from_select(["analysis_id"], row.with_for_update(read=True))
    returning = claim.on_conflict_do_nothing().returning(cause_search.c.analysis_id)
    return connection.scalar(returning) is not None


def save_causes(
    connection: Connection, analysis_id: int, rows: Sequence[Mapping[str, Any]]
) -> None:
    add_rows(connection, cause, analysis_id, [{"cause_no": i, **row} for i, row in enumerate(rows)])
