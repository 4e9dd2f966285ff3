"""What a worker does with one batch."""

import threading

from sqlalchemy import Engine

from poconf_db.checks.model.rows import fail_batch, solve_batch
from poconf_db.checks.model.solvers import load_solver
from poconf_db.engine.solver import Solver
from poconf_db.store.analyses.batches import read_open_batch, write_batch
from poconf_db.store.analyses.variants import read_recordings, read_variants
from poconf_db.store.database.failures import is_from_database, reason

# The last solver is kept, because its frontiers serve the analysis's next batch too.
_kept: dict[object, Solver] = {}
_kept_lock = threading.Lock()


def run_batch(
    engine: Engine, analysis_id: int, batch_no: int, *, give_up: str | None = None
) -> None:
    """Answers for a batch's cases, or with `give_up`, records them as failed for that reason.

    An error in the computing fails the cases too. The database's errors never do: they are raised.
    """
    with engine.connect().execution_options(isolation_level="REPEATABLE READ") as connection:
        batch = read_open_batch(connection, analysis_id, batch_no)
        if batch is None:
            return
        variants = read_variants(connection, analysis_id, batch.first_variant, batch.last_variant)
        recordings = read_recordings(
            connection, analysis_id, batch.first_recording, batch.last_recording
        )
    if give_up is None:
        try:
            key = analysis_id, batch.created_at
            solver = _take_solver(engine, key, analysis_id)
            if solver is None:
                return
            results = solve_batch(solver, variants, recordings)
            _keep_solver(key, solver)
        except Exception as error:
            if is_from_database(error):
                raise
            give_up = reason(error)
    if give_up is not None:
        results = fail_batch(give_up, variants, recordings)
    with engine.begin() as connection:
        write_batch(connection, analysis_id, batch_no, results)


def _take_solver(engine: Engine, key: object, analysis_id: int) -> Solver | None:
    """A solver that no other thread is using."""
    with _kept_lock:
        solver = _kept.pop(key, None)
        _kept.clear()
    return solver or load_solver(engine, analysis_id)


def _keep_solver(key: object, solver: Solver) -> None:
    with _kept_lock:
        _kept[key] = solver
