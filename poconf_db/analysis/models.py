"""Compiles a model for an analysis, once for each database."""

import numpy as np
from sqlalchemy import Connection

from poconf_db.errors import InputError
from poconf_db.models.compile import compile_net, shortest_run
from poconf_db.models.net import Net
from poconf_db.store.analyses.models import StoredModel, find_model, hash_net, save_model


def prepare_model(connection: Connection, net: Net) -> StoredModel:
    """The stored compilation of the net, made in the caller's transaction if there is none.

    It may wait for another transaction that stores the same net, so hold no exclusive lock.
    """
    model_hash = hash_net(net)
    stored = find_model(connection, model_hash)
    if stored is None:
        automaton = compile_net(net)
        steps = _search_shortest_run(net) if automaton is None else shortest_run(automaton)
        stored = StoredModel(model_hash, net, automaton, steps)
        save_model(connection, stored)
    return stored


def _search_shortest_run(net: Net) -> int:
    # Imported here because numba is slow to load, and most models compile.
    from poconf_db.engine.search.aligner import NetSearch, SearchLimitError

    search = NetSearch(net, {label: code for code, label in enumerate(net.labels)})
    try:
        return len(search.align(np.empty(0, np.int32)))
    except SearchLimitError:
        raise InputError(
            "The search for a run of the model to its final marking found none within its limit, "
            "so the final marking probably cannot be reached. Check both markings, and look for "
            "steps that can pile up tokens without end."
        ) from None
