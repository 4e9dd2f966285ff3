"""Ends an analysis: its figures, hotspots, tie patterns and evidence appear in one commit."""

from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, exists, select, text, update

from poconf_db.store import tables
from poconf_db.store.analyses.progress import UNFINISHED
from poconf_db.store.analyses.records import add_rows
from poconf_db.store.analyses.shapes import prepare_bulk_work
from poconf_db.store.database.queries import run
from poconf_db.store.results.exceptions import settle_exceptions


class ThinTie(NamedTuple):
    """The columns of the table `thin_tie`."""

    earlier: int
    later: int
    tied_case_count: int
    known_case_count: int
    doubt: float
    is_plain: bool


class StandIn(NamedTuple):
    """Columns of the table `activity_code`."""

    code: int
    stand_in: int
    stand_in_saving: float


class Weighed(NamedTuple):
    """How far the log supports the figures of an analysis."""

    is_thin: bool
    has_misread_dates: bool = False
    # Beside the proven cases, the log supports at least so many that deviate and that conform.
    deviating: float = 0.0
    conforming: float = 0.0
    ties: Sequence[ThinTie] = ()
    # The activities whose deviations are not doubtful. None stands for all.
    confirmed: list[int] | None = None
    rules: Sequence[dict[str, Any]] = ()  # Columns of the table `rule`.
    stand_ins: Sequence[StandIn] = ()


def hold_if_ready(connection: Connection, analysis_id: int) -> datetime | None:
    """Locks the analysis and returns its `created_at`, if nothing is left but to finish it."""
    analysis, batch = tables.analysis.c, tables.batch.c
    ready = select(analysis.created_at).where(
        analysis.analysis_id == analysis_id,
        analysis.status.in_(UNFINISHED),
        ~exists().where(batch.analysis_id == analysis_id, ~batch.is_done),
    )
    created_at: datetime | None = connection.scalar(ready.with_for_update(key_share=True))
    if created_at:
        prepare_bulk_work(connection)
        # We wait for another session of ours. If that queues behind someone who waits for our
        # locks, such as VACUUM FULL, the server cannot see the deadlock.
        connection.execute(text("SET LOCAL idle_in_transaction_session_timeout = '10min'"))
    return created_at


def add_up_verdicts(connection: Connection, analysis_id: int) -> Sequence[Any]:
    """For each rule, columns of the table `rule`."""
    return run(connection, "rules/totals", analysis_id=analysis_id).all()


def read_alignments(connection: Connection, analysis_id: int, most: int) -> Sequence[Any]:
    return run(connection, "evidence/alignments", analysis_id=analysis_id, most=most).all()


def finish_analysis(connection: Connection, analysis_id: int, wait: Callable[[], Weighed]) -> None:
    """After `hold_if_ready`. What needs no ranges comes first, while they are worked out."""
    for name in ("hotspots", "tie_patterns", "figures"):
        run(connection, f"results/{name}", analysis_id=analysis_id)
    # A small sample tells analyses apart well enough, and takes milliseconds.
    connection.execute(text("SET LOCAL default_statistics_target = 10"))
    run(connection, "results/statistics")
    settle_exceptions(connection, analysis_id)

    weighed = wait()
    add_rows(connection, tables.thin_tie, analysis_id, [tie._asdict() for tie in weighed.ties])
    for name in ("results/ranges", "rules/inexact"):
        run(connection, name, analysis_id=analysis_id, **weighed._asdict())
    for figures in weighed.rules:
        own = update(tables.rule).filter_by(analysis_id=analysis_id, rule_no=figures["rule_no"])
        connection.execute(own.values(figures))
    for found in weighed.stand_ins:
        own = update(tables.activity_code).filter_by(analysis_id=analysis_id, code=found.code)
        connection.execute(own.values(**found._asdict()))
