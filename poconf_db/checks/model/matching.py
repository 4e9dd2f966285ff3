"""Fits a model to a log before any work: checks its labels and the settings, and compiles it."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np
from sqlalchemy import Engine

from poconf_db.background import in_background
from poconf_db.conditions import Name, comparisons, parse
from poconf_db.errors import InputError
from poconf_db.models.compile import compile_net, shortest_run
from poconf_db.models.labels import check_labels, match_white_space, rename_labels, without_spaces
from poconf_db.models.model_files import Model
from poconf_db.models.net import Net
from poconf_db.orders import activities
from poconf_db.rules import from_rows
from poconf_db.settings import Settings
from poconf_db.store.analyses.log_states import pin_log
from poconf_db.store.analyses.models import StoredModel, find_model, hash_net


def with_milestones(settings: Settings, model: Model) -> Settings:
    """The settings that leave out what an engine logs for the model's events and gateways.

    One that another setting names has to stay, and is allowed at any point instead.
    """
    tasks = {without_spaces(settings.rename.get(label, label)) for label in model.net.labels}
    names = {settings.rename.get(name, name) for name in model.milestones}
    settings = replace(
        settings, milestones=sorted(n for n in names if without_spaces(n) not in tasks)
    )
    named = _named_activities(settings) if settings.milestones else ()
    allowed = {name: [0, 1] for name in sorted(activities.among_milestones(named, settings))}
    return replace(settings, costs={**allowed, **settings.costs})


def _named_activities(settings: Settings) -> Iterator[str]:
    clauses = [clause for rule in from_rows(settings.rules) for clause in rule.clauses]
    yield from chain(settings.end, settings.date_only, *settings.known_order)
    yield from chain.from_iterable(clause.activities + clause.others for clause in clauses)
    scope = parse(settings.where, on_cases=True) if settings.where else None
    for condition in (scope, *(clause.cases for clause in clauses)):
        for each in comparisons(condition):
            if each.left.key == "activity" and not isinstance(each.right, Name):
                yield from [each.right] if isinstance(each.right, str) else each.right


def match_model(
    engine: Engine, log_name: str, net: Net, settings: Settings
) -> Callable[[], StoredModel]:
    """Call the result for the net under the log's names. Unless stored, it is compiled meanwhile.

    Compiling before the plan begins makes the first analysis of BPI Challenge 2012 a fifth slower.
    """
    with engine.connect() as connection:
        log = pin_log(connection, log_name)
        others = activities.taught_names(connection, settings)
    names = activities.code_activities(log.activities, settings).names
    activities.check_settings(log, settings, [*net.labels, *others])
    net = match_white_space(names, rename_labels(net, _renames(net.labels, settings)))
    allowed = [name for name, (log_move, _) in settings.costs.items() if log_move == 0]
    check_labels(names, net, lifecycles=activities.lifecycles(log.activities), allowed=allowed)
    if log.activities and not names:
        raise InputError("The log has only the model's events and gateways. Export its tasks too.")
    priced = set(settings.costs) - activities.among_milestones(settings.costs, settings)
    for flag, given in (("--end", set(settings.end)), ("--costs", priced)):
        known = {*names, *net.labels}
        activities.check_names(flag, given, known, "neither the log nor the model has")
    with engine.connect() as connection:
        stored = find_model(connection, hash_net(net))
    return in_background(lambda: stored or compile_model(net))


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
