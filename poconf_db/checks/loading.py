"""Loads what the checks of a stored analysis work with."""

from functools import cached_property

from sqlalchemy import Engine
from sqlalchemy.exc import NoResultFound

from poconf_db.checks.model.aligners import new_aligner
from poconf_db.engine.orders import Scorer
from poconf_db.engine.solver import Solver
from poconf_db.engine.weights import Weights, can_score_zero
from poconf_db.engine.workspace import Workspace
from poconf_db.estimators.table import find_estimator
from poconf_db.orders.learning import load_weights
from poconf_db.rules import from_rows
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import load_model
from poconf_db.store.analyses.records import read_analysis, read_codes


class Loaded:
    """One analysis, for one thread. `codes` are its rows of `activity_code`."""

    def __init__(self, engine: Engine, analysis_id: int) -> None:
        with engine.connect().execution_options(isolation_level="REPEATABLE READ") as connection:
            self.row = read_analysis(connection, analysis_id)
            self.codes = read_codes(connection, analysis_id)
            model = self.row.model_hash and load_model(connection, self.row.model_hash)
        self.model = model
        self.settings = Settings(**self.row.settings)
        self.rules = from_rows(self.settings.rules)
        names = [code.name for code in self.codes]
        self.aligner = new_aligner(model, names, self.settings) if model else None
        self.is_dense = find_estimator(self.settings.estimator).is_dense
        self.workspace = Workspace()
        # The model is offered to the estimator, and only `guided` takes it.
        self.weights = load_weights(engine, analysis_id, self._solver_for)

    @cached_property
    def scorer(self) -> Scorer:
        count = self.row.activity_count
        return Scorer(self.weights, can_score_zero(self.weights, count), count)

    @cached_property
    def solver(self) -> Solver:
        return self._solver_for(self.weights)

    def _solver_for(self, weights: Weights) -> Solver:
        assert self.aligner is not None, "Only an analysis with a model has a solver."
        return Solver(weights, self.row.activity_count, self.aligner, self.settings, self.is_dense)


def load_analysis(engine: Engine, analysis_id: int) -> Loaded | None:
    """None if the analysis was deleted."""
    try:
        return Loaded(engine, analysis_id)
    except NoResultFound:
        return None
