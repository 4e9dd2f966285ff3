"""Plans an analysis: finds the log's orders, and queues the batches that check them."""

from collections.abc import Callable, Mapping
from dataclasses import asdict
from typing import Any, NamedTuple

from sqlalchemy import Connection, Engine

from poconf_db.analysis.inputs import Inputs
from poconf_db.checks.model.matching import match_model, names_with_model
from poconf_db.checks.model.workload import cut_variants
from poconf_db.checks.rules.matching import check_rules
from poconf_db.checks.rules.planning import cut_cases
from poconf_db.orders import learning
from poconf_db.orders.activities import (
    Activities,
    check_names,
    check_settings,
    code_activities,
    pin_activities,
    taught_names,
)
from poconf_db.orders.grouping import build_checked_shapes, is_in_blocks
from poconf_db.rules import from_rows
from poconf_db.settings import Settings
from poconf_db.store import tables
from poconf_db.store.analyses import records, variants
from poconf_db.store.analyses.batches import queue_batches
from poconf_db.store.analyses.log_states import LogState
from poconf_db.store.analyses.models import StoredModel, save_model


class Plan(NamedTuple):
    analysis_id: int
    finish_training: Callable[[], None] | None  # It spares the workers that task.


def plan_analysis(engine: Engine, log_name: str, inputs: Inputs, *, trains: bool) -> Plan:
    """All that it stores is stored in one transaction."""
    name, net, settings, files = inputs
    matched = match_model(engine, log_name, net, settings) if net else None
    with engine.begin() as connection:
        taught = taught_names(connection, settings)
        log, activities = pin_activities(connection, log_name, settings, taught)
        learning.check_activity_count(settings.estimator, len(activities.names))
        if matched is None:
            check_settings(log, settings, taught)
            known = [*code_activities(log.activities, settings).names, *taught]
            check_names("--end", settings.end, known, "the log lacks")
        check_rules(connection, log, settings, from_rows(settings.rules))
        build_checked_shapes(connection, log, activities, settings)

        compiled = matched() if matched else None
        columns = {"model_name": name, "files": files, "trained_event_count": log.event_count}
        analysis_id = open_analysis(connection, log, activities, compiled, settings, columns)
        learning.add_taught_cases(connection, analysis_id, activities, settings)
        estimator = connection, analysis_id, settings.estimator, len(activities.names)
        learning.gather_evidence(*estimator)
        training = learning.begin_training(*estimator) if trains else None

        variants.store_recorded_orders(connection, analysis_id)
        variants.store_cases(connection, analysis_id, in_blocks=is_in_blocks(log, settings))
        queue_checks(connection, analysis_id, log, settings, compiled)
    return Plan(analysis_id, training)


def open_analysis(
    connection: Connection,
    log: LogState,
    activities: Activities,
    model: StoredModel | None,
    settings: Settings,
    columns: Mapping[str, Any],
) -> int:
    """Stores the analysis's row, its activities, and the shapes just built as its variants."""
    if model is not None:
        save_model(connection, model)
    analysis_id = records.create_analysis(
        connection,
        log_id=log.log_id,
        load_count=log.load_count,
        last_position=log.last_position,
        case_count=log.counted_cases,
        model_hash=model and model.model_hash,
        settings=asdict(settings),
        activity_count=len(activities.names),
        **columns,
    )
    names = names_with_model(activities.names, model) if model else activities.names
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
    uncertain = variants.store_variants(connection, analysis_id)
    records.change_analysis(connection, analysis_id, uncertain_case_count=uncertain)
    return analysis_id


def queue_checks(
    connection: Connection,
    analysis_id: int,
    log: LogState,
    settings: Settings,
    model: StoredModel | None,
    first_variant: int = 1,
) -> None:
    """Each check cuts its own work into batches. The variants before the first have results."""
    batches = cut_variants(connection, analysis_id, settings, model, first_variant)
    batches += cut_cases(connection, analysis_id, log, from_rows(settings.rules))
    queue_batches(connection, analysis_id, batches)
