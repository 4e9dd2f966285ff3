"""Checks that a log, a model and the settings fit each other, before any work."""

from collections.abc import Collection, Iterable
from concurrent.futures import Future
from typing import NamedTuple

from sqlalchemy import Connection, Engine

from poconf_db.analysis.background import in_background
from poconf_db.checks.model.compiling import compile_model
from poconf_db.errors import InputError
from poconf_db.models.labels import (
    check_labels,
    listing,
    match_white_space,
    near_matches,
    rename_labels,
)
from poconf_db.models.net import Net
from poconf_db.orders.activities import Activities, check_renames, code_activities, lifecycles
from poconf_db.settings import Grouping, Settings
from poconf_db.store.analyses.log_states import LogState, pin_log
from poconf_db.store.analyses.models import StoredModel, find_model, hash_net


class Inputs(NamedTuple):
    log: LogState
    activities: Activities
    model: StoredModel

    @property
    def names(self) -> list[str]:
        """By code: the activities, then the labels that only the model has."""
        own = self.activities.names
        return own + sorted(set(self.model.net.labels) - set(own))


def match_model(engine: Engine, log_name: str, net: Net, settings: Settings) -> Future[StoredModel]:
    """The net under the log's names. Unless the database has it, it is compiled meanwhile."""
    with engine.connect() as connection:
        log = pin_log(connection, log_name)
        others = taught_names(connection, settings)
    names = code_activities(log.activities, settings).names
    check_renames(log.activities, settings, [*net.labels, *others])
    net = match_white_space(names, rename_labels(net, _renames(net.labels, settings)))
    allowed = [name for name, (log_move, _) in settings.costs.items() if log_move == 0]
    check_labels(names, net, lifecycles=lifecycles(log.activities), allowed=allowed)
    check_orders(log, settings)
    for flag, given in (("--end", settings.end), ("--costs", settings.costs)):
        _check_names(flag, given, {*names, *net.labels}, "neither the log nor the model has")
    with engine.connect() as connection:
        stored = find_model(connection, hash_net(net))
    return in_background(lambda: stored or compile_model(net))


def pin_inputs(
    connection: Connection,
    log_name: str,
    model: StoredModel,
    settings: Settings,
    others: Iterable[str] = (),
) -> Inputs:
    """`others` are activities that estimators must know, although the log may lack them."""
    log = pin_log(connection, log_name)
    return Inputs(log, code_activities(log.activities, settings, others), model)


def pin_activities(
    connection: Connection, log_name: str, grouping: Grouping
) -> tuple[LogState, Activities]:
    """For work that has no model."""
    log = pin_log(connection, log_name)
    check_renames(log.activities, grouping)
    check_orders(log, grouping)
    return log, code_activities(log.activities, grouping)


def taught_names(connection: Connection, settings: Settings) -> list[str]:
    """The activities of the log that --learn-from names."""
    if settings.learn_from is None:
        return []
    return code_activities(pin_log(connection, settings.learn_from).activities, settings).names


def check_orders(log: LogState, grouping: Grouping) -> None:
    names = set(code_activities(log.activities, grouping).names)
    listed = [name for order in grouping.known_order for name in order]
    _check_names("--known-order", listed, names, "the log lacks")
    names.update(grouping.rename.get(name, name) for name, _ in log.activities)
    _check_names("--date-only", grouping.date_only, names, "the log lacks")


def _check_names(flag: str, given: Iterable[str], known: Collection[str], lack: str) -> None:
    if unknown := set(given).difference(known):
        near = near_matches(unknown, known).values()
        advice = f"Did you mean {listing(near)}?" if near else f"Use one of {listing(known)}."
        raise InputError(f"{flag} names {listing(unknown)}, which {lack}. {advice}")


def _renames(labels: Collection[str], settings: Settings) -> dict[str, str]:
    """With separate lifecycles, a model's `A+COMPLETE` is the log's `A+complete`."""
    renames = {}
    for label in labels:
        name, plus, stage = label.rpartition("+")
        if settings.lifecycle == "separate" and plus:
            renames[label] = f"{settings.rename.get(name, name)}+{stage.lower()}"
    return renames | {old: new for old, new in settings.rename.items() if old in labels}
