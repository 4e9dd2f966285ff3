"""Builds the engine's solver from what an analysis stored."""

from collections.abc import Sequence

from sqlalchemy import Connection

from poconf_db.analysis.estimators import load_weights
from poconf_db.engine.aligners import Aligner, AutomatonAligner, SearchAligner
from poconf_db.engine.solver import Solver
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import StoredModel, load_model
from poconf_db.store.analyses.records import read_analysis, read_codes


def new_aligner(model: StoredModel, names: Sequence[str], budget: int) -> Aligner:
    """`names` are the activities by code."""
    codes = {name: code for code, name in enumerate(names)}
    if model.automaton is None:
        return SearchAligner(model.net, codes)
    label_codes = [codes[label] for label in model.net.labels]
    return AutomatonAligner(model.automaton, label_codes, len(codes), budget)


def load_solver(connection: Connection, analysis_id: int) -> Solver:
    analysis = read_analysis(connection, analysis_id)
    settings = Settings(**analysis.settings)
    model = load_model(connection, analysis.model_hash)
    codes = read_codes(connection, analysis_id)
    activity_count = sum(bool(code.log_activity_nos) for code in codes)
    weights = load_weights(connection, analysis_id, settings.estimator, activity_count)
    aligner = new_aligner(model, [code.name for code in codes], settings.budget)
    return Solver(weights, activity_count, aligner, model.shortest_run, settings)
