"""Stores the scores of an evaluation."""

from collections.abc import Iterable, Mapping
from typing import Any

from sqlalchemy import Connection, insert

from poconf_db.store.tables import evaluation, evaluation_score


def store_evaluation(
    connection: Connection, figures: Mapping[str, Any], scores: Iterable[Mapping[str, Any]]
) -> dict[str, Any]:
    """Returns the row of `evaluation`."""
    row = connection.execute(insert(evaluation).values(figures).returning(evaluation)).one()
    for score in scores:
        # A figure left out is NULL, where None would be JSON's null in a jsonb column.
        connection.execute(
            insert(evaluation_score).values({**score, "evaluation_id": row.evaluation_id})
        )
    return row._asdict()
