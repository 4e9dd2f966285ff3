"""Counts an estimator's evidence when an analysis is planned, and turns it into weights later."""

from collections.abc import Sequence
from pkgutil import resolve_name

from sqlalchemy import Connection

from poconf_db.engine.weights import Weights
from poconf_db.estimators.counts import Evidence, PairCounts
from poconf_db.estimators.recoding import recode
from poconf_db.estimators.table import find_estimator
from poconf_db.store.analyses import counts as stored


def gather_evidence(
    connection: Connection, analysis_id: int, estimator: str, activity_count: int
) -> None:
    """Runs the counts in SQL, on the variants stored already. It trains nothing."""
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


def stored_weights(connection: Connection, analysis_id: int) -> Weights | None:
    parameters = stored.read_parameters(connection, analysis_id)
    return None if parameters is None else Weights(**parameters)


def load_weights(
    connection: Connection, analysis_id: int, estimator: str, activity_count: int
) -> Weights:
    """For callers that have no model. What is not stored is trained now, and not kept."""
    return stored_weights(connection, analysis_id) or weights_from(
        read_evidence(connection, analysis_id, estimator, activity_count), estimator
    )
