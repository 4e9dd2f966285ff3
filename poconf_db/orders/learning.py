"""Counts an estimator's evidence when an analysis is planned, and turns it into weights later."""

import logging
from collections.abc import Callable, Sequence
from dataclasses import replace
from pkgutil import resolve_name
from typing import Any

from sqlalchemy import Connection, Engine

from poconf_db.background import in_background
from poconf_db.engine.weights import Weights
from poconf_db.errors import InputError
from poconf_db.estimators.counts import Evidence, PairCounts
from poconf_db.estimators.recoding import recode
from poconf_db.estimators.table import find_estimator
from poconf_db.orders.activities import Activities, pin_activities
from poconf_db.orders.grouping import build_shapes
from poconf_db.settings import Settings
from poconf_db.store.analyses import counts as stored
from poconf_db.store.analyses.records import read_analysis
from poconf_db.store.analyses.shapes import shapes_set_aside
from poconf_db.store.analyses.variants import store_variants
from poconf_db.store.database.failures import reason

_log = logging.getLogger("poconf_db")

# Weights for pairs take memory by the square of the activities.
_MOST_ACTIVITIES = 5_000


def add_taught_cases(
    connection: Connection, analysis_id: int, own: Activities, settings: Settings
) -> None:
    """Copies the cases of --learn-from, so that nothing that happens to their log matters later."""
    if settings.learn_from is None:
        return
    precise = replace(settings, granularity="exact", tolerance=0.0, date_only=(), where=None)
    log, activities = pin_activities(connection, settings.learn_from, precise, own.names)
    if activities.names != own.names:
        raise InputError(f"The log {log.name!r} changed during the planning. Run it again.")
    with shapes_set_aside(connection):
        build_shapes(connection, log, activities, precise)
        store_variants(connection, analysis_id, as_evidence_alone=True)
    is_shared = not set(activities.codes).isdisjoint(set(own.codes) - {None})
    if settings.estimator == "uniform" or not is_shared:
        why = "uniform learns nothing" if is_shared else "the logs have no activity in common"
        _log.warning(f"--learn-from has no effect, with its {log.case_count:,} cases: {why}.")


def check_activity_count(estimator: str, activity_count: int) -> None:
    found = find_estimator(estimator)
    if "pairs" in found.counts and not found.is_trained and activity_count > _MOST_ACTIVITIES:
        raise InputError(
            f"The log has {activity_count:,} activities, and the estimator {estimator} can pair "
            f"{_MOST_ACTIVITIES:,}. Use --estimator learned."
        )


def gather_evidence(
    connection: Connection, analysis_id: int, estimator: str, activity_count: int
) -> None:
    """Runs the counts in SQL, on the variants stored already. It trains nothing."""
    check_activity_count(estimator, activity_count)
    found = find_estimator(estimator)
    if "ngrams" in found.counts:
        stored.count_ngrams(connection, analysis_id, found.length)
    if "traces" in found.counts:
        stored.count_traces(connection, analysis_id)
    # A trained estimator can do without pairs, where they are too many.
    if "pairs" in found.counts and (
        not found.is_trained or stored.can_count_pairs(connection, analysis_id, activity_count)
    ):
        stored.count_weak_order(connection, analysis_id)


def count_for_readers(connection: Connection, analysis_id: int, estimator: str) -> None:
    """The 2-grams are evidence that a person can follow. A refresh has those of its origin."""
    if find_estimator(estimator).is_trained and not stored.has_ngrams(connection, analysis_id):
        stored.count_ngrams(connection, analysis_id, 2)


def copy_evidence(
    connection: Connection,
    old_id: int,
    new_id: int,
    estimator: str,
    new_codes: Sequence[int],
    activity_count: int,
) -> None:
    """Hands counts and trained parameters on. The activity c is `new_codes[c]` afterwards."""
    stored.copy_counts(connection, old_id, new_id, new_codes)
    if find_estimator(estimator).is_trained and (old := stored.read_parameters(connection, old_id)):
        stored.store_parameters(connection, new_id, recode(old, new_codes, activity_count))


def read_evidence(
    connection: Connection, analysis_id: int, estimator: str, activity_count: int
) -> Evidence:
    found = find_estimator(estimator)
    return Evidence(
        activity_count,
        found.length,
        stored.read_sequence_counts(connection, analysis_id),
        PairCounts(*stored.read_pair_counts(connection, analysis_id)),
        stored.read_training_cases(connection, analysis_id) if found.is_trained else None,
    )


def weights_from(evidence: Evidence, estimator: str) -> Weights:
    """This is where training happens, so it is best called with no transaction open."""
    found = find_estimator(estimator, has_model=evidence.solver_for is not None)
    weights: Weights = resolve_name(f"poconf_db.estimators.{found.function}")(evidence)
    return weights


def begin_training(
    connection: Connection, analysis_id: int, estimator: str, activity_count: int
) -> Callable[[], None] | None:
    """Trains in a thread while the plan is stored. Call the result after the commit.

    It is None if there is nothing to train, or if training needs the model. Workers can train too,
    but leaving it to them makes BPI Challenge 2014 take a fifth longer.
    """
    found, engine = find_estimator(estimator), connection.engine
    if not found.is_trained or found.reads_model:
        return None
    evidence = read_evidence(connection, analysis_id, estimator, activity_count)
    weights = in_background(lambda: weights_from(evidence, estimator))

    def finish() -> None:
        try:
            parameters = weights()._asdict()
            with engine.begin() as later:
                stored.store_parameters(later, analysis_id, parameters)
        except Exception as error:
            # The workers wait out a database that is away, and report a fault that lasts.
            _log.warning(f"Training is left to the workers: {reason(error)}")

    return finish


def load_weights(
    engine: Engine, analysis_id: int, solver_for: Callable[[Weights], Any] | None = None
) -> Weights:
    """Those of a stored analysis. If need be they are trained, with no transaction open."""
    with engine.connect().execution_options(isolation_level="REPEATABLE READ") as connection:
        analysis = read_analysis(connection, analysis_id)
        if parameters := stored.read_parameters(connection, analysis_id):
            return Weights(**parameters)
        estimator = analysis.settings["estimator"]
        evidence = read_evidence(connection, analysis_id, estimator, analysis.activity_count)
    weights = weights_from(evidence._replace(solver_for=solver_for), estimator)
    if not find_estimator(estimator).is_trained:
        return weights
    # Workers that train at once all go on with the weights of the first.
    with engine.begin() as connection:
        stored.store_parameters(connection, analysis_id, weights._asdict())
        return Weights(**stored.read_parameters(connection, analysis_id) or weights._asdict())
