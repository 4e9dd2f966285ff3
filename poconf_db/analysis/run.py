"""What a worker does with one batch: check it, store its rows, and finish after the last."""

import logging
import threading
from datetime import datetime
from functools import partial
from typing import Protocol

from sqlalchemy import Connection, Engine

from poconf_db.background import in_background
from poconf_db.checks.loading import Loaded, load_analysis
from poconf_db.checks.model.rows import VariantBatch
from poconf_db.checks.rules.case_batch import CaseBatch
from poconf_db.evidence.weighing import weigh_evidence
from poconf_db.orders.learning import count_for_readers
from poconf_db.store.analyses import progress, queue
from poconf_db.store.analyses.batches import Writer, read_open_batch, write_batch
from poconf_db.store.analyses.finishing import finish_analysis, hold_if_ready
from poconf_db.store.database.failures import is_from_database, reason

# The last analysis is kept loaded, because what its checks have worked out serves the next batch.
_kept: dict[object, Loaded] = {}
_kept_lock = threading.Lock()


class Batch(Protocol):
    """What a check does with one row of the table `batch`."""

    def check(self, connection: Connection, analysis: Loaded) -> Writer: ...

    def fail(self, reason: str) -> Writer: ...


def run_batch(
    engine: Engine, analysis_id: int, batch_no: int, *, give_up: str | None = None
) -> None:
    """Answers for a batch's cases, or with `give_up`, records them as failed for that reason.

    An error in the computing fails the cases too. The database's errors never do: they are raised.
    """
    with engine.connect().execution_options(isolation_level="REPEATABLE READ") as connection:
        row = read_open_batch(connection, analysis_id, batch_no)
        if row is None:
            return
        batch: Batch = (VariantBatch if row.first_case is None else CaseBatch)(connection, row)
    if give_up is None:
        try:
            if analysis := _take(engine, analysis_id, row.created_at):
                with engine.begin() as connection:
                    write = batch.check(connection, analysis)
                    write_batch(connection, analysis_id, batch_no, write)
                _keep(analysis)
            return
        except Exception as error:
            if is_from_database(error):
                raise
            message = f"Batch {batch_no} of analysis {analysis_id} failed, and its cases with it."
            logging.getLogger("poconf_db").exception(message)
            give_up = reason(error)
    with engine.begin() as connection:
        write_batch(connection, analysis_id, batch_no, batch.fail(give_up))


def finish_if_last(engine: Engine, analysis_id: int) -> None:
    """Once every batch is done, adds up the figures and makes the results visible."""
    with engine.begin() as connection:
        created_at = hold_if_ready(connection, analysis_id)
        if created_at and (analysis := _take(engine, analysis_id, created_at)):
            weighed = in_background(partial(weigh_evidence, engine, analysis))
            count_for_readers(connection, analysis_id, analysis.settings.estimator)
            finish_analysis(connection, analysis_id, weighed)
            queue.drop_jobs(connection, analysis_id)
        progress.announce(connection, analysis_id)


def _take(engine: Engine, analysis_id: int, created_at: datetime) -> Loaded | None:
    """No other thread can use it meanwhile. Another database may have an analysis of that id."""
    with _kept_lock:
        analysis = _kept.pop((analysis_id, created_at), None)
        _kept.clear()
    return analysis or load_analysis(engine, analysis_id)


def _keep(analysis: Loaded) -> None:
    with _kept_lock:
        _kept[analysis.row.analysis_id, analysis.row.created_at] = analysis
