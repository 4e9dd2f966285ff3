"""Builds the engine's aligner for a stored model."""

from collections.abc import Sequence

from poconf_db.engine.alignment.aligners import Aligner, AutomatonAligner, SearchAligner
from poconf_db.engine.alignment.moves import costs_by_name
from poconf_db.settings import Settings
from poconf_db.store.analyses.models import StoredModel


def new_aligner(model: StoredModel, names: Sequence[str], settings: Settings) -> Aligner:
    """`names` are the activities by code."""
    codes = {name: code for code, name in enumerate(names)}
    costs = costs_by_name(names, settings.costs, settings.end)
    if model.automaton is None:
        return SearchAligner(model.net, codes, costs, model.shortest_run)
    label_codes = [codes[label] for label in model.net.labels]
    return AutomatonAligner(model.automaton, label_codes, costs, settings.budget)
