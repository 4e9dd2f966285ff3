"""What a worker does with one batch."""

import threading
from itertools import pairwise

import numpy as np
from sqlalchemy import Connection, Engine, Table

from poconf_db.analysis.rows import tie_columns, variant_columns, whole_numbers
from poconf_db.analysis.solvers import load_solver
from poconf_db.engine.aligners import AutomatonAligner
from poconf_db.engine.answer import failure
from poconf_db.engine.arrays import Rows, rows_of
from poconf_db.engine.solver import Solver
from poconf_db.engine.weights import uniform_weights
from poconf_db.models.automaton import Automaton
from poconf_db.settings import Settings
from poconf_db.store import tables
from poconf_db.store.analyses.batches import Columns, read_open_batch, write_batch
from poconf_db.store.analyses.variants import read_recordings, read_variants

# The last solver is kept, because its frontiers serve the analysis's next batch too.
_kept: dict[object, Solver] = {}
_kept_lock = threading.Lock()


def warm_up() -> None:
    """Load the kernels that every analysis of a compiled model needs, or compile them."""
    edge = np.zeros(1, np.int32)
    aligner = AutomatonAligner(Automaton(edge, edge, edge, np.ones(1, bool)), [0], 1, budget=1)
    Solver(uniform_weights(1), 1, aligner, 0, Settings()).solve(edge)
    aligner.costs(rows_of([edge]))


def run_batch(
    engine: Engine, analysis_id: int, batch_no: int, *, give_up: str | None = None
) -> None:
    """Answer for a batch's cases, or with `give_up`, record them as failed for that reason."""
    with engine.connect().execution_options(isolation_level="REPEATABLE READ") as connection:
        batch = read_open_batch(connection, analysis_id, batch_no)
        if batch is None:
            return
        variants = read_variants(connection, analysis_id, batch.first_variant, batch.last_variant)
        recordings = read_recordings(
            connection, analysis_id, batch.first_recording, batch.last_recording
        )
        key = analysis_id, batch.created_at
        solver = None if give_up else _take_solver(connection, key, analysis_id)

    bounds = list(pairwise(variants.starts.tolist()))
    if solver is None:
        answers = [failure(str(give_up))] * len(bounds)
        recorded_costs = np.full(len(recordings.case_counts), np.nan)
        shortest_run, measure = 0, "fitness"
    else:
        answers = [solver.solve(variants.events[start:end]) for start, end in bounds]
        recorded_costs = solver.aligner.costs(Rows(recordings.codes, recordings.starts))
        shortest_run, measure = solver.shortest_run, solver.settings.measure
        _keep_solver(key, solver)

    ties = tie_columns(variants, answers, shortest_run)
    results: dict[Table, Columns] = {
        tables.variant_result: {
            "variant_no": range(batch.first_variant, batch.last_variant + 1),
            **variant_columns(variants, answers, shortest_run, measure),
        },
        tables.recording_result: {
            "recording_no": range(batch.first_recording, batch.last_recording + 1),
            "cost": whole_numbers(recorded_costs.tolist()),
        },
        tables.tie_tally: {"batch_no": [batch_no] * len(ties["codes"]), **ties},
    }
    with engine.begin() as connection:
        write_batch(connection, analysis_id, batch_no, results)


def _take_solver(connection: Connection, key: object, analysis_id: int) -> Solver:
    """A solver that no other thread is using."""
    with _kept_lock:
        solver = _kept.pop(key, None)
        _kept.clear()
    return solver or load_solver(connection, analysis_id)


def _keep_solver(key: object, solver: Solver) -> None:
    with _kept_lock:
        _kept[key] = solver
