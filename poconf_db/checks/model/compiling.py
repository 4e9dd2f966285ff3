"""Compiles a net into the form in which the database keeps it."""

import numpy as np

from poconf_db.errors import InputError
from poconf_db.models.compile import compile_net, shortest_run
from poconf_db.models.net import Net
from poconf_db.store.analyses.models import StoredModel, hash_net


def compile_model(net: Net) -> StoredModel:
    automaton = compile_net(net)
    steps = _search_shortest_run(net) if automaton is None else shortest_run(automaton)
    return StoredModel(hash_net(net), net, automaton, steps)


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
