"""Reads the ties that make an analysis's order evidence thin, and what else might order them."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection, exists, select

from poconf_db.store import tables


def read_thin_ties(connection: Connection, analysis_id: int) -> Sequence[Any]:
    """The worst first, with their activities by name."""
    tie = tables.thin_tie.c
    code = tables.activity_code.c
    own = select(code.name).where(code.analysis_id == analysis_id)
    names = (own.where(code.code == c).label(c.name) for c in (tie.earlier, tie.later))
    ties = select(*names, tie.tied_case_count, tie.known_case_count, tie.is_plain)
    ties = ties.where(tie.analysis_id == analysis_id)
    return connection.execute(ties.order_by(tie.doubt.desc(), tie.earlier, tie.later)).all()


def has_start_times(connection: Connection, analysis: Any) -> bool:
    """`analysis` is the internal row."""
    load = tables.log_load.c
    own = (load.log_id == analysis.log_id) & (load.load_no <= analysis.load_count)
    return bool(connection.scalar(select(exists().where(own, load.details.has_key("start")))))
