"""Builds the engine's solver from what an analysis stored, and trains its estimator if need be."""

from functools import partial

from sqlalchemy import Engine
from sqlalchemy.exc import NoResultFound

from poconf_db.checks.model.aligners import new_aligner
from poconf_db.engine.solver import Solver
from poconf_db.estimators.table import find_estimator
from poconf_db.orders.learning import read_evidence, stored_weights, weights_from
from poconf_db.settings import Settings
from poconf_db.store.analyses.counts import store_parameters
from poconf_db.store.analyses.models import load_model
from poconf_db.store.analyses.records import read_analysis, read_codes


def load_solver(engine: Engine, analysis_id: int) -> Solver | None:
    """None if the analysis was deleted. No transaction is open during training."""
    with engine.connect().execution_options(isolation_level="REPEATABLE READ") as connection:
        codes = read_codes(connection, analysis_id)
        try:
            analysis = read_analysis(connection, analysis_id)
        except NoResultFound:
            return None
        settings, count = Settings(**analysis.settings), analysis.activity_count
        model = load_model(connection, analysis.model_hash)
        weights = stored_weights(connection, analysis_id)
        if weights is None:
            evidence = read_evidence(connection, analysis_id, settings.estimator, count)
    aligner = new_aligner(model, [code.name for code in codes], settings)
    is_dense = find_estimator(settings.estimator).is_dense
    solver_for = partial(
        Solver, activity_count=count, aligner=aligner, settings=settings, is_dense=is_dense
    )
    if weights is None:
        weights = weights_from(evidence._replace(solver_for=solver_for), settings.estimator)
        if find_estimator(settings.estimator).is_trained:
            # Workers that train at once all go on with the weights of the first.
            with engine.begin() as connection:
                store_parameters(connection, analysis_id, weights._asdict())
                weights = stored_weights(connection, analysis_id)
    return None if weights is None else solver_for(weights)
