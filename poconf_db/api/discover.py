"""Discovers a model from a log's likeliest orders."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Unpack

from poconf_db.api.database import Database, engine_of
from poconf_db.atomic import output_path, replacing
from poconf_db.errors import InputError
from poconf_db.estimators.table import find_estimator
from poconf_db.settings import DiscoverOptions, Settings

DEFAULT_NOISE = 0.2


@dataclass(frozen=True, kw_only=True)
class DiscoverResult:
    """The model's file and size. `omitted_activities` are those that were dropped as noise."""

    log_name: str
    path: Path
    case_count: int
    activity_count: int
    place_count: int
    transition_count: int
    omitted_activities: list[str]


@Settings.keywords(DiscoverOptions)
def discover(
    log: str,
    output: str | os.PathLike[str],
    *,
    noise: float = DEFAULT_NOISE,
    database: Database | str | None = None,
    **options: Unpack[DiscoverOptions],
) -> DiscoverResult:
    """Writes as PNML what pm4py's inductive miner finds in each case's likeliest order.

    The options are those of `poconf-db discover`. Nothing is stored in the database.
    """
    from poconf_db.models.discovery import mine
    from poconf_db.models.writing import NOT_XML, to_pnml
    from poconf_db.orders.reordering import orders_of_log
    from poconf_db.store.analyses.log_states import pin_log, read_period

    if not 0 <= noise <= 1:
        raise InputError(f"--noise is {noise}. Give a number from 0 to 1.")
    path, _ = output_path(output, ".pnml")
    settings = Settings.of(options)
    find_estimator(settings.estimator, has_model=False)
    with replacing(path) as file:
        with engine_of(database) as engine:
            orders = orders_of_log(engine, log, settings)
            with engine.connect() as connection:
                state = pin_log(connection, log)
                period = read_period(connection, state.log_id, state.last_position)
        names = sorted({name for order in orders for name in order})
        _check_names(log, names, NOT_XML)
        net = mine(orders, noise)
        file.write(to_pnml(net, period.mark))
    return DiscoverResult(
        log_name=log,
        path=path,
        case_count=orders.total(),
        activity_count=len(net.labels),
        place_count=len(net.places),
        transition_count=len(net.transitions),
        omitted_activities=sorted(set(names) - set(net.labels)),
    )


def _check_names(log: str, names: list[str], not_xml: re.Pattern[str]) -> None:
    if not names:
        raise InputError(f"The log {log!r} has no events, so there is no model to discover.")
    for name in filter(not_xml.search, names):
        raise InputError(
            f"The activity {name!r} holds a control character, which PNML cannot. "
            "Give it another name with --rename."
        )
