"""Plans an analysis: pins the log, stores variants and evidence, and queues the batches."""

from collections.abc import Collection
from dataclasses import asdict
from typing import NamedTuple

from sqlalchemy import Connection

from poconf_db.analysis.activities import (
    Activities,
    check_renames,
    code_activities,
    lifecycles,
    mention_lifecycles,
)
from poconf_db.analysis.estimators import gather_evidence
from poconf_db.analysis.models import prepare_model
from poconf_db.analysis.workload import plan_batches
from poconf_db.models.labels import check_labels, rename_labels
from poconf_db.models.net import Net
from poconf_db.models.reading import Model
from poconf_db.settings import Settings
from poconf_db.store import tables
from poconf_db.store.analyses import records
from poconf_db.store.analyses.event_sets import LogState, build_event_sets, pin_log, store_variants
from poconf_db.store.analyses.models import StoredModel
from poconf_db.store.analyses.queue import enqueue
from poconf_db.store.analyses.variants import read_variants


class Inputs(NamedTuple):
    log: LogState
    activities: Activities
    model: StoredModel
    names: list[str]  # By code: the log's activities, then the labels that only the model has.


def match_inputs(connection: Connection, log_name: str, net: Net, settings: Settings) -> Inputs:
    """Check that the log and the model can be compared, before any work."""
    log = pin_log(connection, log_name)
    activities = code_activities(log.activities, settings)
    check_renames(log.activities, settings, net.labels)
    net = rename_labels(net, _renames(net.labels, settings))
    check_labels(activities.names, net, lifecycles=lifecycles(log.activities))
    mention_lifecycles(log.activities, settings)
    names = activities.names + sorted(set(net.labels) - set(activities.names))
    return Inputs(log, activities, prepare_model(connection, net), names)


def plan_analysis(connection: Connection, log_name: str, model: Model, settings: Settings) -> int:
    """Returns the new analysis's id. Nothing is stored unless the transaction commits."""
    log, activities, stored_model, names = match_inputs(connection, log_name, model.net, settings)
    analysis_id = records.create_analysis(
        connection,
        log_id=log.log_id,
        load_count=log.load_count,
        last_position=log.event_count,
        case_count=log.case_count,
        model_hash=stored_model.model_hash,
        model_name=model.name,
        settings=asdict(settings),
        activity_count=len(activities.names),
    )
    sources: list[list[int]] = [[] for _ in names]
    for number, code in enumerate(activities.codes, 1):
        if code is not None:
            sources[code].append(number)
    codes = [{"code": i, "name": n, "log_activity_nos": sources[i]} for i, n in enumerate(names)]
    records.add_rows(connection, tables.activity_code, analysis_id, codes)

    build_event_sets(connection, log, activities.codes, settings)
    totals = store_variants(connection, analysis_id)
    records.set_uncertain_case_count(connection, analysis_id, totals.uncertain_case_count)
    gather_evidence(connection, analysis_id, settings.estimator, len(activities.names))
    batches = plan_batches(
        read_variants(connection, analysis_id),
        totals.recording_starts,
        settings,
        by_search=stored_model.automaton is None,
    )
    records.add_rows(connection, tables.batch, analysis_id, batches)
    enqueue(connection, analysis_id, [batch["batch_no"] for batch in batches])
    return analysis_id


def _renames(labels: Collection[str], settings: Settings) -> dict[str, str]:
    """With separate lifecycles, a model's `A+COMPLETE` is the log's `A+complete`."""
    renames = {}
    for label in labels:
        name, plus, stage = label.rpartition("+")
        if settings.lifecycle == "separate" and plus:
            renames[label] = f"{settings.rename.get(name, name)}+{stage.lower()}"
    return renames | {old: new for old, new in settings.rename.items() if old in labels}
