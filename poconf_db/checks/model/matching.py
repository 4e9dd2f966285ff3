"""Fits a model to a log before any work: checks its labels and the settings, and compiles it."""

from collections.abc import Collection, Sequence

import numpy as np
from sqlalchemy import Engine

from poconf_db.errors import InputError
from poconf_db.models.compile import compile_net, shortest_run
from poconf_db.models.labels import check_labels, match_white_space, rename_labels
from poconf_db.models.net import Net
from poconf_db.orders import activities
from poconf_db.settings import Settings
from poconf_db.store.analyses.log_states import pin_log
from poconf_db.store.analyses.models import StoredModel, find_model, hash_net


def match_model(engine: Engine, log_name: str, net: Net, settings: Settings) -> StoredModel:
    """The net under the log's names. It is compiled, with no transaction open, unless stored."""
    with engine.connect() as connection:
        log = pin_log(connection, log_name)
        others = activities.taught_names(connection, settings)
    names = activities.code_activities(log.activities, settings).names
    activities.check_settings(log, settings, [*net.labels, *others])
    net = match_white_space(names, rename_labels(net, _renames(net.labels, settings)))
    allowed = [name for name, (log_move, _) in settings.costs.items() if log_move == 0]
    check_labels(names, net, lifecycles=activities.lifecycles(log.activities), allowed=allowed)
    for flag, given in (("--end", settings.end), ("--costs", settings.costs)):
        known = {*names, *net.labels}
        activities.check_names(flag, given, known, "neither the log nor the model has")
    with engine.connect() as connection:
        stored = find_model(connection, hash_net(net))
    return stored or compile_model(net)


def names_with_model(names: Sequence[str], model: StoredModel) -> list[str]:
    """By code: the log's activities, then the labels that only the model has."""
    return [*names, *sorted(set(model.net.labels).difference(names))]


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


def _renames(labels: Collection[str], settings: Settings) -> dict[str, str]:
    """With separate lifecycles, a model's `A+COMPLETE` is the log's `A+complete`."""
    renames = {}
    for label in labels:
        name, plus, stage = label.rpartition("+")
        if settings.lifecycle == "separate" and plus:
            renames[label] = f"{settings.rename.get(name, name)}+{stage.lower()}"
    return renames | {old: new for old, new in settings.rename.items() if old in labels}
