"""Trains the estimator while the rest of the plan is stored, so that the workers need not."""

from collections.abc import Callable
from contextlib import suppress

from sqlalchemy import Connection

from poconf_db.analysis.background import in_background
from poconf_db.estimators.table import find_estimator
from poconf_db.orders.learning import read_evidence, weights_from
from poconf_db.store.analyses.counts import store_parameters


def begin_training(
    connection: Connection, analysis_id: int, estimator: str, activity_count: int
) -> Callable[[], None] | None:
    """Call the result after the commit, to wait for the weights and store them.

    It is None if there is nothing to train, or if training needs the engine.
    """
    found, engine = find_estimator(estimator), connection.engine
    if not found.is_trained or found.reads_model:
        return None
    evidence = read_evidence(connection, analysis_id, estimator, activity_count)
    weights = in_background(lambda: weights_from(evidence, estimator))

    def finish() -> None:
        # Workers that find no weights train them, and deal with whatever goes wrong in that.
        with suppress(Exception):
            parameters = weights.result()._asdict()
            with engine.begin() as later:
                store_parameters(later, analysis_id, parameters)

    return finish
