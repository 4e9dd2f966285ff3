"""Loads what the checks of a stored analysis work with."""

from functools import cached_property

from sqlalchemy import Engine
from sqlalchemy.exc import NoResultFound

from poconf_db.checks.model.aligners import new_aligner
from poconf_db.engine.solver import Solver
from poconf_db.engine.weights import Weights
from poconf_db.estimators.table import find_estimator
from poconf_db.orders.learning import load_weights
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import load_model
from poconf_db.store.analyses.records import read_analysis, read_codes


class Loaded:
    """One analysis, for one thread. `names` are the activities by code."""

    def __init__(self, engine: Engine, analysis_id: int) -> None:
        with engine.connect().execution_options(isolation_level="REPEATABLE READ") as connection:
            self.row = read_analysis(connection, analysis_id)
            self.names = [code.name for code in read_codes(connection, analysis_id)]
            model = load_model(connection, self.row.model_hash)
        self.settings = Settings(**self.row.settings)
        self.aligner = new_aligner(model, self.names, self.settings)
        # The model is offered to the estimator, and only `guided` takes it.
        self.weights = load_weights(engine, analysis_id, self._solver_for)

    @cached_property
    def solver(self) -> Solver:
        return self._solver_for(self.weights)

    def _solver_for(self, weights: Weights) -> Solver:
        is_dense = find_estimator(self.settings.estimator).is_dense
        return Solver(weights, self.row.activity_count, self.aligner, self.settings, is_dense)


def load_analysis(engine: Engine, analysis_id: int) -> Loaded | None:
    """None if the analysis was deleted."""
    try:
        return Loaded(engine, analysis_id)
    except NoResultFound:
        return None
