"""Builds the engine's solver from what an analysis stored."""

from sqlalchemy import Engine
from sqlalchemy.exc import NoResultFound

from poconf_db.analysis.aligners import new_aligner
from poconf_db.analysis.estimators import load_weights
from poconf_db.engine.solver import Solver
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import load_model
from poconf_db.store.analyses.records import read_analysis, read_codes


def load_solver(engine: Engine, analysis_id: int) -> Solver | None:
    """None if the analysis was deleted."""
    with engine.connect().execution_options(isolation_level="REPEATABLE READ") as connection:
        codes = read_codes(connection, analysis_id)
        try:
            analysis = read_analysis(connection, analysis_id)
        except NoResultFound:
            return None
        settings = Settings(**analysis.settings)
        model = load_model(connection, analysis.model_hash)
        weights = load_weights(connection, analysis_id, settings.estimator, analysis.activity_count)
    aligner = new_aligner(model, [code.name for code in codes], settings)
    return Solver(weights, analysis.activity_count, aligner, settings)
