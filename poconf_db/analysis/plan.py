"""Plans an analysis: pins the log, stores variants and evidence, and queues the batches."""

import logging
from collections.abc import Callable, Mapping
from concurrent.futures import Future
from dataclasses import asdict, replace
from typing import Any, NamedTuple

from sqlalchemy import Connection, Engine

from poconf_db.analysis.head_start import begin_training
from poconf_db.checks.model.matching import Inputs, match_model, taught_names
from poconf_db.checks.model.workload import queue_batches
from poconf_db.errors import InputError
from poconf_db.estimators.table import find_estimator
from poconf_db.models.model_files import Model
from poconf_db.orders.activities import code_activities
from poconf_db.orders.learning import gather_evidence
from poconf_db.orders.shapes import build_shapes, check_effects, is_in_blocks
from poconf_db.settings import Settings
from poconf_db.store import tables
from poconf_db.store.analyses import records
from poconf_db.store.analyses.counts import count_ngrams
from poconf_db.store.analyses.event_sets import store_cases, store_recordings, store_variants
from poconf_db.store.analyses.log_states import pin_log
from poconf_db.store.analyses.models import StoredModel, save_model
from poconf_db.store.analyses.shapes import shapes_set_aside

# How long the open transaction waits for a model that is still compiling.
_SECONDS_FOR_MODEL = 0.3


class Plan(NamedTuple):
    analysis_id: int
    finish_training: Callable[[], None] | None  # It spares the workers that task.


def plan_analysis(
    engine: Engine,
    log_name: str,
    model: Model,
    settings: Settings,
    files: Mapping[str, str],
    *,
    trains: bool,
) -> Plan:
    """All that it stores is stored in one transaction."""
    compiled = match_model(engine, log_name, model.net, settings)
    columns = {"model_name": model.name, "files": files}
    try:
        with engine.begin() as connection:
            return _plan(connection, log_name, compiled, settings, columns, trains)
    except TimeoutError:
        # A model that takes this long is waited for with no transaction open.
        compiled.result()
    with engine.begin() as connection:
        return _plan(connection, log_name, compiled, settings, columns, trains)


def _plan(
    connection: Connection,
    log_name: str,
    compiled: Future[StoredModel],
    settings: Settings,
    columns: Mapping[str, Any],
    trains: bool,
) -> Plan:
    log = pin_log(connection, log_name)
    activities = code_activities(log.activities, settings, taught_names(connection, settings))
    if compiled.done():
        compiled.result()  # A model that cannot be used is refused before any work.
    effects = build_shapes(connection, log, activities, settings)
    model = compiled.result(_SECONDS_FOR_MODEL)
    check_effects(connection, log, activities, settings, effects)

    save_model(connection, model)
    inputs = Inputs(log, activities, model)
    analysis_id = open_analysis(
        connection, inputs, settings, trained_event_count=log.event_count, **columns
    )
    totals = store_variants(connection, analysis_id)
    records.set_uncertain_case_count(connection, analysis_id, totals.uncertain_case_count)
    if settings.learn_from is not None:
        _add_taught_cases(connection, analysis_id, settings.learn_from, inputs, settings)
    learning = connection, analysis_id, settings.estimator, len(activities.names)
    gather_evidence(*learning)
    training = begin_training(*learning) if trains else None

    store_recordings(connection, analysis_id)
    store_cases(connection, analysis_id, in_blocks=is_in_blocks(log, settings))
    queue_batches(connection, analysis_id, settings, model)
    if find_estimator(settings.estimator).is_trained:
        # Training does not read these. They are evidence that a person can follow.
        count_ngrams(connection, analysis_id, 2)
    return Plan(analysis_id, training)


def open_analysis(
    connection: Connection, inputs: Inputs, settings: Settings, **columns: Any
) -> int:
    """Stores the analysis's row and its activities."""
    (log, activities, model), names = inputs, inputs.names
    analysis_id = records.create_analysis(
        connection,
        log_id=log.log_id,
        load_count=log.load_count,
        last_position=log.last_position,
        case_count=log.case_count,
        model_hash=model.model_hash,
        settings=asdict(settings),
        activity_count=len(activities.names),
        **columns,
    )
    sources: list[list[int]] = [[] for _ in names]
    for number, code in enumerate(activities.codes, 1):
        if code is not None:
            sources[code].append(number)
    rows = []
    for code, name in enumerate(names):
        log_move, model_move = settings.costs.get(name, (1, 1))
        costs = {"log_move_cost": log_move, "model_move_cost": model_move}
        rows.append({"code": code, "name": name, "log_activity_nos": sources[code], **costs})
    records.add_rows(connection, tables.activity_code, analysis_id, rows)
    return analysis_id


def _add_taught_cases(
    connection: Connection, analysis_id: int, log_name: str, inputs: Inputs, settings: Settings
) -> None:
    """They are copied, so nothing that happens to their log later changes the analysis."""
    log = pin_log(connection, log_name)
    precise = replace(settings, granularity="exact", tolerance=0.0, date_only=())
    activities = code_activities(log.activities, precise, inputs.activities.names)
    if activities.names != inputs.activities.names:
        raise InputError(f"The log {log_name!r} changed during the planning. Run it again.")
    with shapes_set_aside(connection):
        build_shapes(connection, log, activities, precise)
        store_variants(connection, analysis_id, as_evidence_alone=True)
    is_shared = not set(activities.codes).isdisjoint(set(inputs.activities.codes) - {None})
    if settings.estimator == "uniform" or not is_shared:
        reason = "uniform learns nothing" if is_shared else "the logs have no activity in common"
        logging.getLogger("poconf_db").warning(
            f"--learn-from has no effect, with its {log.case_count:,} cases: {reason}."
        )
